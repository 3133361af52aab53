"""Pairs published units with their MARC records as they came, by reading the files again.

A build never holds those records, so their staff fields cannot reach a site.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from msgspec import structs

from legajo.archive.folders import Folders, name_within, visible_files
from legajo.archive.settings.schema import Settings
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.read.as_received import marc_records
from legajo.read.profiles.marc.privacy import marks_of
from legajo.read.raw import TaggedRecord
from legajo.screen.public import PublicNode
from legajo.screen.stage import Screening
from legajo.text.cleaning import clean

NOT_FOUND_AGAIN = ProblemKind(
    "export-record-changed",
    Severity.ERROR,
    N_("This record could not be found again in its file."),
    N_("The file may have changed meanwhile. Run the export again."),
)


def received_records(
    screening: Screening, nodes: Sequence[PublicNode], folders: Folders, settings: Settings
) -> Iterator[tuple[PublicNode, TaggedRecord]]:
    """Yield each of these units with each MARC record that it came from, in the files' order.

    Raise at the end if any record could not be found again.
    """
    chosen = set(nodes)
    wanted: dict[str, dict[Origin, PublicNode]] = defaultdict(dict)
    for node, public in screening.shown.items():
        if public not in chosen:
            continue
        for record in node.records:
            if record.is_from_catalogue:
                wanted[record.origin.file][record.origin] = public
    for path in visible_files(folders.records):
        name = name_within(path, folders.records)
        if not (units := wanted.pop(f"records/{name}", None)):
            continue
        found = marc_records(path, f"records/{name}", settings.for_file(name))
        for raw in found:
            origin = structs.replace(raw.origin, control_number=clean(raw.control("001")))
            if origin in units and not marks_of(raw):
                yield units.pop(origin), structs.replace(raw, origin=origin)
        if found:
            wanted[name] = units
    if lost := [NOT_FOUND_AGAIN.at(origin) for units in wanted.values() for origin in units]:
        raise BuildError(*lost)
