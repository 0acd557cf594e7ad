"""A stated demand replaces the one that is worked out. It must not be much less."""

from numpy import inf, maximum, minimum

from pipeline.core.conditions import both, given, offers
from pipeline.core.element import ElementType
from pipeline.core.kinds import Flag, Number, Value

# What rounding, or an estimate of a shape, may take off. Our own judgement, unconfirmed.
_LEAST_SHARE = 0.95


def understates(stated: Value, worked_out: Value) -> Flag:
    return stated < _LEAST_SHARE * worked_out


def try_at_least(element: ElementType, name: str, kind: object, least: str, message: str, share: float = 1) -> None:
    """The checks are tried again with a stated input raised to this share of `least`. Use it inside `only_when`."""

    def raised(stated: Value, least: Value) -> Value:
        return [maximum(stated, share * least)]

    raised.__annotations__ |= dict.fromkeys(("stated", "least"), kind)
    tried = f"raised_{name}"
    element.result(
        method="no less than the rest of the file gives",
        name=tried,
        hidden=True,
        arguments={"stated": name, "least": least},
    )(raised)
    element.test_default(name, tried, message=message, stated=True)


def try_within(element: ElementType, name: str, message: str, *, low: float = 0, high: float = inf) -> None:
    """For a plain number. A stated one that lies outside these limits is tried again at the limit."""

    def limited(stated: Number) -> list[Number]:
        return [minimum(maximum(stated, low), high)]

    with element.only_when(given(name)):
        tried = f"limited_{name}"
        element.result(method="within its usual range", name=tried, hidden=True, arguments={"stated": name})(limited)
        element.test_default(name, tried, message=message, stated=True)


def try_usual_friction(element: ElementType, highest: float) -> None:
    """For a `friction` that helps. The highest usual one is our own judgement, unconfirmed."""
    message = "is more than such surfaces usually have, and at {value} {checks} would fail; lower it"
    try_within(element, "friction", message, high=highest)


def try_half_the_listed(element: ElementType, name: str, kind: object, choice: str) -> None:
    """For a figure that replaces that of a named row. The half is our own judgement, unconfirmed."""
    with element.only_when(both(given(name), offers(choice, name))):
        symbol, doc = element.quantities[name].symbol, element.quantities[name].doc
        element.take(f"named_{name}", kind, f"{choice}.{name}", symbol, doc, hidden=True)
        message = (
            "is less than half of the table's, and at {value} {checks} would fail; "
            f"if you have measured it, leave out `{choice}`"
        )
        try_at_least(element, name, kind, f"named_{name}", message, 0.5)
