"""Recognises the Formato Básico's fields by tag, by name or by both."""

import re
from collections.abc import Sequence

from legajo.notation.vocabulary.lookup import any_word
from legajo.read.columns.formato_basico_fields import CODE, ENTERED_BY, FIELDS, TITLE, Definition
from legajo.read.columns.recognition import Column, header_key, identify

_TAGGED = re.compile(
    rf"""
    (?: v | {any_word("headers", "words", "tag")} [ ]? )?  # v, Campo
    \[? (\d{{1,3}}) (?:\.0)? (?![0-9]|\.\d)                # 10, [10, 10.0; not 1.2
    [\W_]* (.*)                                            # ] Título
    """,
    re.IGNORECASE | re.DOTALL | re.VERBOSE,
)
# The format's own remarks and plurals. Any other remark may say that the column is for staff.
_OWN_REMARK = re.compile(
    r"""
      \( (e?s | obsoleto | resumen | historia[ ]archiv\w+ | cantidad[^()]*) \)  # Fecha(s)
    | \[\d\]                                                                    # Notas[2]
    | [_ ]\d$                                                                   # Notas_2
    """,
    re.IGNORECASE | re.VERBOSE,
)
# No other ISAD(G) table has these.
_DISTINCTIVE = {80, 240, 260, 270, 280, 290, 300, 310, 320, 330, 350}


def _key(name: str) -> str:
    return header_key(_OWN_REMARK.sub("", name.replace("®", "")))


_BY_NAME = {_key(name): field for field in FIELDS.values() for name in field.names.split("|")}
_BY_MEANING = {field.target: field for field in FIELDS.values() if not field.label}
del _BY_MEANING["private"]


def field_named(name: str) -> Definition | None:
    """Return the field that has this among the format's own names."""
    return _BY_NAME.get(_key(name))


def is_name_of(field: Definition, name: str) -> bool:
    """Tell whether a name is the field's.

    It may be the format's name, the beginning or end of it, or a usual header that means the same.
    """
    key = _key(name)
    own = [_key(known) for known in field.names.split("|")]
    if len(key) > 3 and any(known.startswith(key) or known.endswith(key) for known in own):
        return True
    return identify(name, {}).target == field.target


def field_of(header: str) -> Definition | None:
    """Return the field that a header means, by its tag, its own name or a usual header."""
    if tagged := _TAGGED.fullmatch(header.strip()):
        field, name = FIELDS.get(int(tagged[1])), tagged[2]
        if field and (not name or field.tag == ENTERED_BY or is_name_of(field, name)):
            return field
        return None
    usual = identify(header, {})
    return field_named(header) or (None if usual.label else _BY_MEANING.get(usual.target))


def column_for(field: Definition, header: str = "") -> Column:
    """Return the column that reads a field, under the given header or else the field's own."""
    return Column(header or field.header, field.target, field.label)


def identify_row(headers: Sequence[str], *, forced: bool) -> list[Column] | None:
    """Return the columns of a row of headers, or `None` when the row is not the format's.

    `forced` means that a setting says that the file is in this format.
    """
    found = [(cell, field_of(cell) if 0 < len(cell) < 300 else None) for cell in headers]
    tags = {field.tag for _, field in found if field}
    if not tags & {CODE, TITLE} or not (forced or _is_distinctive(found)):
        return None
    return [column_for(field, header) if field else Column(header) for header, field in found]


def _is_distinctive(found: Sequence[tuple[str, Definition | None]]) -> bool:
    """Tell whether the headers have a name that only this format has, or are mostly its tags."""
    if any(field and field.tag in _DISTINCTIVE and field_named(name) for name, field in found):
        return True
    # A row of values may hold a 1 and a 10; a row of headers holds few other numbers or words.
    numbered = [field for name, field in found if _TAGGED.fullmatch(name.strip())]
    tags = {field.tag for field in numbered if field}
    known = sum(bool(field or identify(name[:300], {}).target) for name, field in found)
    is_mostly_tags = sum(map(bool, numbered)) >= 0.75 * len(numbered)
    is_mostly_known = known * 2 > sum(bool(name) for name, _ in found)
    return TITLE in tags and len(tags) > 1 and is_mostly_tags and is_mostly_known
