"""Every stated value is used, or a warning says that it is not. It is tried on the sample of every type."""

from functools import cache
from math import sqrt

import pytest

import pipeline
from elements.samples import samples
from pipeline.core.kinds import FLAG, TEXT, Amount, Count, kind
from pipeline.core.missing import Missing
from pipeline.studies.sizing.rewrite import as_written
from support import outcome_of, sampled, text_of

SAMPLES = samples()
# These are used, but in the sample every value of them gives the same answer.
INDIFFERENT = {("beam", "part.heel"), *(("shaft", f"part.{each}") for each in ("rotation", "a.locating", "b.locating"))}
# Its hub is where the moment is greatest, so a keyway of any length meets the same one.
INDIFFERENT |= {("shaft", "part.hub.keyway_length")}
# Nothing in its sample has a weight.
INDIFFERENT |= {("shaft", "part.incline")}
# Their samples have no inertia to start, and a warning says so.
INDIFFERENT |= {(source, "part.start_time") for source in ("engine", "hand_crank", "water_wheel")}
# In their samples these are only held against another size.
INDIFFERENT |= {("agitator", "part.tank_diameter"), ("bolted_joint", "part.hole_diameter")}


@cache
def sound(name):
    design = pipeline.loads(text_of(SAMPLES[name]["sound"]))
    return design, outcome_of(design.evaluate())


def inputs(name):
    """The numbers, choices and flags of the sample's part and of the items in it."""
    for node in sound(name)[1].graph.order:
        field = node.quantity.field if node.quantity else None
        if field and node.name.startswith("part.") and node.kind and (node.kind != TEXT or field.options):
            yield node


def other_values(node, value):
    """As a file would state them. Some are far off, since a limit may matter only there."""
    field = node.quantity.field
    if node.kind == FLAG:
        return ["true", "false"]
    if field.options:
        names = field.options.names()
        return list(dict.fromkeys([names[0], names[-1], names[len(names) // 2], *names[:3]]))
    if isinstance(value, Missing) or not value:
        value = sqrt(field.likely[0] * field.likely[1]) if field.likely and field.likely[0] else 0.02
    numbers = [value * factor for factor in (1, 0.8, 1.25, 0.1, 10, 1000, 1e5)]
    numbers = [max(round(each), 1) for each in numbers] if node.kind == kind(Count) else numbers
    return [as_written(Amount(each, node.kind), "point") for each in dict.fromkeys(numbers)]


def all_but_the_inputs(outcome):
    """What a reader sees, without the remarks that are made on any unlikely value."""
    shown = {name: amount for name, amount in outcome.amounts.items() if not outcome.graph.nodes[name].quantity.field}
    checks = [
        (each.id, each.status, each.safety_factor, each.capacity, each.required, each.notes)
        for each in outcome.checks.values()
    ]
    remarks = [each.message.template for each in outcome.warnings if "unusual" not in each.message.template]
    return repr((shown, checks, remarks))


def is_silently_ignored(name, node):
    design, outcome = sound(name)
    seen = [all_but_the_inputs(outcome)] if node.stated else []
    for value in other_values(node, outcome.values[node.name]):
        if value == node.constant and node.stated:
            continue
        try:
            changed = outcome_of(design.evaluate({node.name: value}))
        except pipeline.DesignError:
            continue
        if any(each.subject == node.name and " use" in each.message.template for each in changed.warnings):
            return False
        # A skipped check already says what must be stated before this value can count.
        after = changed.graph.descendants([node.name])
        if any(check.status == "skipped" and f"check:{check.id}" in after for check in changed.checks.values()):
            return False
        seen.append(all_but_the_inputs(changed))
        if seen[0] != seen[-1]:
            return False
    return len(seen) > 1


@pytest.mark.parametrize("name", sampled(SAMPLES, 3))
def test_changing_a_stated_input_changes_a_result_or_earns_a_warning(name):
    stated = [node for node in inputs(name) if node.stated]
    assert stated
    assert [node.name for node in stated if is_silently_ignored(name, node)] == []


@pytest.mark.slow
@pytest.mark.parametrize("name", SAMPLES)
def test_so_does_stating_any_other_input(name):
    others = [node for node in inputs(name) if not node.stated and (name, node.name) not in INDIFFERENT]
    assert [node.name for node in others if is_silently_ignored(name, node)] == []
