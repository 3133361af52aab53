"""A file's MARC records as they came, staff fields and all. Only the catalogue export asks."""

from pathlib import Path

from legajo.archive.settings.schema import FileSettings
from legajo.read import registry
from legajo.read.dispatch import container_of
from legajo.read.profiles.marc import from_isis
from legajo.read.profiles.numbered import profile_of_database
from legajo.read.raw import MarcRecords, NumberedRecords, TaggedRecord, VerbatimFieldMaker
from legajo.read.source import Source


def marc_records(path: Path, name: str, settings: FileSettings) -> list[TaggedRecord]:
    """Return the file's MARC records, if any. Its problems were reported when it was first read."""
    source = Source(path, name, settings)
    if not (container := container_of(source)):
        return []
    if container.blank_signs is not None:
        source.field_maker = VerbatimFieldMaker(container.blank_signs)
    raw = container.read(source)
    if isinstance(raw, MarcRecords):
        return list(raw.records)
    if isinstance(raw, NumberedRecords):
        profile = profile_of_database(raw, registry.NUMBERED_PROFILES, source)
        if profile is registry.MARC_IN_ISIS:
            return [from_isis.tagged(record, source.field_maker) for record in raw.as_stored]
    return []
