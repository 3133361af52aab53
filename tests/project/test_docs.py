import re
from collections import Counter

from legajo.archive.settings.schema import FileSettings, Settings
from legajo.cli.commands import legajo
from legajo.cli.exporting import FORMATS
from tests.support.archive import ROOT
from tools.docs import DOCS, current_pages
from tools.docs.problems import problem_kinds


def unnamed(names, page):
    text = (DOCS / page).read_text("utf-8")
    return [name for name in names if not re.search(rf"`{re.escape(name)}[` ]", text)]


def test_generated_tables_are_current():
    assert [path.name for path, text in current_pages() if path.read_text("utf-8") != text] == []


def test_every_command_option_and_format_is_documented():
    options = {
        o for c in legajo.commands.values() for p in c.params for o in p.opts if o.startswith("-")
    }
    assert (
        unnamed(
            [*(f"legajo {name}" for name in legajo.commands), *options, *FORMATS], "reference/commands.md"
        )
        == []
    )


def test_every_setting_is_documented():
    assert (
        unnamed(
            [
                name
                for name in Settings.__struct_fields__ + FileSettings.__struct_fields__
                if name != "_stated"
            ],
            "reference/settings.md",
        )
        == []
    )


def test_every_key_of_the_report_and_the_export_is_documented(example):
    assert unnamed(example.check(), "reference/commands.md") == []
    assert unnamed(example.units()[0], "reference/downloads.md") == []


def test_no_two_problems_share_a_code():
    assert [
        code for code, uses in Counter(kind.code for kind in problem_kinds()).items() if uses > 1
    ] == []


def test_links_between_pages_hold_and_every_page_is_linked():
    pages, linked = [ROOT / "README.md", *DOCS.rglob("*.md")], set()
    for page in pages:
        prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", prose):
            assert (page.parent / target).exists(), (page.name, target)
            linked.add((page.parent / target).resolve())
    assert set(pages[1:]) <= linked
