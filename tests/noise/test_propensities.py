"""Reduced propensities against the exact conditional mean, from the full model at fixed totals."""

import itertools
import random
from fractions import Fraction
from math import factorial

import numpy as np
import pytest
import roadrunner
from support import model

import flowlaw
from tests.inputs import molecules
from tests.oracles.master_equation import Chain


def written(text, regulator, **options):
    """The reduced model in a runner, and the result."""
    result = flowlaw.reduce(
        model(text), stochastic=True, regulator=regulator, check=False, **options
    )
    return roadrunner.RoadRunner(result.sbml), result


def values_at(runner, totals, names):
    for name, total in totals.items():
        runner[f"{name}_total"] = total
    return [runner[name] for name in names]


def random_promoter(seed):
    """Return the binding steps of up to three sites, what reads them, and the ligands."""
    rng = random.Random(seed)
    sites, is_balanced = 1 + seed % 3, seed % 2
    ligands = [rng.choice("AB") for _ in range(sites)]
    weights = [10 ** rng.uniform(-1.5, 1.5) for _ in range(2**sites)]
    steps = ["substanceOnly species A = 2, B = 2, G0 = 1"]
    steps += [f"substanceOnly species G{state} = 0" for state in range(1, 2**sites)]
    for state, (site, ligand) in itertools.product(range(2**sites), enumerate(ligands)):
        if (full := state | 1 << site) != state:
            on = 10 ** rng.uniform(1, 3)
            off = on * weights[state] / weights[full] if is_balanced else 10 ** rng.uniform(1, 3)
            steps.append(f"G{state} + {ligand} => G{full}; {on!r}*G{state}*{ligand}")
            steps.append(f"G{full} => G{state} + {ligand}; {off!r}*G{full}")
    first = ligands[0]
    laws = {
        "G0_makes_M": " + ".join(f"{rng.random()!r}*G{state}" for state in range(2**sites)),
        "decay": f"0.3*{first}",
        "pairs": f"{first}*({first} - 1)",
        "saturating": f"{first}^2/(3 + {first}^2)",
    }
    return "\n".join(steps), laws, sorted(set(ligands))


@pytest.mark.parametrize("seed", range(12))
def test_one_copy_of_a_random_promoter(seed):
    steps, laws, ligands = random_promoter(seed)
    readers = f"""
    substanceOnly species M = 0, N = 0
    => M; {laws["G0_makes_M"]}
    decay: {laws["decay"][-1]} => ; {laws["decay"]}
    pairs: => N; {laws["pairs"]}
    saturating: => N; {laws["saturating"]}
    """
    runner, _ = written(steps + readers, "G0")
    rules = "".join(f"\n{name} := {law}" for name, law in laws.items())
    for totals in [(0, 0), (1, 0), (1, 1), (2, 1), (3, 2), (7, 40)]:
        given = dict(zip(ligands, totals, strict=False))
        start = "".join(f"\n{name} = {total}" for name, total in given.items())
        if any(totals[: len(ligands)]):
            fast = Chain(model(steps + rules + start), 50)
            exact = fast.stationary() @ np.array(
                [fast.at(state, list(laws)) for state in fast.states]
            )
        else:
            exact = [roadrunner.RoadRunner(model(steps + rules + start).decode())[n] for n in laws]
        assert values_at(runner, given, laws) == pytest.approx(exact, rel=1e-9, abs=1e-300)


@pytest.mark.parametrize("copies", [2, 5, 16])
def test_a_few_copies_with_one_site(copies):
    runner, _ = written(molecules.TEN_GENES + f"G = {copies}; koff = 3e6", "G")
    for total in (0, 1, copies - 1, copies, 100):
        weights = [Fraction(1)]
        for i in range(1, copies + 1):
            weights.append(weights[-1] * (copies - i + 1) * (total - i + 1) / (3 * i))
        bound = sum(i * weight for i, weight in enumerate(weights)) / sum(weights)
        expected = [float(each) for each in (bound, copies - bound, total - bound)]
        assert values_at(runner, {"R": total}, ["GR", "G", "R"]) == pytest.approx(
            expected, rel=1e-9
        )


def test_fifty_copies_that_bind_as_many_ligands_tightly():
    runner, _ = written(molecules.TEN_GENES + "G = 50; R = 50; koff = 1e3", "G")
    exact = Chain(
        model(molecules.TEN_GENES.replace("100*G", "0") + "G = 50; R = 50; koff = 1e3"), 50
    )
    assert runner["G"] == pytest.approx(exact.moments({"G": 1})[0], rel=1e-6)


