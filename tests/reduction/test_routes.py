"""Changes by each route: in the file, by `init()`, and on a running runner. The full model is the oracle."""

import functools
import random

import numpy as np
import pytest
from support import edited, model

import flowlaw

# Binding is so fast, and the enzyme so scarce or so well accounted for, that any law is nearly exact.
MODELS = {
    "standard": (
        """compartment V = 2; species E in V = 0.001, ES in V = 0.0002, S in V = 10, P in V = 1
        E + S -> ES; V*(kon*E*S - koff*ES)
        ES => E + P; V*kcat*ES
        P => ; V*kout*P
        kon = 1e4; koff = 1e4; kcat = 100; kout = 0.01""",
        {"method": "standard"},
    ),
    "by a parameter": (
        """compartment V = 2; species E in V, ES in V = 0, S in V, P in V = 1
        E = E0/V; E0 = 0.002; S = S0; S0 = 10
        E + S -> ES; V*(kon*E*S - koff*ES)
        ES => E + P; V*kcat*ES
        P => ; V*kout*P
        kon = 1e4; koff = 1e4; kcat = 100; kout = 0.01""",
        {"method": "standard"},
    ),
    **{
        form: (
            """compartment V = 2; species E in V = 2, ES in V = 0.5, S in V = 10, P in V = 1
            E + S -> ES; V*(kon*E*S - koff*ES)
            ES => E + P; V*kcat*ES
            P => ; V*kout*P
            kon = 1e4; koff = 1e4; kcat = 0.1; kout = 0.01""",
            {"method": "conserving", "form": form},
        )
        for form in ("totals", "pools")
    },
    "two complexes": (
        """compartment V = 2; species E in V = 2, ES in V = 0, EX in V = 0, S in V = 10, P in V = 1
        E + S -> ES; V*(kon*E*S - koff*ES)
        ES -> EX; V*(2e4*ES - 1e4*EX)
        EX => E + P; V*kcat*EX
        P => ; V*kout*P
        kon = 1e4; koff = 1e4; kcat = 0.1; kout = 0.01""",
        {"method": "conserving", "assume": "rapid-equilibrium"},
    ),
}
COLUMNS = ["[S]", "[P]", "[E]", "[ES]"]


@functools.cache
def reduction(name):
    text, options = MODELS[name]
    return flowlaw.reduce(model(text), regulator="E", check=False, **options)


def both_runners(name):
    import tellurium

    return tellurium.loadSBMLModel(reduction(name).source.sbml), reduction(name).to_tellurium()


def course(runner, span=10):
    now = runner.model.getTime()
    runner.integrator.absolute_tolerance = 1e-12
    return np.array(runner.simulate(now, now + span, 6, COLUMNS))[1:]


def assert_alike(full, reduced, story=""):
    expected, found = course(full), course(reduced)
    # With S set to zero, only what the complexes held is left, which the standard law neglects.
    peaks = np.maximum(np.abs(expected).max(axis=0), 1.0)
    # An enzyme's forms are judged against their total.
    peaks[2:] = expected[:, 2:].sum(axis=1).max()
    assert (np.abs(found - expected) <= 0.01 * peaks + 1e-7).all(), (
        "; ".join(story),
        found - expected,
    )


def random_change(rng, has_parameters):
    """Return a few words, and a function that makes the change to either runner."""
    name = rng.choice(["E", "E", "S", "V", "kon", "koff", "kcat", *["E0", "S0"] * has_parameters])
    factor = 0.0 if name != "V" and rng.random() < 0.15 else 2 ** rng.uniform(-1, 1)
    route = rng.choice(["attribute", "item", "init", "reset"])
    selection = f"[{name}]" if name in "ES" else name

    def change(runner):
        if name in ("E0", "S0"):
            runner[name] *= factor
            runner.reset()
        elif route == "attribute":
            setattr(runner, name, factor * getattr(runner, name))
        elif route == "item":
            runner[name] = factor * runner[name]
        elif route == "init" and not (has_parameters and name in "ES"):
            runner[f"init({selection})"] = factor * runner[f"init({selection})"]
            runner.reset()
        else:
            runner.reset()

    return f"{name} × {factor:.3g} by {route}", change


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("seed", range(3))
def test_random_changes_to_both_runners_give_one_course(name, seed):
    rng, runners, story = random.Random(f"{name} {seed}"), both_runners(name), []
    for _ in range(5):
        for _ in range(rng.randint(1, 2)):
            words, change = random_change(rng, name == "by a parameter")
            story.append(words)
            for runner in runners:
                change(runner)
        assert_alike(*runners, story)
        story.append("run")


@pytest.mark.parametrize("name", MODELS)
def test_changes_in_the_file_give_one_course(name):
    import tellurium

    def change(target):
        target.getCompartment("V").setSize(5)
        target.getParameter("koff").setValue(0)

    texts = reduction(name).source.sbml, reduction(name).sbml
    assert_alike(*(tellurium.loadSBMLModel(edited(t.encode(), change).decode()) for t in texts))


def test_a_larger_volume_dilutes_the_enzyme_also_on_a_plain_runner():
    import tellurium

    source = model(
        "compartment V = 1; species E in V = 0.01, S in V = 10, ES in V = 0, P in V = 0",
        "E + S -> ES; V*(100*E*S - 100*ES)\nES => E + P; V*ES",
    )
    result = flowlaw.reduce(source)
    for runner in (result.to_tellurium(), tellurium.loadSBMLModel(result.sbml)):
        runner.V = 3
        assert runner.simulate(0, 300, 2, ["[P]"])[-1, 0] == pytest.approx(0.744, abs=1e-3)


@pytest.mark.parametrize("name", ["standard", "by a parameter"])
def test_reset_undoes_a_change_of_the_enzyme_and_keeps_one_of_its_total(name):
    runner = reduction(name).to_tellurium()
    total, free = runner.E_total, runner.E
    runner.E = 2 * runner.E
    assert pytest.approx((total + free, 2 * free)) == (runner.E_total, runner.E)
    runner.reset()
    assert runner.E_total == pytest.approx(total)
    runner.E_total = 3 * total
    runner.reset()
    assert runner.E_total == pytest.approx(3 * total)


def test_a_total_that_is_set_gives_its_stationary_free_form():
    runner = reduction("totals").to_tellurium()
    runner.S_total = 2.5
    # With 2.5 of the enzyme and K = 1, the complex C solves (2.5 − C)² = C.
    assert pytest.approx(2.5 - (3 - 2.75**0.5), rel=1e-4) == runner.S


@pytest.mark.parametrize("method", ["standard", "conserving"])
def test_an_off_rate_of_zero_gives_no_nan(method):
    source = model(
        "G + A -> GA; ki*G*A - kd*GA\nGA => GA + M; 5*GA\nM => ; 0.1*M\n=> A; 1\nA => ; 0.1*A",
        "G = 0.01; A = 0; M = 0; GA = 0; ki = 100; kd = 100",
    )
    runner = flowlaw.reduce(source, method=method).to_tellurium()
    runner.kd = 0
    table = runner.simulate(0, 200, 21, ["[G]", "[GA]", "[A]", "[M]"])
    assert np.isfinite(table).all() and table[-1, 3] == pytest.approx(0.5, rel=1e-3)
