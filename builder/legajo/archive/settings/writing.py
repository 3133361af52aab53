"""Writes settings as TOML: into `legajo.toml`, keeping its comments, or as text to paste."""

import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import tomlkit
from tomlkit import TOMLDocument
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Array, InlineTable, Table

from legajo.archive.folders import Folders
from legajo.archive.settings.convert import IN_SETTINGS
from legajo.archive.settings.load import SYNTAX, settings_from
from legajo.i18n.languages import N_
from legajo.model.doubt import Change
from legajo.model.problem import BuildError, Problem, ProblemKind, Severity
from legajo.notation.encodings import decode_text
from legajo.runtime.atomic import write_atomically

EDITED_MEANWHILE = ProblemKind(
    "edited-meanwhile",
    Severity.ERROR,
    N_("This was changed meanwhile in another program or tab, so your change was not saved."),
    N_("Look at it as it is now, and make your change again."),
)


def open_settings(folders: Folders) -> TOMLDocument:
    """Return the settings as a document to edit, empty if there are none.

    Raises `ValueError` if the file is not TOML.
    """
    text = decode_text(folders.settings.read_bytes()).text if folders.settings.exists() else ""
    return tomlkit.parse(text.replace("\r\n", "\n"))


def save_settings(folders: Folders, document: TOMLDocument) -> None:
    """Write the document whole or not at all, in UTF-8, with the line endings that the file had."""
    text = tomlkit.dumps(document)
    if folders.settings.exists() and b"\r\n" in folders.settings.read_bytes():
        text = text.replace("\n", "\r\n")
    write_atomically(folders.settings, [text.encode()])


@contextmanager
def editing(folders: Folders) -> Iterator[TOMLDocument]:
    """Provide the settings as they are now, and save them if they were changed.

    Raises, and saves nothing, if they are not TOML, if the edit gives them a new fault, or if
    another program has saved them meanwhile.
    """
    try:
        document = open_settings(folders)
    except (ValueError, TOMLKitError) as error:
        raise BuildError(SYNTAX.at(IN_SETTINGS, reason=str(error))) from error
    before, faults = tomlkit.dumps(document), _faults_of(document)
    yield document
    if new := [each for each in _faults_of(document) if each not in faults]:
        raise BuildError(*new)
    if tomlkit.dumps(open_settings(folders)) != before:
        raise BuildError(EDITED_MEANWHILE.at(IN_SETTINGS))
    if tomlkit.dumps(document) != before:
        save_settings(folders, document)


def _faults_of(document: TOMLDocument) -> tuple[Problem, ...]:
    try:
        settings_from(tomllib.loads(tomlkit.dumps(document)))
    except tomllib.TOMLDecodeError as error:
        return (SYNTAX.at(IN_SETTINGS, reason=str(error)),)
    except BuildError as error:
        return error.problems
    return ()


def apply_changes(document: TOMLDocument, changes: Iterable[Change]) -> None:
    """Make changes in a document, adding the tables that they need."""
    for change in changes:
        *tables, last = change.key
        table: Any = document
        for name in tables:
            if name not in table:
                is_inline = isinstance(table, InlineTable)
                is_empty = name != tables[-1]  # such a table needs no heading
                table[name] = tomlkit.inline_table() if is_inline else tomlkit.table(is_empty)
            table = table[name]
        if not change.appends:
            table[last] = change.value
        elif isinstance(change.value, dict):
            entries = table.setdefault(last, tomlkit.aot())
            entries.append(_as_table(change.value) if isinstance(entries, AoT) else change.value)
        else:
            table.setdefault(last, tomlkit.array()).append(change.value)


def value_at(document: TOMLDocument, key: Sequence[str]) -> Any:
    """Return a setting as plain data; `None` if it is not stated."""
    value: Any = document.unwrap()
    for name in key:
        value = value.get(name) if isinstance(value, dict) else None
    return value


def revert_changes(document: TOMLDocument, changes: Iterable[Change]) -> None:
    """Take out what these changes put in, where it is still there, and the tables left empty."""
    for change in changes:
        present = value_at(document, change.key)
        is_there = change.value in (present or ()) if change.appends else present == change.value
        if not is_there:
            continue
        tables: list[Any] = [document]
        for name in change.key:
            tables.append(tables[-1][name])
        if change.appends:
            del tables[-1][present.index(change.value)]
            if tables[-1] or isinstance(tables[-1], Array):  # which may have a comment
                continue
        for table, name in reversed(list(zip(tables, change.key, strict=False))):
            del table[name]
            if table:
                break


def _as_table(values: Mapping[str, str | list[str]]) -> Table:
    """Return a table whose lists have a line for each entry."""
    table = tomlkit.table()
    for key, value in values.items():
        item = tomlkit.item(value)
        table[key] = item.multiline(True) if isinstance(item, Array) else item
    return table


def columns_to_paste(
    file: str, targets: Mapping[str, str], remarks: Mapping[str, str] | None = None
) -> str:
    """Return, on lines of its own, the table that maps these columns of a file in `records/`."""
    lines = [f"\n[files.{_quoted(file.removeprefix('records/'))}.columns]"]
    for header, target in targets.items():
        remark = (remarks or {}).get(header)
        lines.append(f"{_quoted(header)} = {_quoted(target)}" + (f"  # {remark}" if remark else ""))
    return "\n".join(lines)


def _quoted(key: str) -> str:
    return tomlkit.string(key).as_string()
