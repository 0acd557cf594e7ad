"""Declares an element: its inputs, formulas and checks.

The declaration alone gives the values, the graph's edges, the schema, the reference and the printed equations.
A quantity may have several alternatives: a stated value wins, then the first alternative whose `when` holds,
then the default. They stand together in one module; one from another module states its `priority`.
A message names the element's quantities in braces.
"""

import re
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeVar

from pipeline.core.conditions import Condition, absent, always, both, given, never
from pipeline.core.declarations import (
    POSITIVE,
    Ban,
    Bound,
    Bounds,
    Caution,
    Check,
    DeclarationError,
    DefaultTest,
    Drawing,
    Effect,
    Field,
    Formula,
    Options,
    Priority,
    Quantity,
    Rule,
    Shape,
    Sizes,
    SizesByChoice,
    Stricter,
    Take,
)
from pipeline.core.kinds import FLAG, TEXT, Kind, Number, kind_of
from pipeline.core.markings import Marking
from pipeline.core.mounts import MOUNT_PARTS, FrameLoad, Mount
from pipeline.core.presentation import Presentation
from pipeline.core.tables import Table

Function = TypeVar("Function", bound=Callable[..., Any])
PLACEHOLDER = re.compile(r"\{(\w+)\}")
MARGIN = "min_safety_factor"


class ItemGroup(NamedTuple):
    """Items that belong to an element, such as a shaft's loads."""

    name: str
    type: "ElementType"
    doc: str
    shape: Shape
    prefix: str
    shorthand: str | None
    required: bool


