"""A sample of the sweeps in `benchmarks/`."""

import json

import pytest
from support import edited

import flowlaw
from tests.sweeps import measures, semantic_cases


@pytest.mark.parametrize("number", [11, 33, 38, 77, 80, 186, 192, 501])
def test_a_published_model(biomodel, corpus, number):
    path = biomodel(number)
    listed = [
        row
        for row in map(json.loads, (corpus / "regulators.jsonl").read_text().splitlines())
        if row["model"] == path.stem
    ]
    row = measures.reduction(path)
    assert {frozenset(s["states"]) for s in listed[0]["regulators"]} <= {
        frozenset(r["states"]) for r in row["found"]
    }
    assert row["variables"]["reduced"] < row["variables"]["full"]
    assert 0.9 * row["measured"] - 1e-5 <= row["check"]["error"] and row["measured"] <= 0.05
    assert not row["new_errors"] and not row["lost_rdf"] and not row["lost_moieties"]
    identity = measures.identity(path)
    assert max(identity["gaps"].values()) < 1e-8 and not identity["new_errors"]


def test_the_apoptosis_switch_of_pysb_is_no_false_pass(corpus):
    row = measures.reduction(corpus / "other-tools" / "pysb_earm_1_0.xml", is_timed=False)
    assert 0.9 * row["measured"] <= row["check"]["error"] and row["measured"] <= 0.05


@pytest.mark.parametrize("number", [140, 237, 315, 699])
def test_what_is_found_does_not_hang_on_the_order_of_species(biomodel, number):
    def reverse(sbml_model):
        removed = [sbml_model.removeSpecies(0) for _ in range(sbml_model.getNumSpecies())]
        for species in reversed(removed):
            sbml_model.getListOfSpecies().append(species)

    data = biomodel(number).read_bytes()
    first, second = (
        {(r.id, r.kind, frozenset(r.states)) for r in flowlaw.inspect(each)}
        for each in (data, edited(data, reverse))
    )
    assert first and first == second


def test_an_observed_output_keeps_only_the_pools_that_it_needs(biomodel):
    row = measures.reduction_for_one_output(biomodel(30))
    pools = {pool for record in row["reduced"] for pool in record["pools"].values()}
    # The substrate has four free forms, and the enzymes hold each of them.
    assert 0 < len(pools) < 4 and row["measured"] <= 0.05


def test_every_twentieth_published_model_is_read(corpus):
    paths = sorted((corpus / "biomodels").glob("*.xml"))[::20]
    assert sum(len(flowlaw.inspect(path)) for path in paths) > 20


def test_cases_of_the_sbml_test_suite(corpus):
    paths = sorted((corpus / "sbml-test-suite").glob("*/*-sbml-l?v?.xml"))[::61]
    rows = [
        semantic_cases.round_trip(path) for path in paths if semantic_cases.passes(path)["passes"]
    ]
    assert len(rows) > 100 and all(row.get("matches") for row in rows)
    assert 0 <= max(gap for row in rows for gap in row.get("gaps", {}).values()) < 1e-8
