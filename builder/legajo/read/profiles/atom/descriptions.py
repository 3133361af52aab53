"""AtoM's archival descriptions, ISAD(G) or RAD, and the rows and files that add to them."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.record import ControlNumber, Pointer, Record, Skipped, Supplement
from legajo.model.unit import Translation, Unit
from legajo.notation.markup.cells import without_markup
from legajo.read.profiles.atom.cells import as_ordinary_row, closing_marks, split_list
from legajo.read.profiles.table import units
from legajo.read.profiles.table.paths import Located
from legajo.read.profiles.table.records import Position, read_row
from legajo.read.profiles.table.rows import Row
from legajo.read.source import Source
from legajo.text.cleaning import one_line

_ROOT = ControlNumber("1")  # what an export gives as the parent of its top rows
_SLUG = "slug"
_NOWHERE = Position(Located(()), 0)


def read_descriptions(rows: Sequence[Row], source: Source) -> None:
    """Add a record for each description, and a supplement for each of its translations."""
    originals, translations = _split_translations(rows)
    is_export = any(row.of("atom:slug") or row.of("reference") for row in rows)
    has_root = is_export and all(row.value("id") != _ROOT.number for row in rows)
    codes = Counter(row.value("reference") for row in originals)
    plain = [as_ordinary_row(row, without=_redundant_code(row, codes)) for row in originals]
    for row, read in zip(plain, list(units.records_of(plain, source)), strict=True):
        record = _with_slugs(read, row, has_root=has_root)
        for other in translations.pop(row.value("id"), ()):
            record = _translate(record, other, source)
        source.reading.records.append(record)


def _split_translations(rows: Sequence[Row]) -> tuple[list[Row], dict[str, list[Row]]]:
    """Return the original rows, and the rows that translate them, by legacyId.

    A row with an earlier row's legacyId, in a culture that it lacks, is its translation.
    """
    originals, translations = [], defaultdict(list)
    cultures: dict[str, set[str]] = defaultdict(set)
    for row in rows:
        number, culture = row.value("id"), row.value("atom:culture").lower()
        if number and culture and cultures[number] and culture not in cultures[number]:
            translations[number].append(row)
        else:
            originals.append(row)
        cultures[number].add(culture)
    return originals, translations


def _redundant_code(row: Row, codes: Counter[str]) -> str:
    """Return the target to leave out when a row's referenceCode ends in its identifier.

    Unless AtoM inherits codes, the referenceCode is not unique, and the identifier is kept.
    """
    code, identifier = row.value("reference"), row.value("identifier")
    if not (code and identifier and code.endswith(identifier)):
        return ""
    return "reference" if codes[code] > 1 else "identifier"


def _with_slugs(record: Record, row: Row, *, has_root: bool) -> Record:
    """Return the record with its own slug and its parent's, and without AtoM's root as parent."""
    parents = [p for p in record.placement.parents if not (has_root and _ROOT in p.numbers)]
    if slug := row.value("atom:parent_slug"):
        # A slug is made from a title or a code, so it may find a unit that has none.
        numbers = (ControlNumber(slug, _SLUG),)
        parents.insert(0, Pointer(row.header("atom:parent_slug"), numbers, slug, slug))
    return structs.replace(
        record,
        placement=structs.replace(record.placement, parents=tuple(parents)),
        aliases=tuple(ControlNumber(cell, _SLUG) for _, cell in row.of("atom:slug")),
    )


def _translate(record: Record, row: Row, source: Source) -> Record:
    """Add a row's translation as a supplement; return the record with what withholds the row."""
    other = read_row(as_ordinary_row(row), _NOWHERE, source)
    language = row.value("atom:culture").lower().replace("-", "_").partition("_")[0]
    title = without_markup(other.unit.title, markdown=True)
    translation = Translation(language, one_line(title), other.unit.notes)
    target = Pointer(row.header("id"), (ControlNumber(row.value("id")),))
    unit = Unit(translations=(translation,))
    source.reading.supplements.append(
        Supplement(origin=row.origin, targets=(target,), unit=unit, marks=other.marks)
    )
    return structs.replace(
        record,
        marks=record.marks | other.marks,
        closed_until=record.closed_until + other.closed_until,
    )


def read_supplements(rows: Sequence[Row], source: Source, *, by_slug: bool) -> None:
    """Add a supplement for each row of a file of events or of physical objects.

    Events name their descriptions by legacyId, and physical objects by slug.
    """
    for row in rows:
        agency = _SLUG if by_slug else ""
        names = filter(None, split_list(row.value("atom:of")))
        targets = tuple(Pointer(row.header("atom:of"), (ControlNumber(n, agency),)) for n in names)
        if targets:
            unit = read_row(as_ordinary_row(row, without="status"), _NOWHERE, source).unit
            marks = closing_marks(row, source)
            source.reading.supplements.append(
                Supplement(origin=row.origin, targets=targets, unit=unit, marks=marks)
            )
        else:
            source.reading.skipped.append(Skipped(row.origin, N_("rows that name no description")))
