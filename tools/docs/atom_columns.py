"""The table of what each column of AtoM's CSV files is read as."""

from collections.abc import Iterator

from legajo.model.authority import ASPECT_NAMES
from legajo.model.elements import ELEMENTS
from legajo.read.profiles.atom import columns as atom

_EVENT = {
    "actor": "Who took part in the event: a creator or an associated name",
    "type": "The type of event",
    "dates": "The event's date, as written",
    "starts": "The event's start date",
    "ends": "The event's end date",
    "history": "The administrative or biographical history",
    "remark": "A note on the event",
    "where": "The place of the event",
}
_BOX = {"box": "The name in the shelf mark", "box_type": "The kind of container in the shelf mark"}

# In words, each name that the profile has for a column. A name that is missing here is a KeyError.
_MEANINGS = {
    atom.DESCRIPTIONS: {
        **_EVENT,
        **_BOX,
        "slug": "The unit's address in AtoM, which redirects",
        "parent_slug": "The parent",
        "culture": "The language that the row is written in",
        "other_id": "Other identifiers",
        "other_id_label": "The labels of those identifiers",
    },
    atom.EVENTS: {**_EVENT, "of": "The description that the event belongs to"},
    atom.BOXES: {**_BOX, "of": "The descriptions that the container holds"},
    atom.AUTHORITIES: {
        "heading": "The authorised name",
        "entity": "Whether it is a person, family or organisation",
        "variant": "Other forms of the name",
        "dates": "Dates of existence",
        "number": "The record's identifier",
        "address": "A link",
    },
    atom.ALIASES: {"heading": "The authorised name", "variant": "Another form of that name"},
    atom.RELATIONS: {
        "heading": "The name that has the relationship",
        "other": "The related name",
        "relation": "The type of relationship",
        "remark": "A note on the relationship",
        "when": "The relationship's date, as written",
        "starts": "The relationship's start date",
        "ends": "The relationship's end date",
    },
}


def rows() -> Iterator[tuple[str, ...]]:
    yield "File", "Columns", "Read as"
    for kind, columns in atom.OWN.items():
        for meaning, names in columns.items():
            yield kind, ", ".join(names.split()), _MEANINGS[kind][meaning]
    for name, (element, label) in atom.NOTES.items():
        yield atom.DESCRIPTIONS, name, _labelled(" ".join(ELEMENTS[element]), label)
    for name, (aspect, label) in atom.FACTS.items():
        yield atom.AUTHORITIES, name, _labelled(ASPECT_NAMES[aspect], label)
    yield "any", ", ".join(atom.PRIVATE.split()), "Never published"
    yield "all but descriptions", ", ".join(atom.ALSO_PRIVATE.split()), "Never published"


def _labelled(place: str, label: str) -> str:
    return f'{place}, labelled "{label}"' if label else place
