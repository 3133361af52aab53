"""The tables in docs/ that are made from the code.

`<!-- generated: NAME -->` in a page is filled by `rows()` in the module NAME of this package.
"""

import re
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"
_BLOCK = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def current_pages() -> Iterator[tuple[Path, str]]:
    """Yield each page, with the text that it should have."""
    for path in sorted(DOCS.rglob("*.md")):
        yield path, _BLOCK.sub(lambda m: m[1] + _table(m[2]) + m[3], path.read_text("utf-8"))


def _table(name: str) -> str:
    header, *rows = import_module(f"tools.docs.{name}").rows()
    lines = (header, ["---"] * len(header), *rows)
    return "".join(f"| {' | '.join(_cell(cell) for cell in line)} |\n" for line in lines)


def _cell(text: str) -> str:
    return " ".join(text.replace("|", r"\|").split())
