import pytest

from tests.support.archive import Archive

TWINS = [
    ("brkrtest.mrc", "brkrtest_UTF8.mrc"),
    ("brkrtest.mrk", "brkrtest.mrk8"),
    ("test_data.utf8.mrc", "test_data.utf8.json"),
    ("test_data.utf8.mrc", "test_data.utf8.marc.xml"),
    ("batch.xml", "batch.json"),
    ("specTestRecs.mrc", "specTestRecs_withBOM.xml"),
    ("utf8_with_leader_flag.dat", "utf8_without_leader_flag.dat"),
]


def units(corpus, folder, name):
    (path,) = corpus.glob(f"marc/*/{name}")
    # Under one name: a control number with no 003 holds within its file, and so does its URL.
    return Archive(folder / name).records("catalogo.dat", path.read_bytes()).units()


@pytest.mark.parametrize(("one", "other"), TWINS)
def test_twins_give_the_same_units(corpus, tmp_path, one, other):
    assert units(corpus, tmp_path, one) == units(corpus, tmp_path, other) != []


def test_mnemonics_match_marc8_except_where_two_lines_were_run_together(corpus, tmp_path):
    binary, text = (units(corpus, tmp_path, name) for name in ("brkrtest.mrc", "brkrtest.mrk"))
    ((run_on, parted),) = [pair for pair in zip(binary, text, strict=True) if pair[0] != pair[1]]
    (note,) = [each for each in run_on["notes"] if each not in parted["notes"]]
    assert "=500" in note["text"]
    assert {**run_on, "notes": []} == {**parted, "notes": []}
