"""Follows the tracked deletions of an OpenDocument text."""

from legajo.read.containers.sheets.ods_styles import TEXT
from legajo.read.containers.xml.parsing import XmlElement, attribute


class TrackedChanges:
    """The deletions that nobody has accepted yet, met in the order of the text.

    The deleted text is either kept apart and marked at one point, or left between two marks.
    """

    def __init__(self, body: XmlElement) -> None:
        self._deletions = {
            attribute(region, "id"): found
            for region in body.iter(TEXT + "changed-region")
            if (found := region.findall(TEXT + "deletion"))
        }
        self._open: set[str] = set()

    @property
    def are_open(self) -> bool:
        """Whether the text in hand lies between the two marks of a deletion."""
        return bool(self._open)

    def passing(self, element: XmlElement) -> list[XmlElement]:
        """Note an element if it marks a change, and return any deleted text that it stands for."""
        key = element.get(TEXT + "change-id", "")
        if element.tag == TEXT + "change":
            return self._deletions.pop(key, [])
        if element.tag == TEXT + "change-start" and key in self._deletions:
            self._open.add(key)
        elif element.tag == TEXT + "change-end":
            self._open.discard(key)
        return []
