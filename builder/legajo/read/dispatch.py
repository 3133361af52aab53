"""Takes one file through the registry: finds its container, and hands its records to a profile."""

from typing import assert_never

from legajo.read import registry
from legajo.read.columns.recorded import may_read
from legajo.read.containers.container import Container
from legajo.read.containers.iso2709 import records as iso2709
from legajo.read.profiles.marc.records import read_marc
from legajo.read.profiles.marked_rows import mark_rows
from legajo.read.profiles.numbered import profile_of_database
from legajo.read.profiles.table.sheets import read_tables
from legajo.read.profiles.xml.documents import read_documents
from legajo.read.raw import MarcRecords, NumberedRecords, RawRecords, Tables, XmlFile
from legajo.read.refusals import EMPTY, UNKNOWN_FORMAT, refusal_of
from legajo.read.source import Source


def read_source(source: Source) -> None:
    """Fill `source.reading` with the file's records and problems."""
    if container := container_of(source):
        source.reading.format = container.name
        is_later = container in registry.ADDED_LATER
        if is_later and not may_read(container.name, source.origin, source):
            return
        if (raw := container.read(source)) is not None:
            _map_to_units(raw, source)
    else:
        source.report(refusal_of(source) or UNKNOWN_FORMAT.at(source.origin))


def container_of(source: Source) -> Container | None:
    if source.piece:
        return iso2709.CONTAINER
    if refusal_of(source):
        return None
    return next((kind for kind in registry.CONTAINERS if kind.recognises(source)), None)


def _map_to_units(raw: RawRecords, source: Source) -> None:
    match raw:
        case MarcRecords():
            read_marc(raw, registry.MARC_PROFILES, source)
        case NumberedRecords():
            profile_of_database(raw, registry.NUMBERED_PROFILES, source).read(raw, source)
        case Tables():
            read_tables(raw.tables, registry.TABLE_PROFILES, registry.SCHEMES, source)
            mark_rows(raw.tables, source.reading)
            has_cells = any(any(row) for table in raw.tables for row in table.rows)
            if not (has_cells or source.reading.count or source.reading.problems):
                source.report(EMPTY.at(source.origin))
        case XmlFile():
            read_documents(raw, registry.XML_PROFILES, source)
        case _:
            assert_never(raw)
