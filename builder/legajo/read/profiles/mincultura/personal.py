"""Personal details within text that may otherwise be published: birthdays and contacts."""

import re

_MONTH_NAME = (
    "(?:enero|febrero|marzo|abril|mayo|junio|julio|agosto|sep?tiembre|octubre|noviembre|diciembre)"
)
_MONTH = rf"(?:{_MONTH_NAME}|ene|feb|mar|abr|may|jun|jul|ago|sept?|oct|nov|dic)\b"
_GAP = r"[\W_]{0,3}(?:del? )?"
_YEAR = r"1[5-9]\d\d|20\d\d"
_YEARS = (
    re.compile(rf"(?<!\d)({_YEAR})(?!\d)"),
    re.compile(rf"(?<!\d)({_YEAR})[01]\d[0-3]\d(?!\d)"),
    re.compile(rf"(?<!\d)[0-3]\d[01]\d({_YEAR})(?!\d)"),
)
_START_OF_DATE = re.compile(
    rf"\b(?:el )?(?:(?:\w+ de )?{_MONTH_NAME}\b|{_MONTH}{_GAP}\d|[IVX]+\W+\d)|(?:\bel )?\d", re.I
)
_CONTACT = re.compile(
    r"\w@[\w-]+\.\w"  # e-mail
    r"|\b(?:C\.? ?[CE]|T\.? ?I|c[eé]dula|pasaporte)\W{0,3}(?:No\W{0,2})?\d[\d.,]{5}"
    r"|\b(?:A\. ?A|apartado(?: a[eé]reo| postal)?|P\.? ?O\.? Box)\W{0,3}\d{3}"
    r"|\b(?:tel|tel[eé]fono|cel|celular|fax|beeper)\W{0,3}\d[\d ()-]{5}"
    r"|\b(?:calle|cll?e?|carrera|cra|kr|diag\w*|transv\w*|av|avenida)\W{0,2}\d+\w?\s*(?:#|No\W|N[°º])"
    # A telephone number alone: seven or ten digits, which no year, date or range of years has.
    r"|^[\s(]*(?:\+\d[\d ()-]{8,}|(?:\d{3}[ )-]{0,2})?\d{3}[ -]?\d\d[ -]?\d\d)(?![\d-]*\d)",
    re.I,
)


def year_in(text: str) -> str:
    return next((match[1] for pattern in _YEARS if (match := pattern.search(text))), "")


def before_date(text: str) -> str:
    """`Tunja, 3 de mayo de 1950` gives `Tunja`."""
    match = _START_OF_DATE.search(text)
    return text[: match.start()].rstrip(" ,;:(/-") if match else text


def without_birthday(text: str, year: str) -> str:
    """Any full date in the year of birth becomes that year."""
    if not year or year not in text:
        return text
    part = rf"(?:\d\d?[°ºo]?|{_MONTH}|[IVX]{{1,4}})"
    day = rf"{part}{_GAP}{part}"
    return re.sub(rf"\b(?:{day}{_GAP}{year}|{year}{_GAP}{day})\b", year, text, flags=re.I)


def is_contact(text: str) -> bool:
    return bool(_CONTACT.search(text))
