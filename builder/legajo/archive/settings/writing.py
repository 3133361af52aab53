"""Writes settings as TOML: into `legajo.toml`, keeping its comments, or as text to paste."""

from collections.abc import Iterable, Mapping
from typing import Any

import tomlkit
from tomlkit import TOMLDocument
from tomlkit.items import AoT, Array, InlineTable, Table

from legajo.archive.folders import Folders
from legajo.model.doubt import Change
from legajo.notation.encodings import decode_text
from legajo.runtime.atomic import write_atomically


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
