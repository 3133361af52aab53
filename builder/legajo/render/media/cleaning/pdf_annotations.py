"""Removes a PDF's annotations but for its links, unless one may be covering something."""

from typing import Any

from pikepdf import Array, Dictionary, Pdf, Stream, parse_content_stream

from legajo.render.media.cleaning.pdf_objects import dictionaries, keep_only, listed
from legajo.render.media.cleaning.refusal import COVERED, FORM, REDACTIONS, require

_LINK_KEYS = {
    *("/Type", "/Subtype", "/Rect", "/QuadPoints", "/Border", "/BS", "/C", "/F", "/H"),
    *("/A", "/Dest", "/StructParent"),
}
_ICONS = ("/Text", "/FileAttachment", "/Sound", "/Caret")
_LINES = (
    *("/Underline", "/StrikeOut", "/Squiggly"),
    *("/Line", "/PolyLine", "/Square", "/Circle", "/Polygon"),
)
_PAINTING = {"f", "F", "f*", "B", "B*", "b", "b*", "sh", "Do", "INLINE IMAGE", "Tj", "TJ", "'", '"'}
_LARGEST_ICON, _THICKEST_LINE = 48, 3  # points
_DARKEST_HIGHLIGHT = 0.35
_HIDDEN = 2


def remove_annotations(pdf: Pdf) -> None:
    pages: list[Any] = [page.obj for page in pdf.pages]
    found = [each for page in pages for each in _annotations(page)]
    require(all(each.get("/Subtype") != "/Redact" for each in found), REDACTIONS)
    for each in found:
        if each.get("/Subtype") == "/Widget":
            require(_shows_nothing(each), FORM)
        else:
            require(_covers_nothing(each), COVERED)
    for page in pages:
        if links := [each for each in _annotations(page) if each.get("/Subtype") == "/Link"]:
            page.Annots = Array(links)
        elif "/Annots" in page:
            del page.Annots
    for each in found:
        # Emptied, and not just unlisted, because a tag may point at it.
        keep_only(each, _LINK_KEYS if each.get("/Subtype") == "/Link" else ())


def untag_annotations(tag: Any) -> None:
    """Take comments, and descriptions that repeat them, out of the accessibility tags."""
    if tag.get("/Subtype") == "/Link" and "/Rect" in tag:
        keep_only(tag, _LINK_KEYS)  # one that no page lists any more
    children = listed(tag.get("/K"))
    kept = [child for child in children if not _points_at_comment(child)]
    if len(kept) < len(children):
        keep_only(tag, ("/Type", "/S", "/P", "/Pg", "/ID"))
        tag.K = Array(kept)


def _points_at_comment(child: Any) -> bool:
    target = child.get("/Obj") if isinstance(child, Dictionary) else None
    return isinstance(target, Dictionary) and target.get("/Subtype") != "/Link"


def _annotations(page: Any) -> list[Any]:
    return [each for each in listed(page.get("/Annots")) if isinstance(each, Dictionary)]


def _covers_nothing(annotation: Any) -> bool:
    kind = annotation.get("/Subtype")
    if kind in _ICONS:
        left, bottom, right, top = map(float, listed(annotation.get("/Rect")))
        size = max(abs(right - left), abs(top - bottom))
        return size <= _LARGEST_ICON or not _paints(annotation)
    if kind in _LINES:
        border = listed(annotation.get("/Border"))[2:3]
        widths = [*border, annotation.get("/BS", {}).get("/W", 1)]
        is_filled = listed(annotation.get("/IC"))
        return not is_filled and max(widths) <= _THICKEST_LINE and not _paints(annotation)
    if kind == "/Highlight":
        return _lightness(annotation) >= _DARKEST_HIGHLIGHT and _is_see_through(annotation)
    return bool(kind == "/Popup" or (kind == "/Link" and not _paints(annotation)))


def _shows_nothing(widget: Any) -> bool:
    if int(widget.get("/F", 0)) & _HIDDEN:
        return True
    value = widget.get("/V", widget.get("/Parent", {}).get("/V"))
    is_shaded = listed(widget.get("/MK", {}).get("/BG"))
    return value in (None, "", "/Off") and not is_shaded and not _paints(widget)


def _appearance(annotation: Any) -> Any:
    normal = annotation.get("/AP", {}).get("/N")
    return (
        normal.get(str(annotation.get("/AS", "/Off"))) if isinstance(normal, Dictionary) else normal
    )


def _paints(annotation: Any) -> bool:
    """Tell whether its own drawing of itself has more than thin lines."""
    drawing = _appearance(annotation)
    steps: list[Any] = parse_content_stream(drawing) if isinstance(drawing, Stream) else []
    return any(
        str(step.operator) in _PAINTING
        or (str(step.operator) == "w" and step.operands[0] > _THICKEST_LINE)
        for step in steps
    )


def _lightness(annotation: Any) -> float:
    """A black highlighter is a common way to hide a name."""
    match [float(part) for part in listed(annotation.get("/C"))]:
        case [grey]:
            return grey
        case [red, green, blue]:
            return 0.3 * red + 0.59 * green + 0.11 * blue
        case [cyan, magenta, yellow, black]:
            return 1 - 0.3 * cyan - 0.59 * magenta - 0.11 * yellow - black
    return 0


def _is_see_through(highlight: Any) -> bool:
    return not _paints(highlight) or any(
        each.get("/BM") in ("/Multiply", "/Darken") or each.get("/ca", 1) < 0.7
        for each in dictionaries(_appearance(highlight))
    )
