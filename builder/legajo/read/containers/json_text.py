"""Parses JSON and JSON Lines. Numbers stay as they were written, and repeated keys are kept."""

import json
import re
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.read.source import Source

MALFORMED = ProblemKind(
    "json-malformed",
    Severity.ERROR,
    N_("The JSON is cut short or damaged here."),
    N_("Export the file again."),
)
TOO_DEEP = ProblemKind(
    "json-too-deep",
    Severity.ERROR,
    N_("The JSON is nested more than {limit} levels deep."),
    N_("Export the records as a list of objects, or as MARC-in-JSON."),
)

MAX_DEPTH = 50

_REMARK = re.compile(r"^(?:```|//|#).*", re.MULTILINE)  # comments, and fences from a pasted text
_NEXT_VALUE = re.compile(r"[^\s,\x1e\x1a\ufeff]")


class JsonObject(tuple[tuple[str, object], ...]):
    """A JSON object as its pairs, to keep repeated keys, which a dictionary would lose."""


def head_of(source: Source) -> str:
    """Return the beginning of a file's text, without what may stand before its JSON."""
    return _REMARK.sub("", source.decoded.text[:100_000]).lstrip()


def check_depth(depth: int, source: Source) -> None:
    """Stop if a value lies this deep."""
    if depth > MAX_DEPTH:
        raise BuildError(TOO_DEEP.at(source.origin, limit=MAX_DEPTH))


def top_values(source: Source) -> Iterator[tuple[int, object]]:
    """Yield the line and each top-level value. An array's line is 0: it is not its records'."""
    text = source.text()
    if _REMARK.match(text):
        text = _REMARK.sub("", text)
    decoder = json.JSONDecoder(
        object_pairs_hook=JsonObject,
        parse_int=str,
        parse_float=str,
        parse_constant=lambda _: None,  # NaN is how pandas writes a blank
        strict=False,
    )
    position = counted = 0
    line = 1
    while start := _NEXT_VALUE.search(text, position):
        line, counted = line + text.count("\n", counted, start.start()), start.start()
        try:
            value, position = decoder.raw_decode(text, start.start())
        except RecursionError:
            raise BuildError(TOO_DEEP.at(source.origin, limit=MAX_DEPTH)) from None
        except json.JSONDecodeError as error:
            # With a record to a line, the next line is sound; otherwise nothing after it is.
            position = text.find("\n", counted) + 1
            is_by_line = position and start[0] == "{" and text.startswith("{", position)
            source.lose(
                MALFORMED.at(Origin(source.origin.file, line=line if is_by_line else error.lineno))
            )
            if not is_by_line:
                return
        else:
            yield 0 if isinstance(value, list) else line, value
