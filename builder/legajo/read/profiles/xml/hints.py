"""What our own exports say in `altrender`, where a reader of EAD would otherwise have to guess."""

from legajo.read.containers.xml.parsing import XmlElement


def hints(element: XmlElement) -> list[str]:
    """Return the words in an element's `altrender`. `docs/reference/downloads.md` lists them."""
    return element.get("altrender", "").split()
