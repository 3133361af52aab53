"""Names of levels in Spanish, Portuguese, English and French."""

from functools import lru_cache

from legajo.model.level import Level, Rank
from legajo.text.cleaning import one_line
from legajo.text.comparing import fold

_NAMES = {
    Rank.INSTITUTION: "institucion, instituicao, institution, repositorio, repository",
    Rank.FONDS: "fondo, fondo documental, fundo, fundo documental, fonds, record group, recordgrp",
    Rank.COLLECTION: "coleccion, coleccion documental, colecao, coleccao, collection",
    Rank.SUBFONDS: "subfondo, subfundo, subfonds, sous-fonds, subgroup, subgrp",
    Rank.SECTION: "seccion, seccion documental, secao, seccao, section",
    Rank.SUBSECTION: "subseccion, subsecao, subseccao, subsection",
    Rank.SERIES: "serie, serie documental, series",
    Rank.SUBSERIES: "subserie, subserie documental, subseries, sous-serie",
    Rank.FILE: "expediente, unidad documental compuesta, unidad documental compuesta / expediente, "
    "documento compuesto, documento composto, dossie, processo, dossie / processo, file, dossier",
    Rank.ITEM: "item, item documental, documento, unidad documental, unidad documental simple, "
    "unidad documental simple / documento, documento simple, documento simples, pieza, piece",
}


def _key(name: str) -> str:
    return fold(name).replace(" ", "")


_RANKS = {_key(name): rank for rank, names in _NAMES.items() for name in names.split(",")}


@lru_cache(maxsize=256)
def parse_level(text: str) -> Level:
    """A standard level, which is shown translated, or a local one, which is shown as written."""
    name = one_line(text).strip(" .;:,")
    if rank := _RANKS.get(_key(name)):
        return Level(rank)
    # "Fondo fotográfico" and "Colección facticia" keep their name and still get a finding aid.
    rank = _RANKS.get(fold(name).partition(" ")[0])
    return Level(rank if rank in (Rank.FONDS, Rank.COLLECTION) and rank else Rank.OTHER, name)
