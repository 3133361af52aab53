"""A record's text as HTML. Whatever it holds, it is escaped."""

import re

from markupsafe import Markup, escape

from legajo.model.rich_text import INLINE, RichText, Span, Tag
from legajo.notation.addresses import is_linkable

# The address in "(see https://example.org/a)."
_ADDRESS = re.compile(
    r"""
    \b (
        (?:https?|ftp):// [^\s<>"]*
        [^\s<>".,;:!?)\]'”»]  # punctuation at its end belongs to the sentence
    )
    """,
    re.VERBOSE,
)


def prose(text: str) -> Markup:
    """Return plain text as HTML, with its line breaks, and its web addresses as links."""
    pieces = _ADDRESS.split(text)
    html = "".join(
        f'<a href="{escape(piece)}">{escape(piece)}</a>' if index % 2 else escape(piece)
        for index, piece in enumerate(pieces)
    )
    return Markup(html.replace("\n", "<br>"))


def rich(content: RichText) -> Markup:
    """Return rich text as HTML, with all its markup."""
    return Markup(
        "".join(prose(piece) if isinstance(piece, str) else _span(piece) for piece in content)
    )


def inline(content: RichText) -> Markup:
    """Return a title as HTML, with emphasis alone: it may stand inside a heading or a link."""
    return Markup(
        "".join(escape(piece) if isinstance(piece, str) else _emphasis(piece) for piece in content)
    )


def _emphasis(span: Span) -> str:
    if span.tag is Tag.LINK:
        return inline(span.content)
    if span.tag in INLINE:
        return f"<{span.tag}>{inline(span.content)}</{span.tag}>"
    return f" {inline(span.content)}"


def _span(span: Span) -> str:
    if span.tag is Tag.BREAK:
        return "<br>"
    if span.tag is Tag.LINK:
        text = inline(span.content) or escape(span.url)
        return f'<a href="{escape(span.url)}">{text}</a>' if is_linkable(span.url) else text
    if span.tag is Tag.HEAD:  # a record cannot know its depth in the page's outline
        return f'<p class="subhead">{rich(span.content)}</p>'
    return f"<{span.tag}>{rich(span.content)}</{span.tag}>"
