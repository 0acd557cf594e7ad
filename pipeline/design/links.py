"""Resolves the inputs that name another element, and refuses those that name the wrong kind of thing."""

from collections.abc import Collection, Iterator, Sequence

from pipeline.core.mounts import FRAME_LOAD, MOUNT
from pipeline.core.names import folded, listed, suggestion
from pipeline.design.error_collector import ErrorCollector
from pipeline.design.model import Item, Mark, joined
from pipeline.design.tree import shown

_NEEDS = {
    "rotation": "something that turns",
    "stroke": "something that gives a stroke",
    MOUNT: "something that sits on a shaft",
    FRAME_LOAD: "something that presses on it",
}


def all_items(item: Item) -> Iterator[Item]:
    yield item
    for inner in item.inner():
        yield from all_items(inner)


def roles_in(root: Item) -> dict[str, frozenset[str]]:
    """Everything that a link may name, with what it offers."""
    items = {item.name: item for item in all_items(root) if item.name}
    roles = {name: item.type.roles for name, item in items.items()}
    for name, item in items.items():
        for role, sides in ((MOUNT, item.type.mounts), (FRAME_LOAD, item.type.frame_loads)):
            for side in sides:
                roles[joined(name, side)] = roles.get(joined(name, side), frozenset()) | {role}
    return roles


class Links:
    def __init__(self, root: Item, unread: Collection[str], errors: ErrorCollector) -> None:
        self._items = {item.name: item for item in all_items(root) if item.name}
        self._roles = roles_in(root)
        self._spellings: dict[str, list[str]] = {}
        for name in self._roles:
            self._spellings.setdefault(folded(name), []).append(name)
        self._unread = {folded(name) for name in unread}
        self._errors = errors

    def resolved(self, item: Item) -> Item:
        entries = dict(item.entries)
        for name, entry in item.entries.items():
            quantity = item.type.quantities.get(name)
            if isinstance(entry.value, Item):
                entries[name] = entry._replace(value=self.resolved(entry.value))
            elif isinstance(entry.value, str) and quantity and quantity.field and quantity.field.roles:
                target = self._target(entry.value)
                if not self._roles.get(target, frozenset()) & set(quantity.field.roles):
                    if not self._is_unread(target):
                        reason = self._why_not(target, quantity.field.roles, item.name)
                        self._errors.add(f"{joined(item.name, name)}: {reason}", entry.place)
                    entries[name] = entry._replace(value=Mark.UNREADABLE)
                else:
                    entries[name] = entry._replace(value=target)
        groups = {name: [self.resolved(inner) for inner in group] for name, group in item.groups.items()}
        return item._replace(entries=entries, groups=groups)

    def _target(self, text: str) -> str:
        alike = self._spellings.get(folded(text), [])
        return alike[0] if len(alike) == 1 else text

    def _is_unread(self, target: str) -> bool:
        """Whether it may name something that could not be read."""
        owner = self._target(target.partition(".")[0])
        groups = self._items[owner].groups if owner in self._items and target not in self._roles else ()
        suspects = [target, owner, *(f"{owner}.{group}.*" for group in groups)]
        return any(folded(name) in self._unread for name in suspects)

    def _why_not(self, target: str, roles: Sequence[str], asker: str) -> str:
        fitting = [name for name, has in self._roles.items() if has & set(roles) and name != asker]
        own = [name for name in fitting if name.startswith(f"{target.partition('.')[0]}.")]
        others = f"; name {listed(own or fitting)}" if fitting else "; this file has none"
        needs = " or ".join(_NEEDS.get(role, f"a shaft's {role.replace('_', ' ')}") for role in roles)
        if target not in self._roles:
            return f"nothing is named {shown(target)}{suggestion(target, fitting) or f', and it needs {needs}{others}'}"
        if FRAME_LOAD in roles and target in self._items and (force := self._items[target].type.passed_force):
            return (
                f"`{target}` has no single force to give; state the one that comes here, as `force: ={target}.{force}`"
            )
        what = f"of type `{self._items[target].type.name}`" if target in self._items else "one side of a drive"
        return f"it needs {needs}, but `{target}` is {what}{others}"
