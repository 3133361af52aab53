"""Rewrites the Markdown that AtoM shows as HTML.

Most of AtoM's texts were typed with no thought of Markdown. So this reads less than a library
would: `5 * 3`, `1950. Se funda` and `#4` stay as they are.
"""

import re
from html import escape
from itertools import groupby

SIGNS = re.compile(r"[*_\\]|\]\(|<(?:https?|mailto):|^(?:[-+>#]|1\.)", re.MULTILINE)

_URL = r"(?:[^\s()<>]|\([^\s()<>]*\))+"
# What emphasis must leave alone.
_LITERAL = re.compile(
    rf"""
      !? \[ (?P<label>[^\[\]\n]{{0,500}}) \]
      \( (?P<target>(?:[a-z]+:|www\.|/){_URL}) (?:[ ]"[^"\n]*")? \)
    | < (?P<address>(?:https?://|mailto:)[^\s<>]+) >
    | (?<![\w:]) \\ (?P<escaped>[*_\[\]\#]) | \\ (?P<closing>[*\]])
    | </?[a-zA-Z][^<>\n]*> | (?:https?://|www\.)[^\s*]+
    """,
    re.VERBOSE,
)
_EMPHASIS = re.compile(
    r"""(?<![\w*]) (?P<sign> \*{1,3} | _{1,3} ) (?![\s*_.,;:)])
    (?P<words> .{1,1000}? ) (?<![\s(]) (?P=sign) (?![\w*])""",
    re.VERBOSE,
)
_EMPHASES = {1: "<em>{}</em>", 2: "<strong>{}</strong>", 3: "<strong><em>{}</em></strong>"}
_LINE = re.compile(r"(?:(?P<ul>[-*+])|(?P<ol>\d{1,3})\.|(?P<h4>#{1,6})|(?P<blockquote>>)) +(?=\S)|")
_HELD = re.compile("\0([0-9]+)\0")


def markdown_as_html(text: str) -> str:
    """Return a text with its Markdown as HTML. The rest, HTML included, is left as it is."""
    blocks = []
    starts = [start for line in text.split("\n") if (start := _LINE.match(line))]
    for tag, group in groupby(starts, key=lambda start: start.lastgroup):
        run = list(group)
        lines = [_inline(start.string[start.end() :]) for start in run]
        numbers = [int(start["ol"] or 0) for start in run]
        is_in_order = tag == "ul" or numbers == list(range(1, len(run) + 1))
        if tag in ("ul", "ol") and len(run) > 1 and is_in_order:
            blocks.append(f"<{tag}><li>{'<li>'.join(lines)}</{tag}>")
        elif tag in ("h4", "blockquote") and len(starts) > 1 and not run[0].string[2].isdigit():
            blocks += [f"<{tag}>{line}</{tag}>" for line in lines]
        else:
            blocks += [start[0] + line for start, line in zip(run, lines, strict=True)]
    return "\n".join(blocks)


def _inline(line: str) -> str:
    """Return a line with its links and emphasis as HTML."""
    held: list[str] = []

    def hold(literal: re.Match[str]) -> str:
        held.append(_literal(literal))
        return f"\0{len(held) - 1}\0"

    marked = _emphasised(_LITERAL.sub(hold, line.replace("\0", "")))
    return _HELD.sub(lambda number: held[int(number[1])], marked)


def _literal(found: re.Match[str]) -> str:
    if address := found["target"] or found["address"]:
        return f'<a href="{escape(address)}">{_emphasised(found["label"] or "")}</a>'
    sign = found["escaped"] or found["closing"]
    return f"&#{ord(sign)};" if sign else found[0]


def _emphasised(line: str) -> str:
    return _EMPHASIS.sub(
        lambda found: _EMPHASES[len(found["sign"])].format(_emphasised(found["words"])), line
    )
