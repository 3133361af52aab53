"""Reads MARC text as far as its tagged records, which the profile would take next."""

from pathlib import Path
from textwrap import dedent
from unittest.mock import patch

from legajo.read.formats import read_source
from legajo.read.source import Source
from legajo.settings.schema import FileSettings


class Read:
    def __init__(self, content):
        source = Source(Path("a.txt"), "a.txt", FileSettings())
        source.data = content if isinstance(content, bytes) else dedent(content).encode()
        self.records, self.suggested = [], None
        with (
            patch("legajo.read.marc_text.read_marc", self._take),
            patch("legajo.read.marc_text.typed.read_marc", self._take),
            patch("legajo.read.formats.read_marc", self._take),
        ):
            read_source(source)
        self.format = source.reading.format
        self.problems = [(each.kind.code, each.origin.line) for each in source.reading.problems]
        self.lost = len(source.reading.skipped)

    def _take(self, records, source, suggested=None):
        self.records, self.suggested = list(records), suggested

    @property
    def fields(self):
        return [written(field) for record in self.records for field in record.fields]

    @property
    def public(self):
        return [each.first("245", "a") for each in self.records if each.leader[19] != "s"]


def written(field):
    subfields = "".join(f"${code}{text}" for code, text in field.subfields)
    return f"{field.tag} {field.data or field.indicators.replace(' ', '_') + subfields}"
