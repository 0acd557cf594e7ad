"""The records that declaring an element produces; `element.py` says what each option means."""

from collections.abc import Callable, Mapping, Sequence
from enum import Enum, IntEnum
from math import inf
from typing import Any, NamedTuple

from pipeline.core.conditions import Condition, always
from pipeline.core.kinds import Kind, Value
from pipeline.core.markings import Marking
from pipeline.core.tables import Table

# The name of a quantity or check that goes by its element's own name, as a parameter does.
ITSELF = ""


class DeclarationError(Exception):
    """A fault in an element's source code, never in a design."""


class Stricter(Enum):
    """For an input that is a limit or a margin: which way it asks more of the design."""

    HIGHER = 1
    LOWER = -1


class Priority(IntEnum):
    """Where an alternative stands among those that another module declares for the same quantity."""

    FIRST = 0
    NORMAL = 1
    LAST = 2


class Drawing(Enum):
    """The figures that a report can draw of an element."""

    SHAFT = "shaft"
    BEAM = "beam"
    BELT = "belt"
    CHAIN = "chain"
    GEARS = "gears"
    CRANK_TORQUE = "crank torque"


class Bounds(NamedTuple):
    """The values that have a meaning. Anything else is bad input."""

    low: float = -inf
    high: float = inf
    low_allowed: bool = True
    high_allowed: bool = True
    finite: bool = True

    def hold(self, value: Value) -> Value:
        above = value >= self.low if self.low_allowed else value > self.low
        below = value <= self.high if self.high_allowed else value < self.high
        return above & below & ((abs(value) < inf) | (not self.finite))


ANY_SIGN = Bounds()
POSITIVE = Bounds(0, low_allowed=False)
NOT_NEGATIVE = Bounds(0)
AT_LEAST_ONE = Bounds(1)
UP_TO_ONE = Bounds(0, 1, low_allowed=False)


class Options(NamedTuple):
    """What a choice may be: words, or the rows of a table."""

    words: Sequence[str] = ()
    table: Table | None = None
    aliases: Mapping[str, str] = {}
    marking: Callable[[str], Marking] | None = None
    own_rows: str = ""
    unlisted: str = ""

    def names(self) -> Sequence[str]:
        return self.table.names if self.table else self.words


class SizesByChoice(NamedTuple):
    """Sizes that depend on another input, as a belt's widths do on its profile."""

    choice: str
    sizes_of: Callable[[str], Sequence[float] | Sequence[str]]  # it gets an empty text where the file states none


class Sizes(NamedTuple):
    """The standard sizes of an input that may be `auto`."""

    source: Sequence[float] | Sequence[str] | Table | SizesByChoice
    column: str
    named: bool
    where: Mapping[str, str]
    series: str  # the choice that names the rows' `series`

    def rising(self, series: object = None) -> Sequence[float] | Sequence[str]:
        if isinstance(self.source, SizesByChoice):
            return self.source.sizes_of(series if isinstance(series, str) else "")
        if not isinstance(self.source, Table):
            return self.source
        if not self.named:
            return sorted({float(size) for size in self.source.column(self.column) if size == size})
        names, rows = self.source.names, self.source.rows
        if self.column:
            names = [names[row] for row in self.source.column(self.column).argsort(kind="stable")]
        wanted = {**self.where, "series": series} if self.series else self.where
        return [name for name in names if wanted.items() <= rows[name].items()]


class Field(NamedTuple):
    """How the file may state a quantity."""

    required: bool = False
    default: Any = None
    source: str = ""
    assume: Condition = always
    bounds: Bounds = POSITIVE
    likely: tuple[float, float] | None = None
    words: Mapping[str, float] = {}
    options: Options | None = None
    roles: tuple[str, ...] = ()
    stricter: Stricter | None = None
    looser: object = None  # the value of a choice or a flag that asks less of the design


class Formula(NamedTuple):
    function: Callable[..., Any]
    parameters: tuple[str, ...]
    when: Condition
    source: str
    method: str
    assumed: bool
    priority: Priority
    module: str  # that declares it
    arguments: tuple[str, ...]  # the quantity that each parameter takes


class Take(NamedTuple):
    """A value that comes from another element or from a table's row."""

    path: str
    when: Condition
    many: bool
    otherwise: Any
    priority: Priority
    module: str  # that declares it
    forces: bool = False  # of each side, in place of one quantity
    independent: bool = False  # leaves out what is worked out from the train's loads


class Quantity(NamedTuple):
    name: str
    kind: Kind | None
    symbol: str
    doc: str
    alternatives: list[Formula | Take]
    field: Field | None = None
    hidden: bool = False
    like: str = ""


class Caution(NamedTuple):
    """A stricter comparison that only warns."""

    demand: str
    capacity: str
    advice: str


class Check(NamedTuple):
    name: str
    doc: str
    demand: str
    capacity: str
    advice: tuple[str, ...]
    change: str
    strength: bool
    firm: Condition
    caution: Caution | None
    when: Condition
    essential: Condition
    fails_above: str


class Effect(Enum):
    REFUSE = "the design is bad input"
    WARN = "a warning on the input's line"
    INCOMPLETE = "a warning on the input's line, and the design is incomplete"
    NOTE = "a remark beside the check"
    BLOCK = "a remark beside the check, which cannot pass"
    UNSTOCKED = "`auto` passes over this size; a stated one is left alone"


class Rule(NamedTuple):
    """A test on values. When its function gives True the effect follows, with the message."""

    function: Callable[..., Any]
    parameters: tuple[str, ...]
    effect: Effect
    target: str
    message: str
    when: Condition
    arguments: tuple[str, ...]  # the quantity that each parameter takes
    unless_checked: bool = False


class DefaultTest(NamedTuple):
    """Other values that an unstated input may really have."""

    name: str
    values: Sequence[float] | str  # or the quantity that lists them
    replaces: str  # the quantity that takes those values
    when: Condition
    message: str
    stated: bool | None = False  # True: the rest of the file may contradict a stated input. None: stated or not
    guessed: bool = False


class Bound(NamedTuple):
    """The most favourable value of a quantity that has none."""

    function: Callable[..., Any]
    parameters: tuple[str, ...]
    arguments: tuple[str, ...]


class Ban(NamedTuple):
    """A combination of inputs that is refused, whatever their values."""

    condition: Condition
    message: str
    at: str


class Shape(Enum):
    NAMED = "a mapping of names to items"
    LISTED = "a list of items"
    SINGLE = "one item"
