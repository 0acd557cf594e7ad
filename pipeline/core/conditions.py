"""Conditions on what a file states. They choose between formulas before any number is worked out.

Each keeps the names and words that it mentions, so that verification can look them up.
"""

from collections.abc import Callable, Sequence
from enum import Enum
from functools import cache
from typing import Any, NamedTuple, Protocol


class Facts(Protocol):
    """What is known of one element before evaluation."""

    @property
    def name(self) -> str:
        """The element's full name in the file."""

    def given(self, name: str) -> bool:
        """Whether the file states this input or group."""

    def automatic(self, name: str) -> bool:
        """Whether the file says `auto` for this input."""

    def choice(self, path: str) -> object:
        """The stated or default value of a choice or flag, such as `shape` or `file.load_basis`."""

    def offers(self, link: str, name: str) -> bool:
        """Whether what `link` names (an element, a mount, a table row) has this quantity or role."""

    def reached(self, path: str) -> Sequence["Facts"]:
        """The elements at the end of a path, such as `loads`, `owner` or `<from`."""

    def cached(self, test: Callable[["Facts"], bool]) -> bool:
        """The test's answer for this element, which is worked out only once."""


class Question(Enum):
    GIVEN = "an input or a group"
    CHOSEN = "a choice, a flag or a text"
    OFFERED = "a quantity, a role or a part of a mount"
    REACHED = "a path"


class Mention(NamedTuple):
    """A name that a condition asks about, at the end of these steps."""

    question: Question
    steps: str
    name: str = ""
    values: tuple[object, ...] = ()


class Condition(NamedTuple):
    holds: Callable[[Facts], bool]
    asks: tuple[Mention, ...] = ()
    parts: Sequence[Any] = ()  # the conditions that it is made of
    path: str = ""  # to the elements that those are asked of

    @property
    def mentions(self) -> list[Mention]:
        """What it asks, and what its parts ask. Few runs need this, so it is not kept."""
        inner: list[Mention] = [mention for part in self.parts for mention in part.mentions]
        if self.path:
            inner = [each._replace(steps=f"{self.path}.{each.steps}".strip(".")) for each in inner]
            return [Mention(Question.REACHED, self.path), *inner]
        return [*self.asks, *inner]


always = Condition(lambda facts: True)
never = Condition(lambda facts: False)


@cache
def given(*names: str) -> Condition:
    """Any of these is stated."""
    mentions = tuple(Mention(Question.GIVEN, "", name) for name in names)
    return Condition(lambda facts: any(map(facts.given, names)), mentions)


@cache
def absent(*names: str) -> Condition:
    """None of these is stated."""
    return negated(given(*names))


def automatic(name: str) -> Condition:
    """The file says `auto`. This still holds once a size stands in its place."""
    return Condition(lambda facts: facts.automatic(name), (Mention(Question.GIVEN, "", name),))


def chosen(path: str, *values: object) -> Condition:
    steps, _, name = path.rpartition(".")
    return Condition(lambda facts: facts.choice(path) in values, (Mention(Question.CHOSEN, steps, name, values),))


def text_satisfies(name: str, test: Callable[[str], bool]) -> Condition:
    """For a text that is parsed, such as a section's name. The test gets an empty text where none is stated."""
    return Condition(lambda facts: test(str(facts.choice(name) or "")), (Mention(Question.CHOSEN, "", name),))


@cache
def offers(link: str, name: str) -> Condition:
    return Condition(lambda facts: facts.offers(link, name), (Mention(Question.OFFERED, link, name),))


def some(path: str, condition: Condition = always) -> Condition:
    """It holds for at least one of the elements at the end of the path."""

    def holds(facts: Facts) -> bool:
        return any(map(condition.holds, facts.reached(path)))

    # A path along the whole train, or through the whole file, is too long to follow for every formula that asks.
    return _beyond(path, condition, _cached(holds) if "<<" in path or "*" in path else holds)


def more_than(count: int, path: str, condition: Condition = always) -> Condition:
    return _beyond(path, condition, lambda facts: sum(map(condition.holds, facts.reached(path))) > count)


def exactly(count: int, path: str, condition: Condition = always) -> Condition:
    return _beyond(path, condition, lambda facts: sum(map(condition.holds, facts.reached(path))) == count)


def upstream(link: str, condition: Condition) -> Condition:
    """It holds for some element that following this link, again and again, leads to."""

    def holds(facts: Facts) -> bool:
        seen = set()
        while facts.name not in seen and (ahead := facts.reached(link)):
            seen.add(facts.name)
            if condition.holds(facts := ahead[0]):
                return True
        return False

    return _beyond(link, condition, _cached(holds))


def negated(condition: Condition) -> Condition:
    return Condition(lambda facts: not condition.holds(facts), parts=(condition,))


def both(*conditions: Condition) -> Condition:
    return _combined(conditions, decisive=False)


def either(*conditions: Condition) -> Condition:
    return _combined(conditions, decisive=True)


def _combined(conditions: Sequence[Condition], *, decisive: bool) -> Condition:
    """The first condition that gives the `decisive` answer gives it for all."""

    def holds(facts: Facts) -> bool:
        for each in conditions:
            if bool(each.holds(facts)) is decisive:
                return decisive
        return not decisive

    return Condition(holds, parts=conditions)


def _cached(test: Callable[[Facts], bool]) -> Callable[[Facts], bool]:
    return lambda facts: facts.cached(test)


def _beyond(path: str, condition: Condition, holds: Callable[[Facts], bool]) -> Condition:
    return Condition(holds, parts=(condition,), path=path)
