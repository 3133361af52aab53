"""Names of kinds of material in Spanish, Portuguese and English."""

from functools import lru_cache

from legajo.model.unit import Material
from legajo.text.comparing import fold

# Each is matched against the first word, which may be its plural.
_NAMES = {
    Material.PHOTOGRAPH: "foto fotografia photo photograph negativo negative diapositiva slide",
    Material.GRAPHIC: "grafico graphic image imagen imagem dibujo drawing grabado cartel afiche "
    "poster postal postcard",
    Material.MAP: "mapa map plano cartografico cartographic",
    Material.RECORDS: "textual manuscrito manuscript",
    Material.BOOK: "libro livro book",
    Material.SERIAL: "revista periodico serial journal newspaper",
    Material.SCORE: "partitura score",
    Material.SOUND: "audio sonoro sound",
    Material.FILM: "video pelicula filme film audiovisual moving",
    Material.OBJECT: "objeto object",
}
_MATERIALS = {
    name + plural: material
    for material, names in _NAMES.items()
    for name in names.split()
    for plural in ("", "s", "es")
}


@lru_cache(maxsize=256)
def parse_material(text: str) -> Material:
    return _MATERIALS.get(fold(text).partition(" ")[0], Material.UNKNOWN)
