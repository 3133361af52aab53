"""ISO 5426, the extended Latin character set of UNIMARC, as a codec that only decodes."""

import codecs
import re
import unicodedata
from typing import NoReturn

NAME = "iso-5426"

_LOST = "\ufffd"
_UPPER_HALF = (
    "        \x88\x89                      "  # 80: the signs around an article
    " ¡„£$¥†§′‘“«♭©℗®ʻʼ‚   ‡·″’”»♯ʹʺ¿"  # A0
    "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307"  # C0: accents, before their letter
    "\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c"
    "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324"  # D0
    "\u0332\u0333\u0329\u032d \u0360  "
    " ÆĐ   Ĳ ŁØŒ Þ    æđð ıĳ łøœßþ   "  # E0
)
# An escape calls another set, which is not read.
_TABLE = "".join(map(chr, range(128))).replace("\x1b", _LOST) + _UPPER_HALF.replace(" ", _LOST)
_ACCENTED = re.compile("([\u0300-\u036f]+)([^\0-\x1f\u0300-\u036f]?)")
_LIKE_IT = re.compile(rb"[\xc1-\xc4\xc8][aeiou]|\xc4n|\xd0c|\xcf[cdenrstz]", re.IGNORECASE)
# Small letters with accents in Windows text. In ISO 5426 they are capitals, rare or nothing.
_LIKE_A_CODE_PAGE = re.compile(
    rb"[\xe0\xe3-\xe5\xe7\xeb\xed-\xf0\xf4]|[a-z][\xe1-\xea\xf1\xf3\xfa]"
)


def evidence_in(data: bytes) -> int:
    """Return a score that is above zero for ISO 5426, and below for a code page."""
    return len(_LIKE_IT.findall(data)) - len(_LIKE_A_CODE_PAGE.findall(data))


def _decode(data: bytes, errors: str = "strict") -> tuple[str, int]:
    text = bytes(data).decode("latin-1").translate(_TABLE)
    text = _ACCENTED.sub(lambda found: found[2] + found[1] if found[2] else _LOST, text)
    if errors == "strict" and _LOST in text:
        raise UnicodeDecodeError(NAME, bytes(data), 0, len(data), "not in the character set")
    return unicodedata.normalize("NFC", text), len(data)


def _encode(text: str, errors: str = "strict") -> NoReturn:
    raise UnicodeEncodeError(NAME, text, 0, len(text), "this character set is only read")


def find_codec(name: str) -> codecs.CodecInfo | None:
    """Return the codec if this is its name, as `codecs.register` asks."""
    is_named = re.sub(r"[\W_]", "", name) == "iso5426"
    return codecs.CodecInfo(_encode, _decode, name=NAME) if is_named else None  # type: ignore[arg-type]
