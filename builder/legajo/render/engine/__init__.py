"""Jinja templates, rendered several times quicker than Jinja renders them.

Jinja parses each template. It is then written out as one Python function, with its parents, its
includes and all that is the same on every page worked in. Jinja itself renders any template that
uses more than this package knows, and any page on which that function fails, so its rules and its
error messages are the ones that hold.
"""

from collections.abc import Callable
from contextlib import suppress

from jinja2 import Environment, TemplateError

from legajo.render.engine.scope import Unsupported
from legajo.render.engine.statements import Program


class Engine:
    """For an autoescaping environment whose globals are frozen, and whose functions are pure."""

    def __init__(self, environment: Environment, variables: tuple[str, ...]) -> None:
        self._environment, self._variables = environment, variables
        self._program = Program(environment)
        self._functions: dict[str, Callable[..., str] | None] = {}

    def render(self, template: str, *values: object) -> str:
        """`values` are those of the variables, in order."""
        if template not in self._functions:
            self._functions[template] = None
            with suppress(Unsupported, TemplateError, RecursionError, SyntaxError, ValueError):
                self._functions[template] = self._program.function(template, self._variables)
        if function := self._functions[template]:
            with suppress(Exception):
                return function(*values)
        return self.by_jinja(template, *values)

    def by_jinja(self, template: str, *values: object) -> str:
        variables = dict(zip(self._variables, values, strict=True))
        return self._environment.get_template(template).render(variables)