class ElementType:
    def __init__(self, name: str, doc: str, *, roles: Sequence[str] = ()) -> None:
        """`roles` are what a link may ask of this element, such as "rotation" for `from`."""
        self.name, self.doc, self.roles = name, doc, frozenset(roles)
        self.quantities: dict[str, Quantity] = {}
        self.groups: dict[str, ItemGroup] = {}
        self.lookups: dict[str, ElementType] = {}
        self.mounts: dict[str, Mount] = {}
        self.frame_loads: dict[str, FrameLoad] = {}
        self.specification: tuple[str, ...] = ()
        self.drawing: Drawing | None = None
        self.report = Presentation()
        self.checks: list[Check] = []
        self.rules: list[Rule] = []
        self.bans: list[Ban] = []
        self.default_tests: list[DefaultTest] = []
        self.bounds: dict[str, Bound] = {}
        self.headlines: tuple[str, ...] = ()
        # Results that are given without a sign, although a hand calculation may give them one.
        self.magnitudes: tuple[str, ...] = ()
        self.sizes: dict[str, Sizes] = {}
        # What to write in place of a field that people expect and that it does not have.
        self.instead: dict[str, str] = {}
        # Its result that another part may state as a `force`, where a link cannot bring one.
        self.passed_force = ""
        # For a force that an expression may name: the quantity that gives the part of it that rotates.
        self.rotating_parts: dict[str, str] = {}
        # For an input: the quantity that gives its value when the machine stops.
        self.resting: dict[str, str] = {}
        # Further keys for inputs. One may be a result's name, for the value that the user wants of that result.
        self.other_keys: dict[str, str] = {}
        # Quantities that a design has only where a condition holds.
        self.sections: list[tuple[Condition, list[str]]] = []

    @contextmanager
    def only_when(self, condition: Condition) -> Iterator[None]:
        """What is first declared inside exists only where the condition holds, so other designs do not pay for it.

        The condition may ask what the file states and links, but not what another such section offers.
        """
        known, checks, rules = len(self.quantities), len(self.checks), len(self.rules)
        tests = len(self.default_tests)
        yield
        self.sections.append((condition, list(self.quantities)[known:]))
        self.checks[checks:] = [each._replace(when=both(condition, each.when)) for each in self.checks[checks:]]
        self.rules[rules:] = [each._replace(when=both(condition, each.when)) for each in self.rules[rules:]]
        self.default_tests[tests:] = [
            each._replace(when=both(condition, each.when)) for each in self.default_tests[tests:]
        ]

    def input(
        self,
        name: str,
        kind: object,
        symbol: str,
        doc: str,
        *,
        optional: bool = False,
        default: float | None = None,
        source: str = "",
        assume: Condition = always,
        bounds: Bounds = POSITIVE,
        likely: tuple[float, float] | None = None,
        words: Mapping[str, float] = {},
        lookup: "ElementType | None" = None,
        like: str = "",
        stricter: Stricter | None = None,
    ) -> None:
        """A number that the file states.

        A `default` shows as an assumption with its `source`, wherever `assume` holds. A value outside `likely`
        gets a warning. `words` may stand for values. With `lookup`, a mapping of that type's inputs may be given
        in place of the number. An `Inferred` input has the kind of the quantity named by `like`.
        A limit or a margin says which way is `stricter`, so that `diff` can tell when it is loosened.
        """
        required = not optional and default is None
        field = Field(required, default, source, assume, bounds, likely, words, stricter=stricter)
        if lookup:
            self.lookups[name] = lookup
        self._add(Quantity(name, kind_of(kind), symbol, doc, [], field, like=like))

    def choice(
        self,
        name: str,
        options: Sequence[str] | Table,
        doc: str,
        *,
        optional: bool = False,
        default: str | None = None,
        source: str = "",
        assume: Condition = always,
        aliases: Mapping[str, str] = {},
        marking: Callable[[str], Marking] | None = None,
        own_rows: str = "",
        unlisted: str = "",
        looser: str | None = None,
    ) -> None:
        """One of some words, or a table's row. It is never an array, so `when` may depend on it.

        `marking` reads a text that is no option's name. `own_rows` is the file's section that adds rows.
        `unlisted` says what to do about a thing that is not among the options. `looser` is the option that
        asks less of the design.
        """
        words, table = ((), options) if isinstance(options, Table) else (options, None)
        choices = Options(words, table, aliases, marking, own_rows, unlisted)
        field = Field(not optional and default is None, default, source, assume, options=choices, looser=looser)
        self._add(Quantity(name, TEXT, "", doc, [], field))

    def sized(
        self,
        name: str,
        sizes: Sequence[float] | Sequence[str] | Table | SizesByChoice,
        column: str = "",
        *,
        series_from: str = "",
        **where: str,
    ) -> None:
        """Lets an input be `auto`. Its standard sizes are listed from the smallest, or come from a table.

        A number takes the table's `column`, by default the one of its own name. A choice takes the rows that have the
        cells in `where`, in the order of `column` if one is named. Where two sizes trade against each other, the one
        declared first stays small. `series_from` names a choice that limits the rows, by their column `series`.
        """
        named = self._known(name).kind == TEXT
        if named and any(each.named for each in self.sizes.values()):
            raise DeclarationError(f"{self.name} may have only one choice that is sized")
        series = sizes.choice if isinstance(sizes, SizesByChoice) else series_from
        self.sizes[name] = Sizes(sizes, column or ("" if named else name), named, where, series)

    def flag(
        self,
        name: str,
        doc: str,
        *,
        default: bool = False,
        source: str = "",
        assume: Condition = always,
        looser: bool | None = None,
    ) -> None:
        self._add(Quantity(name, FLAG, "", doc, [], Field(False, default, source, assume, looser=looser)))

    def text(self, name: str, doc: str, *, default: str | None = None, optional: bool = True) -> None:
        """Free text."""
        self._add(Quantity(name, TEXT, "", doc, [], Field(not optional, default)))

    def link(self, name: str, roles: Sequence[str], doc: str, *, optional: bool = False) -> None:
        """The name of another element that has one of these roles; MOUNT asks for a side, as in `belt.driven`."""
        self._add(Quantity(name, TEXT, "", doc, [], Field(not optional, roles=tuple(roles))))

    def group(
        self,
        name: str,
        item: "ElementType",
        doc: str,
        *,
        shape: Shape = Shape.NAMED,
        prefix: str = "",
        shorthand: str | None = None,
        required: bool = False,
    ) -> None:
        """Items that belong to this element, each named `element.` + prefix + its name or its number in the list.

        An item written as a bare value states its `shorthand` input.
        """
        self.groups[name] = ItemGroup(name, item, doc, shape, prefix, shorthand, required)

    def mount(self, side: str, mount: Mount) -> None:
        """Lets this element sit on a shaft as `element.side`, or as `element` where the side is empty."""
        self.mounts[side] = mount

    def frame_load(self, side: str, load: FrameLoad) -> None:
        """Lets a beam or a plate name this element, or this side of it, as what presses on it."""
        self.frame_loads[side] = load

    def result(
        self,
        symbol: str = "",
        source: str = "",
        *,
        name: str | None = None,
        when: Condition = always,
        method: str = "",
        assumed: bool = False,
        hidden: bool = False,
        like: str = "",
        priority: Priority = Priority.NORMAL,
        arguments: Mapping[str, str] = {},
    ) -> Callable[[Function], Function]:
        """A formula: its parameters are the quantities it needs, and its docstring says what it gives.

        The body is printed as the equation. A look-up or a solver describes its `method` instead.
        Named after an optional input, it gives that input's value when the file does not; `assumed` then
        shows it as an assumption. Where one function serves several quantities, `arguments` names the quantity
        that a parameter takes.
        """

        def declare(function: Function) -> Function:
            parameters = _parameters(function)
            taken = _taken(parameters, arguments)
            formula = Formula(function, parameters, when, source, method, assumed, priority, _caller(), taken)
            kind = kind_of(function.__annotations__["return"])
            own_name = function.__name__ if name is None else name
            self._add_alternative(own_name, kind, symbol, (function.__doc__ or "").strip(), formula, hidden, like)
            return function

        return declare

    def take(
        self,
        name: str,
        kind: object,
        path: str,
        symbol: str = "",
        doc: str = "",
        *,
        when: Condition = always,
        otherwise: object = None,
        hidden: bool = False,
        priority: Priority = Priority.NORMAL,
    ) -> None:
        """A value from elsewhere. The path is steps and then a quantity, as in `from.output_speed`.

        A step is a link, `owner`, `file`, a choice from a table, or `choice@table` for that row of another table.
        After a link to one side of an element, `whole` leads to the element itself.
        With no step, it is another name for a quantity. Where the other end has no such quantity, `otherwise`
        stands in, or else the next alternative is tried.
        """
        self._add_alternative(
            name, kind_of(kind), symbol, doc, Take(path, when, False, otherwise, priority, _caller()), hidden, ""
        )

    def take_at_rest(self, name: str, kind: object, stated: str) -> None:
        """What the expression of the input `stated` gives without the loads of the working machine that it names."""
        self.take(name, kind, stated, hidden=True)
        self.resting[stated] = name

    def take_mounted(self, name: str, link: str, part: str, symbol: str = "", doc: str = "") -> None:
        """One part of the `Mount` that a link names. It is zero where that mount declares that it has none."""
        self.take(name, MOUNT_PARTS[part], f"{link}.{part}", symbol, doc, otherwise=0, hidden=True)

    def gather(
        self, name: str, path: str, *, when: Condition = always, empty: object = None, independent: bool = False
    ) -> None:
        """A list of values, one from each element that has it. `empty` stands in for an empty list.

        A step may also be a group, one of the `BODY_STEPS`, two steps as `one|other`, or one of these:
        `<link` is the elements whose link names this one, and `<<link` goes on to theirs.
        `=link` is the items of this owner whose link names the same thing, and `==link` is those of any owner.
        `*role` is every item of the file that has this role.
        `$input` is the loads of the working machine that this input's expression names, and `<$input` goes back.
        An `independent` list leaves out a value that is worked out from a force, torque or power of the train.
        """
        take = Take(path, when, True, empty, Priority.NORMAL, _caller(), independent=independent)
        self._add_alternative(name, None, "", "", take, True, "")

    def gather_forces(self, name: str, steps: str, *, when: Condition = always) -> None:
        """A list of `SideForces`, for steps that lead to sides."""
        take = Take(f"{steps}.speed", when, True, None, Priority.NORMAL, _caller(), forces=True)
        self._add_alternative(name, None, "", "", take, True, "")

    def check(
        self,
        name: str,
        doc: str,
        *,
        demand: str,
        capacity: str,
        advice: Sequence[str],
        change: str,
        strength: bool = False,
        firm: Condition = always,
        caution: Caution | None = None,
        when: Condition = always,
        essential: Condition | None = None,
        fails_above: str = "",
    ) -> None:
        """Passes when capacity ÷ demand reaches 1, or `min_safety_factor` for a `strength` check.

        Where `firm` does not hold it is a rule of thumb, and only warns. Each clause of the `advice` is shown when
        its values are known. `change` is the input whose line the check points at.

        Skipping a firm check makes the design incomplete. One that is not about strength, capacity or life says
        `essential=never`. A demand beyond the quantity `fails_above` fails, even where the check is a rule of thumb.
        """
        if strength:
            self.margin()
        how = strength, firm, caution, when, essential or firm, fails_above
        self.checks.append(Check(name, doc, demand, capacity, tuple(advice), change, *how))

    def test_default(
        self,
        name: str,
        values: Sequence[float] | str,
        *,
        replaces: str = "",
        when: Condition = always,
        message: str = "",
        stated: bool | None = False,
        guessed: bool = False,
    ) -> None:
        """For an input whose default is not the worst case. Where the file leaves it out, the checks are tried again
        with each of these values, and the design is incomplete if one then fails.

        `values` may name a quantity that lists them. The items of one group, such as a shaft's loads, then take theirs
        together. The values may stand in for another quantity than the input, which `replaces` names.
        A `message` of its own replaces the usual warning, and names the failing `{checks}`.
        With `stated`, it is a stated input that is tried, with the values that the rest of the file gives it.
        With `stated=None`, the input is tried whether it is stated or not.
        `guessed` values may belong to another part or place, so `auto` does not size for them.
        """
        self.default_tests.append(DefaultTest(name, values, replaces or name, when, message, stated, guessed))

    def bound(self, name: str, *, arguments: Sequence[str] = ()) -> Callable[[Function], Function]:
        """A function that gives the most favourable value of a quantity that is neither stated nor worked out.

        A check that lacks the quantity then fails if it fails with that value. Otherwise it is still skipped.
        `arguments` names the quantities that it takes, where its parameters do not.
        """

        def declare(function: Function) -> Function:
            parameters = _parameters(function)
            self.bounds[name] = Bound(function, parameters, tuple(arguments) or parameters)
            return function

        return declare

    def headline(self, *names: str) -> None:
        """Results that a summary shows. They are for an element that has no checks to show."""
        self.headlines += names

    def specified_by(self, *names: str) -> None:
        """What the parts list gives for this element: the sizes and names that it is bought or made by."""
        self.specification += names

    def margin(self, *, own: bool = False) -> None:
        """Adds `min_safety_factor`, which formulas for a required size also use.

        With `own` the file's does not apply, as to a rating that holds its maker's margin.
        """
        if MARGIN in self.quantities:
            return
        doc, default = "Safety factor to reach", 1 if own else None
        self.input(
            MARGIN,
            Number,
            "S_min",
            doc,
            optional=True,
            default=default,
            assume=never,
            bounds=Bounds(1),
            stricter=Stricter.HIGHER,
        )
        if not own:
            self.take(MARGIN, Number, f"file.{MARGIN}")

    def rule(
        self,
        effect: Effect,
        target: str,
        message: str,
        *,
        when: Condition = always,
        arguments: Mapping[str, str] = {},
        unless_checked: bool = False,
    ) -> Callable[[Function], Function]:
        """A function that is True when something is amiss. `target` is an input, or a check for NOTE and BLOCK.

        `arguments` is as in `result`. With `unless_checked`, a warning is given only where the values that the function
        takes reach no check. If its target is a link, they must reach what that link could name.
        """

        def declare(function: Function) -> Function:
            parameters = _parameters(function)
            taken = _taken(parameters, arguments)
            self.rules.append(Rule(function, parameters, effect, target, message, when, taken, unless_checked))
            return function

        return declare

    def ban(self, condition: Condition, message: str, *, at: str = "") -> None:
        self.bans.append(Ban(condition, message, at))

    def needs(self, name: str, when: Condition, reason: str) -> None:
        self.ban(both(when, absent(name)), f"needs `{name}` {reason}")

    def excludes(self, name: str, *others: str) -> None:
        for other in others:
            self.ban(both(given(name), given(other)), f"has both `{name}` and `{other}`; keep one", at=other)

    def one_of(self, *names: str) -> None:
        self.ban(absent(*names), "needs one of " + ", ".join(f"`{name}`" for name in names))
        for index, name in enumerate(names):
            self.excludes(name, *names[index + 1 :])

    def fields(self) -> dict[str, Field]:
        return {name: quantity.field for name, quantity in self.quantities.items() if quantity.field}

    def inner_types(self) -> list["ElementType"]:
        """The types of the items directly inside it."""
        return [*(group.type for group in self.groups.values()), *self.lookups.values()]

    def with_inner_types(self) -> Iterator["ElementType"]:
        yield self
        for inner in self.inner_types():
            yield from inner.with_inner_types()

    def _known(self, name: str) -> Quantity:
        if name not in self.quantities:
            raise DeclarationError(f"{self.name} has no quantity {name!r}")
        return self.quantities[name]

    def _add(self, quantity: Quantity) -> None:
        if quantity.name in self.quantities:
            raise DeclarationError(f"{self.name}.{quantity.name} is declared twice")
        self.quantities[quantity.name] = quantity

    def _add_alternative(
        self, name: str, kind: Kind | None, symbol: str, doc: str, alternative: Formula | Take, hidden: bool, like: str
    ) -> None:
        quantity = self.quantities.get(name)
        if quantity is None:
            self.quantities[name] = Quantity(name, kind, symbol, doc, [alternative], None, hidden, like)
            return
        if quantity.kind != kind:
            raise DeclarationError(f"{self.name}.{name} is declared as two kinds")
        quantity.alternatives.append(alternative)
        quantity.alternatives.sort(key=lambda each: each.priority)


def _parameters(function: Callable[..., Any]) -> tuple[str, ...]:
    return function.__code__.co_varnames[: function.__code__.co_argcount]


def _taken(parameters: tuple[str, ...], arguments: Mapping[str, str]) -> tuple[str, ...]:
    return tuple(map(arguments.get, parameters, parameters))


def _caller() -> str:
    """The module whose code called a method of `ElementType`."""
    frame = sys._getframe(1)
    while frame.f_globals is globals() and frame.f_back:
        frame = frame.f_back
    return str(frame.f_globals.get("__name__"))
