"""UNIMARC's linking fields, which may embed whole fields of the record that they point to."""

from legajo.read.raw import Field

# For each embedded field, the standard subfield that says the same as each of its own.
_EMBEDDED = {
    "010": {"a": "y"},
    "011": {"a": "x"},
    "200": {"a": "t", "h": "h", "i": "i", "v": "v"},
    "205": {"a": "e"},
    "210": {"a": "c", "d": "d"},
    "225": {"a": "t", "v": "v"},
    "500": {"a": "t", "v": "v"},
    "530": {"a": "t", "v": "v"},
    **{tag: {"a": "a", "b": "a"} for tag in ("700", "710", "720")},
}


def with_standard_subfields(link: Field) -> Field:
    """Return a link with `$0` for an embedded 001, `$t` for an embedded 200 `$a`, and so on."""
    subfields: list[tuple[str, str]] = []
    codes: dict[str, str] | None = None
    for code, value in link.subfields:
        if code == "1":
            codes = _EMBEDDED.get(value[:3])
            if value.startswith("001"):
                subfields.append(("0", value[3:].strip()))
            elif codes is None and not value.startswith("00"):
                codes = {}
        elif codes and code == "b" and subfields and subfields[-1][0] == codes.get(code):
            subfields.append(("a", f"{subfields.pop()[1].rstrip(',')}, {value.lstrip(', ')}"))
        elif standard := code if codes is None else codes.get(code):
            subfields.append((standard, value))
    return Field(link.tag, link.indicators, tuple(pair for pair in subfields if pair[1]))


def points_down(tag: str, leader: str) -> bool:
    """Tell whether a link of the 46X block names a part of the record, and not its whole."""
    is_highest, is_analytic = leader[8] == "1", leader[7] == "a"
    return (tag == "462" and is_highest) or (tag == "463" and not is_analytic)
