"""Whether a unit is open to readers, which decides whether its scans are published."""

import re
from collections.abc import Iterable

from legajo.model.elements import Element
from legajo.model.level import Rank
from legajo.model.tree import Node
from legajo.model.unit import DigitalObject
from legajo.text import fold

# The whole wording must match: "Libre acceso, salvo los expedientes personales" is not open.
_OPEN = re.compile(
    r"(?:(?:de |el |o )?(?:acceso|acesso|consulta) (?:es |e )?)?"
    r"(?:libre|livre|abiert[oa]|abert[oa]|public[oa]|irrestri[ct]+o|sin restricci(?:on|ones)"
    r"|sem restric(?:ao|oes))"
    r"(?: (?:de |al |a la |a |ao |para la )?(?:acceso|acesso|consulta|publico|investigacion))?"
    r"|de libre (?:acceso|consulta)|ningun[ao]|nenhuma|no (?:hay|tiene|existen) restricciones"
    r"(?: de acceso)?"
    r"|(?:(?:the|this) )?(?:(?:collection|fonds|series|materials?|records?|access) )?(?:is |are )?"
    r"(?:open(?: access)?|unrestricted(?: access| online access)?|free|public)"
    r"(?: (?:for|to) (?:research|researchers|research use|use|the public))?"
    r"|(?:there are )?no (?:known )?(?:access )?restrictions(?: on access)?|none"
    # The Biblioteca Nacional Mariano Moreno's wording for an open fonds.
    r"|disponible para la consulta de investigadores acreditados en la biblioteca nacional"
    r"(?: previo acuerdo de cita con el departamento de archivos)?"
    r"(?: las condiciones de acceso y reproduccion se enmarcan en lo establecido por la"
    r" ley 11 723 de propiedad intelectual y ley 25 326 de proteccion de datos personales)?"
)
_FINDING_AID = re.compile(
    r"\b(inventario|inventory|finding aid|guia|guide|descripcion general|instrumentos? de \w+)\b"
)


class Access:
    def __init__(self, declared_open: Iterable[str]) -> None:
        self._declared = {fold(wording) for wording in declared_open}
        self._flagged: set[Node] = set()

    def is_flagged(self, node: Node) -> bool:
        """Closed by an indicator or a status, its own or inherited. Ask about parents first."""
        is_inherited = node.parent in self._flagged and not _conditions(node)
        if is_inherited or any(record.not_open for record in node.records):
            self._flagged.add(node)
        return node in self._flagged

    def unrecognised_wordings(self, node: Node) -> list[str]:
        return [
            text
            for text in _conditions(node.inherited.get(Element.ACCESS, node))
            if fold(text) not in self._declared and not _OPEN.fullmatch(fold(text))
        ]


def _conditions(node: Node) -> list[str]:
    return [note.text for note in node.unit.notes if note.element is Element.ACCESS]


def is_finding_aid(file: DigitalObject, node: Node) -> bool:
    """A PDF that describes a fonds is public even when the fonds is not open."""
    describes = _FINDING_AID.search(fold(f"{file.label} {file.path.rpartition('/')[2]}"))
    is_aggregate = node.unit.level.rank not in (Rank.ITEM, Rank.FILE, Rank.OTHER)
    return file.path.lower().endswith(".pdf") and is_aggregate and bool(describes)
