"""Access points as MARC 21 fields."""

import re
from collections.abc import Iterator, Sequence

from pymarc import Field

from legajo.export.marc_fields import NAMES, SUBJECTS, new_field
from legajo.i18n.translator import Translator
from legajo.model.heading import Heading, HeadingKind, Role

# "Mitre, Bartolomé, 1821-1906", "Paz, Ana, 1950?-"
_LIFE_DATES = re.compile(r"(.+,) (\d{4}\??-(?:\d{4}\??)?)")
_SOURCE_NOT_STATED = "4"


def heading_fields(headings: Sequence[Heading], translator: Translator) -> Iterator[Field]:
    """Yield a 1XX, 6XX or 7XX field for each heading.

    MARC has one main entry: other creators are added entries that say what they are.
    """
    main = next((heading for heading in headings if heading.role is Role.CREATOR), None)
    for heading in headings:
        is_cocreator = heading.role is Role.CREATOR and heading is not main
        relation = translator.gettext(heading.relation or ("creator" if is_cocreator else ""))
        tag, indicators = _tag_and_indicators(heading, is_main=heading is main)
        dated = _LIFE_DATES.fullmatch(heading.name) if tag.endswith("00") else None
        name = [("a", dated[1]), ("d", dated[2])] if dated else [("a", heading.name)]
        code = "x" if tag.startswith("6") else "t"
        narrowed = [(code, subdivision) for subdivision in heading.subdivisions]
        if narrowed and tag in ("720", "751"):  # these have no subdivisions
            name, narrowed = [("a", heading.text)], []
        yield new_field(tag, indicators, *name, *narrowed, ("e", relation))


def _tag_and_indicators(heading: Heading, *, is_main: bool) -> tuple[str, str]:
    kind = heading.kind
    if kind is HeadingKind.PLACE and heading.role is Role.ASSOCIATED:
        return "751", "  "
    if kind in SUBJECTS:
        return SUBJECTS[kind], f" {_SOURCE_NOT_STATED}"
    if kind is HeadingKind.NAME:
        if heading.role is Role.ASSOCIATED:
            return "720", "  "
        # 1XX and 6XX must say which it is, and only a person's name is inverted.
        is_inverted = "," in heading.name.partition("(")[0]
        kind = HeadingKind.PERSON if is_inverted else HeadingKind.ORGANISATION
    ending, first = NAMES[kind]
    if kind is HeadingKind.PERSON and "," not in heading.name:
        first = "0"
    if heading.role is Role.SUBJECT:
        return f"6{ending}", first + _SOURCE_NOT_STATED
    return f"{1 if is_main else 7}{ending}", f"{first} "
