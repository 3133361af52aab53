"""Decides what each column of a table means: by settings, lists, inference and earlier builds."""

from itertools import zip_longest
from typing import NamedTuple

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.columns import Basis, ColumnReading, Meaning, Verdict, because
from legajo.model.doubt import sample_of
from legajo.read.columns.inference.assignment import assign
from legajo.read.columns.inference.evidence import Evidence, evidence_of
from legajo.read.columns.recognition import Column, header_key, is_for_staff
from legajo.read.columns.recorded import as_recorded
from legajo.read.columns.schemes.scheme import TECHNICAL, Scheme
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.profiles.table.letterhead import facts_of
from legajo.read.profiles.table.non_records import likely_records
from legajo.read.profiles.table.path_columns import with_paths
from legajo.read.profiles.table.profile import Block, HeaderReader
from legajo.read.source import Source
from legajo.text.cleaning import one_line, shorten

# AtoM keeps these to itself, but in a museum's sheet they are the code and the culture.
_PRIVATE_ONLY_IN_ATOM = ("accessionnumber", "culture")
_SAMPLED = 300  # values, from which a question shows a few
_FIRST = 8  # rows, which the desk shows
_SET = because(N_("legajo.toml says so"))
_LISTED = because(N_("its header is a known one"))
_STATED = because(N_("the sheet states it above its rows"))


class Weighed(NamedTuple):
    """A table whose columns have been weighed, but not yet held to earlier builds."""

    block: Block
    scheme: Scheme | None
    columns: list[Evidence]
    verdicts: list[Verdict]

    def filled(self, *targets: str) -> list[Evidence]:
        """Return the columns that have values and one of these targets, or else any public one."""
        return [
            column
            for column, verdict in zip(self.columns, self.verdicts, strict=True)
            if column.values.filled
            and (verdict.meaning.target in targets if targets else not verdict.meaning.is_left_out)
        ]


def weigh(block: Block, reader: HeaderReader) -> Weighed:
    """Return the verdict that each column of a block would have in a new archive."""
    rows, lone_rows = likely_records(block)
    cells = list(zip_longest(*rows, fillvalue=""))
    cells = (cells + [("",) * len(rows)] * len(block.columns))[: len(block.columns)]
    block.columns = with_paths(block.columns, cells)
    block.first_release = with_paths(block.first_release, cells)
    headers = [column.header for column in block.columns]
    groups = [*block.groups, *[""] * len(headers)][: len(headers)]
    columns = evidence_of(headers, groups, cells)
    is_usual = block.profile is reader.profiles[-1]
    scheme = reader.scheme(headers) if is_usual else None
    meanings = scheme.meanings(headers, groups) if scheme else [None] * len(headers)
    given = [
        _given(column, meaning, scheme, is_usual=is_usual)
        for column, meaning in zip(block.columns, meanings, strict=True)
    ]
    if block.kind and not block.has("title"):  # one of AtoM's files that holds no descriptions
        return Weighed(
            block, None, columns, [each or Verdict(Meaning(), Basis.UNKNOWN) for each in given]
        )
    fixed = {n for n, c in enumerate(block.columns) if c.setting or (c.target and not is_usual)}
    block.facts = facts_of(block, lone_rows)
    return Weighed(block, scheme, columns, assign(columns, given, fixed))


def _given(
    column: Column, in_scheme: Meaning | None, scheme: Scheme | None, *, is_usual: bool
) -> Verdict | None:
    """Return what a setting, a scheme or the list of headers says of a column, if any does."""
    meaning = Meaning(column.target, column.label)
    if column.setting:
        return Verdict(meaning, Basis.SET, (_SET,))
    if (
        scheme
        and in_scheme
        and column.target not in WITHHOLDING_TARGETS
        and not is_for_staff(column.header)
    ):
        reason = because(N_("it is a column of {scheme}"), scheme=scheme.name)
        if in_scheme.target == TECHNICAL:
            return Verdict(Meaning("private"), Basis.TECHNICAL, (reason,))
        return Verdict(
            in_scheme, Basis.PRIVATE if in_scheme.is_left_out else Basis.KNOWN, (reason,)
        )
    if not column.target or (is_usual and header_key(column.name) in _PRIVATE_ONLY_IN_ATOM):
        return None
    return Verdict(meaning, Basis.PRIVATE if meaning.is_left_out else Basis.KNOWN, (_LISTED,))


def settle_meanings(weighed: Weighed, source: Source) -> None:
    """Give a block and its facts their final columns, and add how they were read to the reading."""
    block, scheme = weighed.block, weighed.scheme
    earlier = [*block.first_release, *[Column("")] * len(block.columns)]
    filled = [index for index, column in enumerate(weighed.columns) if column.values.filled]
    readings = [
        ColumnReading(
            one_line(block.columns[index].header) or f"#{index + 1}",
            index + 1,
            weighed.verdicts[index],
            sample_of(map(str, weighed.columns[index].values.filled[:_SAMPLED])),
            Meaning(earlier[index].target, earlier[index].label),
            tuple(shorten(str(cell), 200) for cell in weighed.columns[index].values.cells[:_FIRST]),
        )
        for index in filled
    ]
    for fact in block.facts:
        header = fact.column.header
        meaning = (scheme and scheme.meanings([header], [""])[0]) or Meaning(fact.column.target)
        verdict = Verdict(meaning, Basis.INFERRED, (_STATED,))
        readings.append(ColumnReading(f"{header}:", 0, verdict, sample_of(fact.values.values())))
    profile = scheme.name if scheme else block.profile.setting
    final = as_recorded(block.origin(block.header.start), profile, readings, source)
    source.reading.profile = source.reading.profile or profile
    for index, verdict in zip(filled, final, strict=False):
        block.columns[index] = _read_as(block.columns[index], verdict)
    for fact, verdict in zip(block.facts, final[len(filled) :], strict=True):
        fact.column = _read_as(fact.column, verdict)


def _read_as(column: Column, verdict: Verdict) -> Column:
    meaning = verdict.meaning
    # What an earlier build left out is offered, and so must not be asked about as unknown too.
    is_offered = verdict.basis is Basis.RECORDED and meaning.is_left_out
    target = "private" if is_offered else meaning.target
    if (target, meaning.label) == (column.target, column.label):
        return column
    return structs.replace(column, target=target, label=meaning.label, is_guessed=True)
