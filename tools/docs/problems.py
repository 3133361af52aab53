"""The table of every problem, by severity and code."""

import pkgutil
import re
from collections.abc import Iterator
from importlib import import_module

import legajo
from legajo.model.problem import ProblemKind, Severity


def problem_kinds() -> set[ProblemKind]:
    """Return every kind of problem, by importing every module of the package."""
    modules = (
        import_module(each.name) for each in pkgutil.walk_packages(legajo.__path__, "legajo.")
    )
    return {
        value
        for module in modules
        for value in vars(module).values()
        if isinstance(value, ProblemKind)
    }


def rows() -> Iterator[tuple[str, ...]]:
    yield "Code", "Level", "What happened", "What to do"
    for kind in sorted(problem_kinds(), key=lambda k: (list(Severity).index(k.severity), k.code)):
        message, remedy = (re.sub(r"\{\w+\}", "…", text) for text in (kind.message, kind.remedy))
        yield f"`{kind.code}`", kind.severity, message, remedy
