"""CDS/ISIS databases and exports. The container says nothing of the layout; the fields do."""

from collections.abc import Callable, Sequence

from msgspec import structs

from legajo.language import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read import basic_format, mincultura
from legajo.read.containers.raw import NumberedRecord, tidy
from legajo.read.isis import abcd, companions, dump, iso, marc, master
from legajo.read.isis.fields import refuse_past_limit
from legajo.read.isis.labels import field_labels
from legajo.read.isis.marks import without_marks
from legajo.read.marc import read_marc
from legajo.read.numbered import read_mapped
from legajo.read.source import Format, Source
from legajo.settings.schema import ProfileName

EMPTY = ProblemKind(
    "isis-empty",
    Severity.WARNING,
    N_("The database holds no records."),
    N_("If it should, copy or export it again."),
)

_MARC_PROFILES = (
    ProfileName.MARC21,
    ProfileName.ARNAD_PHOTOGRAPHS,
    ProfileName.BNMM,
    ProfileName.DUOCUC,
)


def read_database(found: Sequence[NumberedRecord], source: Source) -> None:
    records = [each for each in found if any(text.strip() for _, text in each.fields)]
    if blank := len(found) - len(records):
        source.reading.skipped.append(Skipped(source.origin, N_("empty ISIS records"), blank))
    if not records:
        if not source.reading.problems:
            source.report(EMPTY.at(source.origin))
        return
    profile = source.settings.profile
    as_marc = [without_marks(each, is_marc=True) for each in records]
    if mincultura.holds(as_marc, source):
        mincultura.read_numbered(as_marc, source)
    elif profile in _MARC_PROFILES or (not profile and marc.holds(records)):
        read_marc(map(marc.tagged, as_marc if source.received is None else records), source)
    else:
        _read_by_tags([_tidied(without_marks(each, is_marc=False)) for each in records], source)


def _read_by_tags(records: Sequence[NumberedRecord], source: Source) -> None:
    profile, labels = source.settings.profile, field_labels(source)
    if profile is ProfileName.ABCD_ISADG or (not profile and abcd.holds(records, labels)):
        abcd.read_numbered(records, labels, source)
    elif profile is ProfileName.FORMATO_BASICO or (
        not profile and basic_format.holds(records, labels)
    ):
        basic_format.read_numbered(records, labels, source)
    else:
        source.reading.profile = N_("fields mapped in the settings")
        read_mapped(records, {}, labels, source)


def _tidied(record: NumberedRecord) -> NumberedRecord:
    return structs.replace(record, fields=tuple((tag, tidy(text)) for tag, text in record.fields))


def _reader(records: Callable[[Source], list[NumberedRecord]]) -> Callable[[Source], None]:
    def read(source: Source) -> None:
        refuse_past_limit(len(source.data), source)
        read_database(records(source), source)

    return read


FORMATS = (
    Format(N_("ISIS master file"), master.recognises, _reader(master.records)),
    Format(N_("ISIS ISO export"), iso.recognises, _reader(iso.records)),
    Format(N_("ISIS dump"), dump.recognises, _reader(dump.records)),
    Format(N_("part of an ISIS database"), companions.recognises, companions.read),
)
