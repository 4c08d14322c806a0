"""Small gene circuits, as Antimony."""

# A repressor with two sites for its inducer, and one operator.
INDUCER = """
const species I
i1: R + I -> RI; 2*ki*R*I - kir*RI
i2: RI + I -> RI2; ki*RI*I - 2*kir*RI2
b: P + R -> PR; kon*P*R - koff*PR
tx: P => P + m; ktx*P
dg: m => ; dm*m
P = 1; PR = 0; R = 50; RI = 0; RI2 = 0; m = 0; I = 1000
ki = 0.1; kir = 100; kon = 100; koff = 10; ktx = 6; dm = 0.2
"""
# Two operators, whose repressor is diluted whether it is free or bound.
GROWING_CELL = """
mk: => R; kR
dR: R => ; mu*R
b1: P + R -> P1; 2*kon*P*R - koff*P1
b2: P1 + R -> P2; kon*P1*R - 2*koff/w*P2
d1: P1 => P; mu*P1
d2: P2 => P1; 2*mu*P2
tx: P => P + m; ktx*P
dg: m => ; dm*m
P = 1; P1 = 0; P2 = 0; R = 0; m = 0
kR = 2; mu = 0.023; kon = 10; koff = 400; w = 10; ktx = 6; dm = 0.2
"""
# A plasmid that replicates and is diluted.
PLASMID = """
mk: => R; kR
dR: R => ; mu*R
b1: P + R -> PR; kon*P*R - koff*PR
rep: => P; mu*N
dP: P => ; mu*P
dPR: PR => ; mu*PR
tx: P => P + m; ktx*P
dg: m => ; dm*m
P = 20; PR = 0; R = 0; m = 0; kR = 2; mu = 0.023; kon = 10; koff = 50; ktx = 6; dm = 0.2; N = 20
"""
POTASSIUM_CHANNEL = """
species C1, C2, O
g1: C1 -> C2; 2*al*C1 - be*C2
g2: C2 -> O; al*C2 - 2*be*O
al := 100*exp((V + 40)/20); be := 100*exp(-(V + 40)/20)
IK := g*O*(V + 80)
g = 5; C1 = 1; C2 = 0; O = 0; V = -60
"""
