"""The mixed content of EAD and EAC-CPF, as passages of rich text."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from legajo.model.rich_text import INLINE, RichText, Span, Tag, plain_text
from legajo.model.unit import Link
from legajo.notation.addresses import is_linkable, link_or_file
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, name
from legajo.text.cleaning import clean, one_line

DEEPEST = 20  # markup within markup; below that, only the text is kept

_BLOCKS = {
    "p": Tag.PARAGRAPH,
    "head": Tag.HEAD,
    "blockquote": Tag.QUOTATION,
    "item": Tag.ITEM,
    "indexentry": Tag.ITEM,
}
_RENDERINGS = {
    "bold": Tag.STRONG,
    "italic": Tag.EMPHASIS,
    "underline": Tag.UNDERLINE,
    "super": Tag.SUPERSCRIPT,
    "sub": Tag.SUBSCRIPT,
}
_LISTS = ("list", "chronlist", "outline", "level")
_TERMS = ("label", "date", "datesingle", "daterange", "dateset", "head01")
_POINTERS = ("extptr", "ptr")
# These hold elements with no punctuation between them.
_SEPARATORS = {
    "address": ", ",
    "chronitemset": "; ",
    "daterange": " – ",
    "dateset": ", ",
    "eventgrp": "; ",
    "indexentry": ", ",
    "namegrp": "; ",
    "ptrgrp": ", ",
}
# Within a paragraph these run on; outside one, each is a paragraph.
_ENTRIES = frozenset(("bibref", "archref", "address", "abstract", "citation", "descriptivenote"))


class Passage(NamedTuple):
    """A paragraph, list or table. It has `rich` only when plain text cannot say the same."""

    text: str
    rich: RichText = ()


def line(element: XmlElement) -> str:
    """Return an element's text on one line, without markup."""
    if not len(element):  # most elements hold only text, which `_words` has cleaned
        return "".join(_words(element.text)).strip()
    return clean(one_line(plain_text(content(element))))


def passages(element: XmlElement, parts: Iterable[XmlElement] | None = None) -> list[Passage]:
    """Return an element's paragraphs, lists and tables.

    `parts` are the children to read, when the others are read elsewhere.
    """
    if not len(element) and not element.items():
        return [Passage(text)] if (text := line(element)) else []
    if parts is None:
        return list(_split(_marked_up(element, 0)))
    return list(_split(content(element, 0, set(parts))))


def _split(pieces: RichText) -> Iterator[Passage]:
    """Cut rich text into passages: one for each block, and for each run of text between blocks."""
    run: list[str | Span] = []
    for piece in (*pieces, Span(Tag.PARAGRAPH)):
        if isinstance(piece, str) or piece.tag in INLINE or piece.tag is Tag.BREAK:
            run.append(piece)
            continue
        if any(isinstance(inline, Span) and inline.tag in INLINE for inline in run):
            yield Passage(clean(plain_text(tuple(run))), (Span(Tag.PARAGRAPH, trimmed(run)),))
        elif text := clean("".join(inline if isinstance(inline, str) else "\n" for inline in run)):
            yield Passage(text)
        run = []
        if piece.tag is Tag.PARAGRAPH:
            if piece.content:
                yield from _split(piece.content)
        elif text := clean(plain_text((piece,))):
            yield Passage(text, (piece,))


def trimmed(pieces: Iterable[str | Span], ending: str = " ") -> RichText:
    """Return rich text without spaces at its start, or the characters of `ending` at its end."""
    found = list(pieces)
    if found and isinstance(first := found[0], str):
        found[0] = first.lstrip()
    if found and isinstance(last := found[-1], str):
        found[-1] = last.rstrip(ending)
    return tuple(piece for piece in found if piece != "")


def content(element: XmlElement, depth: int = 0, parts: set[XmlElement] | None = None) -> RichText:
    """Return what is within an element as rich text. With `parts`, other children are skipped."""
    if not len(element):
        return _words(element.text)
    if depth > DEEPEST:
        return _words(" ".join(element.itertext()))
    pieces: list[str | Span] = [*_words(element.text)]
    separator, is_adjacent = _SEPARATORS.get(name(element), ""), False
    for child in element:
        inner = _marked_up(child, depth + 1) if parts is None or child in parts else ()
        if parts and name(child) in _ENTRIES:
            inner = (Span(Tag.PARAGRAPH, inner),)
        if is_adjacent and inner:
            if separator or name(child) == "part":
                pieces = [*trimmed(_joined(pieces), " ,;"), separator or ", "]
            elif name(child) not in ("emph", "span") and plain_text(inner)[:1].isalnum():
                pieces.append(" ")  # <extent>2 boxes</extent><extent>1 folder</extent>
        pieces += (*inner, *_words(child.tail))
        is_adjacent = (is_adjacent or bool(inner)) and not (child.tail or "").strip()
    return _joined(pieces)


