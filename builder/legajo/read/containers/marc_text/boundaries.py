"""Where one record ends and the next begins. A wrong cut could publish a closed record."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.containers.marc_text import boxes, lines
from legajo.read.containers.marc_text.lines import LEADER, STRAY, Entry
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

_ONCE = {LEADER, "001", "008", "040", "245", "1XX", *boxes.HEAD}
_LIKE_A_FIELD = re.compile(r"=|\W*(\d\d|LDR)|.*([$≠‡]\w|\b[dD]\W?[sS]\b)")
# The parts of a record, in the order in which they come.
_HEAD, _CONTROL, _CODES, _HEADING, _TITLE, _BODY, _FOOT = range(7)


class Found(NamedTuple):
    origin: Origin
    entries: list[Entry]
    is_doubtful: bool

    def leader(self, kind: str = "") -> str:
        tags = {_kind_of(each) for each in self.entries}
        kind = kind or (lines.AUTHORITY if "1XX" in tags and "245" not in tags else lines.BOOK)
        stated = next((each.text for each in self.entries if each.tag == LEADER), "")
        leader = leader_from(stated if stated.strip() else lines.new_leader(kind))
        return f"{leader[:19]}s{leader[20:]}" if self.is_doubtful else leader


def split_records(
    entries: list[Entry], source: Source, worksheets: bool = False
) -> Iterator[Found]:
    entries = _without_preamble(entries, source)
    _without_line_spacing(entries)
    if _has_mark_above_a_title(entries):
        entries = [each for each in entries if each.tag != boxes.TITLE]
    is_titled = sum(each.tag == boxes.TITLE for each in entries) > 1
    number = 0
    for piece in _pieces(entries):
        for own, is_clear, is_doubtful in _Piece(piece, worksheets).records(is_titled, source):
            number += 1
            origin = Origin(source.origin.file, record=number, line=own[0].line)
            if not lines.is_readable(own, origin, source):
                continue
            if is_clear:
                yield Found(origin, own, is_doubtful)
            else:
                source.lose(UNCLEAR.at(origin, value=shorten(own[0].text, 80)))


def _without_preamble(entries: list[Entry], source: Source) -> list[Entry]:
    for index, entry in enumerate(entries):
        if entry.tag != STRAY or _LIKE_A_FIELD.match(entry.text):
            return entries[index:]
        origin = Origin(source.origin.file, line=entry.line)
        source.report(lines.BEFORE_RECORDS.at(origin, value=shorten(entry.text, 80)))
    return []


def _without_line_spacing(entries: list[Entry]) -> None:
    """In a double-spaced file, only a wider gap means anything."""
    within = (b.blanks for a, b in pairwise(entries) if b.line > a.line and b.tag != "245")
    spacing = min(within, default=0)
    for entry in entries:
        entry.blanks = max(entry.blanks - spacing, 0)


def _has_mark_above_a_title(entries: list[Entry]) -> bool:
    """Such a mark may be the next sheet's, so titles cannot be trusted to part the sheets."""
    is_pending = bool(entries) and entries[0].tag in boxes.HEAD
    for entry in entries:
        if entry.tag == boxes.TITLE and is_pending:
            return True
        is_pending = boxes.closes(entry) or (is_pending and not entry.tag.isdigit())
    return False


def _pieces(entries: list[Entry]) -> Iterator[list[Entry]]:
    """Cut at each worksheet's title; and at each leader, if that is how the file begins."""
    opener = entries[0].tag if entries and entries[0].tag in (LEADER, "FMT") else boxes.TITLE
    piece: list[Entry] = []
    for entry in entries:
        if entry.tag in (opener, boxes.TITLE) and any(
            each.tag.isdigit() or each.tag == opener != boxes.TITLE for each in piece
        ):
            yield piece
            piece = []
        if entry.tag != boxes.TITLE:
            piece.append(entry)
    if piece:
        yield piece


def _kind_of(entry: Entry) -> str:
    return "1XX" if entry.tag.startswith("1") else entry.tag


def _closes(entry: Entry) -> bool:
    if entry.tag == LEADER:
        leader = leader_from(entry.text).lower()
        return leader[5] == "d" or leader[19] == "s"
    return boxes.closes(entry)


