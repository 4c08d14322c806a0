"""Enzymes with a second form, as Antimony."""

PING_PONG = """
E + A -> EA; k1*E*A - k1r*EA
EA -> F + P; k2*EA - k2r*F*P
F + B -> FB; k3*F*B - k3r*FB
FB -> E + Q; k4*FB - k4r*E*Q
species Edead = 0; E = 1e-4; EA = 0; F = 0; FB = 0; A = 5; B = 2; P = 0; Q = 0; kd = 0.02
k1 = 1000; k1r = 3000; k2 = 600; k2r = 10000; k3 = 5000; k3r = 1500; k4 = 800; k4r = 200
"""
ACYL_ENZYME = """
E + S -> ES; kon*E*S - koff*ES
ES -> EA + P; k2*ES
EA + N -> EAN; kon*EA*N - koff*EAN
EAN -> E + Q; k3*EAN
EA -> E + W; k4*EA
species Edead = 0; E = 0.01; ES = 0; EA = 0; EAN = 0; S = 20; N = 40; P = 0; Q = 0; W = 0
kon = 100; koff = 500; k2 = 50; k3 = 80; k4 = 5; kd = 0.002
"""


def losses(states, remains="Edead"):
    """Return the reactions by which these states are inactivated."""
    return "\n".join(f"lose_{state}: {state} => {remains}; kd*{state}" for state in states)
