"""Holds each column to the reading that an earlier build gave it, and offers any better one."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from msgspec import structs

from legajo.archive.column_record import ColumnRecord
from legajo.archive.settings.answers import settle, storing
from legajo.i18n.languages import N_
from legajo.model.columns import Basis, ColumnReading, Meaning, TableReading, Verdict, because
from legajo.model.doubt import Answer, Doubt, Holding, Item, table_of
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read.columns.recognition import Column, header_key
from legajo.read.columns.targets import PUBLISHES_PREVIOUS, RECORDS, WITHHOLDING_TARGETS
from legajo.read.source import Recorded, Source

OFFERED = ProblemKind(
    "column-offered",
    Severity.WARNING,
    N_("The last build left these out. Legajo can now read them, and publishes them if you agree."),
    N_("To confirm it, or to publish it all the same, run: legajo review"),
)
REREAD = ProblemKind(
    "column-reread",
    Severity.WARNING,
    N_(
        "These columns are read as the last build read them, but Legajo would now read them better."
    ),
    N_("To choose, run: legajo review"),
)

_STANDARD = because(N_("its format says so"))
_AS_BEFORE = because(N_("an earlier build read it so"))


def departures(
    tables: Sequence[TableReading], record: ColumnRecord | None, present: set[Origin]
) -> tuple[Recorded, ...]:
    """Return the earlier readings from which those of one file depart.

    `present` holds all the archive's tables. Without a record, the first release built it.
    """
    found = []
    for table in tables:
        if record is None:
            earlier = {column.name: column.first_release for column in table.columns}
        else:
            earlier = record.get(table_of(table.origin)) or _of_a_relative(table, record, present)
        # A header may have been retouched: another case, or a remark in brackets.
        left_out = {_key(name): was for name, was in earlier.items() if was.is_left_out}
        for column in table.columns:
            was = earlier.get(column.name) or left_out.get(_key(column.name))
            now = column.verdict.meaning
            if was in (None, now) or column.verdict.basis is Basis.SET:
                continue
            # To leave a column out, or to withhold by it, publishes nothing new.
            is_safe = now.is_left_out or now.target in (*WITHHOLDING_TARGETS, PUBLISHES_PREVIOUS)
            if was and not (was.is_left_out and is_safe):
                found.append(Recorded(table.origin.sheet, column.name, was))
    return tuple(found)


def _key(name: str) -> str:
    return header_key(Column(name).name)


def _of_a_relative(
    table: TableReading, record: ColumnRecord, present: set[Origin]
) -> dict[str, Meaning]:
    """Return the readings of the recorded table that has most of this new one's headers.

    If that table is gone, this is it under another name. Else only what it leaves out is taken.
    """
    names = {column.name for column in table.columns}
    nearest = max(
        record,
        key=lambda each: (len(names & record[each].keys()), each not in present),
        default=None,
    )
    if nearest is None or len(names & record[nearest].keys()) * 2 <= len(names):
        return {}
    is_renamed = nearest not in present
    return {name: was for name, was in record[nearest].items() if is_renamed or was.is_left_out}


def as_recorded(
    origin: Origin, profile: str, columns: Iterable[ColumnReading], source: Source
) -> list[Verdict]:
    """Return the verdicts that hold for a table's columns, and add them to the source's reading."""
    found = list(_named_apart(columns, origin, source))
    earlier = {each.column: each.meaning for each in source.recorded if each.sheet == origin.sheet}
    departing = [column for column in found if column.name in earlier]
    # A new reading is offered only if it says more than "unknown", and more than a new label.
    better = [c for c in departing if c.verdict.meaning.target not in ("", earlier[c.name].target)]
    accepted = {
        *_offer([c for c in better if earlier[c.name].is_left_out], origin, source),
        *_offer_rereading([c for c in better if not earlier[c.name].is_left_out], origin, source),
    }
    final = tuple(
        structs.replace(
            column, verdict=Verdict(earlier[column.name], Basis.RECORDED, (_AS_BEFORE,))
        )
        if column in departing and _item(column, origin) not in accepted
        else column
        for column in found
    )
    source.reading.tables.append(TableReading(origin, profile, final))
    return [column.verdict for column in final]


def may_publish(name: str, meaning: Meaning, sample: str, source: Source) -> bool:
    """Tell whether to publish a field or a format that the first release left out.

    It is recorded and offered as if it were a column, once for its file.
    """
    if name not in source.allowed:
        column = ColumnReading(name, 0, Verdict(meaning, Basis.KNOWN, (_STANDARD,)), sample)
        (verdict,) = as_recorded(source.origin, "", [column], source)
        source.allowed[name] = not verdict.meaning.is_left_out
    return source.allowed[name]


def may_read(format_name: str, origin: Origin, source: Source) -> bool:
    """Tell whether to read a format that the first release refused. If not, count what is there."""
    is_allowed = may_publish(format_name, Meaning(RECORDS), source.origin.file, source)
    if not is_allowed:
        source.reading.skipped.append(Skipped(origin, N_("in a format that waits for an answer")))
    return is_allowed


def _named_apart(
    columns: Iterable[ColumnReading], origin: Origin, source: Source
) -> Iterator[ColumnReading]:
    """Number each header that its sheet has had before: "Fecha", "Fecha #2"."""
    tables = (table for table in source.reading.tables if table.origin.sheet == origin.sheet)
    uses = Counter(column.name for table in tables for column in table.columns)
    for column in columns:
        uses[column.name] += 1
        is_first = uses[column.name] == 1
        yield (
            column
            if is_first
            else structs.replace(column, name=f"{column.name} #{uses[column.name]}")
        )


def _item(column: ColumnReading, origin: Origin) -> Item:
    target = column.verdict.meaning.target
    return Item(
        origin, f"{column.name}: {column.sample}", f"{column.name} → {target}", target=target
    )


def _offer(columns: Sequence[ColumnReading], origin: Origin, source: Source) -> set[Item]:
    """Ask whether to publish columns that were left out, and return those that an answer does."""
    items = tuple(_item(column, origin) for column in columns)
    doubt = Doubt(kind=OFFERED, holding=Holding.PARTS, origin=table_of(origin), items=items)
    return source.ask(doubt) if items else set()


def _offer_rereading(
    columns: Sequence[ColumnReading], origin: Origin, source: Source
) -> list[Item]:
    """Ask whether to read published columns otherwise, and return those that an answer changes."""
    items = tuple(_item(column, origin) for column in columns)
    doubt = Doubt(kind=REREAD, holding=Holding.NOTHING, origin=table_of(origin), items=items)
    accepted, _, unanswered = settle(doubt, source.settings.privacy.answers)
    if unanswered:
        keep = tuple(storing(doubt, "withhold", [item]) for item in unanswered)
        change = tuple(storing(doubt, "publish", [item]) for item in unanswered)
        answers = (
            Answer("keep", N_("Read them as before"), keep),
            Answer("change", N_("Read them in the new way"), change),
        )
        source.ask(
            structs.replace(doubt, items=tuple(unanswered), answers=answers, exhaustive=True)
        )
    return accepted
