"""The MARC 21 profile: tagged records to units, in whatever container they came."""

from collections.abc import Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, ProblemKind, Severity
from legajo.model.record import Record, Skipped
from legajo.read.columns.recorded import may_read
from legajo.read.profiles.marc.authority import read_authority
from legajo.read.profiles.marc.bibliographic import read_bibliographic
from legajo.read.profiles.marc.holdings import read_holdings
from legajo.read.profiles.marc.profile import MarcProfile
from legajo.read.profiles.unimarc import record as unimarc
from legajo.read.profiles.unimarc.recognition import is_unimarc
from legajo.read.raw import MarcRecords, TaggedRecord
from legajo.read.source import Source
from legajo.text.cleaning import clean

NOT_BIBLIOGRAPHIC = ProblemKind(
    "marc-not-bibliographic",
    Severity.WARNING,
    N_("This MARC record describes no document (leader/06), so it has no page."),
    N_("Export bibliographic records, or ignore this if the record is not needed."),
)
OTHER_PROFILE = ProblemKind(
    "marc-other-profile",
    Severity.ERROR,
    N_("This file holds MARC 21 records, but its profile setting is for another format."),
    N_("In legajo.toml, remove the setting or change it to one of: {profiles}."),
)

HOLDINGS = "uvxy"
_OTHER_FORMATS = "qw"  # community information, classification
DEPENDENT_KINDS = f"z{HOLDINGS}{_OTHER_FORMATS}"  # after these, holdings go to the record before


def read_marc(marc: MarcRecords, profiles: Sequence[MarcProfile], source: Source) -> None:
    """Add each record to the reading: as a unit, an authority or holdings, or as skipped."""
    reading, setting = source.reading, source.settings.profile
    settings = sorted(profile.setting for profile in profiles)
    if setting and setting not in settings:
        choices = ", ".join(settings)
        raise BuildError(OTHER_PROFILE.at(source.origin, value=setting, profiles=choices))
    used: set[str] = set()
    preceding: Record | None = None
    position = 0
    for raw in marc.records:
        origin = structs.replace(raw.origin, control_number=clean(raw.control("001")))
        record, kind = structs.replace(raw, origin=origin), raw.leader[6].lower()
        if origin.record > position + 1:  # what follows a lost record may be its holdings
            preceding = None
        position = origin.record
        if is_unimarc(record):
            used.add(unimarc.PROFILE.name)
            is_allowed = may_read(unimarc.PROFILE.name, origin, source)
            preceding = unimarc.read_unimarc(record, source) if is_allowed else None
        elif kind == "z":
            read_authority(record, source)
        elif kind in HOLDINGS:
            reading.supplements.append(read_holdings(record, preceding, source))
        elif kind in _OTHER_FORMATS:
            source.report(NOT_BIBLIOGRAPHIC.at(origin, "leader/06", kind))
            reading.skipped.append(Skipped(origin, N_("not bibliographic records")))
        else:
            profile = _profile_of(record, profiles, setting, marc.suggested_profile)
            used.add(profile.name)
            preceding = read_bibliographic(record, profile, source)
            reading.records.append(preceding)
    reading.profile = " + ".join(sorted(used)) or profiles[-1].name


def _profile_of(
    record: TaggedRecord, profiles: Sequence[MarcProfile], setting: str, suggested: str
) -> MarcProfile:
    """Choose by the setting, else by the record's agency, else by the container's notation."""
    recognised = (profile.setting for profile in profiles if profile.recognises(record))
    name = setting or next(recognised, suggested)
    fitting = (
        profile for profile in profiles if profile.setting == name and profile.applies_to(record)
    )
    return next(fitting, profiles[-1])
