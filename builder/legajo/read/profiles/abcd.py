"""The ISAD(G) base that comes with ABCD. Its tags are the standard's numbers: 3.2.1 is 21."""

import re

from msgspec import structs

from legajo.model.elements import ELEMENTS
from legajo.model.level import Rank
from legajo.notation.levels import parse_level
from legajo.notation.vocabulary.lookup import any_word
from legajo.read.columns.recognition import Column, identify
from legajo.read.profiles.numbered import NumberedProfile, read_mapped, share_of_tags
from legajo.read.raw import NumberedRecords
from legajo.read.source import Source

TARGETS = {
    **{
        number[2:].replace(".", ""): element.value
        for element, (number, _) in ELEMENTS.items()
        if number
    },
    "62": "notes",
    "80": "file",
    "80^d": "notes",
    "100": "private",  # who entered the record, and when
}
# The codes of the base's pick list, which follows Brazil's NOBRADE.
LEVEL_CODES = {
    "0": "institution",
    "1": "fonds",
    "2": "section",
    "3": "series",
    "4": "file",
    "5": "item",
}
_TITLE, _LEVEL = 12, 14
_TAGS = {int(key) for key in TARGETS if key.isdigit()}
_LEVEL_WORD = any_word("description", "codes", "level")
_LEVEL_CODE = re.compile(rf"(?:{_LEVEL_WORD} )?([0-5])(?: - .*)?", re.IGNORECASE)  # Nível 3 - Série


def _level(text: str) -> str:
    """Return the level that a code of the pick list stands for; any other text as it is."""
    code = _LEVEL_CODE.fullmatch(text)
    return LEVEL_CODES[code[1]] if code else text


def recognises(database: NumberedRecords) -> bool:
    """Tell whether a database has mostly this base's tags, with titles and levels in theirs."""
    records, labels = database.as_text, database.labels
    if share_of_tags(records, _TAGS) < 0.75 or not any(record.all(_TITLE) for record in records):
        return False
    ranks = [parse_level(_level(text)).rank for record in records for text in record.all(_LEVEL)]
    has_levels = sum(rank is not Rank.OTHER for rank in ranks) * 2 > len(ranks)
    return has_levels or identify(labels.get(_LEVEL, ""), {}).target == "level"


def read(database: NumberedRecords, source: Source) -> None:
    source.reading.profile = "ABCD ISAD(G)"
    named = [
        structs.replace(
            record,
            fields=tuple((n, _level(text) if n == _LEVEL else text) for n, text in record.fields),
        )
        for record in database.as_text
    ]
    layout = {key: Column(key, target) for key, target in TARGETS.items()}
    read_mapped(named, layout, database.labels, source)


PROFILE = NumberedProfile(("abcd-isadg",), recognises, read)
