"""Reads the Formato Básico, from numbered fields or from a table's columns."""

from collections.abc import Sequence

from legajo.model.level import Rank
from legajo.notation.levels import parse_level
from legajo.read.columns.formato_basico_fields import FIELDS, LEVEL, PROFILE, TITLE
from legajo.read.columns.formato_basico_headers import column_for, identify_row, is_name_of
from legajo.read.columns.recognition import Column
from legajo.read.profiles.formato_basico.rules import advise
from legajo.read.profiles.numbered import NumberedProfile, read_mapped, share_of_tags
from legajo.read.profiles.table.profile import Block, HeaderMatch, TableProfile
from legajo.read.profiles.table.units import read_units
from legajo.read.raw import NumberedRecords
from legajo.read.source import Source

_SETTING = "formato-basico"
_LAYOUT = {str(tag): column_for(field) for tag, field in FIELDS.items()}


def _recognises_database(database: NumberedRecords) -> bool:
    """Tell whether a database has the format's tags, and its levels or labels too.

    Tags alone are not enough: home-made bases also count in tens.
    """
    records, labels = database.as_text, database.labels
    if share_of_tags(records, FIELDS) < 0.75 or not any(record.all(TITLE) for record in records):
        return False
    levels = [parse_level(text).rank for record in records for text in record.all(LEVEL)]
    has_levels = sum(rank is not Rank.OTHER for rank in levels) * 2 > len(levels)
    return has_levels or all(is_name_of(FIELDS[n], labels.get(n, "")) for n in (TITLE, LEVEL))


def _read_database(database: NumberedRecords, source: Source) -> None:
    source.reading.profile = PROFILE
    withholding = {str(tag): Column(name, name) for name, tag in database.withholding_tags.items()}
    for row in read_mapped(database.as_text, _LAYOUT | withholding, database.labels, source):
        advise(row, source)


def _match_headers(headers: Sequence[str], usual: list[Column], forced: bool) -> HeaderMatch | None:
    if columns := identify_row(headers, forced=forced):
        return HeaderMatch([column if column.target else None for column in columns])
    return None


def _read_table(block: Block, source: Source) -> None:
    for row in read_units(block, source):
        advise(row, source)


NUMBERED_PROFILE = NumberedProfile((_SETTING,), _recognises_database, _read_database)
TABLE_PROFILE = TableProfile(_SETTING, _match_headers, _read_table)
