"""Reads the HTML in a text. What only looks like HTML, as `<sin título>` does, stays text."""

import re
from html import unescape
from html.entities import html5

from legajo.model.rich_text import INLINE, RichText, Span, Tag, plain_text
from legajo.notation.addresses import is_linkable, link_or_file
from legajo.text.cleaning import clean, one_line

_DEEPEST = 20  # markup within markup; below that, only the text is kept
_TAGS = {
    **{tag.value: tag for tag in Tag},
    **dict.fromkeys(("i", "cite", "emph", "italic"), Tag.EMPHASIS),
    **dict.fromkeys(("b", "bold"), Tag.STRONG),
    **dict.fromkeys(("h1", "h2", "h3", "h5", "h6", "caption"), Tag.HEAD),
    **dict.fromkeys(("div", "center", "pre", "section", "figure", "figcaption"), Tag.PARAGRAPH),
    **dict.fromkeys(("hr", "lb"), Tag.BREAK),
}
# These are dropped, and the text within them is kept.
_IGNORED = (
    "abbr", "big", "body", "code", "col", "colgroup", "del", "font", "html", "iframe", "img", "ins",
    "mark", "meta", "o:p", "s", "small", "span", "strike", "tbody", "tfoot", "thead", "tt", "wbr",
)  # fmt: skip
_VALUE = r"""(?: "[^"]*" | '[^']*' | [^\s"'<>]+ )"""
_ATTRIBUTES = rf"(?: \s+ (?: [\w:-]+ \s*=\s* {_VALUE} | async | defer | allowfullscreen ) )*"
_ELEMENT = re.compile(
    rf"""
      <!-- (?: (?!<!--) . )*? -->
    | < (?P<unseen> script | style ) {_ATTRIBUTES} \s* >
      (?: (?!<(?P=unseen)) . )*? </ (?P=unseen) \s* >
    | < (?P<closes>/)? (?P<name> {"|".join((*_TAGS, *_IGNORED))} )
      (?P<attributes> {_ATTRIBUTES} ) \s* /? >
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL | re.ASCII,
)
_NEED_NO_END = ("br", "hr", "lb", "wbr", "p", "li", "dt", "dd", "tr", "td", "th")
_HREF = re.compile(rf"\s href \s*=\s* ({_VALUE})", re.VERBOSE | re.IGNORECASE)
_ENTITY = re.compile(r"&(#[0-9]{1,7};|#[xX][0-9a-fA-F]{1,6};|[a-zA-Z][a-zA-Z0-9]{1,31};)")
# The block that each of these must stand in, and is read as a paragraph without.
_WITHIN = {
    Tag.ITEM: (Tag.LIST, Tag.NUMBERED_LIST),
    Tag.TERM: (Tag.TERMS,),
    Tag.DEFINITION: (Tag.TERMS,),
    Tag.ROW: (Tag.TABLE,),
    Tag.CELL: (Tag.ROW,),
    Tag.HEADER_CELL: (Tag.ROW,),
}
_HOLDERS = {holder: tag for tag, holders in reversed(_WITHIN.items()) for holder in holders}


def has_html(text: str) -> bool:
    """Tell whether a text holds a tag, a comment or an entity that HTML has."""
    if "<" in text and _elements(text):
        return True
    return "&" in text and _ENTITY.sub(_character, text) != text


def read_html(text: str) -> RichText:
    """Return a text as rich text, without its comments, scripts and styles."""
    elements = _elements(text)
    # Where no tag parts the lines, they were typed as lines.
    tags = {_TAGS.get((element["name"] or "").lower()) for element in elements}
    tree = _Tree(keeps_lines=tags.isdisjoint((Tag.BREAK, Tag.PARAGRAPH)))
    position = 0
    for element in elements:
        tree.add_text(text[position : element.start()])
        position = element.end()
        if tag := _TAGS.get((element["name"] or "").lower()):
            if tag is Tag.BREAK:
                tree.add(Span(tag))
            elif element["closes"]:
                tree.close(tag)
            else:
                tree.open(tag, _address(element["attributes"]) if tag is Tag.LINK else "")
    tree.add_text(text[position:])
    return tree.finished()


def _elements(text: str) -> list[re.Match[str]]:
    """Return the tags and comments. A bare tag that is never closed is an editor's: `casa<s>`."""
    found = list(_ELEMENT.finditer(text))
    certain = {"", *_NEED_NO_END, *(each["name"].lower() for each in found if each["closes"])}
    return [each for each in found if each["attributes"] or (each["name"] or "").lower() in certain]


def _character(entity: re.Match[str]) -> str:
    return unescape(entity[0]) if entity[1][0] == "#" else html5.get(entity[1], entity[0])


def _address(attributes: str) -> str:
    """Return where a link leads; nothing if that may not be linked to."""
    href = _HREF.search(attributes)
    address = clean(_ENTITY.sub(_character, href[1].strip("\"'"))) if href else ""
    url = getattr(link_or_file(one_line(address)), "url", "")
    return url if is_linkable(url) else ""


class _Tree:
    """Rich text under construction. It closes what its writer left open, as a browser would."""

    def __init__(self, *, keeps_lines: bool) -> None:
        self._keeps_lines = keeps_lines
        self._open: list[tuple[Tag | None, str, list[str | Span]]] = [(None, "", [])]

    def add_text(self, text: str) -> None:
        for number, line in enumerate(text.split("\n") if self._keeps_lines else (text,)):
            if number:
                self.add(Span(Tag.BREAK))
            if line := _ENTITY.sub(_character, line):
                self.add(one_line(clean(f"|{line}|"))[1:-1])  # the bars keep the outer spaces

    def add(self, piece: str | Span) -> None:
        holder, _, content = self._open[-1]
        is_blank = piece == Span(Tag.BREAK) or (isinstance(piece, str) and not piece.strip())
        if holder in _HOLDERS and not (isinstance(piece, Span) and piece.tag in _WITHIN):
            if not is_blank:
                self._open.append((_HOLDERS[holder], "", []))
                self.add(piece)
        elif isinstance(piece, str) and content and isinstance(last := content[-1], str):
            content[-1] = last + (piece.lstrip() if last.endswith(" ") else piece)
        else:
            content.append(piece)

    def open(self, tag: Tag, url: str) -> None:
        if tag in _WITHIN:
            if depth := self._depth_of(*_WITHIN[tag]):
                self._close_to(depth + 1)
            else:
                tag = Tag.PARAGRAPH
        while tag not in INLINE and self._open[-1][0] in (*INLINE, Tag.PARAGRAPH, Tag.HEAD):
            self._close_to(len(self._open) - 1)
        if len(self._open) < _DEEPEST:
            self._open.append((tag, url, []))

    def close(self, tag: Tag) -> None:
        if depth := self._depth_of(tag):
            self._close_to(depth)

    def finished(self) -> RichText:
        self._close_to(1)
        return _trimmed(self._open[0][2])

    def _depth_of(self, *tags: Tag) -> int:
        return max((n for n, (tag, _, _) in enumerate(self._open) if tag in tags), default=0)

    def _close_to(self, depth: int) -> None:
        """Close elements until only this many are open. An empty one leaves nothing."""
        while len(self._open) > depth:
            tag, url, pieces = self._open.pop()
            content = tuple(pieces) if tag in INLINE else _trimmed(pieces)
            is_empty = not plain_text(content)
            if url:
                self.add(Span(Tag.LINK, (url,) if is_empty else content, url))
            elif tag is Tag.LINK or (is_empty and tag in INLINE):
                for piece in content:
                    self.add(piece)
            elif tag and (not is_empty or tag in (Tag.CELL, Tag.HEADER_CELL)):
                self.add(Span(tag, content))


def _trimmed(pieces: list[str | Span]) -> RichText:
    """Return pieces without the spaces and line breaks at their ends and around their blocks."""
    kept: list[str | Span] = []
    for piece in (*pieces, Span(Tag.PARAGRAPH)):
        if is_block(piece):
            while kept and kept[-1] in (Span(Tag.BREAK), " "):
                kept.pop()
            if kept and isinstance(last := kept[-1], str):
                kept[-1] = last.rstrip()
        elif not kept or is_block(kept[-1]):
            piece = piece.lstrip() if isinstance(piece, str) else piece
            if piece in (Span(Tag.BREAK), ""):
                continue
        kept.append(piece)
    return tuple(kept[:-1])


def is_block(piece: str | Span) -> bool:
    """Tell whether a piece of rich text stands on lines of its own."""
    return isinstance(piece, Span) and piece.tag not in INLINE and piece.tag is not Tag.BREAK
