"""The title, and the characters at its head that sorting skips."""

import re

from msgspec import structs

from legajo.read.profiles.marc.punctuation import joined, trim
from legajo.read.raw import Field, TaggedRecord
from legajo.text.cleaning import one_line

_TITLE_SUBFIELDS = "abknps"
# An article or a particle. Anything longer is a quotation, typed without « and ».
_NON_FILING = re.compile(r"<<([^<>]{1,8})>>")
# Right-to-left text is fenced with invisible controls, which hide its punctuation from trimming.
_DIRECTION = re.compile("[\u200e\u200f\u202a-\u202e]")
_ANY_CONTROL = re.compile(f"<<|{_DIRECTION.pattern}")


def title_of(field: Field) -> str:
    """Join the subfields of a 245 that make the title."""
    title = ""
    for code, value in field.subfields:
        if code in _TITLE_SUBFIELDS:
            title = joined([title, value] if title else [value], " : " if code in "bk" else ". ")
        elif code == "h" and title and value[-1] in ":;=":  # `$h [graphic] :` leads to the rest
            title += f" {value[-1]}"
    return one_line(trim(title))


def non_filing_of(field: Field) -> int:
    """Return how many characters at the head of the title are skipped in sorting.

    They are counted from `<<` and `>>` in a 245 that still has them, else from its second
    indicator.
    """
    written = title_of(field)
    title = _plain(written)
    if match := _NON_FILING.match(written):
        count = len(title) - len(_plain(written[match.end() :]))
    else:
        count = int(field.indicators[1]) if field.indicators[1] in "123456789" else 0
        # MARC counts an accent as a character, and cataloguers miscount: never cut into a word.
        # Hebrew and Arabic, though, join the article to its word.
        is_spaced = title[:1] < "\u0590"
        while is_spaced and 0 < count < len(title) and title[count - 1 : count + 1].isalnum():
            count -= 1
    return count if count < len(title) else 0


def without_controls(record: TaggedRecord) -> TaggedRecord:
    """Return the record without `<<` and `>>` around articles, or controls of direction."""

    def plain_field(field: Field) -> Field:
        if not any(_ANY_CONTROL.search(value) for _, value in field.subfields):
            return field
        values = ((code, _plain(value)) for code, value in field.subfields)
        return structs.replace(
            field, subfields=tuple(subfield for subfield in values if subfield[1])
        )

    return structs.replace(record, fields=tuple(map(plain_field, record.fields)))


def _plain(text: str) -> str:
    return one_line(_NON_FILING.sub(r"\1", _DIRECTION.sub("", text)))
