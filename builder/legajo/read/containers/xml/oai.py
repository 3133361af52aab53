"""Finds what an OAI-PMH harvest reports as deleted, whatever format its records are in."""

from legajo.i18n.languages import N_
from legajo.model.problem import Origin
from legajo.model.record import Skipped
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, name, text_of
from legajo.read.raw import XmlFile
from legajo.read.source import Source

_HEADERS = ("{*}header", "{*}Header", "{*}HEADER")


def unwrap(root: XmlElement, source: Source) -> XmlFile:
    """Note the harvest's identifiers in the reading, and find the wrappers of deleted records.

    A notice may stand apart from the record that it deletes, even in another file of the harvest.
    """
    reading = source.reading
    identifiers = {header: _identifier(header) for header in root.iter(*_HEADERS)}
    notices = {header for header in identifiers if attribute(header, "status") == "deleted"}
    reading.deletions = {identifiers[header] for header in notices} - {""}
    reading.harvested = set(identifiers.values()) - reading.deletions - {""}
    gone = reading.deletions.union(source.deleted_elsewhere)
    deleted = (header for header, key in identifiers.items() if header in notices or key in gone)
    wrappers = (header.getparent() for header in deleted)
    return XmlFile(root, frozenset(wrapper for wrapper in wrappers if wrapper is not None))


def is_deleted(element: XmlElement, file: XmlFile) -> bool:
    """Tell whether the element is, or lies within, a record that the harvest deletes."""
    return not file.deleted.isdisjoint((element, *element.iterancestors()))


def identifier_of(element: XmlElement) -> str:
    """Return the identifier of the harvested record that an element is, or lies within."""
    records = (each for each in (element, *element.iterancestors()) if name(each) == "record")
    headers = (header for record in records for header in children(record, "header"))
    return next(map(_identifier, headers), "")


def skip_notice(origin: Origin, source: Source) -> None:
    """Count a deletion notice, which holds no record of its own."""
    source.reading.skipped.append(Skipped(origin, N_("deletion notices from OAI-PMH")))


def _identifier(header: XmlElement) -> str:
    return next((text_of(child).strip() for child in children(header, "identifier")), "")
