"""What a size must satisfy, and what it should where it can."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from pipeline.core.declarations import Effect
from pipeline.design.model import element_of
from pipeline.engine.defaults import UnstatedInputs, unstated_inputs
from pipeline.engine.findings import subject_of
from pipeline.engine.graph import RULE_PREFIX, Node
from pipeline.engine.query import holds
from pipeline.engine.verdicts import can_fail, is_essential
from pipeline.studies.sizing.layout import Layout


class Wish(Enum):
    """It only chooses among the sizes that pass."""

    NO_WARNING = "no warning"  # as from a rule of thumb about two sizes that trade against each other
    NOT_SKIPPED = "not skipped"
    STOCKED = "stocked"
    ANY_DEFAULT = "any default"  # the check holds whatever the unstated inputs really are


class Constraint(NamedTuple):
    """A check, a rule that refuses the input, or under `strict` a warning."""

    key: str  # one node may have several constraints
    node: Node
    autos: tuple[int, ...]  # those that it depends on
    own: tuple[int, ...] = ()  # those among them whose element it is a check of
    wish: Wish | None = None
    unstated: Sequence[UnstatedInputs] = ()

    @property
    def name(self) -> str:
        return subject_of(self.node)


def constraints_of(layout: Layout, waived: Collection[str], *, strict: bool, complete: bool) -> Iterator[Constraint]:
    """The figures keep their defaults, so a size allows for other values only where an incomplete design fails."""
    unstated = _unstated_by_check(layout, waived) if strict or complete else {}
    optional = {name: next(iter(nodes.values())) for name, (_, nodes) in layout.variants.items()}
    for name, node in (layout.graph.nodes | optional).items():
        if name not in layout.depends or (node.check and subject_of(node) in waived):
            continue
        numbers, element = tuple(layout.depends[name]), element_of(node.scope.name)
        own = tuple(number for number in numbers if node.check and layout.autos[number].element == element)
        rejects = _can_reject(node, strict)
        if rejects:
            yield Constraint(name, node, numbers, own)
        traded = sum(layout.autos[number].item.name == node.scope.name for number in own) > 1
        if traded and not (strict or _is_firm(node)):
            yield _wish(node, numbers, Wish.NO_WARNING)
        if (strict or complete) and node.rule and node.rule.effect is Effect.INCOMPLETE:
            yield _wish(node, numbers, Wish.NO_WARNING)
        if not (own and rejects) and _may_be_skipped(layout, node) and is_essential(node):
            yield _wish(node, numbers, Wish.NOT_SKIPPED)
        if node.rule and node.rule.effect is Effect.UNSTOCKED:
            is_about_a_size = node.rule.target in node.scope.type.sizes
            if not is_about_a_size or any(layout.autos[number].name == subject_of(node) for number in numbers):
                yield _wish(node, numbers, Wish.STOCKED)
        elif name in unstated:
            lists = [each for inputs in unstated[name] for each in inputs.lists]
            further = {number for each in lists for number in layout.depends.get(each, ())}
            yield _wish(node, tuple(sorted({*numbers, *further})), Wish.ANY_DEFAULT)._replace(unstated=unstated[name])


def _wish(node: Node, autos: tuple[int, ...], wish: Wish) -> Constraint:
    return Constraint(f"{node.name}: {wish.value}", node, autos, wish=wish)


def _is_firm(node: Node) -> bool:
    return bool(node.check and holds(node.check.firm, node.scope))


def _can_reject(node: Node, strict: bool) -> bool:
    if node.check:
        return strict or can_fail(node)
    if node.rule:
        return node.rule.effect is Effect.REFUSE or (strict and node.rule.effect is Effect.WARN)
    return node.stated


def _may_be_skipped(layout: Layout, node: Node) -> bool:
    """At some sizes and not at others: a rule blocks it, or a choice lacks a figure."""
    blocked = any(name.startswith(RULE_PREFIX) and name in layout.depends for name in node.arguments)
    return blocked or any(layout.autos[number].is_choice for number in layout.depends[node.name])


def _unstated_by_check(layout: Layout, waived: Collection[str]) -> dict[str, list[UnstatedInputs]]:
    found = defaultdict(list)
    for inputs in (each for each in unstated_inputs(layout.graph, waived) if not each.test.guessed):
        between = {node.name for node in inputs.affected}
        for check in (node for node in inputs.affected if node.check):
            needed = layout.graph.ancestors([check.name], within=between)
            found[check.name].append(
                inputs._replace(affected=[node for node in inputs.affected if node.name in needed])
            )
    return found
