"""Decides each ISO 2709 record's encoding from its bytes; leaders are often wrong about it."""

import re
import unicodedata
from collections.abc import Sequence

from legajo.notation import iso5426
from legajo.notation.encodings import DAMAGED, Decoded, decode_as, guess_code_page, is_mostly_utf8
from legajo.read.containers.iso2709.marc8 import LOST, from_marc8, undecoded, with_references

MARC8 = "MARC-8"

# MARC-8's change of character set: the escape byte, then the kind of change.
_ESCAPE = re.compile(rb"\x1b[($,)\-gbps]")
# In MARC-8 an accent comes before its letter. In cp1252 the same bytes are à, á, â, ã…
_LIKE_MARC8 = re.compile(
    rb"""
    [\xe1\xe2\xe4\xe5\xe6\xe8\xea][aeiouy]  # an accent, then a vowel
    | \xe3[aeiou](?!s?\b)  # a circumflex, unless it reads as a Portuguese ending in cp1252
    | \xe4n                # a tilde, then n
    | \xf0[cst]            # a cedilla, then its letter
    | \xeb.\xec            # the two halves of a ligature
    """,
    re.IGNORECASE | re.VERBOSE,
)
_LIKE_A_CODE_PAGE = re.compile(
    rb"[\xe0-\xfe](?![a-z\xa1-\xbe\xe0-\xfe])"  # an accent with no letter to stand on
    rb"|[\x91-\x97\xbf\xc9-\xdf\xfc\xfd]"  # bytes that MARC-8 does not have
    rb"|[\xe1\xed\xf3\xfa][b-df-hj-np-tv-z]|\xe9[abd-rt-y]|\xe3[eo]s?\b"  # más, Pérez, São
    rb"|\xe7[aou\xe3\xf5]|\xf1[aeiou]|[\xc0-\xc3\xc7][a-z]",  # ação, niño, Álbum
    re.IGNORECASE,
)
_DECLARES_ISO_5426 = re.compile(rb"\x1fa\d{8}[ -~]{18}0103")
_CONVINCING = 4  # with this much evidence either way, a record does not follow its file


def choose_encodings(records: Sequence[bytes], stated: str) -> list[str]:
    """Return the encoding of each record; `stated` is the setting, which overrides all.

    A record that gives little evidence of its own follows the rest of its file.
    """
    if stated:
        return [MARC8 if stated.lower().startswith("marc") else stated] * len(records)
    legacy = {n: _marc8_evidence(raw) for n, raw in enumerate(records) if _is_legacy(raw)}
    unimarc = {n for n in legacy if _is_unimarc(records[n])}
    in_unimarc = _unimarc_encoding(b"".join(records[n] for n in sorted(unimarc)))
    legacy = {n: evidence for n, evidence in legacy.items() if n not in unimarc}
    by_leader = sum(-1 if records[n][9:10] == b"a" else 1 for n in legacy)
    mostly_marc8 = (sum(legacy.values()) or by_leader) > 0
    in_marc8 = {
        n: evidence > 0 if abs(evidence) >= _CONVINCING else mostly_marc8
        for n, evidence in legacy.items()
    }
    code_page = guess_code_page(b"".join(records[n] for n in legacy if not in_marc8[n]))
    chosen = {n: MARC8 if in_marc8[n] else code_page for n in legacy}
    return [in_unimarc if n in unimarc else chosen.get(n, "utf-8") for n in range(len(records))]


def _is_unimarc(raw: bytes) -> bool:
    """Tell whether a record's directory has UNIMARC's title, and not MARC 21's."""
    tags = {raw[n : n + 3] for n in range(24, raw.find(b"\x1e"), 12)}
    return b"200" in tags and b"245" not in tags


def _unimarc_encoding(data: bytes) -> str:
    """Return ISO 5426 or a code page. 100 `$a` is often wrong, so it only breaks a tie."""
    evidence = iso5426.evidence_in(data)
    is_likely = evidence > 0 or (not evidence and _DECLARES_ISO_5426.search(data))
    return iso5426.NAME if is_likely else guess_code_page(data)


def _is_legacy(raw: bytes) -> bool:
    """Tell whether the bytes are in MARC-8 or a code page, and not in UTF-8 or ASCII."""
    return bool(_ESCAPE.search(raw)) if raw.isascii() else not is_mostly_utf8(raw)


def _marc8_evidence(raw: bytes) -> int:
    """Return a score that is above zero for MARC-8, and below for a code page."""
    if _ESCAPE.search(raw):
        return _CONVINCING
    return 2 * len(_LIKE_MARC8.findall(raw)) - len(_LIKE_A_CODE_PAGE.findall(raw))


def is_marc8(data: bytes, stated: str) -> bool:
    """Tell whether a text file is in MARC-8. No leader speaks for the whole of one."""
    if stated:
        return stated.lower().startswith("marc")
    return _is_legacy(data) and _marc8_evidence(data) > 0


def decode_field(raw: bytes, encoding: str, *, verbatim: bool) -> Decoded:
    """Decode one field. With `verbatim`, a `&#x20AC;` outside MARC-8 stays as written."""
    if encoding != MARC8:
        text, _, doubt = decode_as(raw, encoding)
        return Decoded(text if verbatim else with_references(text), encoding, doubt)
    first, *subfields = raw.split(b"\x1f")
    parts = [first.decode("latin-1") if subfields else from_marc8(undecoded(first))]
    parts += [
        chr(subfield[0]) + from_marc8(undecoded(subfield[1:])) for subfield in subfields if subfield
    ]
    text = "\x1f".join(part[:1] + unicodedata.normalize("NFC", part[1:]) for part in parts)
    return Decoded(text, MARC8, DAMAGED if LOST in text else None)
