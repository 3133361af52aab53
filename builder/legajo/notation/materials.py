"""Reads the name of a kind of material."""

from legajo.model.unit import Material
from legajo.notation.vocabulary.lookup import word_lists
from legajo.text.comparing import fold

_MATERIALS = {
    name + plural: Material(material)
    for material, names in word_lists("description", "materials").items()
    for name in names
    for plural in ("", "s", "es")
}


def parse_material(text: str) -> Material:
    """Return the kind of material that the text's first word names, in singular or plural."""
    return _MATERIALS.get(fold(text).partition(" ")[0], Material.UNKNOWN)
