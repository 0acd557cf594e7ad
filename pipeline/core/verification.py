"""Finds the slips in a declaration that the type alone shows.

`full_verification.py` goes on to what needs the other types, the tables and the formulas' source.
"""

from collections.abc import Iterator
from itertools import pairwise

from pipeline.core.conditions import Condition, Mention, Question, always
from pipeline.core.declarations import Bound, DeclarationError, Effect, Field, Formula, Priority, Rule
from pipeline.core.element import PLACEHOLDER, ElementType
from pipeline.core.kinds import FLAG, INFERRED, TEXT, kind_of
from pipeline.core.mounts import FRAME_PARTS, MOUNT_PARTS


def verify(element: ElementType) -> None:
    """For a type that is being loaded: the names that its formulas take, and what it brings to a shaft.

    Raises DeclarationError. The tests ask for all its `faults`, which would slow every run.
    """
    if found := [*_parameters(element), *_records(element)]:
        raise DeclarationError("\n".join(f"{element.name}: {fault}" for fault in found))


def faults(element: ElementType) -> list[str]:
    found = [*_parameters(element), *_kinds(element), *_names(element), *_records(element), *_alternatives(element)]
    for mention in {mention for condition in conditions(element) for mention in condition.mentions}:
        if not mention.steps and (fault := mention_fault(mention, element)):
            found.append(fault)
    return [f"{element.name}: {fault}" for fault in dict.fromkeys(found)]


def conditions(element: ElementType) -> Iterator[Condition]:
    for quantity in element.quantities.values():
        yield from (each.when for each in quantity.alternatives)
    yield from (condition for condition, _ in element.sections)
    yield from (field.assume for field in element.fields().values())
    yield from (condition for check in element.checks for condition in (check.when, check.firm, check.essential))
    yield from (test.when for test in element.default_tests)
    yield from (rule.when for rule in element.rules)
    yield from (ban.condition for ban in element.bans)


def mention_fault(mention: Mention, element: ElementType) -> str:
    """Why this type cannot answer what a condition asks; empty if it can."""
    name, quantity = mention.name, element.quantities.get(mention.name)
    field = quantity.field if quantity else None
    if mention.question is Question.GIVEN:
        known = field is not None or name in element.groups
    elif mention.question is Question.OFFERED:
        known = quantity is not None or name in element.roles
    elif mention.question is Question.CHOSEN:
        known = field is not None and quantity is not None and quantity.kind in (TEXT, FLAG)
        if known and field and (unknown := [value for value in mention.values if not _may_be(field, value)]):
            return f"a condition asks whether {name} is {unknown[0]!r}, which it cannot be"
    else:
        known = True
    return "" if known else f"a condition asks about {name!r}, which is not {mention.question.value}"


def _may_be(field: Field, value: object) -> bool:
    return value in field.options.names() if field.options else isinstance(value, bool)


def _callers(element: ElementType) -> list[Formula | Rule | Bound]:
    alternatives = (each for quantity in element.quantities.values() for each in quantity.alternatives)
    return [*(each for each in alternatives if isinstance(each, Formula)), *element.rules, *element.bounds.values()]


def _parameters(element: ElementType) -> Iterator[str]:
    for caller in _callers(element):
        for name in caller.arguments:
            if name not in element.quantities:
                yield f"{caller.function.__name__} takes {name!r}, which is no quantity"


def _kinds(element: ElementType) -> Iterator[str]:
    for caller in _callers(element):
        for parameter, name in zip(caller.parameters, caller.arguments, strict=True):
            quantity, expected = element.quantities.get(name), kind_of(caller.function.__annotations__[parameter])
            if quantity and quantity.kind != expected and INFERRED not in (quantity.kind, expected):
                yield f"{caller.function.__name__} takes {name} as the wrong kind"


def _names(element: ElementType) -> Iterator[str]:
    names = [*element.headlines, *(quantity.like for quantity in element.quantities.values() if quantity.like)]
    messages = [rule.message for rule in element.rules]
    names += [*element.bounds, *element.report.names()]
    messages.append(element.report.choice)
    for test in element.default_tests:
        names += [] if test.name in element.groups else [test.name]
        names += [test.replaces, *([test.values] if isinstance(test.values, str) else [])]
    for check in element.checks:
        names += [check.demand, check.capacity, *filter(None, [check.fails_above])]
        messages += check.advice
        if check.caution:
            names += [check.caution.demand, check.caution.capacity]
            messages.append(check.caution.advice)
    for name in [*names, *element.specification, *PLACEHOLDER.findall(" ".join(messages))]:
        if name not in element.quantities:
            yield f"there is no quantity {name!r}"
    checks, inputs = {check.name for check in element.checks}, {*element.quantities, *element.groups}
    for rule in element.rules:
        on_check = rule.effect in (Effect.NOTE, Effect.BLOCK)
        if rule.target not in (checks if on_check else inputs):
            yield f"there is no {'check' if on_check else 'input'} {rule.target!r} for {rule.function.__name__}"
    places = [*(check.change for check in element.checks), *(ban.at for ban in element.bans if ban.at)]
    yield from (f"there is no input {name!r}" for name in places if name not in inputs)
    for name, field in element.fields().items():
        if field.options and field.options.words:
            words = [*field.options.aliases.values(), *([field.default] if field.default else [])]
            yield from (f"{name} cannot be {word!r}" for word in words if word not in field.options.words)


def _records(element: ElementType) -> Iterator[str]:
    for records, kinds in ((element.mounts, MOUNT_PARTS), (element.frame_loads, FRAME_PARTS)):
        for part, name in (pair for record in records.values() for pair in record.parts().items()):
            if name not in element.quantities:
                yield f"it brings {name!r} as its {part}, which is no quantity"
            elif element.quantities[name].kind != kind_of(kinds[part]):
                yield f"it brings {name} as its {part}, which is of another kind"


def _alternatives(element: ElementType) -> Iterator[str]:
    for name, quantity in element.quantities.items():
        for earlier, later in pairwise(quantity.alternatives):
            if earlier.priority is later.priority and earlier.module != later.module:
                yield f"{name} is declared in {earlier.module} and in {later.module}; give one of them a `priority`"
            replaces = earlier.priority is Priority.FIRST
            if isinstance(earlier, Formula) and earlier.when is always and not replaces:
                yield f"{name} has an alternative after {earlier.function.__name__}, which always applies"
