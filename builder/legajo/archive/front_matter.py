"""Reads the block of settings at the top of a Markdown page."""

import json
import re
from typing import Any

import frontmatter
import yaml
from frontmatter.default_handlers import YAMLHandler

from legajo.text.cleaning import clean

_UNQUOTED_VALUE = re.compile(
    r"""
    ^[ \t]* (?P<key> \w[^:\n]* ) : [ \t]*+         # title:
    (?! "[^"\\\n]*" [ \t]*$ | [|>][-+]?[ \t]*$ )   # not wholly in quotes, nor a block of lines
    (?P<value> .*\S ) [ \t]*$                      # Sala #2: planos
    """,
    re.VERBOSE | re.MULTILINE,
)


class UnreadableFrontMatter(ValueError):
    pass


class _AsTyped(YAMLHandler):
    """YAML in which every value is the text that was typed, colons and `#` included."""

    def load(self, fm: str, **kwargs: object) -> Any:
        quoted = _UNQUOTED_VALUE.sub(_with_quotes, fm)
        try:
            values = super().load(quoted, Loader=yaml.BaseLoader) or {}
        except yaml.YAMLError as error:
            raise UnreadableFrontMatter from error
        if not isinstance(values, dict):
            raise UnreadableFrontMatter
        return values


def split_front_matter(text: str) -> tuple[dict[str, str], str]:
    """Return a page's settings, by their keys in lower case, and the Markdown after them."""
    handler = _AsTyped()
    if not handler.detect(text.lstrip()):
        return {}, text
    values, body = frontmatter.parse(text, handler=handler)
    return {key.strip().lower(): clean(str(value)) for key, value in values.items()}, body


def _with_quotes(line: re.Match[str]) -> str:
    value = line["value"]
    if value[0] in "\"'" and value.endswith(value[0]) and value.count(value[0]) == 2:
        value = value[1:-1]
    return f"{line['key']}: {json.dumps(clean(value), ensure_ascii=False)}"
