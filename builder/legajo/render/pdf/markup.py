"""Mixed content as data for the Typst template, in shapes that it can always set.

A text is a string, or a list of strings and of `{"tag": …, "content": […]}`.
"""

from collections.abc import Iterator
from urllib.parse import quote

from legajo.model.rich_text import INLINE, RichText, Span, Tag, plain_text
from legajo.notation.addresses import is_linkable

Text = str | list[object]

_DEEPEST = 8  # Typst refuses very deep nesting
_LONGEST_URL = 2000
_LISTS = (Tag.LIST, Tag.NUMBERED_LIST)


def markup(content: RichText, depth: int = 0) -> Text:
    """Return rich text as the template's data. What is nested too deep becomes plain text."""
    if depth > _DEEPEST:
        return plain_text(content)
    return [piece if isinstance(piece, str) else _span(piece, depth + 1) for piece in content]


def emphasis(content: RichText) -> Text:
    """Return a title with its emphasis alone: it may stand in a heading, a bookmark or a link."""
    return markup(tuple(_emphasis(content, Tag.LINK)))


def address(url: str) -> str:
    """Return a URL percent-encoded; nothing when it may not be a link."""
    url = quote(url, safe="%/:?#[]@!$&'()*+,;=")
    return url if is_linkable(url) and len(url) <= _LONGEST_URL else ""


def _emphasis(content: RichText, *dropped: Tag) -> Iterator[str | Span]:
    """Yield the content with only its inline tags, less the `dropped` ones. All text stays."""
    for piece in content:
        if isinstance(piece, str):
            yield piece
        elif piece.tag in INLINE and piece.tag not in dropped:
            yield Span(piece.tag, tuple(_emphasis(piece.content, *dropped)), piece.url)
        else:
            yield "" if piece.tag in INLINE else " "
            yield from _emphasis(piece.content, *dropped)


def _span(span: Span, depth: int) -> object:
    tag, content = span.tag, span.content
    if tag is Tag.LINK:
        words = tuple(_emphasis(content, Tag.LINK)) if plain_text(content) else (span.url,)
        return {"tag": tag, "content": markup(words, depth), "url": address(span.url)}
    if tag in INLINE or tag is Tag.HEAD:
        return {"tag": tag, "content": markup(tuple(_emphasis(content)), depth)}
    if tag in _LISTS:
        return {"tag": tag, "items": [markup(item, depth) for item in _parts(content)]}
    if tag is Tag.TERMS:
        return {"tag": tag, "rows": [[markup(c, depth) for c in row] for row in _terms(content)]}
    if tag is Tag.TABLE:
        rows = [[markup(cell, depth) for cell in _cells(row)] for row in _parts(content)]
        width = max(map(len, rows), default=0)
        return {"tag": tag, "rows": [row + [""] * (width - len(row)) for row in rows if row]}
    return {"tag": tag, "content": markup(content, depth)}


def _parts(content: RichText) -> Iterator[RichText]:
    """Yield what each item or row holds. Anything stray among them counts as one more."""
    for piece in content:
        if isinstance(piece, Span) and piece.tag in (Tag.ITEM, Tag.ROW):
            yield piece.content
        elif plain_text((piece,)):
            yield (piece,)


def _cells(row: RichText) -> Iterator[RichText]:
    return ((piece,) for piece in row if isinstance(piece, Span) or piece.strip())


def _terms(content: RichText) -> list[list[RichText]]:
    """Return pairs of a term and a definition; either may be empty."""
    rows: list[list[RichText]] = []
    for piece in content:
        if isinstance(piece, Span) and piece.tag is Tag.TERM:
            rows.append([piece.content, ()])
        elif words := next(_parts((piece,)), ()):
            if not rows or rows[-1][1]:
                rows.append([(), ()])
            rows[-1][1] = words
    return rows
