"""Numbered fields to units, as if each tag or subfield were a column of a table."""

import re
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from msgspec import structs

from legajo.archive.settings.writing import columns_to_paste
from legajo.i18n.languages import N_
from legajo.model.doubt import Doubt
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Mark, Skipped
from legajo.notation.instructions import Voice
from legajo.read.columns.recognition import Column, identify, is_for_staff
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.profiles.table.paths import read_paths
from legajo.read.profiles.table.records import Position, read_row
from legajo.read.profiles.table.rows import Row
from legajo.read.profiles.table.unmapped import unmapped_doubt
from legajo.read.raw import NumberedRecord, NumberedRecords
from legajo.read.source import Source
from legajo.text.cleaning import shorten
from legajo.text.comparing import fold, natural_key

NO_MAPPING = ProblemKind(
    "isis-layout-unknown",
    Severity.ERROR,
    N_("This database has a layout of its own, and no setting says which field is the title."),
    N_(
        'Paste this into legajo.toml, and change "private" to title, date, creator, subject, '
        "note… for each field that should be published: {setting}"
    ),
)
UNMAPPED = ProblemKind(
    "tag-unmapped",
    Severity.WARNING,
    N_("Nothing says what this field means, so it is not published."),
    N_('To publish it, map it in legajo.toml; map it to "private" to keep it out: {setting}'),
)

_TAG_IN_SETTINGS = re.compile(r"[vV]?0*([0-9]{1,5}) ?(\^[^\W_]|\^\*)?")  # 24, v024, 26^a, 26^*
_SUBFIELD = re.compile(r"\^([0-9A-Za-z])")
# A database must have one of these targets, or its units would have no names.
_NAMING = ("title", "reference", "identifier", "path", "level_column")


class NumberedProfile(NamedTuple):
    """One layout of numbered fields: how to recognise it, and how to read it."""

    settings: tuple[str, ...]  # the values of the `profile` setting that choose it
    recognises: Callable[[NumberedRecords], bool]
    read: Callable[[NumberedRecords, Source], None]


def profile_of_database(
    database: NumberedRecords, profiles: Sequence[NumberedProfile], source: Source
) -> NumberedProfile:
    """Choose the profile that is named, else the first that recognises it, else the last."""
    if named := database.profile or source.settings.profile:
        fitting = (profile for profile in profiles if named in profile.settings)
    else:
        fitting = (profile for profile in profiles if profile.recognises(database))
    return next(fitting, profiles[-1])


def _read_by_settings(database: NumberedRecords, source: Source) -> None:
    source.reading.profile = N_("fields mapped in the settings")
    read_mapped(database.as_text, {}, database.labels, source)


MAPPED_IN_SETTINGS = NumberedProfile((), lambda database: True, _read_by_settings)


def subfields(text: str, *, trimmed: bool = True) -> list[tuple[str, str]]:
    """Split a field into pairs of code and value.

    Text before the first `^` has the code `*`, as in ISIS's own formats.
    """
    parts = ["*", *_SUBFIELD.split(text)]
    pairs = zip(parts[::2], parts[1::2], strict=True)
    if not trimmed:
        return [(code.lower(), value) for code, value in pairs if code != "*" or value.strip()]
    return [(code.lower(), value.strip()) for code, value in pairs if value.strip()]


def share_of_tags(records: Sequence[NumberedRecord], tags: Container[int]) -> float:
    """Return the share of the records' tags that are among these, counting each once a record."""
    used = [tag in tags for record in records for tag in {tag for tag, _ in record.fields}]
    return sum(used) / len(used) if used else 0


def read_mapped(
    records: Sequence[NumberedRecord],
    layout: Mapping[str, Column],
    labels: Mapping[int, str],
    source: Source,
) -> list[Row]:
    """Add the records to the source's reading, and return the rows of those not deleted.

    `layout` is keyed like `24` or `26^a`, and the settings add to it.
    """
    columns = _columns(records, layout, labels, source)
    unmapped: dict[str, tuple[Origin, str]] = {}
    rows = []
    for record in records:
        cells = list(_cells(record, columns, unmapped))
        for tag, text in record.fields:
            if str(tag) not in columns or columns[str(tag)].target == "private":
                source.heed(text, record.origin, labels.get(tag, str(tag)), Voice.DATA)
        rows.append(
            Row(record.origin, [column for column, _ in cells], [text for _, text in cells])
        )
    is_named = any(column.target in _NAMING for column in columns.values())
    if unmapped:
        source.ask(_doubt(UNMAPPED if is_named else NO_MAPPING, unmapped, labels, source))
    if not is_named:
        source.report(NO_MAPPING.at(source.origin, setting=_setting(unmapped, labels, source)))
        source.reading.skipped.append(Skipped(source.origin, N_("could not be read"), len(rows)))
        return []
    for key, (origin, text) in unmapped.items():
        setting = _setting({key: (origin, text)}, labels, source)
        source.report(UNMAPPED.at(origin, key, shorten(text, 60), setting=setting))
    kept = []
    for record, row in zip(records, rows, strict=True):
        if any(
            fold(cell) for column, cell in row.cells if column.target not in ("private", "order")
        ):
            kept.append((row, record.is_deleted))
        else:
            source.reading.skipped.append(Skipped(row.origin, N_("rows with nothing to publish")))
    _read_rows(kept, source)
    return [row for row, is_deleted in kept if not is_deleted]


