"""The Library of Congress's MARCMaker mnemonics: `{acute}e`, `{dollar}`, `{E2}`."""

import re
from html.entities import html5

from legajo.read.containers.iso2709.marc8 import undecoded

# fmt: off
_MARC8_BYTES = {
    "esc": 0x1B, "gs": 0x1D, "rs": 0x1E, "joiner": 0x8D, "nonjoin": 0x8E,
    "Lstrok": 0xA1, "Ostrok": 0xA2, "Dstrok": 0xA3, "softsign": 0xA7, "mlprime": 0xA7,
    "Ohorn": 0xAC, "Uhorn": 0xAD, "mlrhring": 0xAE, "alif": 0xAE, "mllhring": 0xB0, "ayn": 0xB0,
    "lstrok": 0xB1, "ostrok": 0xB2, "dstrok": 0xB3, "hardsign": 0xB7, "mlPrime": 0xB7,
    "ohorn": 0xBC, "uhorn": 0xBD, "scriptl": 0xC1, "phono": 0xC2, "eszett": 0xC7,
    # Accents, which come before their letter.
    "hooka": 0xE0, "grave": 0xE1, "acute": 0xE2, "circ": 0xE3, "tilde": 0xE4, "macr": 0xE5,
    "breve": 0xE6, "dot": 0xE7, "uml": 0xE8, "diaer": 0xE8, "caron": 0xE9, "ring": 0xEA,
    "ea": 0xEA, "llig": 0xEB, "rlig": 0xEC, "rcommaa": 0xED, "dblac": 0xEE, "candra": 0xEF,
    "cedil": 0xF0, "ogon": 0xF1, "hookr": 0xF1, "dotb": 0xF2, "vlineb": 0xF2, "dbldotb": 0xF3,
    "ringb": 0xF4, "circb": 0xF4, "dblunder": 0xF5, "under": 0xF6, "commab": 0xF7, "hookl": 0xF7,
    "rcedil": 0xF8, "breveb": 0xF9, "ldbltil": 0xFA, "rdbltil": 0xFB, "commaa": 0xFE,
}
# What follows {esc} to change the script.
_SCRIPTS = {
    "latin": "(B", "arab": "(3", "cyril": "(N", "hebrew": "(2", "cjk": "$1",
    "greek": "g", "sub": "b", "super": "p",
}
# Most other names are ISO's, which HTML also took. These are the ones that it lacks.
_CHARACTERS = {
    "space": " ", "hyphen": "-", "pipe": "|", "spcirc": "^", "spgrave": "`", "sptilde": "~",
    "spundscr": "_", "asuper": "ª", "osuper": "º", "No": "№", "rdquofh": "”",
    "agr": "α", "bgr": "β", "ggr": "γ", "Ehookr": "Ę", "ehookr": "ę", "Icaron": "Ǐ", "icaron": "ǐ",
    "Scommab": "Ș", "scommab": "ș", "Tcommab": "Ț", "tcommab": "ț",
}
_CYRILLIC = {
    "DJE": "Ђ", "DZE": "Ѕ", "DZHE": "Џ", "GE": "Г", "GH": "Ґ", "GJE": "Ѓ", "H": "Г", "IY": "И",
    "JE": "Ј", "JI": "Ї", "KJE": "Ќ", "LJE": "Љ", "NJE": "Њ", "TSHE": "Ћ", "YE": "Є", "ZHua": "Ж",
    "Iuml": "Ї", "Ubreve": "Ў",
}
# fmt: on
_NAMED = {
    **{name.removesuffix(";"): text for name, text in html5.items()},
    **{f"{name}cy": letter for name, letter in _CYRILLIC.items()},
    **{f"{name.lower()}cy": letter.lower() for name, letter in _CYRILLIC.items()},
    **{f"{byte:02X}": undecoded(bytes([byte])) for byte in range(256)},
    **{f"{byte:03}": undecoded(bytes([byte])) for byte in range(256)},
    **{name: undecoded(bytes([byte])) for name, byte in _MARC8_BYTES.items()},
    **_SCRIPTS,
    **_CHARACTERS,
}
_MNEMONIC = re.compile(r"\{([A-Za-z0-9]{1,10}|U\+[0-9A-Fa-f]{4,5})\}")  # `{acute}`, `{U+20AC}`


def expand(text: str) -> tuple[str, list[str]]:
    """Return the text for `from_marc8`, and the mnemonics that are unknown and stay as typed."""
    unknown = []

    def meaning(match: re.Match[str]) -> str:
        name = match[1]
        if name.startswith("U+"):
            return chr(int(name[2:], 16))
        if len(name) > 1 and name not in _NAMED:
            unknown.append(match[0])
        return name if len(name) == 1 else _NAMED.get(name, match[0])

    return _MNEMONIC.sub(meaning, text), unknown
