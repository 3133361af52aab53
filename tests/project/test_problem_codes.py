from tests.support.archive import ROOT
from tools.docs.problems import problem_kinds


def test_every_problem_code_is_named_by_a_test_that_needs_no_corpus():
    tests = ROOT / "tests"
    files = [path for path in tests.rglob("test_*.py") if not path.is_relative_to(tests / "corpus")]
    text = "".join(path.read_text("utf-8") for path in files)
    assert sorted(kind.code for kind in problem_kinds() if f'"{kind.code}"' not in text) == []
