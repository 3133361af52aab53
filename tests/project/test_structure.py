import re

from tests.support.archive import ROOT

STAGES = [
    "model",
    "notation",
    "settings",
    "read",
    "arrange",
    "screen",
    "address",
    "render",
    "publish",
    "report",
    "pipeline",
    "cli",
]


def imports(stage):
    for path in (ROOT / "builder/legajo" / stage).rglob("*.py"):
        yield from re.findall(
            r"^\s*(?:from|import) legajo\.([\w.]+)", path.read_text("utf-8"), re.MULTILINE
        )


def test_imports_run_one_way():
    for index, stage in enumerate(STAGES):
        assert not {name.partition(".")[0] for name in imports(stage)} & set(STAGES[index + 1 :]), (
            stage
        )


def test_what_follows_screen_sees_only_the_public_archive():
    for stage in ("address", "render", "publish"):
        private = [
            n
            for n in imports(stage)
            if re.fullmatch(r"(read|arrange).*|screen(\.(?!public).*)?|model\.record", n)
        ]
        assert private == [], stage
