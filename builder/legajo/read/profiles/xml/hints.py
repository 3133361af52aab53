"""What our own exports say in `altrender`, where a reader of EAD would otherwise have to guess."""

from legajo.read.containers.xml.parsing import Element


def hints(element: Element) -> list[str]:
    """`docs/downloads.md` lists them."""
    return element.get("altrender", "").split()
