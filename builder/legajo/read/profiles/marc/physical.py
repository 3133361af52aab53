"""A graphic's 007, in words."""

from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.elements import Element
from legajo.model.unit import Coding, Note
from legajo.read.raw import Field

_KIND, _GENERATION = N_("Kind of picture"), N_("Original or reproduction")
_COLOUR, _BASE = N_("Colour"), N_("Base")

# Position 02 is obsolete in MARC 21, but ARNAD and older catalogues fill it.
_GENERATIONS = {"o": N_("Original"), "r": N_("Reproduction"), "f": N_("Facsimile")}
_COLOURS = {
    "a": N_("One colour"),
    "b": N_("Black and white"),
    "c": N_("In colour"),
    "h": N_("Hand-coloured"),
    "m": N_("Several kinds"),
}
_GLASS, _SYNTHETIC, _PAPER = N_("Glass"), N_("Synthetic"), N_("Paper")

# By category (007/00): the label and the words of positions 01, 02, 03 and 04.
POSITIONS = {
    "k": {
        _KIND: {
            "a": N_("Activity card"),
            "c": N_("Collage"),
            "d": N_("Drawing"),
            "e": N_("Painting"),
            "f": N_("Photomechanical print"),
            "g": N_("Negative"),
            "h": N_("Photographic print"),
            "i": N_("Picture"),
            "j": N_("Engraving or other print"),
            "k": N_("Poster"),
            "l": N_("Technical drawing"),
            "n": N_("Chart"),
            "o": N_("Flash card"),
            "p": N_("Postcard"),
            "q": N_("Icon"),
            "r": N_("Radiograph"),
            "s": N_("Study print"),
            "v": N_("Photograph"),
        },
        _GENERATION: _GENERATIONS,
        _COLOUR: _COLOURS,
        _BASE: {
            "a": N_("Canvas"),
            "b": N_("Bristol board"),
            "c": N_("Cardboard"),
            "d": _GLASS,
            "e": _SYNTHETIC,
            "f": N_("Skin"),
            "g": N_("Textile"),
            "h": N_("Metal"),
            "i": N_("Plastic"),
            "l": N_("Vinyl"),
            "m": N_("Several kinds"),
            "n": N_("Vellum"),
            "o": _PAPER,
            "p": N_("Plaster"),
            "q": N_("Hardboard"),
            "r": N_("Porcelain"),
            "s": N_("Stone"),
            "t": N_("Wood"),
            "v": N_("Leather"),
            "w": N_("Parchment"),
        },
    },
    "g": {
        _KIND: {
            **dict.fromkeys("cdfo", N_("Filmstrip")),
            "s": N_("Slide"),
            "t": N_("Transparency"),
        },
        _GENERATION: _GENERATIONS,
        _COLOUR: _COLOURS,
        _BASE: {
            "d": _GLASS,
            "e": _SYNTHETIC,
            "j": N_("Safety film"),
            "k": N_("Film other than safety film"),
            "m": N_("Several kinds"),
            "o": _PAPER,
        },
    },
}


def physical_notes(field: Field) -> Iterator[Note]:
    """Yield a note for each coded position of a graphic's 007.

    Codes for "other", "unknown" and "not coded" tell a reader nothing, and give no note.
    """
    data = field.data.lower()
    for (label, words), code in zip(POSITIONS.get(data[:1], {}).items(), data[1:], strict=False):
        if code in words:
            yield Note(Element.PHYSICAL, words[code], label, coding=Coding.MESSAGE)
