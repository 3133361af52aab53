"""Chooses the column that the units are called by. A unique code beats one that many rows share."""

from collections.abc import Iterator, Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.columns import Meaning, Verdict, because
from legajo.read.columns.inference import values as signs
from legajo.read.columns.inference.claims import PLAIN, fitness, ranked
from legajo.read.columns.inference.draft import Draft

_SHARED = because(N_("many rows share its value"))


def settle_code(drafts: Sequence[Draft]) -> None:
    rivals = [*ranked("code", drafts), *_ids(drafts), *_serials(drafts)]
    if not any(weight for weight, _, _ in rivals):
        return
    weight, rival, verdict = max(rivals, key=lambda each: each[0])
    if weight >= PLAIN:
        _demote_shared_codes(drafts)
    is_coded = any(
        draft.target == "reference"
        or (draft.target == "identifier" and draft.column.values.coverage > 0.5)
        for draft in drafts
    )
    if not is_coded:
        # An inferred code is local, so that it never joins two files' units into one.
        is_number = verdict.meaning.target == "number"
        rival.verdict = (
            verdict if is_number else structs.replace(verdict, meaning=Meaning("identifier"))
        )


def _ids(drafts: Sequence[Draft]) -> Iterator[tuple[float, Draft, Verdict]]:
    """Show each listed id that is more than a system's key, and yield its claim to be the code."""
    has_parents = any(draft.target == "parent_id" for draft in drafts)
    for draft in (each for each in drafts if each.target == "id" and not each.is_fixed):
        values = draft.column.values
        is_a_name = draft.column.words.has("code", "number")  # "Número de registro"
        only_ties_rows = has_parents and values.are(signs.NUMBERS) and not is_a_name
        if not (only_ties_rows or values.are(signs.MACHINE)):
            verdict = structs.replace(draft.verdict, meaning=Meaning("number"))
            if is_a_name or not values.counts_rows:
                draft.verdict = verdict
            yield (9 if is_a_name else 5) * fitness("code", draft.column), draft, verdict


def _serials(drafts: Sequence[Draft]) -> Iterator[tuple[float, Draft, Verdict]]:
    """Yield a weak claim for each unknown column that has a different code in every row."""
    for draft in drafts:
        values = draft.column.values
        if not (draft.is_unknown and draft.column.header and len(values.filled) > 5):
            continue
        is_unique = values.coverage > 0.9 and values.variety > 0.98
        if is_unique and values.are(signs.SERIALS, 0.9) and not values.are(signs.DATES):
            yield PLAIN / 2, draft, draft.column.inferred("identifier", sign=signs.SERIALS)


def _demote_shared_codes(drafts: Sequence[Draft]) -> None:
    # In a tree, codes may count from 1 again under each parent.
    is_a_tree = any(draft.target in ("parent", "parent_id", "path", "level") for draft in drafts)
    for draft in (d for d in drafts if d.target in ("reference", "identifier") and not d.is_fixed):
        values = draft.column.values
        is_shared = len(values.distinct) == 1 or (values.variety <= 0.25 and not is_a_tree)
        if is_shared and len(values.filled) > 1:
            draft.read_as("imprint", draft.column.label, _SHARED)
