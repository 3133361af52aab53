"""The `hide` setting: elements, MARC fields and EAD elements that are left out everywhere.

The MARC and EAD profiles cut out theirs, along with whatever else is for staff.
"""

import re
from collections.abc import Iterator

from msgspec import structs

from legajo.archive.settings.convert import IN_SETTINGS, suggest
from legajo.archive.settings.schema import Privacy, Settings
from legajo.i18n.languages import N_
from legajo.model.dates import DateSpan
from legajo.model.elements import Element
from legajo.model.heading import Role
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.record import Record
from legajo.model.unit import Unit
from legajo.notation.access import reads_as_open
from legajo.read.profiles.xml.crosswalk import ACCESS_POINTS, DIGITAL_OBJECTS, NOTES
from legajo.read.source import Source

CANNOT_HIDE = ProblemKind(
    "setting-hide",
    Severity.ERROR,
    N_("This is not something that can be hidden."),
    N_('Name an element, a MARC field such as "541" or "541$a", or an EAD element: {suggestion}'),
)

_ELEMENTS = [e.value for e in Element if e not in (Element.REFERENCE, Element.TITLE, Element.LEVEL)]
_EAD_ELEMENTS = [*NOTES, *ACCESS_POINTS, *DIGITAL_OBJECTS, "origination", "container", "unitdate"]
_EAD_ELEMENTS.remove("title")  # whoever writes it means the unit's
_MARC_FIELD = re.compile(r"\d{3}(\$[a-z0-9])?")
# Without these a record has no identity, or would no longer be withheld with its parent.
_STRUCTURAL_TAGS = ("001", "003", "024", "035", "440", "490", "773", "774", "830")


def hiding_faults(settings: Settings) -> Iterator[Problem]:
    """Yield an error for each entry of `hide` that names nothing, and so would hide nothing."""
    names = list(dict.fromkeys((*_ELEMENTS, *_EAD_ELEMENTS)))
    for name in settings.hide:
        is_field = _MARC_FIELD.fullmatch(name) and name[:3] not in _STRUCTURAL_TAGS
        if name in ("245", "245$a") or not (is_field or name in names):
            yield CANNOT_HIDE.at(IN_SETTINGS, "hide", name, suggestion=suggest(name, names))


def hide_elements(source: Source) -> None:
    """Take the hidden elements out of every record of the reading."""
    privacy, reading = source.settings.privacy, source.reading
    if hidden := {Element(name) for name in privacy.hide if name in _ELEMENTS}:
        reading.records = [
            structs.replace(
                record,
                unit=_without(hidden, record.unit),
                not_open=record.not_open or (Element.ACCESS in hidden and _closes(record, privacy)),
            )
            for record in reading.records
        ]
        reading.supplements = [
            structs.replace(each, unit=_without(hidden, each.unit)) for each in reading.supplements
        ]


def _closes(record: Record, privacy: Privacy) -> bool:
    """Tell whether a record's access condition keeps its scans back, as it must even if hidden."""
    conditions = (note.text for note in record.unit.notes if note.element is Element.ACCESS)
    return not all(reads_as_open(text, privacy.open_access) for text in conditions)


def _without(hidden: set[Element], unit: Unit) -> Unit:
    return structs.replace(
        unit.without_notes(lambda note: note.element in hidden),
        date=DateSpan() if Element.DATE in hidden else unit.date,
        languages=() if Element.LANGUAGE in hidden else unit.languages,
        headings=tuple(
            heading
            for heading in unit.headings
            if not (Element.CREATOR in hidden and heading.role is Role.CREATOR)
        ),
    )
