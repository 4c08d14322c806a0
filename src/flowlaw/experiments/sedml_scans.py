"""The points of a SED-ML file's scans, and a sample of them where there are too many to check."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from flowlaw import limits
from flowlaw.errors import UnsupportedError
from flowlaw.experiments.sedml_file import Change, Description, Repeat, Task, UniformRange

DEEPEST_NESTING = 20
# The runs of a sample: 16 by 16 for two dimensions. It leaves room for those that flags add.
_SAMPLED_RUNS = 256


def _length(name: str, given: object) -> float:
    if given is None:
        raise UnsupportedError(f"its range {name} comes from a data file")
    if not isinstance(given, UniformRange):
        return len(given) if isinstance(given, list) else math.inf
    if given.steps < 0 or not math.isfinite(given.start + given.end):
        raise UnsupportedError(f"its range {name} lacks a start, an end or a number of steps")
    if given.is_log and given.start * given.end <= 0:
        raise UnsupportedError(f"its log range {name} passes zero")
    return given.steps + 1


def point_count(repeat: Repeat) -> int:
    count = min((_length(*each) for each in repeat.ranges.items()), default=math.inf)
    if count == math.inf:
        raise UnsupportedError("one of its repeated tasks has no range of values")
    return int(count)


def value_at(given: Sequence[float] | UniformRange, index: int) -> float:
    if not isinstance(given, UniformRange):
        return given[index]
    if index in (0, given.steps):
        return given.end if index else given.start
    if given.is_log:
        return float(given.start * (given.end / given.start) ** (index / given.steps))
    return given.start + (given.end - given.start) * index / given.steps


class Scans:
    """The tasks of one file, as trees."""

    def __init__(self, description: Description) -> None:
        self.description = description
        self._within: dict[str, list[str]] = {}
        for name in description.tasks:
            self._open(name, 0)

    def _open(self, name: str, depth: int) -> list[str]:
        task = self.description.tasks.get(name)
        if task is None or depth > DEEPEST_NESTING:
            raise UnsupportedError(f"its task {name} is not defined, or repeats itself")
        if name not in self._within:
            subtasks = task.subtasks if isinstance(task, Repeat) else []
            inner = (each for subtask, _ in subtasks for each in self._open(subtask, depth + 1))
            self._within[name] = list(dict.fromkeys([name, *inner]))
        return self._within[name]

    def _tree(self, name: str) -> Iterator[Task | Repeat | None]:
        return (self.description.tasks[each] for each in self._within.get(name, ()))

    def plain_tasks(self, name: str) -> list[Task]:
        return [task for task in self._tree(name) if isinstance(task, Task)]

    def repeats(self, name: str) -> list[Repeat]:
        return [task for task in self._tree(name) if isinstance(task, Repeat)]

    def changes(self, name: str) -> list[Change]:
        return [change for repeat in self.repeats(name) for change in repeat.all_changes]

    def goes_on_in_time(self, name: str) -> bool:
        """Return whether each round of a repeat takes up a time course where the last one ended."""
        simulations = self.description.simulations
        kinds = {getattr(simulations.get(t.simulation), "kind", "") for t in self.plain_tasks(name)}
        return not any(repeat.resets for repeat in self.repeats(name)) and kinds != {"steadyState"}


@dataclass(frozen=True)
class Sample:
    """At most `most` points of each repeat, evenly spread; all of them if that is None."""

    scans: Scans
    most: int | None = None
    # Whether it also shortens a row of time courses, which then is another experiment.
    shortens_rows: bool = False

    def _count(self, name: str, repeat: Repeat) -> int:
        count = point_count(repeat)
        if repeat.resets and not self.scans.changes(name):
            return min(count, 1)  # Replicates of a stochastic run.
        if self.most is None or (self.scans.goes_on_in_time(name) and not self.shortens_rows):
            return count
        return min(count, self.most)

    def indices(self, name: str, repeat: Repeat) -> Sequence[int]:
        """Return the rounds to run. The least and the greatest value of a list are among them."""
        whole, count = point_count(repeat), self._count(name, repeat)
        if count in (whole, 1):
            return range(count)
        chosen = {round(i * (whole - 1) / (count - 1)) for i in range(count)}
        for values in (each[:whole] for each in repeat.ranges.values() if isinstance(each, list)):
            chosen |= {int(np.argmin(values)), int(np.argmax(values))}
        return sorted(chosen)

    def size(self, tasks: Sequence[str]) -> tuple[int, int]:
        """Return about how many runs the tasks make, and how many of them follow on from each other."""
        sizes: dict[str, tuple[int, int]] = {}

        def of(name: str) -> tuple[int, int]:
            task = self.scans.description.tasks[name]
            if isinstance(task, Repeat) and name not in sizes:
                inner = [of(subtask) for subtask, _ in task.subtasks]
                count, row = self._count(name, task), sum(row for _, row in inner)
                is_reset = any(repeat.resets for repeat in self.scans.repeats(name))
                sizes[name] = (
                    count * sum(runs for runs, _ in inner),
                    row * (1 if is_reset else count),
                )
            return sizes.get(name, (1, 1))

        return sum(of(name)[0] for name in tasks), max((of(name)[1] for name in tasks), default=0)


def sample_of(scans: Scans, tasks: Sequence[str], files: int) -> Sample:
    """Return all points if they are within this file's share of the limits, or else the most that are."""

    def fits(sample: Sample, most_runs: int) -> bool:
        runs, row = sample.size(tasks)
        return runs <= most_runs // files and row <= limits.RUNS_IN_A_ROW

    if fits(Sample(scans), limits.EXPERIMENTS - 1):
        return Sample(scans)
    # A single loop of time courses is a protocol, such as one of doses, and a part of it proves nothing.
    are_nested = all(
        len(scans.repeats(name)) > 1
        for name in tasks
        if scans.goes_on_in_time(name) and Sample(scans).size([name])[1] > limits.RUNS_IN_A_ROW
    )
    for shortens_rows in (False, True) if are_nested else (False,):
        for most in range(_SAMPLED_RUNS, 1, -1):
            if fits(sample := Sample(scans, most, shortens_rows), _SAMPLED_RUNS):
                return sample
    return Sample(scans, 2)
