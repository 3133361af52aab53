"""An archive in a temporary folder, filled by a test and read as a user would."""

import csv
import json
from pathlib import Path
from textwrap import dedent

import lxml.html

import legajo
from legajo.archive.folders import Folders
from legajo.archive.settings.load import load_settings
from legajo.archive.settings.writing import apply_changes, open_settings, save_settings
from legajo.cli.exporting import export
from legajo.init.example import copy_example
from legajo.model.doubt import Change
from legajo.read.stage import read_archive
from legajo.run.options import Options
from legajo.runtime.progress import Tracker
from legajo.runtime.services import open_runtime
from tests.support.marc import iso2709

ROOT = Path(__file__).resolve().parents[2]


def cases(name):
    with (ROOT / "tests/cases" / name).open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))


class Archive:
    def __init__(self, root):
        self.root = root
        self.site = root / "site"
        self.ledger = root / "permalinks.tsv"
        (root / "records").mkdir(parents=True, exist_ok=True)

    @classmethod
    def example(cls, root):
        copy_example(root)
        return cls(root)

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(
            content if isinstance(content, bytes) else dedent(content).lstrip("\n").encode()
        )
        return self

    def records(self, name, content):
        return self.write(f"records/{name}", content)

    def copy(self, *paths):
        for path in paths:
            self.records(path.name, path.read_bytes())
        return self

    def csv(self, text, name="inventario.csv"):
        return self.records(name, text)

    def marc(self, *records, name="catalogo.mrc"):
        return self.records(name, b"".join(map(iso2709, records)))

    def settings(self, text):
        return self.write("legajo.toml", text)

    def reading(self):
        """What the readers found in the archive's one file of records, before any other stage."""
        folders = Folders(self.root)
        with open_runtime(self.root, Tracker()) as runtime:
            readings = read_archive(folders, load_settings(folders), runtime)
        (found,) = [reading for reading in readings if reading.count or reading.problems]
        return found

    def check(self, **options):
        return self._balanced(legajo.check(self.root, **options))

    def build(self, **options):
        return self._balanced(legajo.build(self.root, **options))

    @staticmethod
    def _balanced(report):
        if counts := report["records"]:
            assert counts["read"] == sum(n for key, n in counts.items() if key != "read"), counts
        return report

    def problems(self, **options):
        """The codes of the errors and warnings, in order."""
        return codes(self.check(**options))

    def problem(self, code):
        (found,) = [problem for problem in self.check()["problems"] if problem["code"] == code]
        return found

    def question(self, code):
        report = self.check()
        (found,) = [e for e in report["questions"] + report["proposals"] if e["code"] == code]
        return found

    def answer(self, code, choice):
        """Make the changes that the JSON report gives for one answer to a question."""
        (answer,) = [each for each in self.question(code)["answers"] if each["id"] == choice]
        folders = Folders(self.root)
        document = open_settings(folders)
        changes = (Change(tuple(c["key"]), c["value"], c["appends"]) for c in answer["changes"])
        apply_changes(document, changes)
        save_settings(folders, document)
        return self

    def units(self, **options):
        lines = []
        outcome = export("jsonl", self.root, lines.extend, Options(**options))
        assert not outcome.failed, [problem for problem in outcome.problems if problem.is_error]
        return [json.loads(line) for line in lines]

    def unit(self, title=None):
        (found,) = [unit for unit in self.units() if title in (None, unit["title"])]
        return found

    def titles(self, **options):
        return [unit["title"] for unit in self.units(**options)]

    def urls(self):
        return {unit["title"]: unit["url"] for unit in self.units()}

    def tree(self):
        """`Fondo(*Serie(Carta, Acta))`; a star marks a grouping."""
        units = self.units()

        def below(url):
            parts = []
            for unit in (each for each in units if each["parent"] == url):
                inner = below(unit["url"])
                parts.append(
                    "*" * unit["grouping"] + unit["title"] + (f"({inner})" if inner else "")
                )
            return ", ".join(parts)

        return below(None)

    def page(self, url):
        return lxml.html.fromstring((self.site / url).read_text(encoding="utf-8"))

    def text(self, url):
        return " ".join(" ".join(self.page(url).find(".//main").itertext()).split())

    def files(self):
        paths = (path for path in self.site.rglob("*") if path.is_file())
        return {path.relative_to(self.site).as_posix(): path.read_bytes() for path in paths}


def codes(report):
    """The codes of a report's errors and warnings, in order."""
    return [problem["code"] for problem in report["problems"] if problem["severity"] != "advice"]


def notes(unit, element=None):
    return [
        (n["label"], n["text"]) if n["label"] else n["text"]
        for n in unit["notes"]
        if element in (None, n["element"])
    ]


def headings(unit):
    return [(each["kind"], each["role"], each["text"]) for each in unit["headings"]]
