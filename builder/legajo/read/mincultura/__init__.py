"""The manual of Colombia's Ministerio de Cultura: bibliographic worksheets and artists' files."""

from collections.abc import Sequence

from legajo.language import N_
from legajo.read.containers.raw import NumberedRecord
from legajo.read.mincultura import recognition, typed
from legajo.read.mincultura.artist_fields import KINDS
from legajo.read.mincultura.artists import read_artists
from legajo.read.mincultura.bibliographic import read_worksheets
from legajo.read.source import Format, Source
from legajo.settings.schema import ProfileName

_PROFILES = (ProfileName.MINCULTURA, *KINDS)
_SAMPLE = 100_000  # characters that recognition parses


def holds(records: Sequence[NumberedRecord], source: Source) -> bool:
    """Whether these records follow the manual. An artist's file of unknown kind does."""
    if source.settings.profile:
        return source.settings.profile in _PROFILES
    return any(recognition.is_worksheet(each) or recognition.is_artist(each) for each in records)


def read_numbered(records: Sequence[NumberedRecord], source: Source) -> None:
    # One artist decides for the file: as a worksheet, an identity number would be field 040.
    if source.settings.profile in KINDS or any(map(recognition.is_artist, records)):
        read_artists(records, source)
    else:
        read_worksheets(records, source)


def _is_typed(source: Source) -> bool:
    if source.settings.profile:
        return source.settings.profile in _PROFILES
    text = source.decoded.text
    if recognition.ENTRY_NUMBER_IN_TEXT.search(text):
        return True
    sample = text[:_SAMPLE]
    records = [each.record for each in typed.parse(sample, source.origin).sheets]
    if holds(records, source):
        return True
    # The notation alone is enough, unless a MARC 21 leader or 008 says that it is borrowed.
    has_title = any("^" in title for each in records for title in each.all(245))
    return has_title and not recognition.MARC21_IN_TEXT.search(sample)


FORMATS: tuple[Format, ...] = (
    Format(N_("Typed worksheets (^a)"), _is_typed, lambda s: read_numbered(typed.records(s), s)),
)
