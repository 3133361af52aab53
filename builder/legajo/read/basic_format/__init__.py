"""ARNAD's Formato Básico, as tagged text or as the records of an ISIS database."""

from collections.abc import Mapping, Sequence

# First, since the table profile imports `columns` and `rules`, which import parts of it.
import legajo.read.table  # noqa: F401
from legajo.language import N_
from legajo.model.level import Rank
from legajo.notation.levels import parse_level
from legajo.read.basic_format import text
from legajo.read.basic_format.columns import column_for, is_name_of
from legajo.read.basic_format.fields import FIELDS, LEVEL, PROFILE, TITLE
from legajo.read.basic_format.rules import advise
from legajo.read.containers.raw import NumberedRecord
from legajo.read.numbered import read_mapped, share_of_tags
from legajo.read.source import Format, Source
from legajo.read.table.columns import Column
from legajo.read.table.rows import Row

_LAYOUT = {str(tag): column_for(field) for tag, field in FIELDS.items()}
_TYPED_LAYOUT = _LAYOUT | {
    str(tag): Column(target, target) for target, tag in text.GUARD_TAGS.items()
}


def holds(records: Sequence[NumberedRecord], labels: Mapping[int, str]) -> bool:
    """Many home-made databases count in tens too, so the levels or the labels must agree."""
    if share_of_tags(records, FIELDS) < 0.75 or not any(each.all(TITLE) for each in records):
        return False
    levels = [parse_level(text).rank for each in records for text in each.all(LEVEL)]
    has_levels = sum(rank is not Rank.OTHER for rank in levels) * 2 > len(levels)
    return has_levels or all(is_name_of(FIELDS[n], labels.get(n, "")) for n in (TITLE, LEVEL))


def read_numbered(
    records: Sequence[NumberedRecord], labels: Mapping[int, str], source: Source
) -> None:
    _advise_on(read_mapped(records, _LAYOUT, labels, source), source)


def _read_text(source: Source) -> None:
    _advise_on(read_mapped(text.records(source), _TYPED_LAYOUT, {}, source), source)


def _advise_on(rows: Sequence[Row], source: Source) -> None:
    source.reading.profile = PROFILE
    for row in rows:
        advise(row, source)


FORMATS = (Format(N_("tagged text"), text.recognises, _read_text),)
