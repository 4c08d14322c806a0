"""Writes a kinase and a three-site promoter with PySB and with BioCRNpyler, into a folder."""

from __future__ import annotations

import itertools
import sys
from pathlib import Path


def pysb_kinase() -> str:
    from pysb import Initial, Model, Monomer, Observable, Parameter
    from pysb.export import export
    from pysb.macros import catalyze_state

    model = Model("kinase")
    kinase, target = Monomer("K", ["b"]), Monomer("T", ["b", "y"], {"y": ["u", "p"]})
    catalyze_state(kinase(), "b", target(), "b", "y", "u", "p", [20.0, 30.0, 10.0])
    Initial(kinase(b=None), Parameter("K_0", 0.01))
    Initial(target(b=None, y="u"), Parameter("T_0", 10))
    Observable("phosphorylated", target(y="p"))
    return export(model, "sbml")


def pysb_promoter() -> str:
    from pysb import Initial, Model, Monomer, Parameter, Rule
    from pysb.export import export

    model = Model("promoter")
    gene, message = Monomer("G", ["a", "b", "c"]), Monomer("M")
    Initial(gene(a=None, b=None, c=None), Parameter("G_0", 0.1))
    for number, site in enumerate("abc", 1):
        factor = Monomer(f"F{site}", ["g"])
        Initial(factor(g=None), Parameter(f"F{site}_0", 10 * number))
        binding = gene(**{site: None}) + factor(g=None) | gene(**{site: 1}) % factor(g=1)
        Rule(
            f"bind_{site}",
            binding,
            Parameter(f"on_{site}", 5),
            Parameter(f"off_{site}", 40 * number),
        )
    active = gene(a=1, c=None) % model.monomers["Fa"](g=1)
    Rule("transcribe", active >> active + message(), Parameter("ktx", 1))
    Rule("decay", message() >> None, Parameter("kd", 0.01))
    return export(model, "sbml")


def write_biocrnpyler_models(folder: Path) -> None:
    from biocrnpyler.components import CombinatorialPromoter, DNAassembly, Enzyme
    from biocrnpyler.core import Mixture, Species
    from biocrnpyler.mechanisms import MichaelisMenten
    from biocrnpyler.mixtures import SimpleTxTlExtract

    kinase = Enzyme("K", substrates="T", products="Tp")
    parameters = {"kb": 20, "ku": 30, "kcat": 10}
    network = Mixture(
        "m", components=[kinase], mechanisms={"catalysis": MichaelisMenten()}, parameters=parameters
    ).compile_crn(initial_concentration_dict={kinase.get_species(): 0.01, kinase.substrates[0]: 10})
    network.write_sbml_file(str(folder / "biocrnpyler_kinase.xml"))

    factors = [Species(name, material_type="protein") for name in "ABC"]
    capable = [list(pair) for pair in itertools.combinations("ABC", 2)]
    promoter = CombinatorialPromoter(
        "p", factors, tx_capable_list=capable, leak=False, cooperativity=dict.fromkeys("ABC", 1)
    )
    gene = DNAassembly("g", promoter=promoter, rbs=None)
    parameters = {"kb": 5, "ku": 40, "ktx": 1, "kdil": 0.01, "cooperativity": 1}
    network = SimpleTxTlExtract("m", components=[gene], parameters=parameters).compile_crn(
        initial_concentration_dict={gene.get_species(): 0.1, **dict.fromkeys(factors, 10)}
    )
    network.write_sbml_file(str(folder / "biocrnpyler_promoter.xml"))


if __name__ == "__main__":
    target = Path(sys.argv[1])
    (target / "pysb_kinase.xml").write_text(pysb_kinase())
    (target / "pysb_promoter.xml").write_text(pysb_promoter())
    write_biocrnpyler_models(target)
