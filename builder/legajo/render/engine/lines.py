"""Python source that builds a text. Pieces that follow one another become one f-string."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from legajo.render.engine.runtime import escape
from legajo.render.engine.scope import Code


class Lines:
    def __init__(self) -> None:
        self._lines: list[str] = []
        self._pieces: list[str] = []
        self._depth = 0

    def add(self, line: str) -> None:
        self._flush()
        self._lines.append(" " * self._depth + line)

    def write(self, value: Code) -> None:
        if value.is_constant:
            self._pieces.append(repr(escape(value.value)))
        else:
            self.write_escaped(f"escape({value.source})")

    def write_escaped(self, source: str) -> None:
        """An expression's source holds no text, only names, so it needs no quoting."""
        self._pieces.append(f"f'{{{source}}}'")

    @contextmanager
    def under(self, heading: str) -> Iterator[None]:
        self.add(heading)
        self._depth += 1
        self.add("pass")
        yield
        self._flush()
        self._depth -= 1

    @contextmanager
    def function(self, name: str, parameters: Iterable[Code]) -> Iterator[None]:
        with self.under(f"def {name}({', '.join(each.source for each in parameters)}):"):
            self.add("out = []")
            yield
            self.add("return ''.join(out)")

    def source(self) -> str:
        return "\n".join(self._lines)

    def _flush(self) -> None:
        if self._pieces:
            self._lines.append(f"{' ' * self._depth}out.append({' '.join(self._pieces)})")
            self._pieces = []
