"""Reads how the styles and the direct formatting of a Word document make text look."""

from legajo.read.containers.sheets.colours import parse_colour
from legajo.read.containers.sheets.looks import Look
from legajo.read.containers.xml.parsing import XmlElement, attribute, name

OFF = ("0", "false", "off")
_BODY_TEXT = 9  # the outline level of whatever is not a heading


def value_at(element: XmlElement | None, path: str, key: str = "val") -> str:
    """Return an attribute of the element that a path such as `tcPr/gridSpan` leads to."""
    found = None if element is None else element.find(_in_any_namespace(path))
    return "" if found is None else attribute(found, key)


def is_on(element: XmlElement, path: str) -> bool:
    """Tell whether a switch such as `trPr/hidden` is there, and is not turned off."""
    found = element.find(_in_any_namespace(path))
    return found is not None and attribute(found, "val") not in OFF


def _in_any_namespace(path: str) -> str:
    return "{*}" + path.replace("/", "/{*}")


class Styles:
    """The styles of a document, by their identifiers."""

    def __init__(self, root: XmlElement) -> None:
        self._styles = {attribute(each, "styleid"): each for each in root.iter("{*}style")}
        self._default_paragraph = next(
            (
                key
                for key, style in self._styles.items()
                if attribute(style, "type") == "paragraph" and attribute(style, "default") == "1"
            ),
            "",
        )
        # Word shows text of automatic colour in black or white, whichever can be read.
        defaults = root.find(_in_any_namespace("docDefaults/rPrDefault/rPr"))
        self.plain = formatted(Look(ink=None), defaults)
        self._looks: dict[tuple[str, Look], Look] = {}

    def _lineage(self, key: str) -> list[XmlElement]:
        """Return a style's ancestors, the farthest first, and then the style."""
        found: list[XmlElement] = []
        while (style := self._styles.get(key)) is not None and style not in found:
            found.insert(0, style)
            key = value_at(style, "basedOn")
        return found

    def styled(self, look: Look, key: str) -> Look:
        """Return a look with the changes that a style makes to it."""
        if (key, look) not in self._looks:
            changed = look
            for style in self._lineage(key):
                changed = formatted(changed, style.find("{*}rPr"))
                changed = shaded(changed, style.find("{*}pPr"))
            self._looks[key, look] = changed
        return self._looks[key, look]

    def in_table(self, look: Look, key: str, *, is_first_row: bool) -> Look:
        """Return a look with the shading that a table's style gives to its rows."""
        look = self.styled(look, key)
        for style in self._lineage(key):
            look = shaded(look, style.find("{*}tcPr"))
            for part in style.iterchildren("{*}tblStylePr") if is_first_row else ():
                if attribute(part, "type") == "firstRow":
                    look = shaded(look, part.find("{*}tcPr"))
        return look

    def of_paragraph(self, paragraph: XmlElement, look: Look) -> tuple[Look, int]:
        """Return the look of a paragraph's text, and its level if it is a heading."""
        key = value_at(paragraph, "pPr/pStyle") or self._default_paragraph
        levels = (
            value_at(each, "pPr/outlineLvl") for each in (paragraph, *self._lineage(key)[::-1])
        )
        level = int(next(filter(None, levels), _BODY_TEXT))
        look = shaded(self.styled(look, key), paragraph.find("{*}pPr"))
        return look, level + 1 if 0 <= level < _BODY_TEXT else 0


def shaded(look: Look, properties: XmlElement | None) -> Look:
    """Return a look on the shading that these properties give, if they give any."""
    fill = parse_colour(value_at(properties, "shd", "fill"))
    return look._replace(paper=fill) if fill else look


def formatted(look: Look, properties: XmlElement | None) -> Look:
    """Return a look with the changes that the properties of a run make to it."""
    if properties is None:
        return look
    stated = {name(each): attribute(each, "val") for each in properties}
    look = shaded(look, properties)
    if strikes := [stated[key] for key in ("strike", "dstrike") if key in stated]:
        look = look._replace(is_struck=any(value not in OFF for value in strikes))
    if hidings := [stated[key] for key in ("vanish", "webhidden") if key in stated]:
        look = look._replace(is_undisplayed=any(value not in OFF for value in hidings))
    if "color" in stated:
        look = look._replace(ink=parse_colour(stated["color"]))
    if stated.get("highlight", "none") != "none":
        look = look._replace(paper=parse_colour(stated["highlight"]))
        if stated["highlight"] == "black" and look.ink is None:  # how a name is blacked out
            look = look._replace(ink=look.paper)
    if stated.get("sz", "").isdecimal():
        look = look._replace(size=int(stated["sz"]) / 2)
    return look
