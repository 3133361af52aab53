"""Where one record ends and the next begins. A wrong cut could publish a closed record."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.containers.marc_text import boxes, lines
from legajo.read.containers.marc_text.lines import LEADER, STRAY, TextField
from legajo.read.raw import leader_from
from legajo.read.source import Source
from legajo.text.cleaning import shorten

UNCLEAR = ProblemKind(
    "marc-records-run-together",
    Severity.ERROR,
    N_("It is not clear where this record begins and ends, so it was not read."),
    N_(
        "Give each record one 245 and its fields in order, and leave a blank line "
        "between records and none inside them."
    ),
)
DOUBTFUL_MARK = ProblemKind(
    "marc-mark-between-records",
    Severity.WARNING,
    N_("This mark could close the record before it or the one after it. Both are withheld."),
    N_("Fill in the D/S box of every worksheet, or leave blank lines only between records."),
)

# What a record has at most one of.
_ONCE = {LEADER, "001", "008", "040", "245", "1XX", *boxes.HEAD}
_LIKE_A_FIELD = re.compile(
    r"""
    =                                     # `=24 Title`
    | \W*(\d\d|LDR)                       # `* 24 Title`
    | .*([$≠‡]\w | \b[dD]\W?[sS]\b)       # `Title $aText`, or the D/S box: `Ficha 3, D-S s`
    """,
    re.VERBOSE,
)
# The parts of a record, in the order in which they come.
_HEAD, _CONTROL, _CODES, _HEADING, _TITLE, _BODY, _FOOT = range(7)
_PART_BELOW_TAG = (("010", _CONTROL), ("100", _CODES), ("200", _HEADING), ("246", _TITLE))


class FramedRecord(NamedTuple):
    """The fields of one record. `is_doubtful` if a mark beside it may be the one that closes it."""

    origin: Origin
    fields: list[TextField]
    is_doubtful: bool

    def leader(self, kind: str = "") -> str:
        """Return the stated leader or a new one of this `kind`; suppressed if in doubt."""
        tags = {_kind_of(field) for field in self.fields}
        kind = kind or (lines.AUTHORITY if "1XX" in tags and "245" not in tags else lines.BOOK)
        stated = next((field.text for field in self.fields if field.tag == LEADER), "")
        leader = leader_from(stated if stated.strip() else lines.new_leader(kind))
        return f"{leader[:19]}s{leader[20:]}" if self.is_doubtful else leader


def split_records(
    fields: list[TextField], source: Source, worksheets: bool = False
) -> Iterator[FramedRecord]:
    """Cut a file's fields into records, and yield those that are readable and clearly cut.

    The others are reported and counted as lost. In `worksheets`, every record has a title, so a 1XX
    is never an authority's heading.
    """
    fields = _without_preamble(fields, source)
    _discount_line_spacing(fields)
    if _has_mark_above_a_title(fields):
        fields = [field for field in fields if field.tag != boxes.TITLE]
    is_titled = sum(field.tag == boxes.TITLE for field in fields) > 1
    number = 0
    for run in _runs(fields):
        for own, is_clear, is_doubtful in _FieldRun(run, worksheets).records(is_titled, source):
            number += 1
            origin = Origin(source.origin.file, record=number, line=own[0].line)
            if not lines.is_readable(own, origin, source):
                continue
            if is_clear:
                yield FramedRecord(origin, own, is_doubtful)
            else:
                source.lose(UNCLEAR.at(origin, value=shorten(own[0].text, 80)))


def _without_preamble(fields: list[TextField], source: Source) -> list[TextField]:
    """Drop, and report, the opening lines that are nothing like a field."""
    for index, field in enumerate(fields):
        if field.tag != STRAY or _LIKE_A_FIELD.match(field.text):
            return fields[index:]
        origin = Origin(source.origin.file, line=field.line)
        source.report(lines.BEFORE_RECORDS.at(origin, value=shorten(field.text, 80)))
    return []


def _discount_line_spacing(fields: list[TextField]) -> None:
    """Subtract the file's usual spacing from each field's `blanks`.

    In a double-spaced file, only a wider gap means anything.
    """
    within = (
        below.blanks
        for above, below in pairwise(fields)
        if below.line > above.line and below.tag != "245"
    )
    spacing = min(within, default=0)
    for field in fields:
        field.blanks = max(field.blanks - spacing, 0)


def _has_mark_above_a_title(fields: list[TextField]) -> bool:
    """Tell whether a box that may close a record stands right above a worksheet's title.

    Such a mark may be the next worksheet's, so titles cannot be trusted to part the worksheets.
    """
    is_pending = bool(fields) and fields[0].tag in boxes.HEAD
    for field in fields:
        if field.tag == boxes.TITLE and is_pending:
            return True
        is_pending = boxes.closes(field) or (is_pending and not field.tag.isdigit())
    return False


def _runs(fields: list[TextField]) -> Iterator[list[TextField]]:
    """Cut at each worksheet's title; and at each leader, if that is how the file begins."""
    opener = fields[0].tag if fields and fields[0].tag in (LEADER, "FMT") else boxes.TITLE
    run: list[TextField] = []
    for field in fields:
        if field.tag in (opener, boxes.TITLE) and any(
            earlier.tag.isdigit() or earlier.tag == opener != boxes.TITLE for earlier in run
        ):
            yield run
            run = []
        if field.tag != boxes.TITLE:
            run.append(field)
    if run:
        yield run


