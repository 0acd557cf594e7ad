"""Results as JUnit XML: a suite for each file and a case for each check."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath
from xml.etree import ElementTree

from pipeline.core.display import Style
from pipeline.core.names import plain
from pipeline.engine.outcome import Checked
from pipeline.views.check.parts import Part
from pipeline.views.shared import wording

_TAGS = {"fail": "failure", "waived": "skipped", "skipped": "skipped"}
_COUNTED = {"failures": "failure", "errors": "error", "skipped": "skipped"}
_NOT_XML = dict.fromkeys((0xFFFE, 0xFFFF), "?")


def part(checked: Checked, style: Style) -> ElementTree.Element:
    file = _safe(checked.file)
    suite = ElementTree.Element("testsuite", name=file)
    # Jenkins splits a class's name at its last dot.
    classname = file.removesuffix(PurePath(file).suffix).replace(".", "_")
    for name, tag, words in _cases(checked, style):
        case = ElementTree.SubElement(suite, "testcase", classname=classname, name=_safe(name), file=file, time="0")
        # GitLab shows the element's text, and Jenkins its message.
        attributes = {} if tag == "system-out" else {"message": _safe(words)}
        ElementTree.SubElement(case, tag, attributes).text = _safe(words)
    return suite


def whole(parts: Sequence[Part], style: Style) -> str:
    root = ElementTree.Element("testsuites", name="designrun")
    root.extend([each.shown for each in parts])
    for element in (root, *root):
        element.set("tests", str(len(element.findall(".//testcase"))))
        for attribute, tag in _COUNTED.items():
            element.set(attribute, str(len(element.findall(f".//{tag}"))))
    ElementTree.indent(root)
    # In ASCII, it is right whatever the console's encoding.
    body = ElementTree.tostring(root, "us-ascii").decode().replace("##[", "#&#35;[")  # a command in a CI log
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'


def _cases(checked: Checked, style: Style) -> Iterator[tuple[str, str, str]]:
    warned = "failure" if checked.strict else "system-out"
    if checked.error:
        yield "input", "error", "; ".join(wording.problems(checked.error))
    if outcome := checked.outcome:
        for check in outcome.checks.values():
            tag = warned if check.status == "warn" else _TAGS.get(check.listed_as, "system-out")
            yield check.id, tag, wording.sentence(check, style)
        if outcome.gaps:
            words = f"{style.say('INCOMPLETE')}: {'; '.join(wording.additions(outcome, style))}"
            yield "complete", "failure" if checked.must_be_complete else "skipped", words
        if outcome.warnings:
            words = "; ".join(wording.notice(each, style) for each in outcome.warnings)
            yield "warnings", "failure" if checked.strict else "skipped", words


def _safe(text: str) -> str:
    return plain(text).translate(_NOT_XML)
