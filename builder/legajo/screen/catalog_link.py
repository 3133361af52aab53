"""The address of a unit's record in the library catalogue."""

from urllib.parse import quote

from legajo.archive.settings.catalog import PLACEHOLDER
from legajo.model.tree import Node


def catalog_url(node: Node, pattern: str) -> str:
    """Return the `catalog.url` pattern with the unit's numbers filled in.

    It is empty when the unit lacks what the pattern asks for, or cannot be in the catalogue.
    """
    if not pattern:
        return ""
    numbers = [
        {"001": record.origin.control_number, "biblionumber": record.biblionumber}
        for record in node.records
        if record.is_from_catalogue
    ]
    if node.records and node.unit.level.is_fonds:  # `legajo export catalog` gives it a record
        numbers.append({})
    reference = node.full_reference if node.unit.reference else ""
    for known in ({"reference": reference, **values} for values in numbers):
        if all(known.get(name) for name in PLACEHOLDER.findall(pattern)):
            for name, value in known.items():
                pattern = pattern.replace(f"{{{name}}}", quote(value, safe=""))
            return pattern
    return ""
