"""The date of a MODS record, which may be given twice: for readers, and encoded."""

from legajo.model.dates import DateSpan, Qualifier
from legajo.model.problem import Origin
from legajo.notation.dates import parse_date, parse_range
from legajo.read.containers.xml.parsing import XmlElement, attribute, children, name
from legajo.read.profiles.marc.dates import hyphenated
from legajo.read.profiles.marc.punctuation import trim
from legajo.read.profiles.mods.elements import DATES
from legajo.read.profiles.mods.headings import lines
from legajo.read.profiles.xml.values import without_time
from legajo.read.source import Source

NAMES = tuple(each.lower() for each in DATES)
_QUALIFIERS = {
    "approximate": Qualifier.APPROXIMATE,
    "inferred": Qualifier.UNCERTAIN,
    "questionable": Qualifier.UNCERTAIN,
}
_STILL_OPEN = "9999"


def dates_of(mods: XmlElement, origin: Origin, source: Source) -> tuple[DateSpan, list[str]]:
    """Return the unit's date, and the text of the record's other dates."""
    found = [
        date
        for event in children(mods, "origininfo")
        for date in children(event, *NAMES)
        if lines([date])
    ]
    if not found:
        return DateSpan(), []
    chosen = min(found, key=lambda d: (attribute(d, "keydate") != "yes", NAMES.index(name(d))))
    own = [date for date in found if name(date) == name(chosen)]
    written = next((_text(d) for d in own if not attribute(d, "encoding", "point")), "")
    start, end = (
        next((_text(date) for date in own if attribute(date, "point") == point), "")
        for point in ("start", "end")
    )
    encoded = next((_text(date) for date in own if attribute(date, "encoding")), "")
    span = parse_range(start, end)[0] if start and end else parse_date(encoded or start or end)[0]
    if end == _STILL_OPEN:
        span = parse_date(f"{start}-")[0]
    if not span.is_known:
        span = source.date(written or span.text, origin, DATES[NAMES.index(name(chosen))])
    stated = (_QUALIFIERS.get(attribute(date, "qualifier")) for date in own)
    qualifier = next(filter(None, stated), span.qualifier)
    used = ("", written, start, end, encoded)
    others = [text for text in dict.fromkeys(map(_text, found)) if text not in used]
    return DateSpan(written or span.text, span.start, span.end, qualifier), others


def _text(date: XmlElement) -> str:
    return hyphenated(without_time(trim(lines([date])[0])))
