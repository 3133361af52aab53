"""Recognises the manual's records, and tells worksheets from artists' files."""

from legajo.read.containers.caret_text import sheets
from legajo.read.profiles.mincultura import recognition
from legajo.read.profiles.mincultura.artist_fields import KINDS
from legajo.read.profiles.mincultura.artists import read_artists
from legajo.read.profiles.mincultura.bibliographic import read_worksheets
from legajo.read.profiles.numbered import NumberedProfile
from legajo.read.raw import NumberedRecords
from legajo.read.source import Source

SETTING = "mincultura"
_SAMPLE = 100_000  # characters that recognition parses


def recognises(database: NumberedRecords) -> bool:
    """Tell whether any record follows the manual. An artist's file of unknown kind does."""
    return any(
        recognition.is_worksheet(record) or recognition.is_artist(record)
        for record in database.as_marc
    )


def recognises_text(source: Source) -> bool:
    """Tell whether a text file holds the manual's records, typed with `^a`."""
    if source.settings.profile:
        return source.settings.profile in PROFILE.settings
    text = source.decoded.text
    if recognition.ENTRY_NUMBER_IN_TEXT.search(text):
        return True
    sample = text[:_SAMPLE]
    records = [typed.record for typed in sheets.parse(sample, source.origin).records]
    if recognises(NumberedRecords(records)):
        return True
    # The notation alone is enough, unless a MARC 21 leader or 008 says that it is borrowed.
    has_title = any("^" in title for record in records for title in record.all(245))
    return has_title and not recognition.MARC21_IN_TEXT.search(sample)


def read(database: NumberedRecords, source: Source) -> None:
    """Read the whole database as artists' files, or as worksheets."""
    records = database.as_marc
    # One artist decides for the file: as a worksheet, an identity number would be field 040.
    if source.settings.profile in KINDS or any(map(recognition.is_artist, records)):
        read_artists(records, source)
    else:
        read_worksheets(records, source)


PROFILE = NumberedProfile((SETTING, *KINDS), recognises, read)
