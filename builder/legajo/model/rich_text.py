"""Mixed content: emphasis, lists, tables and links within a text. Its strings are always text."""

from collections.abc import Iterator
from enum import StrEnum

from legajo.model.frozen import Frozen


class Tag(StrEnum):
    """The kinds of markup. The values are the HTML elements that they become."""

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
    """A piece of markup with the text and the markup inside it."""

    tag: Tag
    content: "tuple[str | Span, ...]" = ()
    url: str = ""  # for a link


RichText = tuple[str | Span, ...]


def plain_text(content: RichText) -> str:
    """Return the text without markup, with a line for each paragraph, item or row."""
    lines = (" ".join(line.split()) for line in "".join(_pieces(content)).split("\n"))
    return "\n".join(filter(None, lines))


def addresses_in(content: RichText) -> Iterator[str]:
    """Yield the address of each link."""
    for piece in content:
        if isinstance(piece, Span):
            if piece.url:
                yield piece.url
            yield from addresses_in(piece.content)


def _pieces(content: RichText) -> Iterator[str]:
    for part in content:
        if isinstance(part, str):
            yield part
        elif part.tag in INLINE:
            yield from _pieces(part.content)
        else:
            is_within_line = part.tag in (Tag.DEFINITION, Tag.CELL, Tag.HEADER_CELL)
            yield " " if is_within_line else "\n"
            yield from _pieces(part.content)
            yield " " if is_within_line or part.tag is Tag.TERM else "\n"
