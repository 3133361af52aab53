"""One JSON object for each published unit. `docs/commands.md` lists the keys, which are public."""

from collections.abc import Iterator

import msgspec

from legajo.address import Addresses
from legajo.model.level import Rank
from legajo.screen.public import PublicArchive, PublicNode


def jsonl(archive: PublicArchive, addresses: Addresses, base_url: str) -> Iterator[bytes]:
    for node in archive.nodes:
        yield msgspec.json.encode(_as_object(node, addresses, base_url)) + b"\n"


def _as_object(node: PublicNode, addresses: Addresses, base_url: str) -> dict[str, object]:
    unit, urls = node.unit, addresses.urls
    level = unit.level
    locations = (str(each) for mark in unit.shelf_marks for each in mark.prints or (mark.text,))
    return {
        "url": urls[node],
        "permalink": base_url + urls[node] if base_url else None,
        "published": addresses.published[node],
        "reference": unit.reference or None,
        "full_reference": node.full_reference or None,
        "title": unit.title,
        "level": level.local_name or (None if level.rank is Rank.OTHER else level.rank),
        "parent": urls[node.parent] if node.parent else None,
        "fonds": urls[node.fonds] if node.fonds else None,
        "grouping": node.is_grouping,
        "date": unit.date.text or None,
        "start": unit.date.start or None,
        "end": unit.date.end or None,
        "date_qualifier": unit.date.qualifier or None,
        "material": unit.material or None,
        "languages": unit.languages,
        "locations": list(dict.fromkeys(locations)),
        "notes": [
            {"element": n.element, "label": n.label or None, "text": n.text} for n in unit.notes
        ],
        "headings": [
            {
                "kind": each.kind,
                "role": each.role,
                "text": each.text,
                "relation": each.relation or None,
            }
            for each in unit.headings
        ],
        "links": [{"url": link.url, "label": link.label or None} for link in unit.links],
        "related": [
            {
                "label": each.label,
                "text": each.text,
                "url": urls[each.target] if each.target else None,
            }
            for each in node.relations
        ],
        "inherited": {element.value: urls[source] for element, source in node.inherited.items()},
    }
