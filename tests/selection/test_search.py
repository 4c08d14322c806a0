"""The search itself, with a stand-in for the trials."""

import pytest
from support import model

import flowlaw
from flowlaw import limits
from flowlaw.api.loading import load
from flowlaw.assembly.style import Style
from flowlaw.network.detection import find_regulators
from flowlaw.phrases import with_flags
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.selection.candidates import Candidates
from flowlaw.selection.judge import Verdict
from flowlaw.selection.search import Search

ENZYMES = [f"E{number}" for number in range(8)]
NETWORK = load(
    model(
        *(
            f"{e} + S{e} -> C{e}; {10 + n}*{e}*S{e} - C{e}; C{e} => {e} + P{e}; C{e}\n"
            f"{e} = 0.001; C{e} = 0; S{e} = 10; P{e} = 0"
            for n, e in enumerate(ENZYMES)
        )
    )
).network


class StandIn:
    """Fails each plan with a bad enzyme in it."""

    def __init__(self, bad, work_of_a_trial=0, names_a_state=False):
        self.bad, self.tried, self.work = set(bad), [], 0
        self._cost, self._names_a_state = work_of_a_trial, names_a_state

    def verdict(self, plan):
        self.tried.append({candidate.regulator.id for candidate in plan})
        self.work += self._cost
        if culprits := sorted(self.bad & self.tried[-1]):
            return Verdict(1.0, f"C{culprits[0]}" if self._names_a_state else "elsewhere")
        return Verdict(0.0)

    def whole_check(self, plan):
        return None


def searched(judge):
    candidates = Candidates(NETWORK, Assumption(), "standard", Style())
    search = Search(candidates, find_regulators(NETWORK), [], judge, 0.05)
    plan = search.run()
    codes = {skip.id: skip.code for skip in search.left_over(plan)[0] if skip.id in ENZYMES}
    return {candidate.regulator.id for candidate in plan}, codes, search.cut_short


def test_one_trial_is_enough_where_all_passes():
    judge = StandIn([])
    assert searched(judge) == (set(ENZYMES), {}, "") and len(judge.tried) == 1


def test_a_failing_batch_is_split_until_the_culprit_stands_alone():
    judge = StandIn(["E6"])
    taken, codes, cut_short = searched(judge)
    assert (taken, list(codes), cut_short) == (set(ENZYMES) - {"E6"}, ["E6"], "")
    assert judge.tried[:2] == [set(ENZYMES), set(ENZYMES[:4])] and len(judge.tried) < 8


def test_the_regulator_whose_state_is_worst_is_suspected_first():
    judge = StandIn(["E2"], names_a_state=True)
    assert searched(judge)[0] == judge.tried[1] == set(ENZYMES) - {"E2"}
    assert len(judge.tried) == 2


@pytest.mark.parametrize("limit", ["TRIALS", "SEARCH_WORK", "SEARCH_SECONDS"])
def test_it_stops_at_its_budget_with_the_best_plan_so_far(monkeypatch, limit):
    judge = StandIn(["E4"], work_of_a_trial=10)
    monkeypatch.setattr(
        limits, limit, {"TRIALS": 2, "SEARCH_WORK": 15, "SEARCH_SECONDS": 15}[limit]
    )
    monkeypatch.setattr("flowlaw.selection.judge.time.monotonic", lambda: judge.work)
    taken, codes, cut_short = searched(judge)
    assert len(judge.tried) == 2 and taken == set(ENZYMES[:4])
    assert codes == dict.fromkeys(ENZYMES[4:], "not-tried")
    assert ("faster machine" if limit == "SEARCH_SECONDS" else "after 2 trials") in cut_short


def test_a_skip_has_a_code_and_figures_and_is_worded_for_keywords_or_flags():
    slow = "E + S -> ES; 0.1*E*S - 0.1*ES; ES => E + P; ES; E = 5; ES = 0; S = 1; P = 0"
    skip = flowlaw.reduce(slow, method="standard").to_dict()["skipped"][0]
    assert (skip["code"], skip["figures"]["ligand"]) == ("holds-ligand", "S")
    assert '`method="auto"`' in skip["reason"] and "--" not in skip["reason"]
    assert "--method auto" in with_flags(skip["reason"])
