"""What a record describes, from its leader and fixed fields."""

import re

from legajo.model.level import Level, Rank
from legajo.model.unit import Material
from legajo.notation.levels import parse_level
from legajo.read.raw import TaggedRecord

_MATERIALS = {
    **dict.fromkeys("bpt", Material.RECORDS),
    **dict.fromkeys("cd", Material.SCORE),
    **dict.fromkeys("ef", Material.MAP),
    **dict.fromkeys("ij", Material.SOUND),
    **dict.fromkeys("or", Material.OBJECT),
    "g": Material.FILM,
    "k": Material.PHOTOGRAPH,
    "m": Material.COMPUTER_FILE,
}
_TEXTS = {**dict.fromkeys("ab", Material.ARTICLE), **dict.fromkeys("si", Material.SERIAL)}
# 007/01 of a graphic: collage, drawing, painting, icon, print, poster, technical drawing, chart.
_NOT_PHOTOGRAPHIC = "cdeqjkln"


def material_of(record: TaggedRecord) -> Material:
    """Return the kind of material, from the leader, 007 and 008."""
    kind = record.leader[6]
    if kind == "k":
        forms = [field.data[1:2] for field in record.tagged("007") if field.data.startswith("k")]
        if forms and all(form and form in _NOT_PHOTOGRAPHIC for form in forms):
            return Material.GRAPHIC
    if kind == "g" and record.control("008")[33:34] in ("s", "t"):  # slides and transparencies
        return Material.PHOTOGRAPH
    if kind == "a" and record.leader[8] == "a":
        return Material.RECORDS
    if kind == "a" or (kind == "t" and not is_archival(record)):
        return _TEXTS.get(record.leader[7], Material.BOOK)
    return _MATERIALS.get(kind, Material.UNKNOWN)


def is_archival(record: TaggedRecord) -> bool:
    """Tell whether it is under archival control, mixed material, or a manuscript but no thesis."""
    if record.leader[8] == "a" or record.leader[6] in "bp":
        return True
    return record.leader[6] in "dft" and not any(record.tagged("502"))


def is_archival_or_graphic(record: TaggedRecord) -> bool:
    return is_archival(record) or material_of(record) in (Material.PHOTOGRAPH, Material.GRAPHIC)


def level_of(record: TaggedRecord) -> Level:
    """Return the level that 351 `$c` states, or else the leader's."""
    if stated := record.first("351", "c"):
        return parse_level(stated)
    return Level({"c": Rank.COLLECTION, "d": Rank.OTHER}.get(record.leader[7], Rank.ITEM))


def language_codes(run: str) -> list[str]:
    """Return the language codes in a text; none if it is not made of codes.

    Old 041 fields run their codes together: `spaeng`.
    """
    words = re.split(r"[\s,;/]+", run.lower().strip(" .,;"))
    if not all(word.isalpha() and (len(word) == 2 or len(word) % 3 == 0) for word in words):
        return []
    return [word[n : n + 3] for word in words for n in range(0, len(word), 3)]


def languages_of(record: TaggedRecord) -> tuple[str, ...]:
    """Return the codes in 008 and 041, but for "undetermined" and "no language"."""
    runs = [
        record.control("008")[35:38],
        *(run for field in record.tagged("041") for run in field.all("ad")),
    ]
    codes = (code for run in runs for code in language_codes(run))
    return tuple(dict.fromkeys(code for code in codes if code not in ("und", "zxx")))
