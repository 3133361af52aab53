"""What a column can mean. These names are the values of the `columns` setting."""

from collections.abc import Iterator

from legajo.archive.settings.convert import IN_SETTINGS, MISPLACED, suggest
from legajo.archive.settings.schema import Settings
from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.model.heading import HeadingKind, Role
from legajo.model.problem import Problem, ProblemKind, Severity

UNKNOWN_TARGET = ProblemKind(
    "setting-column-target",
    Severity.ERROR,
    N_("A column cannot be mapped to this."),
    N_('Did you mean {suggestion}? To keep the column off the site, write "private".'),
)

_NOT_TEXT = (Element.REFERENCE, Element.TITLE, Element.DATE, Element.LEVEL, Element.CREATOR)
# The targets whose cells become notes.
TEXTS = {element.value: element for element in Element if element not in _NOT_TEXT}

# The targets whose cells become headings.
HEADINGS = {
    "creator": (HeadingKind.NAME, Role.CREATOR),
    "creator_person": (HeadingKind.PERSON, Role.CREATOR),
    "creator_organisation": (HeadingKind.ORGANISATION, Role.CREATOR),
    "name": (HeadingKind.NAME, Role.SUBJECT),
    "person": (HeadingKind.PERSON, Role.SUBJECT),
    "organisation": (HeadingKind.ORGANISATION, Role.SUBJECT),
    "subject": (HeadingKind.TOPIC, Role.SUBJECT),
    "keywords": (HeadingKind.TOPIC, Role.SUBJECT),  # commas separate them too
    "place": (HeadingKind.PLACE, Role.SUBJECT),
    "form": (HeadingKind.FORM, Role.SUBJECT),
    "associated_name": (HeadingKind.NAME, Role.ASSOCIATED),
    "associated_person": (HeadingKind.PERSON, Role.ASSOCIATED),
    "associated_organisation": (HeadingKind.ORGANISATION, Role.ASSOCIATED),
    "associated_place": (HeadingKind.PLACE, Role.ASSOCIATED),
}

# Columns that can withhold a row.
WITHHOLDING_TARGETS = ("status", "restricted", "closed_until")

# No setting names this: a hidden column of access conditions, which still keeps scans back.
HIDDEN_ACCESS = "hidden_access"
# Nor these: numbers for how deep each row lies. The first places the rows, the second only guards.
NESTING, DEPTH = "nesting", "depth"
# Nor these, which are inferred or a profile's.
SPARE_TITLE, SPARE_DATE = "spare_title", "spare_date"  # a note, unless the row has no other
TICK = "tick"  # a tick shows the header, under the label
PREFIX = "prefix"  # it goes before the next column's cell: "box" and "12"
PUBLISHES_PREVIOUS = "publishes_previous"  # a no keeps the cell before it off the site
NAMED_CONTAINER = "named_container"  # a container that says what kind it is
RECORDS = "records"  # stands for all of a file's records in one format
CODE_PART = "code_part"  # joined with the others, by points, into an identifier

DATES = ("date", "month", "day", "start", "start_month", "start_day", "end", "end_month", "end_day")

_OTHERS = (
    "reference", "identifier", "former_code", "id", "number", "title", *DATES, "level", "material",
    "parent", "parent_id", "path", "level_column", "order",
    "location", "container", "link", "file", "file_back", "note", "private",
)  # fmt: skip

TARGETS = (*_OTHERS, *TEXTS, *HEADINGS, *WITHHOLDING_TARGETS)


def mapping_faults(settings: Settings) -> Iterator[Problem]:
    """Yield a problem for each value of a `columns` setting that is not a target."""
    for pattern, table in settings.files.items():
        for header, target in table.columns.items():
            if target in TARGETS:
                continue
            nearest = suggest(target, TARGETS)
            if header in Settings.__struct_fields__ and nearest not in TARGETS:
                yield MISPLACED.at(IN_SETTINGS, header)
            else:
                key = f'files."{pattern}".columns."{header}"'
                yield UNKNOWN_TARGET.at(IN_SETTINGS, key, target, suggestion=nearest)
