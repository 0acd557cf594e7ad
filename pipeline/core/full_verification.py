"""Finds the slips in a declaration that show only beside the other types, the tables or the formulas' source.

It loads all of them, so the tests run it and a check does not.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache

from pipeline.core import verification
from pipeline.core.conditions import Mention, Question
from pipeline.core.declarations import DeclarationError, Formula, Quantity, Take
from pipeline.core.dimensions import DimensionError, dimension_of
from pipeline.core.element import ElementType
from pipeline.core.equation import equation_of
from pipeline.core.kinds import FLAG, INFERRED, KINDS, PURE, TEXT, Kind, kind_of
from pipeline.core.mounts import EVERY, FRAME_LOAD, FRAME_PARTS, MOUNT, MOUNT_PARTS
from pipeline.core.paths import End, Paths, SideOf, types_of
from pipeline.core.tables import Table
from pipeline.core.terms import Literal


def faults(element: ElementType, types: Sequence[ElementType]) -> list[str]:
    """`types` are all that a design may hold, with that of the file first."""
    local = verification.faults(element)
    paths = _paths_among((*types, *(each for each in element.with_inner_types() if each not in types)))
    found = [*_roles(element, paths), *_mentions(element, paths)]
    for quantity in element.quantities.values():
        found += _labels(quantity)
        for each in quantity.alternatives:
            try:
                found += (
                    _formula(quantity, each) if isinstance(each, Formula) else _take(element, quantity, each, paths)
                )
            except (DeclarationError, DimensionError) as error:
                found.append(f"{quantity.name}: {error}")
    return local + [f"{element.name}: {fault}" for fault in dict.fromkeys(found)]


@lru_cache(1)
def _paths_among(types: tuple[ElementType, ...]) -> Paths:
    return Paths(types)


@lru_cache(1)
def _asked_for(paths: Paths) -> set[str]:
    asked = {role for each in paths.types for field in each.fields().values() for role in field.roles}
    for each in paths.types:
        for mention in (mention for condition in verification.conditions(each) for mention in condition.mentions):
            asked |= {mention.name, *(step[1:] for step in mention.steps.split(".") if step.startswith(EVERY))}
    return asked


def _roles(element: ElementType, paths: Paths) -> Iterator[str]:
    for name, field in element.fields().items():
        yield from (
            f"{name} asks for the role {role!r}, which no type has" for role in field.roles if not paths.linked([role])
        )
    yield from (f"nothing asks for its role {role!r}" for role in sorted(element.roles - _asked_for(paths)))
    # A condition finds roles and quantities by the same name.
    if element.mounts or element.frame_loads:
        roles = {role for each in paths.types for role in each.roles} - element.roles
        yield from (f"{name} has the name of another type's role" for name in sorted(roles & set(element.quantities)))


def _mentions(element: ElementType, paths: Paths) -> Iterator[str]:
    for mention in (each for condition in verification.conditions(element) for each in condition.mentions):
        try:
            if mention.steps and not _is_answered(mention, paths.ends(element, mention.steps)):
                words = f" being {mention.values}" if mention.values else ""
                yield f"a condition asks about {mention.name!r}{words}, which nothing at {mention.steps!r} has"
        except DeclarationError as error:
            yield str(error)


def _is_answered(mention: Mention, ends: Sequence[End]) -> bool:
    if len(mention.values) > 1:
        return all(_is_answered(mention._replace(values=(value,)), ends) for value in mention.values)
    if mention.question is Question.OFFERED and any(_kinds_at([end], mention.name) for end in ends):
        return True
    if mention.question is Question.CHOSEN:
        rows = [row for end in ends if isinstance(end, Table) for row in end.rows.values() if mention.name in row]
        if any(row[mention.name] in mention.values for row in rows):
            return True
    return any(not verification.mention_fault(mention, each) for each in types_of(ends))


def _take(element: ElementType, quantity: Quantity, take: Take, paths: Paths) -> Iterator[str]:
    steps, _, name = take.path.rpartition(".")
    kinds = _kinds_at(paths.ends(element, steps), name)
    if not kinds:
        yield f"{quantity.name} takes {take.path!r}, but nothing there has {name!r}"
    if not take.many and any(not _are_alike(quantity.kind, each) for each in kinds):
        yield f"{quantity.name} takes {take.path!r} as the wrong kind"


def _kinds_at(ends: Sequence[End], name: str) -> list[Kind | None]:
    kinds: list[Kind | None] = []
    for end in ends:
        with suppress(KeyError):
            if isinstance(end, Table):
                kinds.append((KINDS | {"text": TEXT})[end.document["columns"][name]["kind"]])
            elif isinstance(end, SideOf):
                kinds.append(kind_of({MOUNT: MOUNT_PARTS, FRAME_LOAD: FRAME_PARTS}[end.role][name]))
            else:
                kinds.append(end.quantities[name].kind)
    return kinds


def _are_alike(one: Kind | None, other: Kind | None) -> bool:
    if one is None or other is None or {one, other} & {TEXT, FLAG}:
        return one == other
    return one.dimension == other.dimension


def _formula(quantity: Quantity, formula: Formula) -> Iterator[str]:
    if not (formula.source or formula.method):
        yield f"{formula.function.__name__} has no source"
    if formula.method or quantity.kind is None:
        return
    annotations = formula.function.__annotations__
    kinds = {name: _item_kind(annotations[name]) for name in formula.parameters}
    term = equation_of(formula.function)
    found = dimension_of(term, kinds, angles=False)
    is_zero = isinstance(term, Literal) and term.value == 0 and found == PURE
    if not is_zero and found != quantity.kind.dimension._replace(angle=0):
        yield f"the equation of {formula.function.__name__} does not have the dimension of a {quantity.kind.name}"


def _item_kind(annotation: object) -> Kind:
    """Of a quantity, or of each in a list of them."""
    found = kind_of(annotation) or next(map(kind_of, getattr(annotation, "__args__", ())), None)
    if found is None:
        raise DeclarationError("a formula that takes a solver's object cannot be printed; describe its `method`")
    return found


def _labels(quantity: Quantity) -> Iterator[str]:
    if quantity.kind and not quantity.hidden:
        if not quantity.doc:
            yield f"{quantity.name} is shown, but has no words"
        if not quantity.symbol and quantity.kind not in (TEXT, FLAG, INFERRED):
            yield f"{quantity.name} is shown, but has no symbol"
