"""One UNIMARC record to one unit."""

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.record import Pointer, Record
from legajo.read.profiles.marc.bibliographic import read_bibliographic
from legajo.read.profiles.marc.fields import NOTE_FIELDS
from legajo.read.profiles.marc.headings import HEADING_FIELDS
from legajo.read.profiles.marc.links import control_number
from legajo.read.profiles.marc.profile import MarcProfile
from legajo.read.profiles.unimarc.conversion import as_marc21
from legajo.read.profiles.unimarc.fields import FIELDS
from legajo.read.profiles.unimarc.links import with_standard_subfields
from legajo.read.profiles.unimarc.recognition import is_bibliographic
from legajo.read.raw import TaggedRecord
from legajo.read.source import Source

NOT_BIBLIOGRAPHIC = ProblemKind(
    "marc-unimarc",
    Severity.ERROR,
    N_("This is an authority or a holdings record in UNIMARC. Only bibliographic ones are read."),
    N_("Export it as MARC 21, or export the bibliographic records alone."),
)

PROFILE = MarcProfile("UNIMARC", NOTE_FIELDS, HEADING_FIELDS)

_FROM_MARC21 = {equivalent.tag: tag for tag, equivalent in reversed(FIELDS.items())}


def read_unimarc(record: TaggedRecord, source: Source) -> Record | None:
    """Add a bibliographic record to the reading, and return it. Count any other as lost."""
    if not is_bibliographic(record):
        source.lose(NOT_BIBLIOGRAPHIC.at(record.origin))
        return None
    problems = source.reading.problems
    earlier = len(problems)
    read = read_bibliographic(as_marc21(record, source.settings.privacy.hide), PROFILE, source)
    problems[earlier:] = map(_in_own_terms, problems[earlier:])
    placement = structs.replace(read.placement, series_records=_series_records(record))
    read = structs.replace(read, placement=placement)
    source.reading.records.append(read)
    return read


def _series_records(record: TaggedRecord) -> tuple[Pointer, ...]:
    """Return pointers to the series' own records, any of which may withhold this one."""
    numbers = (with_standard_subfields(link).first("0") for link in record.tagged("410"))
    return tuple(Pointer("410", (control_number(number),)) for number in numbers if number)


def _in_own_terms(problem: Problem) -> Problem:
    """Return a problem that names the UNIMARC field, where it named its equivalent."""
    return structs.replace(problem, field=_FROM_MARC21.get(problem.field[:3], problem.field))
