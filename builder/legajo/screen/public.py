"""What the public may see. Every stage after `screen` takes these types and no other."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from legajo.model.elements import Element
from legajo.model.tree import Identity
from legajo.model.unit import DigitalObject, Unit


@dataclass(slots=True, eq=False, repr=False)
class PublicNode:
    unit: Unit
    identity: Identity
    full_reference: str
    is_grouping: bool
    is_open: bool  # readers may consult it, as far as its records say
    media: tuple[DigitalObject, ...]  # relative to the media folder
    parent: "PublicNode | None"
    inherited: "Mapping[Element, PublicNode]"
    children: "list[PublicNode]" = field(default_factory=list)
    relations: "list[PublicRelation]" = field(default_factory=list)
    fonds: "PublicNode | None" = None  # the nearest, which may be itself
    size: int = 0  # how many units lie below it

    @property
    def is_fonds(self) -> bool:
        return self.fonds is self

    def ancestors(self) -> "Iterator[PublicNode]":
        """From its parent upwards."""
        node = self.parent
        while node:
            yield node
            node = node.parent


@dataclass(frozen=True, slots=True)
class PublicRelation:
    label: str
    text: str
    target: PublicNode | None


@dataclass(frozen=True, slots=True)
class PublicArchive:
    roots: list[PublicNode]
    nodes: list[PublicNode]  # parents before their children
    closed_media: frozenset[str]  # files that no page of `content/` may publish either

    @property
    def fonds(self) -> list[PublicNode]:
        return [node for node in self.nodes if node.is_fonds]

    @property
    def loose(self) -> list[PublicNode]:
        """Books, photographs and other units that belong to no fonds and hold none."""
        return [node for node in self.nodes if node.fonds is None and not node.children]
