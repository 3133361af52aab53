"""The archive's own fonts, and the warning for characters that no font has."""

import re
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec
import typst

from legajo.archive.folders import Folders, visible_files
from legajo.archive.settings.convert import IN_SETTINGS
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Problem, ProblemKind, Severity
from legajo.render.pdf.document import Data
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


def find_fonts(settings: Sequence[str], folders: Folders) -> tuple[Path, ...]:
    """Return the font files that the setting names. Each of its entries must name one at least."""
    fonts, problems = [], []
    for setting in settings:
        place = folders.named(setting)
        try:
            paths = visible_files(place) if place.is_dir() else [place]
            found = [p.resolve() for p in paths if p.suffix.lower() in _SUFFIXES and p.is_file()]
        except (OSError, ValueError):
            found = []
        fonts += found
        if not found:
            problems.append(NO_FONT.at(IN_SETTINGS, "fonts", setting))
    if problems:
        raise BuildError(*problems)
    return tuple(fonts)


def check_fonts(settings: Sequence[str], folders: Folders) -> None:
    """Raise unless Typst can read every font that the setting names."""
    if fonts := find_fonts(settings, folders):
        with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
            load_fonts(fonts, Path(scratch))


def load_fonts(fonts: tuple[Path, ...], scratch: Path) -> tuple[typst.Fonts, list[str]]:
    """Return Typst's own fonts with the archive's, and the families of the latter."""
    # Typst takes folders, and lists them in no fixed order: so there is one for each font.
    folders = [scratch / str(number) for number in range(len(fonts))]
    families: list[str] = []
    for font, folder in zip(fonts, folders, strict=True):
        folder.mkdir(parents=True)
        shutil.copyfile(font, folder / f"font{font.suffix.lower()}")
        alone = typst.Fonts(
            include_system_fonts=False, include_embedded_fonts=False, font_paths=[folder]
        )
        if not alone.families():
            raise BuildError(NO_FONT.at(IN_SETTINGS, "fonts", font.name))
        families += alone.families()
    together = typst.Fonts(include_system_fonts=False, font_paths=folders)
    return together, list(dict.fromkeys(families))


def missing_glyphs(missing: re.Pattern[str], data: Data) -> Iterator[Problem]:
    """Yield one warning for each unit that has any of the characters that `missing` matches."""
    # Only the first volume has the whole description, and so it alone warns of the fonds.
    front = {key: value for key, value in data.items() if key not in ("rows", "index")}
    units = [front] if data["areas"] else []
    for unit in units + [row for row in data["rows"] if not row["is_continued"]]:
        found = dict.fromkeys("".join(missing.findall(msgspec.json.encode(unit).decode())))
        if found:
            shown = " ".join(c if c.isprintable() else f"U+{ord(c):04X}" for c in found)
            name = f"{unit['reference']} {unit['short_title']}".replace("\u200b", "").strip()
            yield MISSING_GLYPHS.at(IN_SETTINGS, "fonts", shorten(shown, 80), unit=name)
