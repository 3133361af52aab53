"""Dates in EAD and EAC-CPF: the words as written, and the span from their normal form."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from msgspec import structs

from legajo.model.dates import DateSpan, Qualifier, first_day, gaps_between, last_day
from legajo.model.problem import Origin
from legajo.notation.dates import OTHER_CALENDAR, parse_date
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, name
from legajo.read.profiles.xml.eras import has_no_year_of_ours
from legajo.read.profiles.xml.markup import line
from legajo.read.source import Source

# `1950`, `1950-03-07`, `19500307`, or one of them with a time.
_ISO = re.compile(r"(\d{4})(?:-?(\d\d)(?:-?(\d\d))?)?(?:T.*)?", re.ASCII)
# "Jan. - June", under a component that gives the year, is good practice and gets no warning.
_HAS_A_YEAR = re.compile(r"\d{3}|\d[-/.]\w+[-/.]\d")
_NO_LIMIT = ("", "..", "0", "0000", "9999")


def read_dates(elements: Sequence[XmlElement], origin: Origin, source: Source) -> DateSpan:
    """Return the one span that all these date elements make.

    EAD3 may say one date twice, in words and in structure: the words are shown.
    """
    written = [element for element in elements if name(element) == "unitdate"]
    structured = [
        span
        for element in elements
        if name(element) != "unitdate"
        for span in _structured(element, origin, source)
    ]
    whole = _together(structured)
    spans = [
        _dated(element, _normal(attribute(element, "normal")), origin, source, whole.is_known)
        for element in written
    ]
    if not any(span.text for span in spans):
        return whole
    if not structured:
        return _together(spans)
    # Structured dates that the words do not cover are further dates.
    words = _together(spans)
    further = [span for span in structured if words.is_known and not _overlap(words, span)]
    both = _together(spans + structured)
    # One structured range often bridges a gap that the words show.
    gaps = both.gaps if further else words.gaps or both.gaps
    return structs.replace(both, text=_together(spans + further).text, gaps=gaps)


def _overlap(one: DateSpan, other: DateSpan) -> bool:
    """Tell whether two spans have a year in common."""
    return (one.start[:4] <= (other.end or "9999")) and (other.start[:4] <= (one.end or "9999"))


def _structured(element: XmlElement, origin: Origin, source: Source) -> Iterator[DateSpan]:
    """Yield the span of each single date and each range within an element."""
    kind = name(element)
    if kind in ("date", "datesingle"):
        yield _point(element, origin, source)
    elif kind == "daterange":
        first, last = (
            next((_point(limit, origin, source) for limit in children(element, end)), DateSpan())
            for end in ("fromdate", "todate")
        )
        text = first.text if first.text == last.text else f"{first.text} – {last.text}".strip()
        qualifier = first.qualifier or last.qualifier
        if first.start and last.end and last_day(last.end) < first_day(first.start):
            yield source.date_range(first.start, last.end, origin, "<daterange>")
        else:
            is_open = first.start and not last.text
            yield DateSpan(text, first.start, last.end, Qualifier.OPEN if is_open else qualifier)
    else:
        for child in element:
            yield from _structured(child, origin, source)


def _point(element: XmlElement, origin: Origin, source: Source) -> DateSpan:
    """Return the span of a single date, or of one end of a range."""
    normal = attribute(element, "standarddate") or "/".join(
        (attribute(element, "notbefore"), attribute(element, "notafter"))
    )
    return _dated(element, _normal(normal), origin, source)


def _dated(
    element: XmlElement, normal: DateSpan, origin: Origin, source: Source, has_span: bool = False
) -> DateSpan:
    """Return the span for a date's words and its normal form, by whichever is more exact.

    Words that cannot be read are reported, unless the normal form or another element (`has_span`)
    gives the span.
    """
    text = line(element).strip(" ,;:") or normal.text
    written, doubt = parse_date(text, source.settings.date_order)
    if has_no_year_of_ours(element, text, normal, is_foreign=doubt is OTHER_CALENDAR):
        source.report(OTHER_CALENDAR.at(origin, f"<{name(element)}>", text))
        return DateSpan(text)
    if not (normal.is_known or has_span) and _HAS_A_YEAR.search(text):
        return source.date(text, origin, "<unitdate>")
    # Systems often normalise to years alone, or pad a year to its first and last days.
    same_years = (written.start[:4], written.end[:4]) == (normal.start[:4], normal.end[:4])
    if not normal.is_known or (same_years and not doubt and _is_as_exact(written, normal)):
        return written
    qualifier = Qualifier.OPEN if normal.start and not normal.end else Qualifier.NONE
    if written.qualifier in (Qualifier.APPROXIMATE, Qualifier.UNCERTAIN):
        qualifier = written.qualifier
    return DateSpan(text, normal.start, normal.end, qualifier, written.gaps if same_years else ())


def _is_as_exact(written: DateSpan, normal: DateSpan) -> bool:
    """Tell whether the written date is the normal one, or lies within it."""
    return (written.start, written.end) == (normal.start, normal.end) or normal.contains(written)


def _normal(value: str) -> DateSpan:
    """Return the span of a normal form such as `1950/1960`; not known if it is not valid.

    Its text is for a date that has no words.
    """
    if not value.strip("/"):
        return DateSpan()
    first, slash, last = value.partition("/")
    try:
        start, end = _period(first.strip()), _period((last if slash else first).strip())
    except ValueError:
        return DateSpan(value)
    if start and end and last_day(end) < first_day(start):
        return DateSpan(value)
    return DateSpan(start if start == end else f"{start} – {end}".strip(), start, end)


def _period(value: str) -> str:
    """Return one end of a normal form as an ISO year, month or day; nothing if it is open."""
    if value[:4] in _NO_LIMIT:
        return ""
    if not (found := _ISO.fullmatch(value)):
        raise ValueError(value)
    year, month, day = (int(part) for part in found.groups("0"))
    return date(year, month or 1, day or 1).isoformat()[: 4 if not month else 10 if day else 7]


def _together(spans: Sequence[DateSpan]) -> DateSpan:
    """Return the span that covers all of these, with their texts joined."""
    if len(spans) < 2:
        return spans[0] if spans else DateSpan()
    qualifiers = [span.qualifier for span in spans if span.qualifier]
    is_open = Qualifier.OPEN in qualifiers
    return DateSpan(
        ", ".join(dict.fromkeys(span.text for span in spans if span.text)),
        min((span.start for span in spans if span.start), key=first_day, default=""),
        "" if is_open else max((span.end for span in spans if span.end), key=last_day, default=""),
        Qualifier.OPEN if is_open else next(iter(qualifiers), Qualifier.NONE),
        gaps_between(years for span in spans for years in span.years()),
    )
