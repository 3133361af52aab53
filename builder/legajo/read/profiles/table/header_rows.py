"""Tells headers from letterheads and records, by their words and by what lies under them."""

import re
from collections.abc import Sequence
from itertools import islice, zip_longest
from typing import NamedTuple

from legajo.read.columns.inference.header_words import words_in
from legajo.read.columns.inference.unpublished import heads_private_columns
from legajo.read.columns.recognition import Column
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.containers.sheets.sheet import Sheet
from legajo.read.profiles.table.header_groups import groups_over
from legajo.read.profiles.table.named_headers import stack, whole_header
from legajo.read.profiles.table.profile import HeaderReader

_ROWS_SEARCHED = 50
_ROWS_COMPARED = 12
_DEEPEST = 4
_TOO_MANY_FOR_CHANCE = 8
_LONGEST_LABEL = 120
# What only a record holds: a number, a date, an address or a file.
_VALUE = re.compile(r"^[\W\d_]*\d[\W\d_]*$|\b(?:1[5-9]|20)\d\d\b|^https?://|\.(?:jpe?g|tiff?|pdf)$")
_TECHNICAL_NAME = re.compile(
    r"[a-z]+(?:[A-Z][a-z]+|[_.:][A-Za-z]+\d?)+(?:_\d)?"
)  # dc:title, unitId


class Header(NamedTuple):
    """The rows of a table's header, and one text for each column from all of them."""

    rows: range
    cells: list[str]
    groups: list[str]  # the text that spans each column, further up
    restated: range  # the rows under it that name its columns again


