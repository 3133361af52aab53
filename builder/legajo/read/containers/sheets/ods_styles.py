"""Reads how the styles of an OpenDocument spreadsheet or text look."""

from collections.abc import Iterator

from legajo.read.containers.sheets.colours import parse_colour
from legajo.read.containers.sheets.looks import Look, Run, points
from legajo.read.containers.sheets.slivers import LEAST_POINTS
from legajo.read.containers.xml.parsing import XmlElement

OFFICE, STYLE, TABLE, TEXT, DRAW, _NUMBER, _FO = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text", "drawing", "datastyle", "xsl-fo-compatible")
)
STYLE_SECTIONS = (OFFICE + "styles", OFFICE + "automatic-styles", OFFICE + "master-styles")
# Calc shows text of automatic colour in black or white, whichever can be read.
_PLAIN = Look(ink=None)


class Styles:
    """A document's styles, gathered as its sections are read."""

    def __init__(self) -> None:
        self.master_pages: dict[str, XmlElement] = {}
        self._styles: dict[tuple[str, str], XmlElement] = {}  # by family and name
        self._number_styles: dict[str, XmlElement] = {}
        self._cell_looks: dict[str, Look] = {}

    def add(self, section: XmlElement) -> None:
        for style in section.iterchildren("*"):
            name = style.get(STYLE + "name", "")  # a family's default style has none
            if style.tag == STYLE + "master-page":
                self.master_pages[name] = style
            elif str(style.tag).startswith(_NUMBER):
                self._number_styles[name] = style
            else:
                self._styles[style.get(STYLE + "family", ""), name] = style

    def _lineage(self, family: str, name: str) -> list[XmlElement]:
        """Return a style's ancestors, the farthest first, and then the style."""
        found: list[XmlElement] = []
        while name and (style := self._styles.get((family, name))) is not None:
            if style in found:
                raise ValueError(name)  # it is its own ancestor
            found.insert(0, style)
            name = style.get(STYLE + "parent-style-name", "")
        return found

    def stated(self, family: str, element: XmlElement, attribute: str) -> str:
        """Return what the style of a table, row or column gives for an attribute."""
        for style in reversed(self._lineage(family, element.get(TABLE + "style-name", ""))):
            for part in style.iter("*"):
                if value := part.get(attribute):
                    return value
        return ""

    def is_sliver(self, family: str, element: XmlElement, measure: str) -> bool:
        """Tell whether a row's height or a column's width is too small to show text."""
        if self.stated(family, element, STYLE + "use-optimal-row-height") == "true":
            return False
        size = points(self.stated(family, element, STYLE + measure))
        return size is not None and size < LEAST_POINTS

    def cell_look(self, name: str) -> Look:
        if name not in self._cell_looks:
            default = self._styles.get(("table-cell", ""))
            look = _PLAIN if default is None else _restyled(_PLAIN, default)
            for style in self._lineage("table-cell", name):
                look = _restyled(look, style)
                if number_style := style.get(STYLE + "data-style-name"):
                    look = look._replace(number_format=self._number_format(number_style))
            self._cell_looks[name] = look
        return self._cell_looks[name]

    def _number_format(self, name: str) -> str:
        """Return an Excel format that blanks the same values as a number style."""
        style = self._number_styles.get(name)
        if style is None:
            return ""
        mapped = (each.get(STYLE + "apply-style-name", "") for each in style.iter(STYLE + "map"))
        positive = self._number_styles.get(next(mapped, name), style)
        hides_text = style.tag == _NUMBER + "text-style" and _is_blank(style)
        return (";;;" if _is_blank(positive) else "0;0;0;") + ("" if hides_text else "@")

    def on_background(self, look: Look, family: str, element: XmlElement) -> Look:
        """Return a look on the background of a table, a row or a cell, if that has one."""
        paper = parse_colour(self.stated(family, element, _FO + "background-color"))
        return look._replace(paper=paper) if paper else look

    def text_look(self, element: XmlElement, look: Look) -> Look:
        """Return the look of a paragraph or a span, within text that has this look."""
        if name := element.get(TEXT + "style-name"):
            is_paragraph = element.tag in (TEXT + "p", TEXT + "h")
            for style in self._lineage("paragraph" if is_paragraph else "text", name):
                look = _restyled(look, style)
        return look

    def runs(self, element: XmlElement, look: Look) -> Iterator[Run]:
        """Yield the runs of a paragraph or a span, within text that has this look."""
        look = self.text_look(element, look)
        yield element.text or "", look
        for child in element:
            yield from self.runs(child, look) if isinstance(child.tag, str) else ()
            yield child.tail or "", look


def _is_blank(number_style: XmlElement) -> bool:
    parts = number_style.iterchildren(_NUMBER + "*")
    return all(part.tag == _NUMBER + "text" and not (part.text or "").strip() for part in parts)


def _restyled(look: Look, style: XmlElement) -> Look:
    """Return a look with the changes that a style makes to it."""
    parts = style.iterchildren(STYLE + "table-cell-properties", STYLE + "text-properties")
    stated = {name: value for part in parts for name, value in part.items()}
    if strike := {stated.get(f"{STYLE}text-line-through-{n}") for n in ("style", "type")} - {None}:
        look = look._replace(is_struck="none" not in strike)
    if stated.get(STYLE + "use-window-font-color") == "true":
        look = look._replace(ink=None)
    elif ink := stated.get(_FO + "color"):
        look = look._replace(ink=parse_colour(ink))
    paper = stated.get(_FO + "background-color")
    if paper and paper != "transparent":
        look = look._replace(paper=parse_colour(paper))
    elif paper and style.get(STYLE + "family") == "table-cell":
        look = look._replace(paper=_PLAIN.paper)
    if (size := points(stated.get(_FO + "font-size", ""), look.size)) is not None:
        look = look._replace(size=size)
    if display := stated.get(TEXT + "display"):
        look = look._replace(is_undisplayed=display == "none")
    return look
