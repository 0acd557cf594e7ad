"""Common mistakes of hand calculation and of typing, which read without an error but give a wrong number."""

import re
from collections.abc import Iterator, Mapping
from math import isclose, pi
from typing import Any

from pipeline.core.dimensions import DimensionError
from pipeline.core.display import Message
from pipeline.core.kinds import (
    PURE,
    Amount,
    Duration,
    Force,
    Frequency,
    Kind,
    Mass,
    Power,
    RotationalSpeed,
    Torque,
    kind,
)
from pipeline.core.missing import Missing
from pipeline.core.numerals import UNSTATED
from pipeline.core.patterns import lazy_pattern
from pipeline.core.si import GRAVITY, HOUR, RPM
from pipeline.core.terms import Apply, Literal, Name, Term, leaves
from pipeline.engine.expression_kinds import IN_TURNS
from pipeline.engine.findings import Notice
from pipeline.engine.graph import Graph, Node, Origin
from pipeline.engine.rotation import ALREADY_RADIANS, LENGTH_PER_TURN

CONVERTS_UNITS = (
    "uses a speed that was multiplied or divided by 60; leave the 60 out, or make it a parameter if it is a gear ratio"
)
COUNTS_TURNS = "uses a shaft's speed, which counts turns even where it is written in rad/s; for ω write 2*pi*speed"
MAY_BE_THOUSANDS = "is read as {value}; if its point groups thousands, leave the point out"
METRIC_TON = "is read in metric tons of 1000 kg; for 2000 lb write `short ton`"
PHRASES = (ALREADY_RADIANS, LENGTH_PER_TURN, IN_TURNS)

_SPEED = kind(RotationalSpeed)
_THREE_DECIMALS = lazy_pattern(r"([1-9][0-9]?\.[0-9]{3}) ?[^\W\d]")
# In SI, too small for any machine.
_SLIGHT = {_SPEED: 10 * RPM, kind(Force): 10, kind(Power): 10, kind(Torque): 0.1, kind(Duration): 100 * HOUR}
_TON = lazy_pattern(r"(?i)[0-9] ?tons?f?\b")
_POUNDS = lazy_pattern(r"(?i)[0-9] ?(lb|pound|psi|ksi|kip)")


def refuse_mistakes(term: Term, kinds: Mapping[str, Kind], result: Kind) -> None:
    """Raises DimensionError for an expression whose dimensions agree although it cannot be what was meant."""
    parts = [kinds[leaf.name] if isinstance(leaf, Name) else leaf.kind for leaf in leaves(term)]
    if result == _SPEED and [part.name for part in parts] == [kind(Frequency).name]:
        raise DimensionError("a frequency such as Hz usually names the supply, not the shaft; give the speed in rpm")
    has_hertz = any(part.name == kind(Frequency).name for part in parts)
    if has_hertz and result.dimension == _SPEED.dimension and {60, 120} & set(_numbers(term)):
        raise DimensionError("units convert themselves here, so a motor's synchronous speed is 2*frequency/poles")
    has_gravity = any(isclose(number, GRAVITY, rel_tol=1e-3) for number in _numbers(term))
    if kind(Mass) in parts and has_gravity and result.dimension.time == -2:
        raise DimensionError("a mass is already read as its weight here; remove the 9.81, or write 9.81 m/s2")


def likely_mistakes(graph: Graph, values: Mapping[str, Any], decimal: str) -> Iterator[Notice]:
    stated = [node for node in graph.nodes.values() if node.stated and node.kind]
    in_pounds = any(_POUNDS.search(_text(node)) for node in stated)
    for node in stated:
        assert node.quantity and node.kind
        text, value = _text(node), values[node.name]
        message = None
        if node.origin is Origin.EXPRESSION:
            message = _hand_formula(node, graph)
        elif decimal == UNSTATED and node.kind in _SLIGHT and (number := _THREE_DECIMALS.match(text)):
            if not isinstance(value, Missing) and _too_slight(node, value, float(number[1])):
                message = Message(MAY_BE_THOUSANDS, {"value": Amount(value, node.kind)})
        elif in_pounds and _TON.search(text):
            message = Message(METRIC_TON)
        if message:
            # A 60 may be a gear ratio or a slip, and the verdicts rest on which.
            yield Notice(
                node.name, message, node.scope.place_of(node.quantity.name), message.template == CONVERTS_UNITS
            )


def _too_slight(node: Node, value: float, number: float) -> bool:
    """Whether a thousand times as much is the likelier meaning."""
    assert node.kind and node.quantity and node.quantity.field
    # Nobody knows a torque to a thousandth of a kgf·mm.
    if value < _SLIGHT[node.kind] or (node.kind == kind(Torque) and value < 0.01 * number):
        return True
    low, high = node.quantity.field.likely or (0, 0)
    return 1000 * value**2 < low * high  # it would then be nearer to the middle of the range


def _hand_formula(node: Node, graph: Graph) -> Message | None:
    if node.term is None or node.kind is None:
        return None
    if node.warning:
        return Message(node.warning)
    speeds = [graph.nodes[name] for name in node.arguments if graph.nodes[name].kind == _SPEED]
    if node.kind == _SPEED or not speeds:
        return None
    if any(each.term and 60 in _numbers(each.term) for each in speeds):
        return Message(CONVERTS_UNITS)
    in_radians = any(re.search(r"(?i)\d ?rad", _text(each)) for each in speeds if each.origin is Origin.STATED)
    return Message(COUNTS_TURNS) if in_radians and node.kind.dimension.length and not _has_pi(node.term) else None


def _text(node: Node) -> str:
    entry = node.scope.item.entries.get(node.quantity.name) if node.quantity else None
    return entry.text if entry else ""


def _numbers(term: Term) -> list[float]:
    return [leaf.value for leaf in leaves(term) if isinstance(leaf, Literal) and leaf.kind.dimension == PURE]


def _has_pi(term: Term) -> bool:
    """As pi, 3.14, 6.28 or 22/7."""
    numbers = _numbers(term)
    is_near = any(isclose(number, turn, rel_tol=1e-3) for number in numbers for turn in (pi, 2 * pi))
    return is_near or (isinstance(term, Apply) and {22, 7} <= set(numbers))