class HeaderFinder:
    """Judges the rows of one sheet."""

    def __init__(self, sheet: Sheet, reader: HeaderReader) -> None:
        self._sheet, self._rows, self._reader = sheet, sheet.rows, reader
        self._weights: dict[int, list[float]] = {}

    def first(self) -> int | None:
        """Return the index of the first table's main row of headers, if there is one."""
        filled = list(islice((n for n, row in enumerate(self._rows) if any(row)), _ROWS_SEARCHED))
        candidates = {n: self._score(n) for n in filled if self._may_be_header(n)}
        for index, score in candidates.items():
            is_outdone = candidates.get(index + 1, 0) > score and self._says_more(index + 1, index)
            is_slight = score * 2 < max(candidates.values()) and not self._heads_records(index)
            if not (is_outdone or is_slight):
                return index
        return next((n for n in filled[:1] if self._differs_from_its_columns(n)), None)

    def replaces(self, index: int, listed: int) -> bool:
        """Tell whether a row is the header, though another has listed headers.

        To pass over true headers might lose a column that withholds, so that takes a plain sign.
        """
        if index < listed:
            return self._mean(listed) < 0.7 and self._score(index) >= self._score(listed)
        is_narrow = len(_filled(self._rows[listed])) * 2 <= len(_filled(self._rows[index]))
        is_own = bool(self._reader.scheme(self._rows[index]))
        return not self._heads_records(listed) and (self._is_form(listed) or is_narrow or is_own)

    def is_plainly_header(self, index: int) -> bool:
        """Tell whether a row among records can only be the header of another table."""
        cells = list(filter(None, self._rows[index]))
        if len(cells) < 3 or any(map(_VALUE.search, cells)):
            return False
        names_a_unit = any(words_in(cell).has("title", "name", "description") for cell in cells)
        return names_a_unit and self._mean(index) >= 0.7 and self._heads_records(index)

    def whole(self, index: int, ceiling: int) -> Header:
        """Return the header around its main row. No row above `ceiling` is part of it."""
        named, found = whole_header(self._rows, index, ceiling, self._reader)
        return self.extended(named, [column.header for column in found.columns], ceiling)

    def extended(self, named: range, cells: list[str], ceiling: int) -> Header:
        """Return a header that was found by its listed names, with the rows that its shape adds."""
        top, end = named.start, named.stop
        while top > ceiling and end - top < _DEEPEST and self._is_divided(top - 1, top):
            top -= 1
        while end < len(self._rows) and end - top < _DEEPEST and self._is_divided(top, end):
            end += 1
        if range(top, end) != named:
            cells = self._rows[top]
            for lower in self._rows[top + 1 : end]:
                cells = stack(cells, lower, self._reader)
        groups = groups_over(self._sheet, range(top, end), len(cells), has_row_above=top > ceiling)
        if top > ceiling and self._restates(top - 1, cells):
            cells = self._with_other_names(cells, self._rows[top - 1])
        last = end
        while last - top < _DEEPEST and self._is_no_record(last) and self._restates(last, cells):
            cells, last = self._with_other_names(cells, self._rows[last]), last + 1
        return Header(range(top, end), cells, groups, range(end, last))

    def _weights_of(self, index: int) -> list[float]:
        """Return how much each distinct cell of a row is like a header, from -1 to 1."""
        if index not in self._weights:
            row = self._rows[index]
            near = self._rows[max(0, index - _ROWS_COMPARED) : index + _ROWS_COMPARED]
            others = [other for other in near if other != row]
            self._weights[index] = [
                # A header is not among its own column's values.
                0 if sum(other[n : n + 1] == [cell] for other in others) > 1 else self._weight(cell)
                for cell, n in {cell: n for n, cell in enumerate(row) if cell}.items()
            ]
        return self._weights[index]

    def _weight(self, cell: str) -> float:
        if len(cell) > _LONGEST_LABEL:
            return 0
        if _VALUE.search(Column(cell).name):
            return -1
        words = words_in(cell)
        if words.has("container") and cell[-1].isdigit():  # "CAJA 2"
            return 0
        if not (words.unknown or words.says_only("number")):  # "Carta" and "No" are values too
            return 1
        return 0.6 if words.is_understood else 1 if self._reader.column(cell).setting else 0.1

    def _score(self, index: int) -> float:
        return sum(self._weights_of(index)) * (2 if self._reader.scheme(self._rows[index]) else 1)

    def _mean(self, index: int) -> float:
        return sum(self._weights_of(index)) / max(1, len(self._weights_of(index)))

    def _may_be_header(self, index: int) -> bool:
        return (
            len(self._weights_of(index)) > 1
            and not self._is_form(index)
            and self._mean(index) >= 0.4
        )

    def _is_form(self, index: int) -> bool:
        """Tell whether a row is part of a letterhead: "Código: | GD-03 | Versión: | 2"."""
        cells = list(filter(None, self._rows[index]))
        labels = sum(cell.endswith(":") or ": " in cell[:30] for cell in cells)
        return len(cells) <= 6 * labels and not all(cell.endswith(":") for cell in cells)

    def _says_more(self, lower: int, upper: int) -> bool:
        """Tell whether a row has more distinct cells than the one above, or is a known form's."""
        is_wider = len(self._weights_of(lower)) > len(self._weights_of(upper))
        return is_wider or bool(self._reader.scheme(self._rows[lower]))

    def _heads_records(self, index: int) -> bool:
        """Tell whether the next row lies under this one, fills most of it, and is no header."""
        if index + 1 == len(self._rows):
            return False
        own, below = (_filled(self._rows[n]) for n in (index, index + 1))
        is_whole = min(self._weights_of(index)) >= 0
        return (
            is_whole and below <= own and len(below) * 2 > len(own) and self._mean(index + 1) < 0.4
        )

    def _differs_from_its_columns(self, index: int) -> bool:
        """Tell whether a row of unknown words stands over a column of numbers or dates."""
        row, below = self._rows[index], self._rows[index + 1 : index + _ROWS_COMPARED]
        if len(below) < 2 or len(_filled(row)) < 2 or min(self._weights_of(index)) <= 0:
            return False
        return any(
            row[n]
            and all(_VALUE.search("".join(other[n : n + 1])) for other in below if any(other))
            for n in range(len(row))
        )

    def _is_divided(self, top: int, index: int) -> bool:
        """Tell whether a row belongs to the header that begins at `top`, under its wider cells."""
        row = self._rows[index]
        if not (any(row) and any(self._rows[top])) or min(self._weights_of(index)) < 0:
            return False
        if any(cell.endswith(":") for cell in self._rows[top]):
            return False
        upper = set().union(*map(_filled, self._rows[top:index]))
        is_merged = any(
            top <= first < index <= last and column in upper
            for (first, column), (last, _) in self._sheet.merged
        )
        # Unmerged, some headers have nothing under them, and some of the lower ones nothing above.
        is_third = index > top + 1 and self._mean(index) == 1
        interlocks = len(upper - _filled(row)) > 1 and bool(is_third or _filled(row) - upper)
        # Its words may be mere initials, if it fills several columns that have no header yet.
        fills_gaps = len(upper - _filled(row)) > 1 and len(_filled(row) - upper) > 1
        if fills_gaps and self._mean(top) >= 0.55 and self._mean(index) < 1:
            return all(len(cell) < _LONGEST_LABEL // 4 for cell in row)
        return (is_merged or interlocks) and min(self._mean(top), self._mean(index)) >= (
            0.1 if is_merged else 0.55
        )

    def _is_no_record(self, index: int) -> bool:
        """Tell whether a row has words over the records' dates or numbers, or a program's names.

        A trial record, such as "Título 1 | Autor 1", has neither.
        """
        if index >= len(self._rows):
            return False
        row, below = self._rows[index], self._rows[index + 1 : index + _DEEPEST]
        differs = any(
            cell and not re.search(r"\d", cell) and _VALUE.search(value)
            for other in below
            for cell, value in zip(row, other, strict=False)
        )
        has_title = any(
            self._reader.column(cell).target == "title" and not re.search(r"\d", cell)
            for cell in row
        )
        return differs or has_title or _are_technical(row)

    def _restates(self, index: int, headers: Sequence[str]) -> bool:
        """Tell whether a row names the same columns again, in other words or in a program's."""
        pairs = [(a, b) for a, b in zip(headers, self._rows[index], strict=False) if a and b]
        if len(pairs) < 2 or len(pairs) * 2 < len(_filled(headers)) or self._mean(index) < 0.5:
            return False
        # In a few cells, a record may echo its headers by chance; in many it cannot.
        is_wide = len(pairs) >= _TOO_MANY_FOR_CHANCE
        alike = sum(_are_synonyms(a, b, loosely=is_wide) for a, b in pairs)
        has_no_values = is_wide or min(self._weights_of(index)) >= 0
        return has_no_values and (alike * 2 > len(pairs) or _are_technical(self._rows[index]))

    def _with_other_names(self, headers: list[str], others: list[str]) -> list[str]:
        """Return each column's header, or its other name where that must not be missed."""

        def better(header: str, other: str) -> str:
            own, its = self._reader.column(header), self._reader.column(other)
            if own.setting or own.target in WITHHOLDING_TARGETS or len(other) > _LONGEST_LABEL:
                return header
            words = words_in(other)
            guards = its.target in (*WITHHOLDING_TARGETS, "private") or heads_private_columns(other)
            says_more = words.is_understood and not (own.target or words_in(header).is_understood)
            return other if its.setting or guards or says_more else header

        if self._reader.scheme(headers):
            return headers
        return [better(a, b) for a, b in zip_longest(headers, others, fillvalue="")]


def _are_technical(row: Sequence[str]) -> bool:
    """Tell whether most of a row's cells are a program's names for columns."""
    names = [
        cell for cell in row if _TECHNICAL_NAME.fullmatch(cell) and words_in(cell).is_understood
    ]
    return len(names) * 2 > len(_filled(row))


def _are_synonyms(header: str, cell: str, *, loosely: bool) -> bool:
    """Tell whether a cell says what a header does, and no more. "Sin título" is a value."""
    own, its = words_in(header), words_in(cell[:_LONGEST_LABEL])
    shared = own.senses.keys() & its.senses.keys() - {"unit", "filler"}
    return bool(shared) and (loosely or its.says_only(*own.senses, "name", "number", "created"))


def _filled(row: Sequence[str]) -> set[int]:
    return {index for index, cell in enumerate(row) if cell}
