"""Jinja's statements as lines of Python. Each variable of each scope gets a name of its own."""

from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from jinja2 import Environment, nodes

from legajo.render.engine.expressions import Expressions
from legajo.render.engine.lines import Lines
from legajo.render.engine.scope import Code, Macro, Module, Overridden, Scope, Unsupported

_DEFINITIONS = (nodes.Macro, nodes.Import, nodes.FromImport)
_JINJAS_OWN = dict.fromkeys(("self", "super", "loop", "caller", "varargs", "kwargs"))


class Program:
    def __init__(self, environment: Environment) -> None:
        self._environment, self.expressions = environment, Expressions(environment)
        known = {name: self.expressions.constant(v) for name, v in environment.globals.items()}
        self._globals: Scope = ChainMap({**known, **_JINJAS_OWN})
        self.parsed, self.module = cache(self._parsed), cache(self._module)

    def function(self, template: str, variables: Sequence[str]) -> Callable[..., str]:
        lines, name = Lines(), self.expressions.new_name()
        given = [Code(self.expressions.new_name()) for _ in variables]
        with lines.function(name, given):
            scope = self._globals.new_child(dict(zip(variables, given, strict=True)))
            _Template(self, lines).write(template, scope)
        exec(lines.source(), self.expressions.names)
        function: Callable[..., str] = self.expressions.names[name]
        return function

    def _parsed(self, name: str) -> nodes.Template:
        assert self._environment.loader
        source = self._environment.loader.get_source(self._environment, name)[0]
        return self._environment.parse(source)

    def _module(self, name: str) -> Module:
        lines = Lines()
        body = [each for each in self.parsed(name).body if not _is_text(each)]
        if not all(isinstance(each, _DEFINITIONS) for each in body):
            raise Unsupported
        scope = _Template(self, lines).write_scope(body, self._globals)
        macros = {each.name: scope[each.name] for each in body if isinstance(each, nodes.Macro)}
        for macro in macros.values():
            assert isinstance(macro, Macro)
            lines.add(f"{macro.function} = remembering({macro.function})")
        exec(lines.source(), self.expressions.names)
        return Module(ChainMap(macros))


