"""Tells whether a Markdown page is one that must not be published."""

import re
from collections.abc import Mapping
from pathlib import PurePosixPath

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.notation.instructions import Voice, instruction_in, instruction_in_path
from legajo.notation.vocabulary.lookup import words
from legajo.text.comparing import fold

MARKED = ProblemKind(
    "page-marked-not-to-publish",
    Severity.WARNING,
    N_("These words seem to say that the page must not be published, so it is not."),
    N_("To publish it, remove them. To confirm it, write draft: true at the top, between two ---."),
)

_YES, _NO, _PUBLISHED, _DRAFT = (
    set(words("publication", "status", key)) for key in ("yes", "no", "published", "draft")
)
_STATUS_KEYS = {fold(key) for key in words("headers", "targets", "status")} | {
    *words("publication", "pages", "status")
}
_RESTRICTED_KEYS = {fold(key) for key in words("headers", "targets", "restricted")} | _DRAFT
_COMMENT = re.compile(r"<!--(.*?)-->", re.DOTALL)
_SETTING = re.compile(r"([\w ]+?)\s*[:=]\s*(.+)")  # draft = true
_FIRST_LINES = 8


def is_draft(meta: Mapping[str, str]) -> bool:
    """Tell whether a page's front matter closes it. A value that is not known to publish does."""
    for key, value in ((fold(key), fold(value)) for key, value in meta.items()):
        if key in _RESTRICTED_KEYS and value not in ("false", "no", "nao"):
            return True
        is_date = len(value) >= 4 and value[:4].isdigit()  # published: 2020-05-01
        if key in _STATUS_KEYS and value and not is_date and value not in _YES | _PUBLISHED:
            return True
    return False


def instruction_on_page(file: str, meta: Mapping[str, str], markdown: str) -> str:
    """Return what says not to publish, in a page's name, front matter, or first or last lines."""
    pieces = PurePosixPath(file).stem.split("_")  # visita_borrador
    names = (instruction_in_path(file), *(p for p in pieces if instruction_in(p, Voice.NAME)))
    top = [line.strip() for line in markdown.strip().splitlines()[:_FIRST_LINES]]
    # Front matter in another syntax, or without its closing line.
    settings = (
        line
        for line in top
        if (pair := _SETTING.fullmatch(line)) and _closes_plainly(pair[1], pair[2])
    )
    texts = (
        *(
            (value, Voice.DESCRIPTION if key == "title" else Voice.NOTE)
            for key, value in meta.items()
        ),
        *((comment, Voice.NOTE) for comment in _COMMENT.findall("\n".join(top[:1]))),
        *((line, Voice.DESCRIPTION) for line in (*top[:3], *markdown.strip().splitlines()[-1:])),
    )
    said = (instruction_in(text, voice) for text, voice in texts)
    return next(filter(None, (*names, *settings, *said)), "")


def _closes_plainly(key: str, value: str) -> bool:
    return fold(value) in _YES | _NO | _DRAFT and is_draft({key: value})
