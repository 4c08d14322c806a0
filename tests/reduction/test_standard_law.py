import itertools
import math
import random

import libsbml
import pytest
from support import (
    ENZYME,
    MECHANISMS,
    MICHAELIS_MENTEN,
    copasi_gap,
    measured_error,
    model,
    value_at,
)

import flowlaw
from tests import oracles
from tests.inputs import models


def standard(source, **options):
    return flowlaw.reduce(source, method="standard", check=False, **options)


def gap(result):
    return oracles.derivative_gap(result.source.sbml, result.sbml, result.reduced[0].to_dict())


@pytest.mark.parametrize("path", MECHANISMS, ids=lambda path: path.stem)
def test_examples_have_the_full_models_derivatives_and_no_nan_at_zero(path):
    catalysts = [found for found in flowlaw.inspect(path) if found.kind in ("enzyme", "promoter")]
    assert catalysts
    for found in catalysts:
        result = standard(path, states=found.states)
        assert gap(result) < 1e-9
        runner = oracles.load(result.sbml)
        for levels in itertools.product([0, 1], repeat=len(found.ligands)):
            for ligand, level in zip(found.ligands, levels, strict=True):
                runner[ligand] = level
            assert all(
                math.isfinite(runner[n]) for n in (*result.reduced[0].reactions, *found.states)
            )


@pytest.mark.parametrize("path", MECHANISMS, ids=lambda path: path.stem)
def test_examples_are_reduced_with_no_flags(path):
    result = flowlaw.reduce(path)
    catalysts = {
        found.id for found in flowlaw.inspect(path) if found.kind in ("enzyme", "promoter")
    }
    assert catalysts <= {record.id for record in result.reduced}
    assert result.check.passed
    assert measured_error(result) == pytest.approx(result.check.error, rel=0.01, abs=1e-6)
    assert oracles.sbml_errors(result.sbml) == set()


def random_mechanism(rng):
    """A ring, so that all states are reached, with chords, one-way steps, products and an activity."""
    size = rng.randint(2, 7)
    ends = [(i, (i + 1) % size) for i in range(size)] + [
        rng.sample(range(size), 2) for _ in range(rng.randint(0, 4))
    ]
    lines = [f"E{i} = {rng.random()}" for i in range(size)] + [
        "A = 2; B = 3; P = 1; M = 0",
        "=> M; 2*E1",
    ]
    for number, (i, j) in enumerate(ends):
        used, made = rng.choice(["", "A", "B"]), rng.choice(["", "", "P", "A"])
        law = f"f{number}*E{i}*{used or 1}" + f" - b{number}*E{j}*{made or 1}" * (
            rng.random() < 0.7
        )
        lines.append(f"E{i}{used and ' + ' + used} -> E{j}{made and ' + ' + made}; {law}")
        lines.append(
            f"f{number} = {10 ** rng.uniform(-2, 2)}; b{number} = {10 ** rng.uniform(-2, 2)}"
        )
    return model(*lines), [f"E{i}" for i in range(size)]


@pytest.mark.parametrize("seed", range(40))
def test_random_mechanisms_have_the_full_models_derivatives(seed):
    source, states = random_mechanism(random.Random(seed))
    result = standard(source, states=states)
    assert gap(result) < 1e-9
    assert all(
        math.isfinite(value_at(result.sbml, n, A=0, B=0, P=0)) for n in result.reduced[0].reactions
    )


@pytest.mark.parametrize(("sites", "balanced"), [(4, False), (6, True)])
def test_large_promoters(sites, balanced):
    assert (
        gap(
            standard(
                models.promoter(sites, balanced).encode(), regulator="G0", drop_states=balanced
            )
        )
        < 1e-9
    )


def test_a_law_past_the_size_limit_is_refused_and_still_solved():
    source = models.promoter(7, balanced=False).encode()
    with pytest.raises(flowlaw.LimitError, match="out of detailed balance"):
        standard(source, regulator="G0")
    assert any(
        skip.id == "G0" and "terms" in skip.reason
        for skip in flowlaw.reduce(source, check=False).skipped
    )
    assert sum(flowlaw.solve(source).regulators[0].probabilities.values()) == pytest.approx(1)


def test_modifiers_and_reversibility():
    inhibited = model(ENZYME, "E + X -> EX; 50*E*X - 70*EX; X = 1; EX = 0")
    document = libsbml.readSBMLFromString(standard(inhibited, regulator="E").sbml)
    (reaction,) = document.getModel().getListOfReactions()
    assert [m.getSpecies() for m in reaction.getListOfModifiers()] == ["X"]
    assert not reaction.getReversible()
    two_way = model(ENZYME.replace("cell*kcat*ES", "cell*(kcat*ES - 3*E*P)"))
    assert 'reversible="true"' in standard(two_way, regulator="E").sbml


def test_dropping_states_keeps_those_that_are_read():
    result = flowlaw.reduce(model(ENZYME, "busy := 100*ES"), drop_states=True)
    assert set(oracles.species_ids(oracles.load(result.sbml))) == {"ES", "S", "P"}
    assert value_at(result.sbml, "busy", S=2) == pytest.approx(0.5)
    assert result.check.error < 0.01


def test_copasi_runs_an_example():
    assert copasi_gap(flowlaw.reduce(MICHAELIS_MENTEN).sbml, 200) < 1e-6


def test_biomodels_26_follows_its_authors_reduction(biomodel):
    result = flowlaw.reduce(
        biomodel(26), regulator=["MAPKK", "MKP3"], method="standard", t_end=5000
    )
    assert result.sbml.count("<reaction ") == 4
    assert oracles.sbml_errors(result.sbml) == set()
    assert result.check.error == pytest.approx(0.35, abs=0.01)
    assert any("over the tolerance" in warning for warning in result.warnings)
    ours, theirs = (
        oracles.time_course(result.sbml, 5000),
        oracles.time_course(biomodel(27).read_text(), 5000),
    )
    assert all(abs(ours[n] - theirs[n]).max() < 0.02 * theirs[n].max() for n in ("M", "Mp", "Mpp"))
    assert copasi_gap(result.sbml, 5000) < 1e-6
    assert result.to_tellurium().simulate(0, 5000, 101, ["[Mpp]"])[-1, 0] == pytest.approx(
        ours["Mpp"][-1], rel=1e-4
    )
