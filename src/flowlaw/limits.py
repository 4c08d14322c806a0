"""The limits on input and on work. `docs/sbml.md` explains each."""

FILE_BYTES = 64 * 2**20
ARCHIVE_ENTRIES = 10_000
XML_DEPTH = 500
# libSBML nests the operands of a sum or product, and then recurses over them.
MATH_DEPTH = 3_000
EXPANDED_NODES = 100_000
RULE_DEPTH = 1_000
SUBMODEL_INSTANCES = 2_000
STATES = 4_096
DRAWN_STATES = 256

# Work is counted in steps rather than seconds wherever the count decides the output.
DETECTION_STEPS = 2_000_000
TRIALS = 40
LAW_WORK = 1_500_000
CHOSEN_UPTAKE_WORK = 200_000
SEARCH_WORK = 1_500_000
WORK_OF_A_SMALL_LAW = 500
WORK_OF_A_REACTION = 100
WORK_OF_A_REFUSAL = 50_000
ELIMINATION_STEPS = 4_000

SIMULATION_SECONDS = 120.0
SEARCH_SECONDS = 240.0
BATCH_SECONDS = 900.0
