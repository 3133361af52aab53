"""Reads MARC text as far as its tagged records, which the profile would take next."""

from pathlib import Path
from textwrap import dedent

from legajo.archive.settings.schema import FileSettings
from legajo.read.dispatch import container_of
from legajo.read.raw import MarcRecords
from legajo.read.source import Source


class Read:
    def __init__(self, content):
        source = Source(Path("a.txt"), "a.txt", FileSettings())
        source.data = content if isinstance(content, bytes) else dedent(content).encode()
        self.records, self.suggested = [], None
        container = container_of(source)
        raw = container and container.read(source)
        if isinstance(raw, MarcRecords):
            self.records, self.suggested = list(raw.records), raw.suggested_profile or None
        self.format = container.name if container else ""
        self.problems = [(each.kind.code, each.origin.line) for each in source.reading.problems]
        self.lost = len(source.reading.skipped)

    @property
    def fields(self):
        return [written(field) for record in self.records for field in record.fields]

    @property
    def public(self):
        return [each.first("245", "a") for each in self.records if each.leader[19] != "s"]


def written(field):
    subfields = "".join(f"${code}{text}" for code, text in field.subfields)
    return f"{field.tag} {field.data or field.indicators.replace(' ', '_') + subfields}"