def _kind_of(field: TextField) -> str:
    """Return the field's tag, or `1XX` for any main entry."""
    return "1XX" if field.tag.startswith("1") else field.tag


def _closes(field: TextField) -> bool:
    """Tell whether a leader or a box marks its record as deleted or suppressed."""
    if field.tag == LEADER:
        leader = leader_from(field.text).lower()
        return leader[5] == "d" or leader[19] == "s"
    return boxes.closes(field)


class _FieldRun:
    """Consecutive fields that may hold several records, and the search for the cuts between them.

    Each record has one anchor: its title, or an authority's heading. Between two anchors, the order
    of a record's parts starts over.
    """

    def __init__(self, fields: list[TextField], worksheets: bool) -> None:
        self._fields = fields
        self._anchors = [n for n in range(len(fields)) if self._is_anchor(n, worksheets)]
        first, last = (self._anchors[0], self._anchors[-1]) if self._anchors else (0, 0)
        self._above = {field.tag for field in fields[:first]}
        self._below = {field.tag for field in fields[last:]}
        self._parts = [self._part(field.tag) for field in fields]
        for n in range(1, len(fields)):  # a stray line goes with the lines that it touches
            if fields[n].tag == STRAY:
                self._parts[n] = _HEAD if fields[n].blanks else self._parts[n - 1]

    def records(
        self, is_titled: bool, source: Source
    ) -> Iterator[tuple[list[TextField], bool, bool]]:
        """Yield each record's fields, whether its limits are clear, and whether to withhold it."""
        fields = self._fields
        is_exported = fields[0].tag in (LEADER, "FMT") and not any(
            field.blanks for field in fields[1:]
        )
        tags = Counter(field.tag for field in fields)
        if is_exported and min(tags["001"], tags["245"]) < 2 and tags[LEADER] < 2:
            yield fields, len(fields) > 1, False
            return
        choices = [[] if is_titled else self._cuts(*pair) for pair in pairwise(self._anchors)]
        cuts = [
            candidates[0] if candidates else anchor
            for candidates, anchor in zip(choices, self._anchors[1:], strict=True)
        ]
        spans = [range(*pair) for pair in pairwise([0, *cuts, len(fields)])]
        doubtful = self._doubtful(spans, source)
        for n, span in enumerate(spans):
            is_cut = all(len(candidates) == 1 for candidates in choices[max(n - 1, 0) : n + 1])
            yield (
                fields[span.start : span.stop],
                is_cut and self._is_one_record(span),
                n in doubtful,
            )

    def _is_anchor(self, index: int, worksheets: bool) -> bool:
        """Tell whether a field is a title, or a 1XX that no title goes with."""
        fields = self._fields
        if worksheets or _kind_of(fields[index]) != "1XX":
            return fields[index].tag == "245"
        after = (
            field.tag for field in fields[index + 1 : index + 50] if not "200" <= field.tag < "245"
        )
        if next(after, "") == "245":
            return False
        for n in range(index, max(index - 200, 0), -1):  # a heading typed after its title
            if fields[n].blanks or fields[n].tag < "010" or fields[n].tag == LEADER:
                break
            if fields[n - 1].tag == "245":
                return False
        return True

    def _part(self, tag: str) -> int:
        """Return the part of a record that a tag belongs to, from `_HEAD` to `_FOOT`."""
        for group, usual in ((boxes.HEAD, _HEAD), (boxes.FOOT, _FOOT)):
            if tag in group:  # the first and last worksheets show where this typist puts them
                for names in ({tag}, set(group)):
                    if bool(names & self._above) != bool(names & self._below):
                        return _HEAD if names & self._above else _FOOT
                return usual
        if tag in (LEADER, "FMT"):
            return _CONTROL
        return next((part for limit, part in _PART_BELOW_TAG if tag < limit), _BODY)

    def _starts_over(self, index: int) -> bool:
        """Tell whether a field goes back to an earlier part, as a new record would."""
        return self._parts[index] <= _TITLE and self._parts[index] < self._parts[index - 1]

    def _cuts(self, anchor: int, following: int) -> list[int]:
        """Return the indexes between two anchors at which the second record could begin."""
        fields, parts = self._fields, self._parts
        restarts = [n for n in range(anchor + 1, following + 1) if self._starts_over(n)]
        if not restarts and (fields[following].blanks or following == anchor + 1):
            return [following] if fields[following].blanks or self._are_headings(anchor) else []
        if len(restarts) == 1 and (after_tail := self._after_tail(restarts[0], following)):
            return after_tail
        # With no blank line, a second title alone does not show that another record begins.
        return [n for n in restarts if fields[n].blanks] or [
            n for n in restarts if parts[n] < _TITLE or parts[n - 1] == _FOOT
        ]

    def _after_tail(self, restart: int, following: int) -> list[int]:
        """Return the index after a blank line that follows codes typed last, as 082 and 090 are."""
        for n in range(restart, following):
            if self._fields[n].blanks or self._parts[n] != _CODES:
                break
            if self._fields[n + 1].blanks:
                return [n + 1]
        return []

    def _are_headings(self, index: int) -> bool:
        """Tell whether this field and the next are both 1XX."""
        return all(_kind_of(field) == "1XX" for field in self._fields[index : index + 2])

    def _is_one_record(self, span: range) -> bool:
        """Tell whether the fields in a span can be just one record."""
        own = self._fields[span.start : span.stop]
        counts = Counter(map(_kind_of, own))
        restarts = (n for n in span[1:] if self._starts_over(n) and self._parts[n - 1] >= _BODY)
        return (
            any(field.tag.isdigit() for field in own)
            and all(counts[tag] < 2 for tag in _ONCE)
            and not any(self._fields[n].blanks for n in restarts)
        )

    def _doubtful(self, spans: list[range], source: Source) -> set[int]:
        """Return the records beside a closing mark that nothing ties to one side of the cut."""
        fields = self._fields
        tags = [{fields[n].tag for n in span} for span in spans]
        in_all = set.intersection(*tags)  # one to each record: they can pair off only one way
        doubtful = set()
        for n, (anchor, following) in enumerate(pairwise(self._anchors)):
            gaps = {k: fields[k].blanks for k in range(anchor + 1, following + 1)}
            at_cut = gaps.pop(spans[n].stop)
            if at_cut > max(gaps.values(), default=0):
                continue
            for field in fields[anchor:following]:
                if _closes(field) and field.tag not in in_all:
                    origin = Origin(source.origin.file, line=field.line)
                    source.report(DOUBTFUL_MARK.at(origin, field.tag, field.text))
                    doubtful |= {n, n + 1}
        return doubtful
