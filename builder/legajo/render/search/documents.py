"""What Pagefind indexes: a lean document for each unit, with no word of the interface in it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

import msgspec

from legajo.model.elements import Element
from legajo.render.catalogue import Catalogue
from legajo.screen.public import PublicNode
from legajo.text import digest, shorten

# One index over 100,000 pages needs gigabytes to build; parts of this size need a tenth of that.
PART_SIZE = 10_000

_YEAR_RANGE = re.compile(r"(?<=\d)[-–—/](?=\d)")


class Document(NamedTuple):
    url: str
    html: str


def split_into_parts(nodes: Sequence[PublicNode]) -> dict[str, list[PublicNode]]:
    """Halve by a hash of the fonds until each part is small: an edit then seldom moves a unit."""
    by_fonds: dict[PublicNode | None, list[PublicNode]] = defaultdict(list)
    for node in nodes:
        by_fonds[node.fonds].append(node)
    keyed = []
    for fonds, members in by_fonds.items():
        token = _bits(fonds)[:24]
        is_large = len(members) > PART_SIZE
        keyed += [(token + _bits(node) if is_large else token, node) for node in members]
    parts = {}
    pending = [("", keyed)] if keyed else []
    while pending:
        prefix, items = pending.pop()
        depth = len(prefix)
        if len(items) <= PART_SIZE or any(len(key) <= depth for key, _ in items):
            parts[f"p{int('1' + prefix, 2):x}"] = [node for _, node in items]
            continue
        for bit in "10":
            if half := [item for item in items if item[0][depth] == bit]:
                pending.append((prefix + bit, half))
    return parts


def _bits(node: PublicNode | None) -> str:
    return f"{int(digest(*node.identity) if node else '0', 16):080b}"


def hit(node: PublicNode, catalogue: Catalogue) -> dict[str, str]:
    """What a list of results shows of a unit."""
    entry = catalogue.entry(node)
    trail = " › ".join(shorten(each.title, 60) for each in catalogue.cards[node].trail)
    picture = entry.picture.thumbnail.url if entry.picture else ""
    shown = {
        "title": entry.title,
        "code": entry.code,
        "date": entry.date,
        "trail": trail,
        "picture": picture,
    }
    return {key: value for key, value in shown.items() if value}


def documents_of(nodes: Sequence[PublicNode], catalogue: Catalogue) -> list[Document]:
    return [Document(catalogue.urls[node], _html(node, catalogue)) for node in nodes]


def _html(node: PublicNode, catalogue: Catalogue) -> str:
    unit = node.unit
    notes = sorted(
        (note for note in unit.notes if note.element is not Element.CATALOGUE and not note.coding),
        key=lambda note: note.element is not Element.SCOPE,
    )
    texts = [
        *(note.text for note in notes),
        *(heading.text for heading in unit.headings),
        *(name for term in node.terms if term.is_described for name in (term.name, *term.variants)),
        *(relation.text for relation in node.relations),
        _YEAR_RANGE.sub(" – ", unit.date.text),  # Pagefind would not find 1918 in 1914–1918
        node.full_reference,
        *(mark.text for mark in unit.shelf_marks),
    ]
    # Pagefind searches metadata too; as one hexadecimal word it matches nothing.
    shown = "0x" + msgspec.json.encode(hit(node, catalogue)).hex()
    title = _YEAR_RANGE.sub(" – ", catalogue.entry(node).title)
    body = "".join(f"<p>{escape(text)}</p>" for text in texts if text)
    return (
        f'<html><body data-pagefind-meta="hit:{shown}"><h1>{escape(title)}</h1>{body}</body></html>'
    )
