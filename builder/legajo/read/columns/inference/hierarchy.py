"""Finds the columns that place a row in the tree: parents, depths, and the names of its groups."""

from collections.abc import Sequence
from itertools import pairwise

from legajo.i18n.languages import N_
from legajo.model.columns import Basis, because
from legajo.model.level import Rank
from legajo.notation.levels import parse_level
from legajo.read.columns.inference import values as signs
from legajo.read.columns.inference.draft import Draft
from legajo.read.columns.inference.listed import numbers_files
from legajo.read.columns.inference.values import Values, is_small_number
from legajo.read.columns.targets import DEPTH, NESTING, TEXTS

_CODES = ("reference", "identifier", "number")
_PLACING = ("parent", "parent_id", "path", NESTING)


def settle_hierarchy(drafts: Sequence[Draft]) -> None:
    for draft in (each for each in drafts if not each.is_fixed):
        if draft.target == "parent_id":
            _find_ids(draft, drafts)
        elif numbers_files(draft.verdict.meaning, draft.column):
            _read_file_numbers(draft, drafts)
        elif not any(each.target in _PLACING for each in drafts):
            _try_as_depths(draft)
            _try_as_parents(draft, drafts)
    for draft in drafts:
        _try_as_groups(draft, drafts)


def _is_free(draft: Draft) -> bool:
    """Tell whether a column is only a note so far."""
    return draft.verdict.basis is Basis.INFERRED and draft.target in TEXTS


def _referred_to(draft: Draft, drafts: Sequence[Draft]) -> Draft | None:
    """Return the column of unique codes in whose other rows most of this one's values stand."""
    own = draft.column.values

    def share(other: Draft) -> float:
        theirs = other.column.values
        if other is draft or theirs.variety < 0.9 or other.verdict.meaning.is_left_out:
            return 0
        in_own_row = {a for a, b in zip(own.cells, theirs.cells, strict=True) if a == b}
        return len(own.distinct & theirs.distinct - in_own_row) / len(own.distinct)

    # Of equals, an id or a code comes before a column that only counts the rows.
    best = max(drafts, key=lambda other: (share(other), other.target in ("id", *_CODES)))
    return best if share(best) >= 0.5 else None


def _find_ids(parents: Draft, drafts: Sequence[Draft]) -> bool:
    """Make ids of the column that a column of parents refers to, and tell whether there are any."""
    if any(each.target in ("id", "number") for each in drafts):
        return True
    ids = _referred_to(parents, drafts)
    if ids and not ids.is_fixed and (_is_free(ids) or ids.target == "identifier"):
        ids.read_as(
            "number", "", because(N_("“{header}” refers to it"), header=parents.column.header)
        )
        return True
    return False


def _try_as_parents(draft: Draft, drafts: Sequence[Draft]) -> None:
    words, values = draft.column.words, draft.column.values
    is_named_so = words.has("parent") and (_is_free(draft) or draft.target in ("", "link"))
    # Under another header, small numbers or single mentions would match by chance.
    is_unnamed = draft.is_unknown or words.has("group")
    may_be = is_unnamed and draft.target in ("", "imprint") and values.variety <= 0.5
    if not (is_named_so or (may_be and not values.are(signs.NUMBERS, 0.2))):
        return
    if other := _referred_to(draft, drafts):
        reason = because(
            N_("its values are those of “{header}” in other rows"), header=other.column.header
        )
        if other.target in (*_CODES, "id") or (is_named_so and other.target == "title"):
            draft.read_as("parent", "", reason)
        elif _is_free(other) and not any(each.target in ("id", "number") for each in drafts):
            _find_ids(draft, drafts)
            draft.read_as("parent_id", "", reason)
    elif (
        is_named_so
        and words.says_only("parent", "id", "code", "number")
        and values.are(signs.CODES)
    ):
        # The parents are in another file, and may be withheld there.
        target = "parent_id" if values.are(signs.NUMBERS) else "parent"
        if not values.are(signs.WORDS):
            draft.verdict = draft.column.inferred(target, sense="parent", sign=signs.CODES)


def _try_as_depths(draft: Draft) -> None:
    words = draft.column.words
    is_named_so = draft.target in ("level", DEPTH) or (words.has("level") and _is_free(draft))
    if is_named_so and _are_depths(draft.column.values):
        draft.read_as(NESTING, "", because(N_("its numbers go down one level at a time")))


def _are_depths(values: Values) -> bool:
    """Tell whether a column starts at its top, 0 or 1, and never skips a level on its way down."""
    if values.coverage < 0.9 or not all(map(is_small_number, values.distinct)):
        return False
    depths = list(map(int, values.filled))
    goes_by_steps = all(after <= before + 1 for before, after in pairwise(depths))
    return (
        depths[0] == min(depths) <= 1
        and min(depths) < max(depths)
        and goes_by_steps
        and not values.counts_rows
    )


def _read_file_numbers(draft: Draft, drafts: Sequence[Draft]) -> None:
    """Read "Expediente 12" as a container or a code, unless it gathers rows under a series.

    The numbers start again in each box, so as a level it would join files that are not one.
    """
    column = draft.column
    is_boxed = any(each.target == "container" for each in drafts)
    if is_boxed or column.values.variety > 0.9:
        is_coded = is_boxed or any(each.target in _CODES for each in drafts)
        if any(each.target in ("title", "scope") for each in drafts):
            draft.verdict = column.inferred(
                "container" if is_coded else "identifier", sign=signs.CODES
            )


def _try_as_groups(draft: Draft, drafts: Sequence[Draft]) -> None:
    """Read a column such as "Nombre de la colección" as a level, if its names gather rows."""
    words, values = draft.column.words, draft.column.values
    if not (_is_free(draft) and words.has("group", "parent")):
        return
    level = words.senses.get("group", "collection").capitalize()
    rank = parse_level(level).rank
    taken = {
        parse_level(each.verdict.meaning.label or each.column.header).rank
        for each in drafts
        if each.target == "level_column"
    }
    if (
        words.says_only("group", "parent", "name", "title", "related", "handling", "number")
        and (rank is Rank.OTHER or rank not in taken)
        and values.are(signs.WORDS, 0.9)
        and values.are(signs.TERMS)
        and (values.variety <= 0.5 or len(values.filled) < 4)
        and not any("|" in value or ";" in value for value in values.sample)
    ):
        draft.verdict = draft.column.inferred(
            "level_column", level, sense="group", sign=signs.TERMS
        )
