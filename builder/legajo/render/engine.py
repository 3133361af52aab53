"""Jinja, made much quicker on our pages. A test holds its output to plain Jinja's.

Most of plain Jinja's time goes into wrapping each escaped string, and into working out how to call
each macro; and sibling pages call the same macros with the same values.
"""

from collections.abc import Callable, MutableMapping
from functools import lru_cache
from typing import Any

import jinja2
import markupsafe
from jinja2 import compiler, nodes, runtime
from jinja2.bccache import Bucket, BytecodeCache
from jinja2.environment import TemplateModule
from jinja2.utils import missing
from markupsafe import Markup

_RESULTS_KEPT = 256


def escape(value: object) -> str:
    """For output alone, where a plain string does as well as `Markup`."""
    if type(value) is str:
        if "&" in value or "<" in value or ">" in value or '"' in value or "'" in value:
            return markupsafe.escape(value)
        return value
    return value if type(value) is Markup else markupsafe.escape(value)


class Macro(runtime.Macro):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        is_plain = not (self.catch_kwargs or self.catch_varargs or self.caller)
        self.arity = len(self.arguments) if is_plain else -1
        self.remembered: Callable[..., Markup] = self.directly

    def directly(self, *arguments: object) -> Markup:
        omitted = (missing,) * (self.arity - len(arguments))
        return str.__new__(Markup, self._func(*arguments, *omitted))

    def remember_results(self) -> None:
        self.remembered = lru_cache(_RESULTS_KEPT, typed=True)(self.directly)


class _Context(runtime.Context):
    def call(self, target: Any, /, *arguments: Any, **named: Any) -> Any:
        # Within a loop or a block, Jinja adds its own keywords for functions that take the context.
        own = len(named) - ("_loop_vars" in named) - ("_block_vars" in named) if named else 0
        if type(target) is Macro and not own and len(arguments) <= target.arity:
            try:
                return target.remembered(*arguments)
            except TypeError:  # a list among the arguments; or the macro's fault, which recurs
                return target.directly(*arguments)
        gettext: Any = self.environment.globals["_"]
        if not own and target is gettext:
            return gettext(*arguments)
        return super().call(target, *arguments, **named)


class _Template(jinja2.Template):
    def make_module(self, *arguments: Any, **named: Any) -> TemplateModule:
        """An imported macro sees its arguments and the globals, and nothing else."""
        module = super().make_module(*arguments, **named)
        for value in vars(module).values():
            if type(value) is Macro:
                value.remember_results()
        return module


class _Generator(compiler.CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: compiler.Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import Macro, escape")


class _CompiledInMemory(BytecodeCache):
    """Each language, and each rebuild under `serve`, has a new environment."""

    def __init__(self) -> None:
        self._compiled: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self._compiled:
            bucket.bytecode_from_string(self._compiled[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._compiled[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _CompiledInMemory()


class QuickEnvironment(jinja2.Environment):
    """For autoescaped templates whose globals are all set before the first is loaded."""

    code_generator_class = _Generator
    context_class = _Context
    template_class = _Template

    def __init__(self, **options: Any) -> None:
        super().__init__(bytecode_cache=_COMPILED, **options)
        self._loaded: dict[object, jinja2.Template] = {}

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        return {**self.globals, **d} if d else self.globals

    def get_template(
        self,
        name: str | jinja2.Template,
        parent: str | None = None,
        globals: MutableMapping[str, Any] | None = None,
    ) -> jinja2.Template:
        if name not in self._loaded:
            self._loaded[name] = super().get_template(name, parent, globals)
        return self._loaded[name]
