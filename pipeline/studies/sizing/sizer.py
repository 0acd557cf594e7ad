"""Sizes one design, or many candidates of it at once."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from pipeline.core.kinds import Value
from pipeline.core.missing import Missing, at_best
from pipeline.design.model import Design
from pipeline.design.problems import DesignError, Problem
from pipeline.design.substitution import with_values
from pipeline.engine.build import build
from pipeline.engine.outcome import Outcome, faults, refused_for, work_out
from pipeline.studies.sizing.autos import autos_of
from pipeline.studies.sizing.constraints import Constraint, Wish, constraints_of
from pipeline.studies.sizing.coupled_sizes import CoupledSizes, select_sizes
from pipeline.studies.sizing.layout import Layout
from pipeline.studies.sizing.reasons import sizings
from pipeline.studies.sizing.search import Branch, Picks, branches
from pipeline.studies.sizing.tables import tabulated
from pipeline.studies.sizing.trials import Trials
from pipeline.studies.sizing.undecided import undecided

LONGEST_CHAIN = 200
# So many sizes that depend on each other repay the tables of their scores.
TABLES_FROM = 6


class Selected(NamedTuple):
    picks: Picks
    unsized: dict[str, Value]  # by check, where it fails for want of a size
    unfinished: Value  # where a search ran out of tries, but may finish for the candidate alone


def sized_outcome(design: Design, *, strict: bool, complete: bool) -> Outcome:
    sizer = Sizer(design, strict=strict, complete=complete)
    trials = sizer.trials(sizer.values)
    with np.errstate(all="ignore"):
        sizer.tabulate(trials)
        found = {
            each.name: each for group in sizer.groups for each in sizings(trials, group, select_sizes(trials, group))
        }
    in_order = {auto.name: found[auto.name] for auto in sizer.autos}
    return work_out(with_values(design, {name: each.amount.value for name, each in found.items()}), in_order)


class Sizer:
    """All that does not depend on a design's numbers. Raises DesignError."""

    def __init__(self, design: Design, *, strict: bool, complete: bool) -> None:
        self.autos, self._strict = autos_of(design), strict
        with refused_for(design, design.problems):
            self.graph = build(with_values(design, {auto.name: auto.sizes[0] for auto in self.autos}))
        if problems := faults(design, self.graph):
            work_out(design)  # it adds the impossible values that no size has a part in
            raise DesignError(design.file, problems, design.text)
        self.values = self.graph.evaluate()
        self._layout = Layout(self.graph, self.autos)
        with np.errstate(all="ignore"):
            trials = self.trials(self.values)
            every = constraints_of(self._layout, design.waivers, strict=strict, complete=complete)
            lacks = [(each, _lacks(trials, each)) for each in every]
            # A check that lacks an input still rules out a size at which it fails whatever that input is.
            bounded = [each._replace(own=()) for each, lacking in lacks if lacking and _has_bound(trials, each)]
        constraints = [*(constraint for constraint, lacking in lacks if not lacking), *bounded]
        order = self._order(constraints)
        rank = {auto: place for place, auto in enumerate(order)}
        # What can be built comes first, then each sized element's own checks, then those of the parts around it.
        constraints.sort(key=lambda each: max(map(rank.__getitem__, each.own), default=len(rank) + bool(each.wish)))
        constraints.sort(key=lambda each: bool(each.node.check or each.wish))
        roots = branches(order, constraints)
        if problems := [*self._undecided(lacks), *self._too_deep(roots)]:
            work_out(design)
            raise DesignError(design.file, problems, design.text)
        self.groups = [CoupledSizes(root, []) for root in roots]
        group_of = {branch.auto: group for group in self.groups for branch in group.root.family()}
        for constraint in constraints:
            group_of[constraint.autos[0]].constraints.append(constraint)

    def trials(self, values: Mapping[str, Any]) -> Trials:
        return Trials(self._layout, values, strict=self._strict)

    def tabulate(self, trials: Trials) -> None:
        """For one design."""
        large = filter(_is_large, self.groups)
        trials.tables = tabulated(trials, (constraint for group in large for constraint in group.constraints))

    def select(self, values: Mapping[str, Any], *, alone: bool = False) -> Selected:
        """`values` has arrays for what a sweep varies, unless they are those of a candidate `alone`."""
        trials = self.trials(values)
        picks: Picks = {}
        unsized: dict[str, Value] = {}
        unfinished: Value = np.False_
        with np.errstate(all="ignore"):
            if alone:
                self.tabulate(trials)
            for group in self.groups:
                trials.ran_out = np.False_
                selection = select_sizes(trials, group)
                picks |= selection.picks
                failing = [(each.name, ~selection.met[each.key]) for each in group.constraints if each.own]
                failing += [(check.name, where) for _, check, where in undecided(trials, group, selection)]
                for name, where in failing:
                    unsized[name] = unsized.get(name, np.False_) | where
                unfinished = unfinished | (trials.ran_out & _is_large(group))
        return Selected(picks, unsized, unfinished)

    def _order(self, constraints: Sequence[Constraint]) -> list[int]:
        """A size comes after those that its own checks depend on, as a key after its shaft."""
        loads: nx.DiGraph[int] = nx.DiGraph()
        loads.add_nodes_from(range(len(self.autos)))
        loads.add_edges_from(
            (auto, own) for constraint in constraints for own in constraint.own for auto in constraint.autos
        )
        merged = nx.condensation(loads)
        members = {knot: sorted(merged.nodes[knot]["members"]) for knot in merged}
        knots = nx.lexicographical_topological_sort(merged, key=lambda knot: members[knot][0])
        return [auto for knot in knots for auto in members[knot]]

    def _undecided(self, lacks: Sequence[tuple[Constraint, tuple[str, ...]]]) -> Iterator[Problem]:
        """A size needs a check of its own to decide it, and a strength check if it has any."""
        own: dict[int, list[tuple[Constraint, tuple[str, ...]]]] = {number: [] for number in range(len(self.autos))}
        for constraint, names in lacks:
            for number in constraint.own:
                own[number].append((constraint, names))
        for auto, checks in zip(self.autos, own.values(), strict=True):
            deciding = [(each, names) for each, names in checks if each.node.check and each.node.check.strength]
            if all(names for _, names in deciding or checks):
                needs = "; ".join(f"{each.name} needs {', '.join(names)}" for each, names in deciding or checks)
                reason = needs or "no check depends on it, other than those that are waived or only warn"
                yield Problem(f"`{auto.name}` cannot be sized: {reason}", auto.place)

    def _too_deep(self, level: Sequence[Branch]) -> Iterator[Problem]:
        for _ in range(LONGEST_CHAIN):
            level = [below for branch in level for below in branch.below]
        for auto in (self.autos[branch.auto] for branch in level):
            message = f"`{auto.name}` depends on a chain of {LONGEST_CHAIN} other `auto` sizes, which is the limit"
            yield Problem(message, auto.place)


def _is_large(group: CoupledSizes) -> bool:
    return len(group.root.family()) >= TABLES_FROM


def _has_bound(trials: Trials, constraint: Constraint) -> bool:
    return constraint.wish is not Wish.NOT_SKIPPED and at_best(trials.value(constraint.node.name)) is not None


def _lacks(trials: Trials, constraint: Constraint) -> tuple[str, ...]:
    """What a check lacks whatever the sizes. It is then skipped, as it is for a stated size."""
    if not constraint.node.check:
        return ()
    choices = {
        auto: sizes for auto in constraint.autos if isinstance((sizes := trials.layout.autos[auto].sizes)[0], str)
    }
    lacks: tuple[str, ...] = ()
    for index in range(max(map(len, choices.values()), default=1)):
        for auto, sizes in choices.items():
            trials.tried[auto] = min(index, len(sizes) - 1)
        value = trials.value(constraint.node.name)
        if value is not None and not isinstance(value, Missing):
            return ()
        lacks = lacks or (value.lacks if value else ())
    return lacks
