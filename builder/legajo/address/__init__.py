"""Permanent URLs, relative to the site's root. Changing a rule here breaks links."""

import base64
from collections import defaultdict
from collections.abc import Mapping

from legajo.model.tree import Identity
from legajo.screen.public import PublicArchive, PublicNode, Term
from legajo.text import digest, slug

Addresses = Mapping[PublicNode | Term, str]


def address(archive: PublicArchive) -> Addresses:
    claims = defaultdict(list)
    for node in archive.nodes:
        claims[url_for(node.identity)].append(node)
    urls: dict[PublicNode | Term, str] = {
        term: url_for(Identity(*term.key), folder="heading") for term in archive.terms
    }
    for url, nodes in claims.items():
        # Duplicates are told apart by what they say, never by where they stand in a file.
        first, *others = sorted(nodes, key=_particulars) if len(nodes) > 1 else nodes
        urls[first] = url
        taken = set()
        for node in others:
            own = url_for(node.identity, _particulars(node))
            while own in taken:
                own = url_for(node.identity, own)
            taken.add(own)
            urls[node] = own
    return urls


def url_for(identity: Identity, particulars: str = "", folder: str = "unit") -> str:
    """`unit/3f/a-1-k7q2mx.html`.

    The name is for people. The hash keeps `A.1`, `A-1` and `a.1` apart on any file system, and
    spreads the pages over 256 folders.
    """
    token = digest(*identity, particulars)
    suffix = base64.b32encode(bytes.fromhex(token[2:12])).decode().lower()[:6]
    return f"{folder}/{token[:2]}/{'-'.join(filter(None, (slug(identity.name, 48), suffix)))}.html"


def page_of(url: str, number: int) -> str:
    """The URL of a later page of a list; a dot cannot occur in the first page's own name."""
    return url if number == 1 else f"{url.removesuffix('.html')}.{number}.html"


def finding_aid_url(fonds_url: str) -> str:
    return f"finding-aid/{fonds_url.rpartition('/')[2]}"


def _particulars(node: PublicNode) -> str:
    unit = node.unit
    below = node.children[0].identity if node.is_grouping else ()
    return digest(
        *(node.parent.identity if node.parent else ()),
        *below,
        unit.title,
        unit.date.text,
        *(mark.text for mark in unit.shelf_marks),
    )
