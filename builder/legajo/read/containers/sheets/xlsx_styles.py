"""Reads how an XLSX workbook's styles and rich texts look."""

import io

from lxml import etree

from legajo.read.containers.sheets import colours
from legajo.read.containers.sheets.cells import telling_formats
from legajo.read.containers.sheets.colours import BLACK, WHITE, Colour, parse_colour
from legajo.read.containers.sheets.looks import Look
from legajo.read.containers.sheets.xlsx_package import TRUE, Package, unescaped
from legajo.read.containers.xml.parsing import XmlElement

RichText = list[tuple[str, Look | None]]  # each run with its font, or None for the cell's

# In the order in which styles number them, which is not the theme's own.
_THEME_COLOURS = (
    "lt1", "dk1", "lt2", "dk2", *(f"accent{n}" for n in range(1, 7)), "hlink", "folHlink",
)  # fmt: skip


class Styles:
    """A workbook's formatting. `looks`, `formats` and the sets go by the number of a style."""

    def __init__(self, package: Package) -> None:
        root = next(iter(package.related_trees("workbook.xml", "styles")), None)
        root = package.tree("styles.xml") if root is None else root
        self._theme = _theme(package)
        self._palette = colours.default_palette()
        for index, entry in enumerate(root.iterfind("{*}colors/{*}indexedColors/{*}rgbColor")):
            self._palette[index] = parse_colour(entry.get("rgb", ""))
        # Some programs wrap an entry in `mc:AlternateContent`, so children of any name count.
        fonts = [self._font(_entry(each, "font")) for each in root.iterfind("{*}fonts/*")]
        fills = [_entry(each, "fill") for each in root.iterfind("{*}fills/*")]
        codes = {
            int(custom.get("numFmtId", 0)): custom.get("formatCode", "")
            for custom in root.iterfind("{*}numFmts/{*}numFmt")
        }
        telling = telling_formats(codes)
        self.looks: dict[str, Look] = {}
        self.formats: dict[str, str] = {}  # only those that `telling_formats` keeps
        self.unfilled: set[str] = set()
        for index, entry in enumerate(root.iterfind("{*}cellXfs/*")):
            style, name = _entry(entry, "xf"), str(index)
            number = int(style.get("numFmtId", 0))
            look = fonts[int(style.get("fontId", 0))] if fonts else Look()
            fill = fills[int(style.get("fillId", 0))] if fills else None
            if fill is None or _is_clear(fill):
                self.unfilled.add(name)
            else:
                look = look._replace(paper=self._paper(fill))
            self.looks[name] = look._replace(number_format=codes.get(number, ""))
            if number in telling:
                self.formats[name] = telling[number]
        self.looks.setdefault("0", Look())
        self.suspect = {name for name, look in self.looks.items() if look.may_cancel}
        self.shared = self._shared_rich_texts(package.content("sharedStrings.xml"))
        run_fonts = {font for runs in self.shared.values() for _, font in runs if font}
        papers = {look.paper for look in self.looks.values()}
        self.has_suspect_runs = any(
            font._replace(paper=paper).cancels for font in run_fonts for paper in papers
        )

    def rich_text(self, text: XmlElement) -> RichText:
        """Return the runs of a shared or inline text; none, if it is all in the cell's font."""
        if text.find("{*}r/{*}rPr") is None:
            return []
        runs: RichText = [(unescaped(text.findtext("{*}t")), None)]
        for run in text.iterchildren("{*}r"):
            font = run.find("{*}rPr")
            runs.append(
                (unescaped(run.findtext("{*}t")), None if font is None else self._font(font))
            )
        return runs

    def _shared_rich_texts(self, data: bytes) -> dict[int, RichText]:
        found = {}
        if b"rPr" in data:
            texts = etree.iterparse(io.BytesIO(data), tag="{*}si", resolve_entities=False)
            for index, (_, text) in enumerate(texts):
                if runs := self.rich_text(text):
                    found[index] = runs
                text.clear()
        return found

    def _font(self, font: XmlElement) -> Look:
        strike, size = font.find("{*}strike"), font.find("{*}sz")
        return Look(
            is_struck=strike is not None and strike.get("val", "1") not in ("0", "false"),
            ink=self._colour(font.find("{*}color"), BLACK),
            size=11 if size is None else float(size.get("val", 11)),
        )

    def _paper(self, fill: XmlElement) -> Colour | None:
        solid = fill.find("{*}patternFill[@patternType='solid']")
        return None if solid is None else self._colour(solid.find("{*}fgColor"), None)

    def _colour(self, stated: XmlElement | None, automatic: Colour | None) -> Colour | None:
        if stated is None or stated.get("auto") in TRUE:
            return automatic
        if theme := stated.get("theme"):
            colour = self._theme.get(int(theme))
        elif rgb := stated.get("rgb"):
            colour = parse_colour(rgb)
        else:
            index = stated.get("indexed", "64")
            colour = automatic if index in ("64", "32767") else self._palette.get(int(index))
        return colours.tinted(colour, float(stated.get("tint", 0))) if colour else None


def _entry(element: XmlElement, name: str) -> XmlElement:
    return next(element.iter("{*}" + name), element)


def _is_clear(fill: XmlElement) -> bool:
    return all(
        str(part.tag).endswith("patternFill") and part.get("patternType", "none") == "none"
        for part in fill.iterchildren("*")
    )


def _theme(package: Package) -> dict[int, Colour | None]:
    """Return the theme's colours by number. Without a theme, only the first two are known."""
    found: dict[int, Colour | None] = {0: WHITE, 1: BLACK}
    for part in package.related("workbook.xml", "theme"):
        theme = package.tree(part)
        for number, name in enumerate(_THEME_COLOURS):
            for colour in theme.iterfind("{*}themeElements/{*}clrScheme/{*}" + name + "/*"):
                found[number] = parse_colour(colour.get("lastClr") or colour.get("val", ""))
    return found
