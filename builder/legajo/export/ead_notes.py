"""A unit's notes in EAD 2002, by the ISAD(G) crosswalk."""

from collections.abc import Sequence
from itertools import groupby

from legajo.export.ead_markup import blocks, lines, phrase
from legajo.export.wording import text_of
from legajo.export.xml import attribute, element
from legajo.i18n.translator import Translator
from legajo.model import labels
from legajo.model.elements import ELEMENTS, Element
from legajo.model.rich_text import Span, Tag
from legajo.model.unit import Note

# These stand in <did>, and hold no paragraphs. A label of None stands for any.
IN_DID: dict[tuple[Element, str | None], str] = {
    (Element.EXTENT, None): "physdesc",
    (Element.LANGUAGE, None): "langmaterial",
    (Element.SCOPE, labels.ABSTRACT): "abstract",
    (Element.OTHER_DETAILS, labels.REPOSITORY): "repository",
    (Element.OTHER_DETAILS, labels.LOCATION): "physloc",
}
# Any other element is an <odd> whose type is our name for it.
BLOCKS = {
    Element.HISTORY: "bioghist",
    Element.ARCHIVAL_HISTORY: "custodhist",
    Element.ACQUISITION: "acqinfo",
    Element.SCOPE: "scopecontent",
    Element.APPRAISAL: "appraisal",
    Element.ACCRUALS: "accruals",
    Element.ARRANGEMENT: "arrangement",
    Element.ACCESS: "accessrestrict",
    Element.REPRODUCTION: "userestrict",
    Element.PHYSICAL: "phystech",
    Element.FINDING_AIDS: "otherfindaid",
    Element.ORIGINALS: "originalsloc",
    Element.COPIES: "altformavail",
    Element.RELATED: "relatedmaterial",
    Element.PUBLICATIONS: "bibliography",
    Element.NOTES: "odd",
    Element.ARCHIVIST_NOTE: "processinfo",
    Element.CITATION: "prefercite",
}
# Says that a <head> or `label` is the note's own, even if it looks like the element's name.
_LABELLED = ' altrender="label"'


def notes_in_ead(notes: Sequence[Note], translator: Translator) -> tuple[str, str]:
    """Return the notes as XML in two pieces: what goes within <did>, and what follows it."""
    within, after = [], []
    for (isad, label), group in groupby(notes, lambda note: (note.element, note.label)):
        number = attribute("encodinganalog", ELEMENTS[isad][0])
        if name := IN_DID.get((isad, label)):
            within += [f"<{name}>{_phrase(note, translator)}</{name}>" for note in group]
        elif name := IN_DID.get((isad, None)):
            attributes = _LABELLED + attribute("label", translator.gettext(label)) if label else ""
            for note in group:
                text = _phrase(note, translator)
                if isad is Element.EXTENT and not (label or note.rich):
                    text = f"<extent>{text}</extent>"
                within.append(f"<{name}{number}{attributes}>{text}</{name}>")
        else:
            name = BLOCKS.get(isad, "odd")
            attributes = ("" if isad in BLOCKS else f' type="{isad.value}"') + (label and _LABELLED)
            head = element("head", translator.gettext(label)) if label else ""
            body = "".join(_paragraphs(note, translator) for note in group)
            after.append(f"<{name}{number}{attributes}>{head}{body}</{name}>")
    return "".join(within), "".join(after)


def _paragraphs(note: Note, translator: Translator) -> str:
    return (note.rich and blocks(note.rich)) or f"<p>{lines(text_of(note, translator))}</p>"


def _phrase(note: Note, translator: Translator) -> str:
    """Return a note for <did>. It keeps its markup only if it is a single paragraph."""
    if len(note.rich) == 1 and isinstance(only := note.rich[0], Span) and only.tag is Tag.PARAGRAPH:
        return phrase(only.content)
    return lines(text_of(note, translator))