class _Piece:
    """Each record has one title, or an authority's heading. Between two, the order starts over."""

    def __init__(self, entries: list[Entry], worksheets: bool) -> None:
        self._entries = entries
        self._anchors = [n for n in range(len(entries)) if self._is_anchor(n, worksheets)]
        first, last = (self._anchors[0], self._anchors[-1]) if self._anchors else (0, 0)
        self._above = {each.tag for each in entries[:first]}
        self._below = {each.tag for each in entries[last:]}
        self._parts = [self._part(each.tag) for each in entries]
        for n in range(1, len(entries)):  # a stray line goes with the lines that it touches
            if entries[n].tag == STRAY:
                self._parts[n] = _HEAD if entries[n].blanks else self._parts[n - 1]

    def records(self, is_titled: bool, source: Source) -> Iterator[tuple[list[Entry], bool, bool]]:
        """Each record's entries, whether its limits are clear, and whether to withhold it."""
        entries = self._entries
        is_exported = entries[0].tag in (LEADER, "FMT") and not any(e.blanks for e in entries[1:])
        tags = Counter(each.tag for each in entries)
        if is_exported and min(tags["001"], tags["245"]) < 2 and tags[LEADER] < 2:
            yield entries, len(entries) > 1, False
            return
        choices = [[] if is_titled else self._cuts(*pair) for pair in pairwise(self._anchors)]
        cuts = [c[0] if c else b for c, b in zip(choices, self._anchors[1:], strict=True)]
        spans = [range(*pair) for pair in pairwise([0, *cuts, len(entries)])]
        doubtful = self._doubtful(spans, source)
        for n, span in enumerate(spans):
            is_cut = all(len(each) == 1 for each in choices[max(n - 1, 0) : n + 1])
            yield entries[span.start : span.stop], is_cut and self._is_one(span), n in doubtful

    def _is_anchor(self, index: int, worksheets: bool) -> bool:
        entries = self._entries
        if worksheets or _kind_of(entries[index]) != "1XX":
            return entries[index].tag == "245"
        after = (e.tag for e in entries[index + 1 : index + 50] if not "200" <= e.tag < "245")
        if next(after, "") == "245":
            return False
        for n in range(index, max(index - 200, 0), -1):  # a heading typed after its title
            if entries[n].blanks or entries[n].tag < "010" or entries[n].tag == LEADER:
                break
            if entries[n - 1].tag == "245":
                return False
        return True

    def _part(self, tag: str) -> int:
        for group, usual in ((boxes.HEAD, _HEAD), (boxes.FOOT, _FOOT)):
            if tag in group:  # the first and last worksheets show where this typist puts them
                for names in ({tag}, set(group)):
                    if bool(names & self._above) != bool(names & self._below):
                        return _HEAD if names & self._above else _FOOT
                return usual
        if tag in (LEADER, "FMT"):
            return _CONTROL
        limits = ("010", "100", "200", "246")
        return _CONTROL + sum(tag >= limit for limit in limits)

    def _starts_over(self, index: int) -> bool:
        return self._parts[index] <= _TITLE and self._parts[index] < self._parts[index - 1]

    def _cuts(self, anchor: int, following: int) -> list[int]:
        entries, parts = self._entries, self._parts
        places = [n for n in range(anchor + 1, following + 1) if self._starts_over(n)]
        if not places and (entries[following].blanks or following == anchor + 1):
            return [following] if entries[following].blanks or self._are_headings(anchor) else []
        # With no blank line, a second title alone does not show that another record begins.
        return [n for n in places if entries[n].blanks] or [
            n for n in places if parts[n] < _TITLE or parts[n - 1] == _FOOT
        ]

    def _are_headings(self, index: int) -> bool:
        return all(_kind_of(each) == "1XX" for each in self._entries[index : index + 2])

    def _is_one(self, span: range) -> bool:
        own = self._entries[span.start : span.stop]
        counts = Counter(map(_kind_of, own))
        restarts = (n for n in span[1:] if self._starts_over(n) and self._parts[n - 1] >= _BODY)
        return (
            any(each.tag.isdigit() for each in own)
            and all(counts[tag] < 2 for tag in _ONCE)
            and not any(self._entries[n].blanks for n in restarts)
        )

    def _doubtful(self, spans: list[range], source: Source) -> set[int]:
        """The records beside a closing mark that nothing ties to one side of the cut."""
        entries = self._entries
        marks = [{entries[n].tag for n in span} for span in spans]
        in_all = set.intersection(*marks)  # one to each record: they can pair off only one way
        doubtful = set()
        for n, (anchor, following) in enumerate(pairwise(self._anchors)):
            gaps = {k: entries[k].blanks for k in range(anchor + 1, following + 1)}
            at_cut = gaps.pop(spans[n].stop)
            if at_cut > max(gaps.values(), default=0):
                continue
            for entry in entries[anchor:following]:
                if _closes(entry) and entry.tag not in in_all:
                    origin = Origin(source.origin.file, line=entry.line)
                    source.report(DOUBTFUL_MARK.at(origin, entry.tag, entry.text))
                    doubtful |= {n, n + 1}
        return doubtful
