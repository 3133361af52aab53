"""Writes settings as TOML: into `legajo.toml`, keeping its comments, or as text to paste."""

from collections.abc import Mapping

import tomlkit
from tomlkit import TOMLDocument

from legajo.archive.folders import Folders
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
