"""Runs Typst on the theme's `pdf/` folder, with no system font, package or clock."""

import re
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec
import typst
from msgspec import Struct

from legajo.archive.folders import name_within, visible_files
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, Problem, ProblemKind, Severity
from legajo.render.pdf.document import Data
from legajo.render.pdf.fonts import load_fonts
from legajo.render.theme.colour import readable

TYPST_FAILED = ProblemKind(
    "pdf-template-failed",
    Severity.ERROR,
    N_("Typst could not make {page}: {reason}"),
    N_(
        "Correct the file, or delete it from templates/pdf/ to use Legajo's own. "
        "To publish without PDFs, set `pdf = false`."
    ),
)
USES_PACKAGE = ProblemKind(
    "pdf-template-package",
    Severity.ERROR,
    N_("The template asks for a Typst package, and a build never uses the network."),
    N_("Copy the package's files to templates/pdf/, and import them from there."),
)

_MAIN = "finding-aid.typ"
_ENTRY = ".entry.typ"  # includes it, so that even an unreadable template is a plain Typst error
_DEFAULT_COLOUR = "#7a2e1d"  # as in base.css
# `#import "@preview/cetz:0.3.0"`, on a line that is not a comment.
_PACKAGE = re.compile(rb'^(?!\s*//).*?"(@[\w-]+/[^"]*)"', re.MULTILINE)
# The file and line in Typst's `┌─ project/finding-aid.typ:12:4`.
_PLACE = re.compile(r"┌─ (?:.*?[/\\])??([^/\\\n]+\.typ):(\d+):")
# PDF/UA forbids the box for a missing glyph, so Typst itself says which text would have one.
_UNPRINTABLE = re.compile(
    r"""
    ^error:\ .*? `"(.*)"` \ could\ not\ be\ displayed  # error: … `"字"` could not be displayed
    | ^error:\ .*? \ codepoint\ `"(.*)"`               # error: … codepoint `"\u{e000}"`
    """,
    re.MULTILINE | re.VERBOSE,
)
_ESCAPE = re.compile(r"\\u\{([0-9a-f]+)\}")  # \u{e000}
# A control character as JSON writes it: \u0007, \b, \f. The group is an escaped backslash.
_CONTROL = re.compile(r"\\(?:(\\)|u00[01].|[bf])")
_CACHE_LIFE = 11  # Typst forgets what this many compilations in a row have not used
_WORTH_FORGETTING = 20_000  # characters of data


class Style(Struct, frozen=True):
    """The archive's own look, for its PDFs."""

    colour: str
    logo: bytes  # PNG
    fonts: tuple[Path, ...]


def typeset(
    data: Data, style: Style, themes: tuple[Path, ...], page: str
) -> tuple[bytes, re.Pattern[str] | None]:
    """Return the PDF, and a pattern for the characters that had to be left out, if any.

    Each time that Typst refuses characters, they are replaced by […] and it is run again.
    """
    files = _theme_files(themes) | ({"logo.png": style.logo} if style.logo else {})
    colour = style.colour or _DEFAULT_COLOUR
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        fonts, families = load_fonts(style.fonts, Path(scratch, "fonts"))
        project = Path(scratch, "project")
        for name, content in (files | {_ENTRY: f'#include "{_MAIN}"'.encode()}).items():
            (project / name).parent.mkdir(parents=True, exist_ok=True)
            (project / name).write_bytes(content)
        look = {
            "colour": colour,
            "text_colour": readable(colour, "#ffffff", 0),
            "has_logo": bool(style.logo),
            "fonts": families,
        }
        whole = msgspec.json.encode(data | look).decode().replace("\x7f", "")
        whole = _CONTROL.sub(lambda found: found[0] if found[1] else "", whole)
        text, missing, pattern = whole, set[str](), None
        while True:
            try:
                return _compile(project, text, fonts), pattern
            except typst.TypstError as error:
                if not (found := set(_unprintable(error.diagnostic)) - missing):
                    raise BuildError(_failure(error, files, page)) from None
            # None of these is ASCII, so they occur only inside the JSON's strings.
            missing |= found
            longest_first = sorted(missing, key=lambda cluster: (-len(cluster), cluster))
            pattern = re.compile(f"(?:{'|'.join(map(re.escape, longest_first))})+")
            text = pattern.sub("[…]", whole)


def _compile(project: Path, data: str, fonts: typst.Fonts) -> bytes:
    (project / "data.json").write_bytes(data.encode())
    try:
        compiler = typst.Compiler(project / _ENTRY, root=project, font_paths=fonts)
        content = compiler.compile(pdf_standards="ua-1", timestamp=0)
    finally:
        # There is no other way to empty its caches, and a worker sets many volumes.
        if len(data) > _WORTH_FORGETTING:
            for _ in range(_CACHE_LIFE):
                typst.Compiler(b"", font_paths=fonts).compile(format="svg")
    assert isinstance(content, bytes)
    return content


def _theme_files(themes: tuple[Path, ...]) -> dict[str, bytes]:
    """Return the files of the themes' `pdf/` folders. Raise if one asks for a package.

    An archive's own file replaces the default theme's of the same name.
    """
    files = {
        name_within(path, theme / "pdf"): path.read_bytes()
        for theme in reversed(themes)
        for path in visible_files(theme / "pdf")
    }
    for name, content in files.items():
        if name.endswith(".typ") and (package := _PACKAGE.search(content)):
            line = content.count(b"\n", 0, package.start(1)) + 1
            origin = Origin(f"templates/pdf/{name}", line=line)
            raise BuildError(USES_PACKAGE.at(origin, value=package[1].decode(errors="replace")))
    return files


def _unprintable(diagnostic: str) -> Iterator[str]:
    """Yield the runs of characters that Typst's error says it cannot show."""
    for match in _UNPRINTABLE.finditer(diagnostic):
        cluster = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), match[1] or match[2] or "")
        yield from re.findall(r"[^\x00-\x7f]+", cluster)


def _failure(error: typst.TypstError, files: dict[str, bytes], page: str) -> Problem:
    """Return the problem for an error of Typst, at the first line of the theme that it names."""
    places = (place for place in _PLACE.findall(error.diagnostic) if place[0] in files)
    name, line = next(places, (_MAIN, 0))
    origin = Origin(f"templates/pdf/{name}", line=int(line))
    return TYPST_FAILED.at(origin, page=page, reason=error.message.partition("\n")[0])
