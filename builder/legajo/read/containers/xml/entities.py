"""Makes an XML text stand alone: its DOCTYPE names no other file, and ISO entities are numbers."""

import re
import unicodedata
from html.entities import html5

_QUOTED = r""""[^"]*"|'[^']*'"""
_ASIDE = r"<!--.*?-->|<\?.*?\?>"  # a comment, or a processing instruction
_DOCTYPE = rf"""
    <!(?i:DOCTYPE) (?:[^\[>"']|{_QUOTED})*+                       # <!DOCTYPE ead SYSTEM "ead.dtd"
    (?: \[ (?P<subset>(?:{_ASIDE}|{_QUOTED}|[^\]"'])*+) \] \s* )?  # [<!ENTITY name "text">]
    >
"""
_PROLOG = re.compile(rf"(?:\s|{_ASIDE})*+{_DOCTYPE}", re.DOTALL | re.VERBOSE)
# CDATA is matched too, so that a DOCTYPE which it quotes is passed over.
_LATER_DOCTYPE = re.compile(rf"<!\[CDATA\[.*?\]\]>|{_DOCTYPE}", re.DOTALL | re.VERBOSE)
# One item of a DOCTYPE's subset: `<!ENTITY name "text">`.
_DECLARATION = re.compile(rf"""{_ASIDE}|<!(?:[^>"']|{_QUOTED})*+>""", re.DOTALL)
_TEXT_ENTITY = re.compile(r"""<!ENTITY\s+([^\s%]+)\s+["']""")
# A picture's entity is only a name for its address; no parser opens it.
_ALSO_KEPT = re.compile(r"<!ATTLIST\s[^%]*|<!ENTITY\s+[^\s%].*\sNDATA\s+\S+\s*>", re.DOTALL)
# Any but XML's own five: `&eacute;`.
_NAMED_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)(\w+);")
_CDATA = re.compile(r"(<!\[CDATA\[.*?\]\]>)", re.DOTALL)

# HTML has the ISO 8879 sets, bar the Greek ones for running text: &agr;, &Agr;, &aacgr;.
_GREEK_NAMES = (
    "a b g d e z ee th i k l m n x o p r sf s t u ph kh ps oh idi udi oac uac ohac "
    "aac eac eeac iac idia udia"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρςστυφχψωϊϋόύώάέήίΐΰ", strict=True))


def self_contained(text: str) -> tuple[str, str]:
    """Return the prolog and the rest, rewritten to need no other file. Lines keep their numbers."""
    found = _PROLOG.match(text)
    subset = (found["subset"] or "") if found else ""
    kept = [
        declaration
        for declaration in _DECLARATION.findall(subset)
        if _TEXT_ENTITY.match(declaration) or _ALSO_KEPT.fullmatch(declaration)
    ]
    own = {entity[1] for declaration in kept if (entity := _TEXT_ENTITY.match(declaration))}
    doctype = f"<!DOCTYPE document [{''.join(kept)}]>" if kept else ""
    end = found.end() if found else 0
    prolog = doctype + "\n" * (text.count("\n", 0, end) - doctype.count("\n"))
    body = text[end:]
    if "<!DOCTYPE" in body:
        body = _LATER_DOCTYPE.sub(lambda later: _without_doctype(later, subset), body)
    return _by_number(prolog, own), _by_number(body, own)


def _without_doctype(found: re.Match[str], first_subset: str) -> str:
    """Return blank lines for a later DOCTYPE, as documents that were joined have.

    One that declares something else stays, and is refused.
    """
    if found[0].startswith("<![") or found["subset"] not in (None, "", first_subset):
        return found[0]
    return "\n" * found[0].count("\n")


def _by_number(text: str, own: set[str]) -> str:
    """Rewrite named entities as character numbers, but for the document's `own` and in CDATA."""

    def numbered(entity: re.Match[str]) -> str:
        characters = "" if entity[1] in own else _characters(entity[1])
        return "".join(f"&#{ord(character)};" for character in characters) or entity[0]

    parts = _CDATA.split(text)
    parts[::2] = [_NAMED_ENTITY.sub(numbered, part) for part in parts[::2]]
    return "".join(parts)


def _characters(entity: str) -> str:
    """Return what an ISO entity stands for; nothing if it is unknown."""
    if entity.endswith("gr") and (letter := _GREEK.get(entity[:-2].lower())):
        return unicodedata.normalize("NFC", letter.upper()) if entity[0].isupper() else letter
    return html5.get(f"{entity};", "")
