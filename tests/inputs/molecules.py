"""Small models that count molecules, in Antimony, for tests and benchmarks."""

from __future__ import annotations

from typing import NamedTuple


class Circuit(NamedTuple):
    """A model, with the stationary mean and standard deviation of one sum of its species."""

    text: str
    # The reduced model's species, and the full model's that it adds up.
    name: str
    weights: dict[str, int]
    mean: float
    std: float
    # A count that is all but never passed.
    most: int


AUTOREPRESSOR = """
substanceOnly species G = 1, GP = 0, P = 0
bind: G + P => GP; kon*G*P
release: GP => G + P; koff*GP
make: G => G + P; k*G
decay: P => ; d*P
kon = 2000; koff = 1000; k = 30; d = 1
"""
TWO_OPERATORS = """
substanceOnly species G = 1, G1 = 0, G2 = 0, P = 0
G + P => G1; 500*G*P;  G1 => G + P; 1000*G1
G1 + P => G2; 5000*G1*P;  G2 => G1 + P; 1000*G2
G => G + P; 30*G;  P => ; P
"""
DIMER_REPRESSOR = """
substanceOnly species G = 1, GD = 0, P = 0, D = 0
2 P => D; kp*P*(P - 1);  D => 2 P; ku*D
G + D => GD; kon*G*D;  GD => G + D; koff*GD
G => G + P; k*G;  P => ; d*P;  D => ; d*D
kp = 2000; ku = 2000; kon = 10000; koff = 2000; k = 30; d = 1
"""
TEN_GENES = """
substanceOnly species G = 10, GR = 0, R = 10, M = 0
G + R => GR; kon*G*R;  GR => G + R; koff*GR
G => G + M; 100*G;  M => ; M
kon = 1e6; koff = 1e4
"""
SUPPLIED_ENZYME = """
substanceOnly species E = 10, ES = 0, S = 0
=> S; supply
E + S => ES; kon*E*S;  ES => E + S; koff*ES;  ES => E; kcat*ES
supply = 10; kon = 50; koff = 1000; kcat = 2
"""
COMMITTED_ENZYME = SUPPLIED_ENZYME + "E = 1; kon = 1; koff = 0.1; kcat = 20"
_REVERSIBLE = """
substanceOnly species E = 1, ES = 0, EP = 0, S = 100, P = 0
kon = 20; koff = 2000; kcat = 10
"""
REVERSIBLE_IN_NET_RATES = f"""{_REVERSIBLE}
E + S -> ES; kon*E*S - koff*ES
ES -> EP; kcat*ES - kcat*EP
EP -> E + P; koff*EP - kon*E*P
"""
REVERSIBLE_ENZYME = f"""{_REVERSIBLE}
E + S => ES; kon*E*S;  ES => E + S; koff*ES
ES => EP; kcat*ES;  EP => ES; kcat*EP
EP => E + P; koff*EP;  E + P => EP; kon*E*P
"""
BURSTS = """
substanceOnly species G = 0, GR = 1, M = 0, $R = 10
G + R => GR; 0.2*G*R;  GR => G + R; 0.1*GR
G => G + M; 20*G;  M => ; 0.2*M
"""
TOGGLE = """
2 A => A2; kd*A*(A - 1);  A2 => 2 A; ku*A2
2 B => B2; kd*B*(B - 1);  B2 => 2 B; ku*B2
PA + B2 => PA1; kon*PA*B2;  PA1 => PA + B2; koff*PA1
PB + A2 => PB1; kon*PB*A2;  PB1 => PB + A2; koff*PB1
PA => PA + A; k*PA;  PB => PB + B; k*PB
A => ; mu*A;  B => ; mu*B;  A2 => ; mu*A2;  B2 => ; mu*B2
PA = 1; PB = 1; PA1 = 0; PB1 = 0; A = 15; B = 0; A2 = 0; B2 = 0
kd = 0.1; ku = 5; kon = 2; koff = 1; k = 0.5; mu = 0.023
"""

# Those whose binding is fast enough to be averaged over.
FAST = {
    "autorepressor": Circuit(AUTOREPRESSOR, "P_total", {"P": 1, "GP": 1}, 4.315, 1.403, 25),
    "two operators": Circuit(
        TWO_OPERATORS, "P_total", {"P": 1, "G1": 1, "G2": 2}, 3.464, 0.902, 20
    ),
    "dimer": Circuit(DIMER_REPRESSOR, "P_total", {"P": 1, "D": 2, "GD": 2}, 5.117, 1.607, 15),
    "ten genes": Circuit(TEN_GENES, "M", {"M": 1}, 9.486, 3.080, 32),
    "ten enzymes": Circuit(SUPPLIED_ENZYME, "S_total", {"S": 1, "ES": 1}, 25.49, 6.819, 65),
    "reversible enzyme": Circuit(REVERSIBLE_ENZYME, "P_total", {"P": 1, "EP": 1}, 50, 5, 100),
}

# The right operator of phage lambda, as a spec, with Shea and Ackers' rules.
LAMBDA_SWITCH = """
format = 1
regulator = { id = "OR", sites = ["OR1", "OR2", "OR3", "PR", "PRM"] }
factors = { CI2 = 50, Cro2 = 5, RNAP = { concentration = 30, constant = true } }
products = { mCI = { decay = 0.2 }, mCro = { decay = 0.2 } }
binding = [
    { factor = "CI2", site = "OR1", K = 3 },
    { factor = "CI2", site = "OR2", K = 75 },
    { factor = "CI2", site = "OR3", K = 75 },
    { factor = "Cro2", sites = ["OR1", "OR2"], K = 25 },
    { factor = "Cro2", site = "OR3", K = 3 },
    { factor = "RNAP", site = "PR", K = 1.5 },
    { factor = "RNAP", site = "PRM", K = 8 },
]
cooperativity = [
    { when = { OR1 = "CI2", OR2 = "CI2" }, by = 25 },
    { when = { OR1 = ["empty", "Cro2"], OR2 = "CI2", OR3 = "CI2" }, by = 25 },
]
exclusion = [
    { when = { OR1 = ["CI2", "Cro2"], PR = "RNAP" } },
    { when = { OR2 = ["CI2", "Cro2"], PR = "RNAP" } },
    { when = { OR3 = ["CI2", "Cro2"], PRM = "RNAP" } },
]
activity = [
    { when = { PR = "RNAP" }, rate = 0.84, makes = "mCro" },
    { when = { PRM = "RNAP" }, rate = 0.06, makes = "mCI" },
    { when = { PRM = "RNAP", OR2 = "CI2" }, rate = 0.6, makes = "mCI" },
]
"""
