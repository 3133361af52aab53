"""EAD and EAC-CPF."""

from legajo.read.containers.xml import Element
from legajo.read.source import Source


def read_document(root: Element, source: Source) -> bool:
    """False when the document is neither."""
    return False
