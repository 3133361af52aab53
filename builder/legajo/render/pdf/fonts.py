"""The archive's own fonts, and the warning for characters that no font has."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import msgspec
from msgspec import Struct

from legajo.archive.folders import Folders, visible_files
from legajo.archive.settings.convert import IN_SETTINGS
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Problem, ProblemKind, Severity
from legajo.render.pdf.document import Data
from legajo.runtime.fingerprints import file_key
from legajo.text.cleaning import shorten

NO_FONT = ProblemKind(
    "setting-fonts",
    Severity.ERROR,
    N_("There is no font here that can be read."),
    N_("Name a .ttf, .otf or .ttc file, or a folder of them, starting from the archive's folder."),
)
MISSING_GLYPHS = ProblemKind(
    "pdf-missing-glyphs",
    Severity.WARNING,
    N_("No font has these characters of “{unit}”, so the PDF shows […] in their place."),
    N_("Put a font that has them in the archive's folder, and name it in the setting `fonts`."),
)

_SUFFIXES = (".ttf", ".otf", ".ttc", ".otc")


class Font(Struct, frozen=True):
    path: Path
    digest: str  # so that a job's arguments change when the file does


def find_fonts(settings: Sequence[str], folders: Folders) -> tuple[Font, ...]:
    fonts, problems = [], []
    for setting in settings:
        place = folders.root / setting.replace("\\", "/")
        try:
            found = [
                Font(path.resolve(), file_key(path))
                for path in (visible_files(place) if place.is_dir() else [place])
                if path.suffix.lower() in _SUFFIXES
            ]
        except (OSError, ValueError):
            found = []
        fonts += found
        if not found:
            problems.append(NO_FONT.at(IN_SETTINGS, "fonts", setting))
    if problems:
        raise BuildError(*problems)
    return tuple(fonts)


def missing_glyphs(missing: re.Pattern[str], data: Data) -> Iterator[Problem]:
    """One warning for each unit that has any of them."""
    # Only the first volume has the whole description, and so it alone warns of the fonds.
    front = {key: value for key, value in data.items() if key not in ("rows", "index")}
    units = [front] if data["areas"] else []
    for unit in units + [row for row in data["rows"] if not row["is_continued"]]:
        found = dict.fromkeys("".join(missing.findall(msgspec.json.encode(unit).decode())))
        if found:
            shown = " ".join(c if c.isprintable() else f"U+{ord(c):04X}" for c in found)
            name = f"{unit['reference']} {unit['short_title']}".replace("\u200b", "").strip()
            yield MISSING_GLYPHS.at(IN_SETTINGS, "fonts", shorten(shown, 80), unit=name)
