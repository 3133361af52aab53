"""The MARC 21 profile: tagged records to units, in whatever container they came."""

from collections.abc import Iterable

from msgspec import structs

from legajo.language import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read.containers.raw import TaggedRecord
from legajo.read.marc.bibliographic import read_bibliographic
from legajo.read.marc.profile import MARC21
from legajo.read.source import Source
from legajo.settings.schema import ProfileName
from legajo.text import clean

NOT_BIBLIOGRAPHIC = ProblemKind(
    "marc-not-bibliographic",
    Severity.WARNING,
    N_("This MARC record describes no document (leader/06), so it has no page."),
    N_("Export bibliographic records, or ignore this if the record is not needed."),
)

_OTHER_FORMATS = "zuvxyqw"


def read_marc(
    records: Iterable[TaggedRecord], source: Source, suggested: ProfileName = ProfileName.DETECTED
) -> None:
    """`suggested` is the profile that the container's notation points to."""
    source.reading.profile = MARC21.name
    for raw in records:
        origin = structs.replace(raw.origin, control_number=clean(raw.control("001")))
        if raw.leader[6] in _OTHER_FORMATS:
            source.report(NOT_BIBLIOGRAPHIC.at(origin, "leader/06", raw.leader[6]))
            source.reading.skipped.append(Skipped(origin, N_("not bibliographic records")))
        else:
            record = structs.replace(raw, origin=origin)
            source.reading.records.append(read_bibliographic(record, MARC21, source))
