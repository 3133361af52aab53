"""Reads a row of headers as a whole: whose table it is, and what its neighbours make of each."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec import structs

from legajo.language import N_
from legajo.read.atom import columns as atom_columns
from legajo.read.basic_format import columns as basic_columns
from legajo.read.table.columns import Column, header_key, identify
from legajo.read.table.headers import FILING_TITLES, LAST_RESORT_TITLES
from legajo.read.table.targets import GUARDS
from legajo.settings.schema import FileSettings, ProfileName

_LONGEST_HEADER = 300
_FILING_TITLES = set(map(header_key, FILING_TITLES.split(",")))
_LAST_RESORT_TITLES = list(map(header_key, LAST_RESORT_TITLES.split(",")))


class Headers(NamedTuple):
    columns: list[Column]
    profile: ProfileName
    atom_file: str = ""  # which of AtoM's kinds of file


def read_headers(cells: Sequence[str], settings: FileSettings) -> Headers:
    """The `columns` setting wins over any profile, and a column that withholds always does."""
    headers = [cell if len(cell) < _LONGEST_HEADER else "" for cell in cells]
    usual = [identify(header, settings.columns) for header in headers]

    def or_setting(own: Sequence[Column | None]) -> list[Column]:
        return [
            b if b and not (a.setting or a.target in GUARDS) else a
            for a, b in zip(usual, own, strict=True)
        ]

    chosen = settings.profile
    if chosen in (ProfileName.DETECTED, ProfileName.ATOM) and (
        kind := atom_columns.kind_of_file(headers, forced=bool(chosen))
    ):
        return Headers(or_setting(atom_columns.identify_row(headers, kind)), ProfileName.ATOM, kind)
    if chosen in (ProfileName.DETECTED, ProfileName.FORMATO_BASICO) and (
        fields := basic_columns.identify_row(headers, forced=bool(chosen))
    ):
        own = [column if column.target else None for column in fields]
        return Headers(or_setting(own), ProfileName.FORMATO_BASICO)
    return Headers(_in_context(usual), ProfileName.ISADG)


def _in_context(columns: list[Column]) -> list[Column]:
    keys = [header_key(column.name) for column in columns]
    targets = {column.target for column in columns}
    changes: dict[str, tuple[str, str]] = {}
    if {"madre", "mae"} & set(keys):  # a parish register: these are people, not units
        changes["padre"] = changes["pai"] = ("", "")
    if {"apellido", "apellidos", "sobrenome", "surname"} & set(keys):
        changes["nombres"] = changes["nomes"] = changes["names"] = ("", "")
    if _FILING_TITLES & set(keys):  # the code is the series', and every file in it repeats it
        changes["codigo"] = ("imprint", N_("Classification code"))
    if "parent_id" in targets and "reference" in targets and "id" not in targets:
        changes["identificador"] = ("id", "")
    if "title" not in targets and len(targets - {""}) > 1:
        for key in [key for key in _LAST_RESORT_TITLES if key in keys][:1]:
            changes[key] = ("title", "")
    return [
        structs.replace(column, target=changes[key][0], label=changes[key][1])
        if key in changes and not column.setting
        else column
        for column, key in zip(columns, keys, strict=True)
    ]
