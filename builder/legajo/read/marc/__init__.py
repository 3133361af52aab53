"""The MARC 21 profile: tagged records to units, in whatever container they came."""

import re
from collections.abc import Iterable

from msgspec import structs

from legajo.language import N_
from legajo.model.problem import ProblemKind, Severity, Stop
from legajo.model.record import Record, Skipped
from legajo.read.containers.raw import TaggedRecord
from legajo.read.marc.authority import read_authority
from legajo.read.marc.bibliographic import read_bibliographic
from legajo.read.marc.holdings import read_holdings
from legajo.read.marc.manuals import PROFILES, profile_of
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
UNIMARC = ProblemKind(
    "marc-unimarc",
    Severity.ERROR,
    N_("This record is in UNIMARC, whose fields do not mean what those of MARC 21 do."),
    N_("Export it as MARC 21, or convert the file from UNIMARC to MARC 21 with MarcEdit."),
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


def read_marc(
    records: Iterable[TaggedRecord], source: Source, suggested: ProfileName = ProfileName.DETECTED
) -> None:
    """`suggested` is the profile that the container's notation points to."""
    if source.received is not None:
        source.received += records
        return
    reading, setting = source.reading, source.settings.profile
    if setting and setting not in PROFILES:
        raise Stop(OTHER_PROFILE.at(source.origin, value=setting, profiles=", ".join(PROFILES)))
    used: set[str] = set()
    preceding: Record | None = None
    position = 0
    for raw in records:
        origin = structs.replace(raw.origin, control_number=clean(raw.control("001")))
        record, kind = structs.replace(raw, origin=origin), raw.leader[6].lower()
        if origin.record > position + 1:  # what follows a lost record may be its holdings
            preceding = None
        position = origin.record
        if _is_unimarc(record):
            source.lose(UNIMARC.at(origin))
            used.add("UNIMARC")
            preceding = None
        elif kind == "z":
            read_authority(record, source)
        elif kind in HOLDINGS:
            reading.supplements.append(read_holdings(record, preceding, source))
        elif kind in _OTHER_FORMATS:
            source.report(NOT_BIBLIOGRAPHIC.at(origin, "leader/06", kind))
            reading.skipped.append(Skipped(origin, N_("not bibliographic records")))
        else:
            profile = profile_of(record, setting, suggested)
            used.add(profile.name)
            preceding = read_bibliographic(record, profile, source)
            reading.records.append(preceding)
    reading.profile = " + ".join(sorted(used)) or MARC21.name


def _is_unimarc(record: TaggedRecord) -> bool:
    """Its title is in 200, and its 100 holds coded data where MARC 21 has a name."""
    if any(record.tagged("245")):
        return False
    has_title = bool(record.first("200", "a")) and any(record.tagged("101", "210", "215", "801"))
    return has_title or bool(re.match(r"\d{8}[a-z]", record.first("100", "a")))