class _Template:
    """One template, with those that it extends."""

    def __init__(self, program: Program, lines: Lines) -> None:
        self._program, self._expressions, self._lines = program, program.expressions, lines
        self._blocks: dict[str, list[nodes.Block]] = {}  # the one that overrides comes first
        self._top: Scope = ChainMap()  # what its blocks see

    def write(self, name: str, outer: Scope) -> None:
        template = self._program.parsed(name)
        blocks = list(template.find_all(nodes.Block))
        if len({block.name for block in blocks}) < len(blocks):
            raise Unsupported
        for block in blocks:
            self._blocks.setdefault(block.name, []).append(block)
        match [each for each in template.body if not isinstance(each, nodes.Block)]:
            case [nodes.Extends() as first, *rest] if first is template.body[0]:
                rest = [each for each in rest if not isinstance(each, nodes.Output)]
                if not all(isinstance(each, (nodes.Assign, *_DEFINITIONS)) for each in rest):
                    raise Unsupported
                self.write(_name_in(first), self.write_scope(rest, outer))
            case _:
                self._top = self._declared(template.body, outer)
                self._statements(template.body, self._top)

    def write_scope(self, body: Sequence[nodes.Node], outer: Scope) -> Scope:
        scope = self._declared(body, outer)
        self._statements(body, scope)
        return scope

    def _declared(self, body: Sequence[nodes.Node], outer: Scope) -> Scope:
        """Until a variable is set, it has the value that it has in the scope outside."""
        scope = outer.new_child()
        for name in dict.fromkeys(_assigned(body)):
            variable = scope[name] = Code(self._expressions.new_name())
            before = self._expressions.of(nodes.Name(name, "load"), outer)
            self._lines.add(f"{variable.source} = {before.source}")
        for name, meaning in self._defined(body, outer):
            if scope.get(name, meaning) is not meaning:  # it would change on the way
                raise Unsupported
            scope[name] = meaning
        return scope

    def _defined(
        self, body: Sequence[nodes.Node], outer: Scope
    ) -> Iterator[tuple[str, Macro | Module]]:
        for node in body:
            if isinstance(node, nodes.Macro):
                names = tuple(each.name for each in node.args)
                needed = map(self._expressions.undefined, names[: len(names) - len(node.defaults)])
                if any(map(_names_in, node.defaults)):
                    raise Unsupported
                defaults = (*needed, *(self._expressions.of(e, outer) for e in node.defaults))
                yield node.name, Macro(self._expressions.new_name(), names, defaults)
            elif isinstance(node, nodes.Import) and not node.with_context:
                yield node.target, self._program.module(_name_in(node))
            elif isinstance(node, nodes.FromImport) and not node.with_context:
                for each in node.names:
                    name, alias = (each, each) if isinstance(each, str) else each
                    macro = self._program.module(_name_in(node)).names.get(name)
                    if not isinstance(macro, Macro):
                        raise Unsupported
                    yield alias, macro

    def _statements(self, body: Iterable[nodes.Node], scope: Scope) -> None:
        for node in body:
            match node:
                case nodes.Output():
                    for each in node.nodes:
                        self._output(each, scope)
                case nodes.If():
                    self._choice([node, *node.elif_], node.else_, scope)
                case nodes.For(recursive=False):
                    self._loop(node, scope)
                case nodes.Assign():
                    value = self._expressions.of(node.node, scope).source
                    self._lines.add(f"{self._expressions.of(node.target, scope).source} = {value}")
                case nodes.Block(scoped=False, required=False):
                    self._block(self._blocks[node.name])
                case nodes.Include(with_context=True, ignore_missing=False):
                    inner = scope.new_child(dict(_JINJAS_OWN))
                    _Template(self._program, self._lines).write(_name_in(node), inner)
                case nodes.Macro():
                    self._macro(node, scope)
                case nodes.Import(with_context=False) | nodes.FromImport(with_context=False):
                    pass
                case _:
                    raise Unsupported

    def _output(self, node: nodes.Node, scope: Scope) -> None:
        match node:
            case nodes.Call(node=nodes.Name(name="super"), args=[], kwargs=[]):
                if not isinstance(overridden := scope["super"], Overridden):
                    raise Unsupported
                self._block(overridden.blocks)
            case nodes.CondExpr(expr2=None):
                either = nodes.CondExpr(node.test, node.expr1, nodes.Const(""))
                self._lines.write(self._expressions.of(either, scope))
            case _ if call := self._expressions.macro_call(node, scope):
                self._lines.write_escaped(call)
            case _:
                self._lines.write(self._expressions.of(node, scope))

    def _block(self, versions: list[nodes.Block]) -> None:
        overridden = Overridden(versions[1:]) if versions[1:] else None
        self.write_scope(versions[0].body, self._top.new_child({"super": overridden}))

    def _choice(self, branches: list[nodes.If], last: list[nodes.Node], scope: Scope) -> None:
        if not branches:
            self._statements(last, scope)
            return
        test = self._expressions.of(branches[0].test, scope)
        if test.is_constant and test.value:
            self._statements(branches[0].body, scope)
        elif test.is_constant:
            self._choice(branches[1:], last, scope)
        else:
            with self._lines.under(f"if {test.source}:"):
                self._statements(branches[0].body, scope)
            with self._lines.under("else:"):
                self._choice(branches[1:], last, scope)

    def _loop(self, node: nodes.For, outer: Scope) -> None:
        new_name = self._expressions.new_name
        items = self._expressions.of(node.iter, outer).source
        scope = outer.new_child({name: Code(new_name()) for name in _names_in(node.target)})
        target = self._expressions.of(node.target, scope).source
        if node.test:
            test = self._expressions.of(node.test, scope).source
            items = f"({target} for {target} in {items} if {test})"
        if any(name.name == "loop" for each in node.body for name in each.find_all(nodes.Name)):
            loop = scope["loop"] = Code(new_name())
            target, items = f"{target}, {loop.source}", f"Loop({items}, Undefined)"
        is_empty = node.else_ and new_name()
        if is_empty:
            self._lines.add(f"{is_empty} = True")
        with self._lines.under(f"for {target} in {items}:"):
            if is_empty:
                self._lines.add(f"{is_empty} = False")
            self.write_scope(node.body, scope)
        if is_empty:
            with self._lines.under(f"if {is_empty}:"):
                self.write_scope(node.else_, outer)

    def _macro(self, node: nodes.Macro, outer: Scope) -> None:
        macro = outer[node.name]
        assert isinstance(macro, Macro)
        given = {name: Code(self._expressions.new_name()) for name in macro.parameters}
        with self._lines.function(macro.function, given.values()):
            self.write_scope(node.body, outer.new_child({**_JINJAS_OWN, **given}))


def _assigned(body: Iterable[nodes.Node]) -> Iterator[str]:
    """A branch has no scope of its own."""
    for node in body:
        if isinstance(node, nodes.Assign):
            yield from _names_in(node.target)
        elif isinstance(node, nodes.If):
            inside = [*node.body, *node.elif_, *node.else_]
            if any(isinstance(each, _DEFINITIONS) for each in inside):
                raise Unsupported
            yield from _assigned(inside)


def _names_in(target: nodes.Node) -> list[str]:
    names = [target] if isinstance(target, nodes.Name) else target.find_all(nodes.Name)
    return [each.name for each in names]


def _name_in(node: nodes.Extends | nodes.Include | nodes.Import | nodes.FromImport) -> str:
    if isinstance(node.template, nodes.Const) and isinstance(node.template.value, str):
        return node.template.value
    raise Unsupported


def _is_text(node: nodes.Node) -> bool:
    return isinstance(node, nodes.Output) and all(
        isinstance(each, nodes.TemplateData) for each in node.nodes
    )