def _words(text: str | None) -> tuple[str, ...]:
    """Return text as a piece of rich text, cleaned and on one line.

    A space at either end is kept, since it parts this text from its neighbours.
    """
    if not text:
        return ()
    words = clean(one_line(text))
    return (" " * text[0].isspace() + words + " " * (bool(words) and text[-1].isspace()),)


def _joined(pieces: Iterable[str | Span]) -> RichText:
    """Merge the pieces of plain text that are next to each other."""
    joined: list[str | Span] = []
    for piece in pieces:
        if isinstance(piece, str) and joined and isinstance(last := joined[-1], str):
            joined[-1] = last + (piece.lstrip(" ") if last.endswith(" ") else piece)
        else:
            joined.append(piece)
    return tuple(joined)


def _marked_up(element: XmlElement, depth: int) -> RichText:
    """Return an element as rich text, in the markup that the element itself stands for."""
    kind = name(element)
    if kind == "lb":
        return (Span(Tag.BREAK),)
    if kind in _LISTS and depth <= DEEPEST:
        return _list(element, depth)
    if kind == "table" and depth <= DEEPEST:
        return _table(element, depth)
    inner = content(element, depth) or _words(attribute(element, "standarddate"))
    if kind in _BLOCKS:
        return (Span(_BLOCKS[kind], trimmed(inner)),)
    if kind in ("note", "footnote", "address"):  # these must not run into the words around them
        return (" ", *inner, " ")
    return _linked(element, _emphasised(element, inner))


def _emphasised(element: XmlElement, inner: RichText) -> RichText:
    """Wrap `inner` in the emphasis or quotes that the element's rendering asks for."""
    rendering = attribute(element, "render", "style").lower()
    if not (rendering or name(element) == "emph") or not plain_text(inner):
        return inner
    if "quote" in rendering:
        quotes = "“”" if "double" in rendering else "‘’"
        inner = _joined((quotes[0], *trimmed(inner), quotes[1]))
    for word, tag in _RENDERINGS.items():
        if word in (rendering or "italic"):
            inner = (Span(tag, inner),)
    return inner


def _linked(element: XmlElement, inner: RichText) -> RichText:
    """Wrap `inner` in a link, if the element has an address that can be linked to."""
    if not (address := attribute(element, "href")):
        return inner
    if not plain_text(inner):
        if name(element) in _POINTERS and attribute(element, "show") == "embed":
            return ()  # a logo
        inner = _words(attribute(element, "title", "linktitle") or address)
    target = link_or_file(address)
    if isinstance(target, Link) and is_linkable(target.url):
        return (Span(Tag.LINK, inner, target.url),)
    return inner


def _list(element: XmlElement, depth: int) -> RichText:
    """Return a list's heads, then the list: plain, numbered, or of terms and definitions."""
    heads: list[str | Span] = []
    items: list[Span] = []
    for child in element:
        kind = name(child)
        if kind == "head":
            heads += _marked_up(child, depth + 1)
        elif kind in ("defitem", "chronitem", "listhead"):
            items += _definition(child, depth + 1)
        elif kind in _LISTS:
            items.append(Span(Tag.ITEM, _marked_up(child, depth + 1)))
        else:
            items.append(Span(Tag.ITEM, trimmed(content(child, depth + 1))))
    if items and all(item.tag is not Tag.ITEM for item in items):
        return (*heads, Span(Tag.TERMS, tuple(items)))
    is_numbered = attribute(element, "type", "listtype") == "ordered"
    entries = tuple(Span(Tag.ITEM, item.content) for item in items)
    return (*heads, Span(Tag.NUMBERED_LIST if is_numbered else Tag.LIST, entries))


def _definition(entry: XmlElement, depth: int) -> Iterator[Span]:
    """Yield the terms and definitions in one item of a list or a chronology."""
    for part in entry:
        tag = Tag.TERM if name(part) in _TERMS else Tag.DEFINITION
        for member in part if name(part) == "eventgrp" else (part,):
            inner = content(member, depth + 1) or _words(
                attribute(member, "standarddate", "normal")
            )
            yield Span(tag, trimmed(inner))


def _table(element: XmlElement, depth: int) -> RichText:
    """Return a table's heads, then the table."""
    heads = [piece for head in children(element, "head") for piece in _marked_up(head, depth + 1)]
    rows = []
    for group in children(element, "tgroup") or [element]:
        for section in (group, *children(group, "thead", "tbody")):
            tag = Tag.HEADER_CELL if name(section) == "thead" else Tag.CELL
            for row in children(section, "row"):
                cells = (Span(tag, trimmed(content(cell, depth + 1))) for cell in row)
                rows.append(Span(Tag.ROW, tuple(cells)))
    return (*heads, Span(Tag.TABLE, tuple(rows)))
