"""Permanent URLs, relative to the site's root, and the redirects that keep old ones alive."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from msgspec import structs

from legajo.address.hashes import hashes_of, place_hash
from legajo.address.ledger import WITHDRAWN, Permalink, ledger_of, line_for
from legajo.address.recognition import LedgerMatcher, former_identities
from legajo.address.urls import url_for
from legajo.model.tree import Identity
from legajo.screen.public import PublicArchive, PublicNode, Term
from legajo.text.naming import digest


@dataclass(frozen=True, slots=True)
class Addresses:
    """Where each unit and heading is in the site, and what became of earlier URLs."""

    urls: Mapping[PublicNode | Term, str]
    published: Mapping[PublicNode, str]  # the day on which each was first published
    redirects: Mapping[str, PublicNode]  # earlier URLs of units that are still public
    withdrawn: frozenset[str]  # URLs that no public unit answers to
    ledger: bytes  # as it should be after this build


def address(
    archive: PublicArchive, ledger: Sequence[Permalink], today: date, withheld: Iterable[Identity]
) -> Addresses:
    """Give every unit and heading its URL, keeping those that the ledger has given out.

    `withheld` only keeps those units' URLs from passing to others.
    """
    hashes = hashes_of(archive.nodes)
    matcher = LedgerMatcher(archive.nodes, hashes, ledger, withheld)
    # Whose every URL in the ledger is, if that unit is public now.
    owners = {line.url: node for node, line in matcher.lines.items()}
    owners |= matcher.absorbed
    owners |= {line.url: owners[line.moved_to] for line in ledger if line.moved_to in owners}
    urls: dict[PublicNode | Term, str] = {
        node: line.url
        for node, line in matcher.lines.items()
        if line.identity == hashes[node].identity
    }
    given = {line.url for line in ledger}
    urls |= _new_urls([node for node in archive.nodes if node not in urls], given, owners)
    redirects = {url: node for url, node in owners.items() if url != urls[node]}
    for node in archive.nodes:
        for identity in former_identities(node):
            if (url := url_for(identity)) not in given:
                redirects.setdefault(url, node)

    unowned = [line for line in ledger if line.url not in owners]
    lines = [
        line_for(*structs.astuple(structs.replace(line, moved_to=line.moved_to or WITHDRAWN)))
        for line in unowned
    ]
    published, day = {}, today.isoformat()
    for node, own in hashes.items():
        line = matcher.lines.get(node)
        published[node] = since = line.published if line else day
        above = urls[node.parent] if node.parent else ""
        place = place_hash(node, above, as_grouping=node.is_grouping)
        lines.append(line_for(urls[node], since, "", *own, place))
    lines += [line_for(url, published[node], urls[node]) for url, node in redirects.items()]
    urls |= {term: url_for(Identity(*term.key), folder="heading") for term in archive.terms}
    withdrawn = frozenset(line.url for line in unowned)
    return Addresses(urls, published, redirects, withdrawn, ledger_of(lines))


def _new_urls(
    nodes: Sequence[PublicNode], given: set[str], owners: Mapping[str, PublicNode]
) -> dict[PublicNode | Term, str]:
    """Return a URL for each of these units, and add it to `given`.

    A unit may return to a URL of its own, never take another's.
    """
    claims = defaultdict(list)
    for node in nodes:
        claims[url_for(node.identity)].append(node)
    urls: dict[PublicNode | Term, str] = {}
    for plain, claimants in claims.items():
        # Duplicates are told apart by what they say, never by where they stand in a file.
        ordered = (
            sorted((_particulars(node), index, node) for index, node in enumerate(claimants))
            if len(claimants) > 1
            else [("", 0, claimants[0])]
        )
        repeats: dict[str, int] = {}
        for particulars, _, node in ordered:
            url = plain
            while url in given and owners.get(url) is not node:
                particulars = particulars or _particulars(node)
                repeats[particulars] = repeats.get(particulars, 0) + 1
                url = url_for(node.identity, f"{particulars} {repeats[particulars]}")
            given.add(url)
            urls[node] = url
    return urls


def _particulars(node: PublicNode) -> str:
    """Return a hash of what tells a unit from others that have its identity."""
    unit = node.unit
    below = node.children[0].identity if node.is_grouping else ()
    return digest(
        *(node.parent.identity if node.parent else ()),
        *below,
        unit.title,
        unit.date.text,
        *(mark.text for mark in node.recorded_shelf_marks),
    )
