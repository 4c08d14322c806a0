"""The flags that several commands share. Each has the name of the API's keyword."""

from click import option

as_json = option("--json", "as_json", is_flag=True, help="Print one JSON document.")
output = option(
    "--output",
    "-o",
    metavar="OUT",
    required=True,
    help="Where to write the model; - is standard output.",
)
regulator = option(
    "--regulator",
    metavar="ID",
    multiple=True,
    help="A regulator, by its free form. May be repeated.",
)
states = option(
    "--states",
    metavar="A,B,C",
    multiple=True,
    callback=lambda _context, _option, sets: [each.split(",") for each in sets],
    help="A regulator, by its states. May be repeated.",
)
assume = option(
    "--assume",
    metavar="steady-state|rapid-equilibrium",
    default="steady-state",
    help="Whether catalysis is a step of the diagram, or only an activity.",
)
equilibrium = option(
    "--equilibrium",
    metavar="R1,R2",
    multiple=True,
    help="Reactions to take as being at equilibrium.",
)
tolerance = option(
    "--tolerance", default=0.05, help="The largest error allowed, as a share of each species' peak."
)
t_end = option(
    "--t-end",
    metavar="T",
    type=float,
    help="How long to simulate. By default, until the full model has settled.",
)
