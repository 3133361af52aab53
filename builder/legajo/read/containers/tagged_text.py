"""The Formato Básico as people type it: a tag, perhaps the field's name, and the text."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.columns.formato_basico_fields import CODE, ENTERED_BY, FIELDS, LEVEL, TITLE
from legajo.read.columns.formato_basico_headers import field_named, identify_row, is_name_of
from legajo.read.columns.recognition import identify
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.containers.container import Container
from legajo.read.raw import NumberedRecord, NumberedRecords, tidy
from legajo.read.source import Source
from legajo.text.cleaning import shorten

BEFORE_FIRST_TAG = ProblemKind(
    "basic-format-untagged",
    Severity.WARNING,
    N_("This line stands before a record's first tag, so it is not published."),
    N_("Begin it with its tag, or remove it."),
)
TAG_OR_TEXT = ProblemKind(
    "basic-format-tag-or-text",
    Severity.WARNING,
    N_("This line begins with a number that may be a tag. It was read as more of the field above."),
    N_("If it is a tag, put a colon after it. If it is not, indent the line."),
)
KEPT_OUT = ProblemKind(
    "basic-format-350-or-text",
    Severity.WARNING,
    N_("This line may continue the field above, but it was read as tag 350 and is not published."),
    N_("If it is the tag, write 350: at the margin. If not, move the number to the line above."),
)

# Joined files and pasted text leave these before a tag, where nobody can see them.
_INVISIBLE = re.compile(r"\x1b\[[0-9;]*m|[\0-\x08\x0e-\x1f\u200b-\u200f\ufeff]")
_TAGGED = re.compile(
    r"""
    [vV\[]? (?P<tag>[0-9]{1,3})
    (?P<separator>
        [ ]? (?: [:=\])]       # `020: Cartas`, `[020] Cartas`
               | \.-           # `20.- Cartas`
               | [.\-–](?!\d)  # `20. Cartas`, but not the number 20.5
             )
        | \t | [ ]{2} | [ ]    # `v20 Cartas`
        | $                    # the text is on the next line
    )
    \s* (?P<text>.*)
    """,
    re.VERBOSE,
)
_NAMED = re.compile(r"([^:\t]{4,110})[:\t]\s*(.*)")  # `Título: Cartas`
_RULE = re.compile(
    rf"""
    [-=_*#~. ]{{3,}}  # `-----`
    | \W* ((?-x:{any_of("marc", "record_captions", "tagged_text")}))
      \W* (n\w?\W*)? \d+ \W*  # `Ficha no. 12`
    """,
    re.IGNORECASE | re.VERBOSE,
)
_SUBFIELD = re.compile(r"^\W?\d{3}.{0,8}[$≠‡^|]a", re.MULTILINE)  # MARC: `245 10 $aCartas`
_SENTENCE_END = re.compile(r"\w{3}[.:]$")
_PROFILE = "formato-basico"
_FULL_LINE = 60  # characters; a line this long may have been wrapped
_INITIALS = (340, ENTERED_BY)  # their text may well begin with a small letter
# The format has no field that withholds, but a line such as `Restringido: sí` must do so.
_WITHHOLDING_TAGS = {target: tag for tag, target in enumerate(WITHHOLDING_TARGETS, 1001)}


@dataclass(slots=True)
class _TypedField:
    """A field as it was typed. `follows_gap` if a blank line or a rule stands above it."""

    line: int
    tag: int
    lines: list[str]
    follows_gap: bool


def _lines(text: str) -> list[str]:
    """Split the text into lines, without invisible characters."""
    visible = _INVISIBLE.sub("", text).replace("\xa0", " ")
    return [line.rstrip() for line in re.split(r"\r\n|[\r\n\x0b\x0c\u2028\u2029]", visible)]


def recognises(source: Source) -> bool:
    """Tell whether the text has the format's tags, and is neither a table nor MARC."""
    head = source.decoded.text[:20_000]
    lines = [line.strip() for line in _lines(head) if line.strip()]
    tags = [_tag(line) for line in lines]
    first = next((n for n, tag in enumerate(tags[:10]) if tag in FIELDS), None)
    if first is None or _has_headers(lines[: first + 1]) or _SUBFIELD.search(head):
        return False
    if source.settings.profile == _PROFILE:
        return True
    known = [tag for tag in tags if tag in FIELDS or tag in _WITHHOLDING_TAGS.values()]
    is_mostly_known = len(known) >= 0.7 * sum(tag is not None for tag in tags)
    return TITLE in known and len(set(known)) > 1 and is_mostly_known


def _tag(line: str) -> int | None:
    """Return the tag that a line begins with, as a number or as a field's name, if any."""
    tagged = _TAGGED.fullmatch(line)
    if tagged and int(tagged["tag"]) in FIELDS:
        return int(tagged["tag"])
    named = _NAMED.fullmatch(tagged["text"] if tagged else line)
    if named and (withholding_tag := _WITHHOLDING_TAGS.get(identify(named[1], {}).target)):
        return withholding_tag
    if tagged:
        return int(tagged["tag"])
    field = field_named(named[1]) if named else None
    return field.tag if field else None


def _has_headers(lines: Sequence[str]) -> bool:
    """Tell whether any line is a row of headers. The rows of a table may begin with numbers too."""
    for line in lines:
        cells = [cell.strip('" ') for cell in re.split(r"[,;|\t]", line[:3000])]
        usual = sum(bool(identify(cell[:300], {}).target) for cell in cells)
        if identify_row(cells, forced=False) or (usual > 1 and not line[0].isdigit()):
            return True
    return False


def records(source: Source) -> list[NumberedRecord]:
    """Return the file's fields, grouped into records."""
    groups: list[list[_TypedField]] = []
    seen: set[int] = set()
    fields = _fields(source)
    for field, following in zip(fields, [*fields[1:], None], strict=False):
        if not groups or _begins_record(field, seen, groups[-1][-1], following):
            groups.append([])
            seen = set()
        groups[-1].append(field)
        seen.add(field.tag)
    return [
        NumberedRecord(
            structs.replace(source.origin, line=group[0].line),
            tuple((field.tag, text) for field in group if (text := _text(field))),
        )
        for group in groups
    ]


def _begins_record(
    field: _TypedField, seen: set[int], last: _TypedField, following: _TypedField | None
) -> bool:
    """Tell whether a field begins a new record, after one that has the tags `seen`.

    A blank line is not enough: some people leave one between fields.
    """
    if field.tag == CODE:
        leads_a_title = bool(following and following.tag == TITLE and not following.follows_gap)
        return CODE in seen or field.follows_gap or leads_a_title
    if field.tag == TITLE and last.tag != TITLE:
        return TITLE in seen or (field.follows_gap and last.tag > TITLE)
    return field.follows_gap and field.tag <= LEVEL and field.tag in seen


def _fields(source: Source) -> list[_TypedField]:
    """Return the file's fields, each with its lines, and report the lines that are in doubt."""
    fields: list[_TypedField] = []
    gap = False
    margin = 0
    for number, line in enumerate(_lines(source.text()), 1):
        text = line.lstrip()
        if not text or _RULE.fullmatch(text):
            gap = True
            continue
        indent, tag = len(line) - len(text), _tag(text)
        origin = structs.replace(source.origin, line=number)
        if (
            tag is not None
            and fields
            and not gap
            and tag not in (ENTERED_BY, *_WITHHOLDING_TAGS.values())
        ):
            doubtful = _may_be_text(text, fields[-1])
            if indent > margin and (doubtful or not _is_plainly_tagged(text, fields[-1])):
                tag = None
            elif doubtful:
                source.report(TAG_OR_TEXT.at(origin, value=shorten(text, 60)))
                tag = None
        elif tag == ENTERED_BY and fields and _may_be_a_quantity(text, fields[-1], indent > margin):
            source.report(KEPT_OUT.at(origin))
        if tag is not None:
            tagged = _TAGGED.fullmatch(text)
            fields.append(_TypedField(number, tag, [tagged["text"] if tagged else text], gap))
            margin = indent
        elif fields:
            fields[-1].lines += ["", text] if gap else [text]
        else:
            source.report(BEFORE_FIRST_TAG.at(origin, value=shorten(text, 60)))
        gap = False
    return fields


def _is_plainly_tagged(line: str, above: _TypedField) -> bool:
    """Tell whether an indented line is a field all the same.

    It may be indented by a slip, or under its record's first line. It then has the next tag, and no
    unit of measure after it.
    """
    tagged = _TAGGED.fullmatch(line)
    if not tagged or int(tagged["tag"]) not in FIELDS:
        return False
    is_next = int(tagged["tag"]) >= above.tag and not tagged["text"][:1].islower()
    return is_next or line.startswith("0")


def _may_be_text(line: str, above: _TypedField) -> bool:
    """Tell whether a line's number may be prose that wrapped: `30 de marzo`, `10 cajas`."""
    tagged = _TAGGED.fullmatch(line)
    if not tagged or tagged["separator"] != " " or line[0] not in "123456789":
        return False
    tag = int(tagged["tag"])
    if tag in _INITIALS or above.tag == ENTERED_BY or not tagged["text"][:1].islower():
        return False
    if tag == CODE:
        return not re.search(r"[;/]", line)
    return tag not in FIELDS or tag < above.tag or len(above.lines[-1]) >= _FULL_LINE


def _may_be_a_quantity(line: str, above: _TypedField, is_indented: bool) -> bool:
    """Tell whether a line reads like `350 fotografías`, where initials were expected."""
    is_wrapped = is_indented or len(above.lines[-1]) >= _FULL_LINE
    return is_wrapped and bool(re.match(r"350 [^\W\d_A-Z]{5}", line))


def _text(field: _TypedField) -> str:
    """Return a field's text without its name, with wrapped lines joined."""
    first, *rest = field.lines
    if field.tag in _WITHHOLDING_TAGS.values():
        first = _NAMED.sub(r"\2", first)
    elif definition := FIELDS.get(field.tag):
        named = _NAMED.fullmatch(first)
        if named and is_name_of(definition, named[1]):
            first = named[2]
        elif field_named(first) is definition and (rest or first.isupper()):
            first = ""
    parts = [first]
    for above, line in zip([first, *rest], rest, strict=False):
        ends_item = len(above) < _FULL_LINE and _SENTENCE_END.search(above)
        parts += ["\n" if ends_item or not (above and line) else " ", line]
    return tidy("".join(parts))


def read(source: Source) -> NumberedRecords:
    return NumberedRecords(records(source), _PROFILE, _WITHHOLDING_TAGS)


CONTAINER = Container(N_("tagged text"), recognises, read)
