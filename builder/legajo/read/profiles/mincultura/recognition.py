"""Tells the manual's records from those of other databases with the same tag numbers."""

import re

from legajo.read.profiles.mincultura.artist_fields import KINDS, ArtistKind
from legajo.read.profiles.mincultura.personal import IDENTITY_DOCUMENT
from legajo.read.raw import NumberedRecord

# An artist's field 010, anywhere in a text: `^aMFN 12^bBDCDM`, `^bBD-CDAV`
ENTRY_NUMBER_IN_TEXT = re.compile(r"\^a ?MFN\W?\d*\s*\^b|\^b ?BD\W{0,3}CD(?:M|AE|AV)", re.I)
# A leader or an 008 as MARC 21 writes them: `LDR`, `000 00000nam`, `008 990101s1999`
MARC21_IN_TEXT = re.compile(
    r"^\W*(?:LDR|LEADER|000\W+\d{5}[a-z]|008\W+\d{6}[a-z]\d{4})", re.I | re.M
)

_LEADER = re.compile(r"\^a\s*[a-z_]\s*\^b\s*[a-z_]\s*(?:\^|$)", re.I)  # `^an^ba^cm`
_FIXED_FIELD = re.compile(r"\^a\s*\d{6}\s*\^b\s*[a-z_]\s*(?:\^|$)", re.I)  # `^a990101^bs^c1999`
# `^aMFN 12`, `BD-CDM` or `^bCDAE`
_ENTRY_NUMBER = re.compile(r"\^a\s*MFN|BD\W{0,3}CD(?:M|AE|AV)|\^b\s*CD(?:M|AE|AV)\b", re.I)
# A centre's abbreviation as a word, in text made upper case: `^BBDCDM`, `BD-CDAV`
_CENTRE = re.compile(r"(?:^|[^A-Z]|\^[A-Z])(?:BD)?(CD(?:M|AE|AV))(?![A-Z])")

_NAME = re.compile(r"^[\s_]*\^a[^\d^]{2,}\^b[^\d^]{2,}$", re.I)  # `^aLuna^bAna`
_PLACE_AND_NUMBER = re.compile(r"\^a[^\d^]+\^b[^^]*\d", re.I)  # `^aTunja^b1950`
# `^aC.C. 41.234.567`
_IDENTITY = re.compile(rf"^[\s_]*(?:\^a)?\s*{IDENTITY_DOCUMENT}\D{{0,20}}\d[\d.,]{{4}}", re.I)
_EMAIL = re.compile(r"\w@[\w-]+\.\w")
_TELEPHONE = re.compile(r"\^a[\s(+]*\d[\d ()-]{6}", re.I)  # `^a(1) 234 5678`


def is_fixed_field(text: str) -> bool:
    """Tell whether a text is the manual's 008, which has subfields."""
    return bool(_FIXED_FIELD.search(text))


def is_worksheet(record: NumberedRecord) -> bool:
    """Tell whether a record has the manual's leader, its 008, or the ministry's code in 003."""
    return (
        any(_LEADER.search(text) for text in record.all(2))
        or any(map(is_fixed_field, record.all(8)))
        or any(text.strip().upper().startswith("DB-MINCUL") for text in record.all(3))
    )


def describes_a_document(record: NumberedRecord) -> bool:
    """Tell whether a record has a title (245), a leader or an 008, as no artist's has."""
    return bool(record.all(245)) or is_worksheet(record)


def is_artist(record: NumberedRecord) -> bool:
    """Tell whether a record is, or holds part of, an artist's file of any kind."""
    if any(_ENTRY_NUMBER.search(text) for text in record.all(10)):
        return True
    if describes_a_document(record):  # an artist's fields may have run into a worksheet
        numbers = (text for kind in KINDS.values() for text in record.all(kind.identity))
        return any(map(_IDENTITY.search, numbers))
    return any(_fits(record, kind) for kind in KINDS.values())


def kinds_named(record: NumberedRecord) -> set[str]:
    """Return the profile names of the centres that field 010 abbreviates."""
    centres = {centre for text in record.all(10) for centre in _CENTRE.findall(text.upper())}
    return {name for name, kind in KINDS.items() if kind.centre in centres}


def _fits(record: NumberedRecord, kind: ArtistKind) -> bool:
    """Tell whether a record looks like an artist's file of this kind.

    It takes two personal details where this kind keeps them, or one among tags that are all its
    own.
    """

    def has(pattern: re.Pattern[str], *tags: int) -> bool:
        return any(pattern.search(text) for tag, text in record.fields if tag in tags)

    personal = (has(_NAME, kind.name), has(_IDENTITY, kind.identity), has(_EMAIL, kind.email))
    likely = (
        has(_PLACE_AND_NUMBER, kind.birth),
        has(_PLACE_AND_NUMBER, *kind.addresses),
        has(_TELEPHONE, *kind.telephones),
    )
    if any(personal) and all(tag in kind.tags for tag, _ in record.fields):
        return True
    return sum(personal + likely) >= 2
