"""Mixed content: emphasis, lists, tables and links within a text. Its strings are always text."""

from collections.abc import Iterator
from enum import StrEnum

from legajo.model.frozen import Frozen


class Tag(StrEnum):
    """The values are the HTML elements that they become."""

    PARAGRAPH = "p"
    HEAD = "h4"
    QUOTATION = "blockquote"
    LIST = "ul"
    NUMBERED_LIST = "ol"
    ITEM = "li"
    TERMS = "dl"  # a list of definitions, or a chronology
    TERM = "dt"
    DEFINITION = "dd"
    TABLE = "table"
    ROW = "tr"
    HEADER_CELL = "th"
    CELL = "td"
    EMPHASIS = "em"
    STRONG = "strong"
    UNDERLINE = "u"
    SUPERSCRIPT = "sup"
    SUBSCRIPT = "sub"
    LINK = "a"
    BREAK = "br"


INLINE = frozenset(
    (Tag.EMPHASIS, Tag.STRONG, Tag.UNDERLINE, Tag.SUPERSCRIPT, Tag.SUBSCRIPT, Tag.LINK)
)


class Span(Frozen, frozen=True):
    tag: Tag
    content: "tuple[str | Span, ...]" = ()
    url: str = ""  # for a link


RichText = tuple[str | Span, ...]


def plain_text(content: RichText) -> str:
    """A line for each paragraph, item or row."""
    lines = (" ".join(line.split()) for line in "".join(_pieces(content)).split("\n"))
    return "\n".join(filter(None, lines))


def _pieces(content: RichText) -> Iterator[str]:
    for each in content:
        if isinstance(each, str):
            yield each
        elif each.tag in INLINE:
            yield from _pieces(each.content)
        else:
            is_within_line = each.tag in (Tag.DEFINITION, Tag.CELL, Tag.HEADER_CELL)
            yield " " if is_within_line else "\n"
            yield from _pieces(each.content)
            yield " " if is_within_line or each.tag is Tag.TERM else "\n"
