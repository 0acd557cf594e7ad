"""The schema, as jsonschema, check-jsonschema and an editor's language server see it."""

import json
import os
import shutil
import subprocess
import threading
from itertools import count

import pytest
import yaml
from jsonschema import Draft7Validator

from mixer import MIXER, numbers, retyped
from pipeline.design import structure
from pipeline.design.schema import build_schema
from support import MACHINES, ROOT

SCHEMA = ROOT / "schemas" / "machine.schema.json"
EXAMPLES = sorted(MACHINES.rglob("*.yaml"))
SLIPS = [("efficiency: 0.95", "eficiency: 0.95"), ("450 mm", "450"), ("    from: motor\n", ""), ("v_belt", "belt")]


def program(name):
    found = shutil.which(name)
    if not found and os.environ.get("CI"):
        pytest.fail(f"{name} is not on PATH")
    return found or pytest.skip(f"{name} is not on PATH")


@pytest.mark.slow
def test_the_schema_takes_every_example_and_refuses_slips():
    schema = build_schema()
    Draft7Validator.check_schema(schema)
    validator = Draft7Validator(schema)
    for text in [path.read_text(encoding="utf-8") for path in EXAMPLES] + [
        retyped("v_belt", "V-belt", "S45C", "s 45 c")
    ]:
        validator.validate(yaml.safe_load(text))
    assert not any(validator.is_valid(yaml.safe_load(retyped(*slip))) for slip in SLIPS)


def test_each_definition_is_read_alone_as_it_is_in_the_whole_schema():
    top = json.loads(SCHEMA.read_bytes())
    definitions = top.pop("definitions") | {"": top, "no_such_type": {}}
    assert {key: structure.published(key) for key in definitions} == definitions


def test_a_stale_schema_gives_way_to_the_declarations(monkeypatch):
    expected = numbers(MIXER)
    stale = json.loads(SCHEMA.read_bytes())
    del stale["definitions"]["motor"], stale["definitions"]["v_belt"]["properties"]["belts"]
    monkeypatch.setattr(structure, "published", lambda key: stale["definitions"].get(key, {}))
    structure._definition.cache_clear()
    structure.findings.cache_clear()
    assert numbers(MIXER) == expected


@pytest.mark.slow
def test_check_jsonschema(tmp_path):
    def status(*words):
        return subprocess.run([program("check-jsonschema"), *words], capture_output=True, check=False).returncode

    assert status("--check-metaschema", SCHEMA) == 0
    assert status("--schemafile", SCHEMA, *EXAMPLES) == 0
    (tmp_path / "a.yaml").write_text(retyped(*SLIPS[0]))
    assert status("--schemafile", SCHEMA, tmp_path / "a.yaml") == 1


class Editor:
    """The least of a language client."""

    def __init__(self, server):
        self.server, self.numbers = server, count(1)
        self.ask("initialize", rootUri=None, processId=None, capabilities={"workspace": {"configuration": True}})
        self.send(method="initialized", params={})

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()

    def wait(self, is_wanted):
        while True:
            length = int(self.server.stdout.readline().split(b":")[1])
            self.server.stdout.readline()
            message = json.loads(self.server.stdout.read(length))
            if message.get("method") == "workspace/configuration":
                # The server must not go to the network for other schemas.
                settings = {"schemaStore": {"enable": False}, "kubernetesCRDStore": {"enable": False}}
                settings |= dict.fromkeys(("validate", "completion", "hover"), True)
                items = message["params"]["items"]
                self.send(id=message["id"], result=[settings if item["section"] == "yaml" else {} for item in items])
            elif "method" in message and "id" in message:
                self.send(id=message["id"], result=None)
            elif is_wanted(message):
                return message

    def ask(self, method, **params):
        self.send(id=(number := next(self.numbers)), method=method, params=params)
        return self.wait(lambda message: message.get("id") == number)["result"]

    def open(self, text, folder=MACHINES):
        """The document's address, and what the editor underlines in it."""
        uri = (folder / f"opened{next(self.numbers)}.yaml").as_uri()
        document = {"uri": uri, "languageId": "yaml", "version": 1, "text": text}
        self.send(method="textDocument/didOpen", params={"textDocument": document})
        published = self.wait(lambda message: "diagnostics" in str(message) and message["params"]["uri"] == uri)
        return uri, [each["message"] for each in published["params"]["diagnostics"]]

    def offers(self, text):
        """What is offered at the end of the text, each with its description."""
        lines = (SCHEMA_LINE + text).split("\n")
        position = {"line": len(lines) - 1, "character": len(lines[-1])}
        uri, _ = self.open(SCHEMA_LINE + text + "\n")
        found = self.ask("textDocument/completion", textDocument={"uri": uri}, position=position)
        return {item["label"]: str(item.get("documentation")) for item in found["items"]}


SCHEMA_LINE = "# yaml-language-server: $schema=../schemas/machine.schema.json\n"


@pytest.fixture(scope="module")
def editor():
    command = [program("yaml-language-server"), "--stdio"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        watchdog = threading.Timer(120, server.kill)
        watchdog.start()
        try:
            yield Editor(server)
        finally:
            watchdog.cancel()
            server.kill()


@pytest.mark.slow
def test_the_editor_accepts_every_example_and_underlines_slips(editor):
    for path in EXAMPLES:
        text = path.read_text(encoding="utf-8")
        assert "$schema=" in text.partition("\n")[0], path.name
        assert editor.open(text, path.parent)[1] == [], path.name
    assert all(editor.open(SCHEMA_LINE + retyped(*slip))[1] for slip in SLIPS)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("typed", "offered", "described"),
    [
        ("type: ", "v_belt", "belt"),
        ("type: v_belt\n    ", "center_distance", "mm"),
        ("type: v_belt\n    section: ", "B", "mm"),
        ("type: shaft\n    material: ", "S45C", "tensile strength"),
        ("type: shaft\n    loads:\n      hub:\n        ", "direction", "down"),
    ],
)
def test_the_editor_offers_words_with_their_descriptions(editor, typed, offered, described):
    assert described in editor.offers(f"elements:\n  a:\n    {typed}")[offered]
