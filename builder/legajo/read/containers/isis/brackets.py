"""Removes ISIS's angle brackets for searching and sorting, which readers are not meant to see."""

import re

from msgspec import structs

from legajo.read.raw import NumberedRecord

# One term or several in a row: `<Chile> <Historia>`.
_BRACKETED_RUN = re.compile(r"(?:<[^<>\s^][^<>^]{0,250}> ?)*<[^<>\s^][^<>^]{0,250}>")
_TERM = re.compile(r"<([^<>]*)>")
# ABCD's editor stores HTML, whose tags would pass for terms.
_HTML_BREAK = re.compile(r"</?(?:br|p|div|li|ul|ol)(?: [a-z-]+=[^<>]*)? ?/?>", re.IGNORECASE)
_HTML_STYLE = re.compile(r"</?(?:[abiu]|em|strong|span|font)(?: [a-z-]+=[^<>]*)?>", re.IGNORECASE)
# In MARC, `<1990- >` and `<v. 1-3>` say that the holdings are incomplete.
_PROVISIONAL = re.compile(r"<(?:[a-z]{1,3}\. ?|c)?[\d-]")


def without_brackets(record: NumberedRecord, *, is_marc: bool) -> NumberedRecord:
    """Return the record with every field unbracketed."""
    fields = tuple((tag, unbracketed(text, is_marc=is_marc)) for tag, text in record.fields)
    return structs.replace(record, fields=fields)


def unbracketed(text: str, *, is_marc: bool = False) -> str:
    """Return the text as readers should see it, without brackets or HTML.

    `<a><b>` are two terms; `<20=veinte>` is shown as 20.
    """
    if "<" not in text:
        return text

    def shown(run: re.Match[str]) -> str:
        if is_marc and _PROVISIONAL.match(run[0]):
            return run[0]
        terms = _TERM.findall(run[0])
        return "; ".join(term if "://" in term else term.partition("=")[0] for term in terms)

    return _BRACKETED_RUN.sub(shown, _HTML_STYLE.sub("", _HTML_BREAK.sub("\n", text)))
