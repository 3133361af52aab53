"""Rich text as EAD's mixed content. What EAD does not allow in a place becomes lines of text."""

from legajo.export.xml import escaped, link_to
from legajo.model.rich_text import INLINE, RichText, Span, Tag, plain_text
from legajo.notation.addresses import is_linkable

_RENDERINGS = {
    Tag.EMPHASIS: "italic",
    Tag.STRONG: "bold",
    Tag.UNDERLINE: "underline",
    Tag.SUPERSCRIPT: "super",
    Tag.SUBSCRIPT: "sub",
}
_LISTS = (Tag.LIST, Tag.NUMBERED_LIST, Tag.TERMS)


def lines(text: str) -> str:
    """Return plain text, escaped, with `<lb/>` for its line breaks."""
    return escaped(text).replace("\n", "<lb/>")


def blocks(content: RichText) -> str:
    """Return rich text as paragraphs, lists, tables and quotations."""
    found: list[str] = []
    run: list[str | Span] = []
    for piece in (*content, Span(Tag.PARAGRAPH)):
        if isinstance(piece, str) or piece.tag in INLINE or piece.tag is Tag.BREAK:
            run.append(piece)
            continue
        if plain_text(tuple(run)):
            found.append(f"<p>{phrase(tuple(run))}</p>")
        run = []
        if plain_text(piece.content):
            found.append(_block(piece))
    return "".join(found)


def phrase(content: RichText, *, with_lists: bool = False, with_links: bool = True) -> str:
    """Return rich text for a place that takes no paragraphs, such as a title or a cell."""
    found = []
    for piece in content:
        if isinstance(piece, str):
            found.append(lines(piece))
        elif piece.tag is Tag.BREAK:
            found.append("<lb/>")
        elif piece.tag is Tag.LINK:
            inner = phrase(piece.content, with_links=False)
            is_link = with_links and is_linkable(piece.url)
            found.append(f"<extref{link_to(piece.url)}>{inner}</extref>" if is_link else inner)
        elif piece.tag in _RENDERINGS:
            inner = phrase(piece.content, with_links=with_links)
            found.append(f'<emph render="{_RENDERINGS[piece.tag]}">{inner}</emph>')
        elif with_lists and piece.tag in _LISTS and plain_text(piece.content):
            found.append(_block(piece))
        elif piece.tag in (Tag.PARAGRAPH, Tag.QUOTATION):
            inner = phrase(piece.content, with_lists=with_lists, with_links=with_links)
            found.append(f"<lb/>{inner}<lb/>")
        else:
            found.append(f"<lb/>{lines(plain_text((piece,)))}<lb/>")
    return "".join(found).replace("<lb/><lb/>", "<lb/>")


def _block(span: Span) -> str:
    parts = [piece for piece in span.content if isinstance(piece, Span)]
    if span.tag in (Tag.LIST, Tag.NUMBERED_LIST) and parts:
        kind = "ordered" if span.tag is Tag.NUMBERED_LIST else "simple"
        return f'<list type="{kind}">{"".join(_element_of("item", p) for p in parts)}</list>'
    if span.tag is Tag.TERMS and parts:
        return _terms(parts)
    if span.tag is Tag.TABLE and (table := _table(parts)):
        return table
    if span.tag is Tag.QUOTATION:
        return f"<blockquote><p>{phrase(span.content, with_lists=True)}</p></blockquote>"
    if span.tag is Tag.HEAD:
        return f'<p><emph render="bold">{phrase(span.content)}</emph></p>'
    return blocks(span.content)


def _element_of(name: str, span: Span) -> str:
    return f"<{name}>{phrase(span.content, with_lists=True)}</{name}>"


def _terms(parts: list[Span]) -> str:
    """Return a list of definitions, or a chronology: only that may give a term several."""
    entries: list[tuple[RichText, list[Span]]] = []
    for part in parts:
        if part.tag is Tag.TERM or not entries:
            entries.append((part.content if part.tag is Tag.TERM else (), []))
        if part.tag is not Tag.TERM:
            entries[-1][1].append(part)
    if all(len(definitions) < 2 for _, definitions in entries):
        items = "".join(
            f"<defitem><label>{phrase(term)}</label>"
            f"{_element_of('item', definitions[0]) if definitions else '<item/>'}</defitem>"
            for term, definitions in entries
        )
        return f'<list type="deflist">{items}</list>'
    items = "".join(
        f"<chronitem><date>{phrase(term, with_links=False)}</date><eventgrp>"
        f"{''.join(_element_of('event', event) for event in definitions) or '<event/>'}"
        "</eventgrp></chronitem>"
        for term, definitions in entries
    )
    return f"<chronlist>{items}</chronlist>"


def _table(rows: list[Span]) -> str:
    """Return a `<table>`, headed by its first rows of header cells; nothing if it has no cell."""
    grid = [cells for row in rows if (cells := [c for c in row.content if isinstance(c, Span)])]
    if not grid:
        return ""
    written = [f"<row>{''.join(_element_of('entry', cell) for cell in row)}</row>" for row in grid]
    heads = next((n for n, row in enumerate(grid) if row[0].tag is not Tag.HEADER_CELL), 0)
    head = f"<thead>{''.join(written[:heads])}</thead>" if heads else ""
    body = f"<tbody>{''.join(written[heads:])}</tbody>"
    return f'<table><tgroup cols="{max(map(len, grid))}">{head}{body}</tgroup></table>'
