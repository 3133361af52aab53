"""The question about files from which comments, tags or a position cannot be removed."""

from collections.abc import Iterable

from msgspec import structs

from legajo.archive.media_library import MEDIA_ORIGIN
from legajo.archive.settings.answers import settle, with_usual_answers
from legajo.archive.settings.schema import Settings
from legajo.i18n.languages import N_
from legajo.model.doubt import Doubt, Holding, Item, one_for_each_cause
from legajo.model.problem import Problem, ProblemKind, Severity

UNCLEANABLE = ProblemKind(
    "media-uncleanable",
    Severity.WARNING,
    N_("This file may hold comments, names or a position that cannot be removed. It is held back."),
    N_("Export a plain copy of it. To publish it as it is, run: legajo review"),
)


def accepted_reasons(name: str, settings: Settings) -> tuple[str, ...]:
    """Return the reasons despite which an answer publishes a file as it is."""
    return tuple(
        each.about
        for each in settings.answers
        if each.question == UNCLEANABLE.code and each.answer == "publish" and name in each.covers
    )


def as_questions(problems: list[Problem], settings: Settings) -> tuple[list[Problem], list[Doubt]]:
    """Turn the warnings about such files into one question for each reason, less those answered."""
    doubts = one_for_each_cause(_doubts(each for each in problems if each.kind == UNCLEANABLE))
    questions = [
        with_usual_answers(structs.replace(doubt, items=tuple(unanswered)))
        for doubt in doubts
        if (unanswered := settle(doubt, settings.answers).unanswered)
    ]
    others = [each for each in problems if each.kind != UNCLEANABLE]
    return [*others, *(each.problem for each in questions)], questions


def _doubts(problems: Iterable[Problem]) -> Iterable[Doubt]:
    for each in problems:
        items = (Item(each.origin, each.value, each.value),)
        yield Doubt(
            kind=UNCLEANABLE,
            holding=Holding.PARTS,
            origin=MEDIA_ORIGIN,
            about=each.field,
            items=items,
        )
