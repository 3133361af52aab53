"""The subfields of a typed field, whichever sign stands for the delimiter."""

import re

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.containers.marc_text.lines import TextField
from legajo.read.private_fields import PRIVATE_SUBFIELDS
from legajo.read.source import Source

NO_CODE = ProblemKind(
    "marc-subfield-no-code",
    Severity.WARNING,
    N_("This subfield has no code. It was read as $a, or as more of the subfield before it."),
    N_("Type its code after the delimiter."),
)
NO_CODE_LEFT_OUT = ProblemKind(
    "marc-subfield-left-out",
    Severity.WARNING,
    N_("This subfield has no code, and its field may hold private ones. It was left out."),
    N_("Type its code after the delimiter."),
)
NO_DELIMITERS = ProblemKind(
    "marc-delimiters-missing",
    Severity.WARNING,
    N_("This field has no delimiters, so its lone letters were read as subfield codes."),
    N_("Type ≠ or $ before each code."),
)

DELIMITER = r"(?:[≠‡ǂ]|\$\$?|[|?](?=\w))"  # `≠a`, `$$a`, `|a`, or `?a` where ≠ was lost

# Where each sign begins a subfield, in a field that uses that sign.
_SPLITTERS = {
    "$": r"\$\$?(?=[^\W_])",
    "|": r"\|(?=[^\W_])",
    "?": r"(?<!\S)\?(?=[^\W_])|\?(?=[a-z0-9]\s)",  # not the one in [198?]
}
# These are delimiters whichever sign the field began with.
_ALWAYS = r"[≠‡ǂ]|(?<!\S)[$|](?=[a-z])"
# Keeps the $ of "Costó $1.500" from beginning a subfield.
_NOT_A_PRICE = r"(?!(?<=.)\$\d[\d.,]*\d(?![\w\\-]))"
# A lone letter or digit, and the first character after it: `f 1903`.
_BARE_CODE = re.compile(r"(?<!\S)([a-z0-9])\s+(?=(\S))")
_CODE = re.compile(
    r"""
    [a-z0-9]                      # `aCarta`
    | [A-Z](?![^\W\d_])           # `K doc.`
    | [A-Z](?=[A-Z][a-z]|http)    # `ACarta`, `Uhttp://example.org`
    | \s[a-z](?=\s)               # ` a Carta`
    """,
    re.VERBOSE,
)


def opening_sign(text: str) -> str:
    """Return the delimiter that a field's text begins with, if any."""
    return text[0] if re.match(DELIMITER, text) else ""


def subfields_of(text_field: TextField, usual_sign: str, source: Source) -> list[tuple[str, str]]:
    """Split a typed field into codes and values, and report those that lack a code.

    `usual_sign` is the file's delimiter, for a field that leaves out its first `$a`.
    """
    origin = Origin(source.origin.file, line=text_field.line)
    sign = opening_sign(text_field.text) or usual_sign
    splitter = "|".join(filter(None, (_SPLITTERS.get(sign), _ALWAYS)))
    has_prose = text_field.tag in ("020", "245") or text_field.tag.startswith("5")
    before, *parts = re.split(f"{_NOT_A_PRICE if has_prose else ''}(?:{splitter})", text_field.text)
    if not parts and re.match(r"[a-z]\s|3\s" if sign == "" else r"a\s+[^a-z]", before):
        bare = _by_bare_codes(text_field.tag, before)
        if len(bare) > 1:
            source.report(NO_DELIMITERS.at(origin, text_field.tag, text_field.text))
        return bare
    found = [("a", before)] if before.strip() else []
    has_a = bool(found) or any(_code(part) == "a" for part in parts)
    for part in filter(str.strip, parts):
        if code := _code(part):
            found.append((code, part.lstrip()[1:]))
            continue
        is_wording = part.lstrip()[0].isalpha()
        if is_wording and not has_a:
            found.append(("a", part))
            has_a = True
        elif text_field.tag in PRIVATE_SUBFIELDS:
            source.report(NO_CODE_LEFT_OUT.at(origin, text_field.tag, part.strip()))
            continue
        else:
            code, text = found.pop() if found else ("a", "")
            found.append((code, f"{text.rstrip(' ' + part[0])}{' ' * is_wording}{part}"))
        source.report(NO_CODE.at(origin, text_field.tag, part.strip()))
    return found


def _code(part: str) -> str:
    """Return the code that a subfield begins with, if it has one.

    `K doc.` has a code, typed as a capital; `Ministerio` has lost its own.
    """
    match = _CODE.match(part)
    return match[0].strip().lower() if match else ""


def _awaits_a(tag: str, codes: list[str]) -> bool:
    """Tell whether a field's `$a` may come after these codes: after `$3`, or late in a note.

    A lone "a" never ends a private subfield, whose last words would then be published.
    """
    is_note_without_it = tag.startswith("5") and "a" not in codes
    return codes[-1] == "3" or (
        is_note_without_it and codes[-1] not in PRIVATE_SUBFIELDS.get(tag, "")
    )


def _by_bare_codes(tag: str, text: str) -> list[tuple[str, str]]:
    """Split a field that has codes but no delimiters, such as `a Carta, f 1903`.

    Digits and the words a, e, o, u and y count only in likely places.
    """
    codes: list[re.Match[str]] = []
    for match in _BARE_CODE.finditer(text):
        code, following = match.groups()
        preceding = text[max(match.start() - 9, 0) : match.start()].rstrip()[-1:]
        if not codes or tag == "040":
            is_code = True
        elif code == "a":
            is_code = _awaits_a(tag, [each[1] for each in codes]) and not following.islower()
        elif tag.startswith("6") and code in "y2":
            is_code = following.isdigit() or code == "2" or codes[-1][1] != "a"
        elif code == "x":
            is_code = not (preceding.isdigit() and following.isdigit())  # 12 x 18
        else:
            is_code = preceding in tuple(",;:.") if code == "e" else code not in "ouy0123456789"
        if is_code and (not codes or text[codes[-1].end() : match.start()].strip()):
            codes.append(match)
    ends = [*(match.start() for match in codes[1:]), len(text)]
    found = [(match[1], text[match.end() : end]) for match, end in zip(codes, ends, strict=False)]
    return found or [("a", text)]