def test_two_promoters_that_share_a_ligand():
    steps = """
    substanceOnly species G = 2, GR = 0, H = 1, HR = 0, HRR = 0, R = 3
    G + R => GR; 700*G*R;  GR => G + R; 300*GR
    H + R => HR; 500*H*R;  HR => H + R; 900*HR
    HR + R => HRR; 800*HR*R;  HRR => HR + R; 100*HRR
    """
    runner, _ = written(steps + "M = 0; => M; G; both: => M; GR*HRR; M => ; M", ["G", "H"])
    for total in (1, 2, 3, 9):
        fast = Chain(model(steps + f"R = {total}"), 10)
        both = fast.counts({"GR": 1}) * fast.counts({"HRR": 1})
        exact = [fast.stationary() @ each for each in (fast.counts({"G": 1}), both)]
        made = sum(values_at(runner, {"R": total}, runner.model.getReactionIds()))
        assert made == pytest.approx(sum(exact), rel=1e-9)


@pytest.mark.parametrize("constant", [0.01, 1, 100])
def test_a_dimer_is_within_a_fifth_of_the_tolerance(constant):
    text = f"""
    substanceOnly species A = 60, A2 = 0
    2 A => A2; 1000*A^2;  A2 => 2 A; {1000 * constant}*A2;  => A; 1;  A => ; A
    """
    runner, _ = written(text, "A")
    for total in [*range(12), 31, 60, 61]:
        pairs = range(total // 2 + 1)
        weights = [
            Fraction(constant) ** -n / factorial(n) / factorial(total - 2 * n) for n in pairs
        ]
        dimers = float(sum(n * weight for n, weight in enumerate(weights)) / sum(weights))
        found = values_at(runner, {"A": total}, ["A", "A2"])
        assert found == pytest.approx([total - 2 * dimers, dimers], rel=0.01)


def test_two_molecules_that_are_both_made_and_lost():
    steps = "substanceOnly species A = 0, B = 0, C = 0; A + B => C; 500*A*B; C => A + B; 2000*C\n"
    runner, _ = written(steps + "=> A; 5; => B; 8; A => ; A; B => ; B", None, states="A,C")
    for a, b in [(1, 1), (3, 2), (6, 9), (20, 20)]:
        fast = Chain(model(steps + f"A = {a}; B = {b}"), 20)
        exact = [fast.moments({name: 1})[0] for name in "ABC"]
        assert values_at(runner, {"A": a, "B": b}, "ABC") == pytest.approx(exact, rel=0.01)


def test_a_switch_on_every_step_changes_no_mean():
    text = molecules.TEN_GENES.replace("kon*", "on*kon*").replace("koff*", "on*koff*")
    switched, _ = written(text + "on = 1; at (time > 9): on = 0", "G")
    assert switched["G"] == pytest.approx(9.486 / 100, rel=1e-4)


def test_many_copies_get_totals_and_keep_their_number_as_a_parameter():
    runner, result = written(molecules.SUPPLIED_ENZYME + "E = 200; koff = 1e5; supply = 100", "E")
    assert (result.reduced[0].form, result.reduced[0].total) == ("totals", "E_total")
    middle = 200 + 500 + 100002 / 50
    tight = (middle - np.sqrt(middle**2 - 4 * 200 * 500)) / 2
    assert values_at(runner, {"S": 500}, ["ES"]) == pytest.approx([tight], rel=1e-9)


@pytest.mark.parametrize("form", ["pools", "minimal"])
def test_no_form_has_an_uptake_reaction(form):
    with pytest.raises(flowlaw.UsageError, match="would fire as often"):
        flowlaw.reduce(model(molecules.AUTOREPRESSOR), stochastic=True, form=form)


@pytest.mark.parametrize(
    "text",
    [
        # The product rebinds, and is lost.
        molecules.REVERSIBLE_ENZYME + "S = 4; P => ; P; kcat = 3000",
        molecules.REVERSIBLE_ENZYME + "S = 4; E = 3; P => ; P",
        # Two molecules of one substrate go at each turnover.
        """substanceOnly species E = 2, ES = 0, S = 5
        E + S -> ES; 90*E*S - 100*ES;  ES + S => E; 3*ES*S;  => S; 1""",
    ],
    ids=["one copy", "three copies", "second substrate"],
)
@pytest.mark.parametrize("method", ["auto", "standard"])
def test_no_state_has_a_negative_propensity_or_count(text, method):
    _, result = written(text, "E", method=method)
    chain = Chain(result.sbml, 8)
    assert len(chain.states) > 5
    assert min(min(chain.at(state, ["E", "ES", "S"])) for state in chain.states) >= 0