def _read_rows(kept: list[tuple[Row, bool]], source: Source) -> None:
    """Add a record for each row, in the order of any order field. A row may be deleted."""
    kept.sort(key=lambda pair: (not pair[0].of("order"), natural_key(pair[0].value("order"))))
    paths = read_paths(
        [row.value("path") for row, _ in kept],
        [(row.value("title"), row.code) for row, _ in kept],
        source.settings.path_separator,
    )
    for order, ((row, is_deleted), located) in enumerate(zip(kept, paths, strict=True)):
        record = read_row(row, Position(located, order), source)
        if is_deleted:
            record = structs.replace(record, marks=record.marks | {Mark.DELETED})
        source.reading.records.append(record)


def _columns(
    records: Sequence[NumberedRecord],
    layout: Mapping[str, Column],
    labels: Mapping[int, str],
    source: Source,
) -> dict[str, Column]:
    """Return the column for each tag or subfield, from the labels, the layout and the settings."""
    # A field labelled "Restringido" withholds its record even if no setting names it.
    usual = {str(tag): identify(label, {}) for tag, label in labels.items()}
    columns = {
        key: column for key, column in usual.items() if column.target in WITHHOLDING_TARGETS
    } | dict(layout)
    names = {int(key): column.header for key, column in layout.items() if key.isdigit()} | dict(
        labels
    )
    tags = {*names, *(tag for record in records for tag, _ in record.fields)}
    for written, target in source.settings.columns.items():
        if key := _TAG_IN_SETTINGS.fullmatch(written.strip()):
            named = [(int(key[1]), (key[2] or "").lower())]
        else:
            named = [(tag, "") for tag, name in names.items() if fold(name) == fold(written)]
        for tag, code in named:
            if tag in tags and (not code or _has_subfield(records, tag, code[1])):
                # A note with no label would be headed by its tag, which tells a reader nothing.
                meaning = "notes" if target == "note" and tag not in names else target
                header = names.get(tag, f"{tag}{code}")
                columns[f"{tag}{code}"] = Column(header, meaning, setting=written)
                source.reading.columns_mapped.add(written)
    return columns


def _has_subfield(records: Sequence[NumberedRecord], tag: int, code: str) -> bool:
    return any(code in dict(subfields(text)) for record in records for text in record.all(tag))


def _cells(
    record: NumberedRecord, columns: Mapping[str, Column], unmapped: dict[str, tuple[Origin, str]]
) -> Iterator[tuple[Column, str]]:
    """Yield a record's mapped values with their columns, and note the others in `unmapped`.

    A tag takes whichever of its subfields are not mapped apart.
    """
    for tag, text in record.fields:
        parts = subfields(text)
        rest = [(code, value) for code, value in parts if f"{tag}^{code}" not in columns]
        for code, value in parts:
            if column := columns.get(f"{tag}^{code}"):
                yield column, value
        if column := columns.get(str(tag)):
            yield column, _joined([value for _, value in rest])
        else:
            for code, value in rest:
                key = str(tag) if len(rest) == len(parts) else f"{tag}^{code}"
                unmapped.setdefault(key, (record.origin, value))


def _joined(values: Sequence[str]) -> str:
    """Join subfields, with a comma after each that has no punctuation of its own."""
    punctuated = [value if value[-1] in ",;:/=" else value + "," for value in values[:-1]]
    return " ".join([*punctuated, *values[-1:]])


def _doubt(
    kind: ProblemKind,
    unmapped: Mapping[str, tuple[Origin, str]],
    labels: Mapping[int, str],
    source: Source,
) -> Doubt:
    """Return the doubt about the unmapped fields. Each is offered as what its label says."""
    values = {key: [unmapped[key][1]] for key in sorted(unmapped, key=natural_key)}
    targets = {}
    for key in values:
        label = labels.get(int(key.partition("^")[0]), "")
        targets[key] = identify(label, {}).target or ("private" if is_for_staff(label) else "note")
    if kind is NO_MAPPING and set(targets.values()).isdisjoint(_NAMING):
        targets[next(iter(targets))] = "title"
    return unmapped_doubt(kind, source.origin, values, targets)


def _setting(
    unmapped: Mapping[str, tuple[Origin, str]], labels: Mapping[int, str], source: Source
) -> str:
    """Return TOML that maps the unmapped fields, for the archivist to paste.

    What a label does not explain is offered as private: pasting must not publish it unseen.
    """
    targets, remarks = {}, {}
    for key in sorted(unmapped, key=natural_key):
        label = labels.get(int(key.partition("^")[0]), "")
        targets[key] = identify(label, {}).target or "private"
        remarks[key] = label or shorten(unmapped[key][1], 40)
    return columns_to_paste(source.origin.file, targets, remarks)
