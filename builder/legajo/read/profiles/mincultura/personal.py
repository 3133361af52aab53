"""Personal details within text that may otherwise be published: birthdays and contacts."""

import re

from legajo.notation.vocabulary.lookup import any_of


def _any(key: str) -> str:
    """Return a group for a list of words, whose spaces count even in a verbose pattern."""
    return f"(?-x:{any_of('marc', 'personal', key)})"


IDENTITY_DOCUMENT = _any("identity_documents")
_MONTH_NAME = _any("months")
_MONTH = rf"(?:{_MONTH_NAME}|{_any('short_months')})\b"
_GAP = r"[\W_]{0,3}(?:del?[ ])?"  # between the parts of a date
_YEAR = r"1[5-9]\d\d|20\d\d"
_YEARS = (
    re.compile(rf"(?<!\d)({_YEAR})(?!\d)"),  # `1950`
    re.compile(rf"(?<!\d)({_YEAR})[01]\d[0-3]\d(?!\d)"),  # `19500503`
    re.compile(rf"(?<!\d)[0-3]\d[01]\d({_YEAR})(?!\d)"),  # `03051950`
)
_START_OF_DATE = re.compile(
    rf"""
    \b (?:el[ ])? (?:
        (?:\w+[ ]de[ ])? {_MONTH_NAME} \b  # `el tres de mayo`
        | {_MONTH} {_GAP} \d               # `may. 3`
        | [IVX]+ \W+ \d                    # `V-3-1950`
    )
    | (?:\bel[ ])? \d                      # `el 3`
    """,
    re.IGNORECASE | re.VERBOSE,
)
_CONTACT = re.compile(
    rf"""
    \w@[\w-]+\.\w                                                     # `ana@example.org`
    | \b {IDENTITY_DOCUMENT} \W{{0,3}} (?:No\W{{0,2}})? \d[\d.,]{{5}}  # `C.C. No. 41.234.567`
    | \b {_any("post_boxes")} \W{{0,3}} \d{{3}}                       # `A.A. 1234`
    | \b {_any("telephones")} \W{{0,3}} \d[\d ()-]{{5}}               # `Tel. 234 5678`
    | \b {_any("streets")} \W{{0,2}} \d+\w? \s* (?:\#|No\W|N[°º])     # `Calle 12 # 3-45`
    # A telephone number alone: seven or ten digits, which no year, date or range of years has.
    | ^ [\s(]* (?:
        \+\d[\d ()-]{{8,}}                                            # `+57 1 234 5678`
        | (?:\d{{3}}[ )-]{{0,2}})? \d{{3}} [ -]? \d\d [ -]? \d\d      # `(310) 234 56 78`
    ) (?![\d-]*\d)
    """,
    re.IGNORECASE | re.VERBOSE,
)


def year_in(text: str) -> str:
    """Return the year in a date, however it is written; nothing if there is none."""
    return next((match[1] for pattern in _YEARS if (match := pattern.search(text))), "")


def before_date(text: str) -> str:
    """Return the text before its date: `Tunja, 3 de mayo de 1950` gives `Tunja`."""
    match = _START_OF_DATE.search(text)
    return text[: match.start()].rstrip(" ,;:(/-") if match else text


def without_birthday(text: str, year: str) -> str:
    """Replace any full date in the year of birth by that year."""
    if not year or year not in text:
        return text
    part = rf"(?:\d\d?[°ºo]?|{_MONTH}|[IVX]{{1,4}})"
    day = rf"{part}{_GAP}{part}"
    return re.sub(rf"\b(?:{day}{_GAP}{year}|{year}{_GAP}{day})\b", year, text, flags=re.I)


def is_contact(text: str) -> bool:
    """Tell whether a text holds an identity number, an address, an e-mail or a telephone."""
    return bool(_CONTACT.search(text))
