"""Jinja's expressions as Python's. Where Python gives a value at all, it is Jinja's value."""

import keyword
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import count
from typing import Any

from jinja2 import Environment, nodes
from jinja2.runtime import LoopContext, markup_join
from markupsafe import Markup
from msgspec import Struct

from legajo.render.engine.runtime import escape, remembering
from legajo.render.engine.scope import Code, Macro, Module, Scope, Unsupported

_COMPARISONS = {
    "eq": "==",
    "ne": "!=",
    "gt": ">",
    "gteq": ">=",
    "lt": "<",
    "lteq": "<=",
    "in": "in",
    "notin": "not in",
}
_UNCHANGING = (str, int, tuple, Struct, type(None))


class Expressions:
    """`names` are the globals of the generated code."""

    def __init__(self, environment: Environment) -> None:
        self._environment, self._numbers = environment, count()
        context = environment.from_string("").new_context()
        self._passed = {
            "context": context,
            "eval_context": context.eval_ctx,
            "environment": environment,
        }
        self.names: dict[str, Any] = {
            "escape": escape,
            "remembering": remembering,
            "joined": markup_join,
            "Loop": LoopContext,
            "Markup": Markup,
            "new": str.__new__,
            "Undefined": environment.undefined,
        }

    def new_name(self) -> str:
        return f"v{next(self._numbers)}"

    def constant(self, value: object) -> Code:
        self.names[name := self.new_name()] = value
        return Code(name, True, value)

    def undefined(self, name: str) -> Code:
        return Code(self.constant(self._environment.undefined(name=name)).source)

    def macro_call(self, node: nodes.Node, scope: Scope) -> str | None:
        """Code for the text that a macro gives, if this is a call to one."""
        if not isinstance(node, nodes.Call):
            return None
        match node.node:
            case nodes.Name(name=name):
                macro = scope.get(name)
            case nodes.Getattr(node=nodes.Name(name=name), attr=attr) if attr[0] != "_":
                module = scope.get(name)
                macro = module.names.get(attr) if isinstance(module, Module) else None
            case _:
                return None
        if not isinstance(macro, Macro):
            return None
        listed, named = self._arguments(node, scope)
        rest = list(zip(macro.parameters, macro.defaults, strict=True))[len(listed) :]
        listed += [named.pop(name, default) for name, default in rest]
        if named:
            raise Unsupported
        return f"{macro.function}({', '.join(each.source for each in listed)})"

    def of(self, node: nodes.Node, scope: Scope) -> Code:
        if call := self.macro_call(node, scope):
            return Code(f"new(Markup, {call})")

        def made(pattern: str, *parts: nodes.Node) -> Code:
            codes = [self.of(part, scope) for part in parts]
            return self._folded(pattern.format(*(each.source for each in codes)), codes)

        match node:
            case nodes.Const(value=value):
                return self.constant(value)
            case nodes.TemplateData(data=data):
                return self.constant(Markup(data))
            case nodes.Name(name=name):
                found = scope[name] if name in scope else self.undefined(name)
                if isinstance(found, Code):
                    return found
            case nodes.Getattr(attr=attr) if not keyword.iskeyword(attr):
                return made(f"{{}}.{attr}", node.node)
            case nodes.Getitem():
                return made("{}[{}]", node.node, node.arg)
            case nodes.Slice():
                ends = (each or nodes.Const(None) for each in (node.start, node.stop, node.step))
                return made("slice({}, {}, {})", *ends)
            case nodes.And() | nodes.Or() if (left := self.of(node.left, scope)).is_constant:
                is_settled = bool(left.value) == isinstance(node, nodes.Or)
                return left if is_settled else self.of(node.right, scope)
            case nodes.BinExpr():
                return made(f"({{}} {node.operator} {{}})", node.left, node.right)
            case nodes.UnaryExpr():
                return made(f"({node.operator} {{}})", node.node)
            case nodes.Compare():
                rest = "".join(f" {_COMPARISONS[each.op]} {{}}" for each in node.ops)
                return made(f"({{}}{rest})", node.expr, *(each.expr for each in node.ops))
            case nodes.CondExpr(expr2=nodes.Node() as otherwise):
                return made("({} if {} else {})", node.expr1, node.test, otherwise)
            case nodes.Tuple():
                return made(f"({'{}, ' * len(node.items)})", *node.items)
            case nodes.List():
                return made(f"[{'{}, ' * len(node.items)}]", *node.items)
            case nodes.Dict():
                halves = (half for pair in node.items for half in (pair.key, pair.value))
                return made(f"dict([{'({}, {}), ' * len(node.items)}])", *halves)
            case nodes.Concat():
                return made(f"joined(({'{}, ' * len(node.nodes)}))", *node.nodes)
            case nodes.Filter(node=nodes.Node() as subject):
                return self._applied(self._environment.filters, node, subject, scope)
            case nodes.Test():
                return self._applied(self._environment.tests, node, node.node, scope)
            case nodes.Call():
                function = self.of(node.node, scope)
                if hasattr(function.value, "jinja_pass_arg"):
                    raise Unsupported
                return self._called(function, *self._arguments(node, scope))
        raise Unsupported

    def _applied(
        self,
        functions: dict[str, Callable[..., Any]] | Any,
        node: nodes.Filter | nodes.Test,
        subject: nodes.Node,
        scope: Scope,
    ) -> Code:
        if node.name not in functions:
            raise Unsupported
        function = functions[node.name]
        listed, named = self._arguments(node, scope)
        listed.insert(0, self.of(subject, scope))
        if wanted := getattr(function, "jinja_pass_arg", None):
            listed.insert(0, self.constant(self._passed[wanted.name]))
        return self._called(self.constant(function), listed, named)

    def _arguments(
        self, node: nodes.Call | nodes.Filter | nodes.Test, scope: Scope
    ) -> tuple[list[Code], dict[str, Code]]:
        if node.dyn_args or node.dyn_kwargs:
            raise Unsupported
        named = {str(each.key): self.of(each.value, scope) for each in node.kwargs}
        return [self.of(each, scope) for each in node.args], named

    def _called(self, function: Code, listed: list[Code], named: dict[str, Code]) -> Code:
        given = [*(each.source for each in listed), *(f"{k}={v.source}" for k, v in named.items())]
        source = f"{function.source}({', '.join(given)})"
        return self._folded(source, [function, *listed, *named.values()])

    def _folded(self, source: str, parts: Sequence[Code]) -> Code:
        if all(each.is_constant for each in parts):
            with suppress(Exception):  # it fails again on the first page that reaches it
                if isinstance(value := eval(source, self.names), _UNCHANGING):
                    return self.constant(value)
        return Code(source)
