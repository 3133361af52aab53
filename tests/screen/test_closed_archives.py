"""Small archives, each of which closes something in a way of its own."""

import shutil
from datetime import date

import pytest

from tests.support.archive import ROOT, Archive, codes
from tests.support.traces import traces

CASES = ROOT / "tests/cases/closed"

# For each: the warnings, how many records are published and withheld, and the files in the site.
EXPECTED = {
    "acceso-no-publicar": (["marked-not-to-publish"], 2, 1, []),
    "atom-ead-stack-location": ([], 2, 0, []),
    "backup-file": (["file-backup"], 2, 0, []),
    "comment-no-publicar": (["marked-not-to-publish"], 2, 1, []),
    "copy-without-codes": (["file-copy"], 1, 3, []),
    "depth-column": ([], 2, 2, []),
    "donor-contact": (["note-personal-details"], 1, 0, []),
    "donor-sheet": (["sheet-of-people"], 2, 1, []),
    "embargo-month-first": (["embargo-ambiguous"], 0, 2, []),
    "folder-no-publicar": (["marked-not-to-publish"], 2, 3, []),
    "header-bracket": ([], 1, 0, []),
    "hidden-column": (["column-hidden"], 1, 0, []),
    "internal-dao": ([], 2, 0, []),
    "md-draft": ([], 1, 0, []),
    "merged-then-csv": (["row-below-withheld"], 2, 2, []),
    "mp4-gps": (["media-uncleanable"], 1, 0, []),
    "namesake-authorities": ([], 3, 2, []),
    "note-no-publicar": (["marked-not-to-publish"], 2, 1, []),
    "pdf-comment": ([], 1, 0, ["fon-1-preview.jpg", "fon-1.pdf"]),
    "publicar-si-blank": (["status-blank"], 2, 1, []),
    "publicar-x": (["status-blank"], 2, 1, []),
    "remedy-inverts": (["column-inverted"], 0, 2, []),
    "secreto-column": (["column-guard-unmapped"], 1, 1, []),
    "sheet-no-publicar": (["marked-not-to-publish"], 2, 1, []),
    "struck-row": (["row-cancelled"], 2, 1, []),
    "struck-word": (["words-cancelled"], 2, 0, []),
    "two-parents": ([], 1, 2, []),
    "unredacted-pdf": (
        ["media-not-named"],
        1,
        0,
        ["fon-2-version-publica-preview.jpg", "fon-2-version-publica.pdf"],
    ),
}


def copied(name, tmp_path):
    return Archive(shutil.copytree(CASES / name, tmp_path / name))


def test_every_case_has_a_result():
    assert {path.name for path in CASES.iterdir()} == {*EXPECTED, "toml-uppercase"}


@pytest.mark.parametrize("name", EXPECTED)
def test_what_is_closed_is_nowhere_and_the_rest_is_published(name, tmp_path):
    archive = copied(name, tmp_path)
    report = archive.build(today=date(2027, 2, 1))
    counts, media = report["records"], sorted(p.name for p in archive.site.glob("media/*/*"))
    assert (codes(report), counts["published"], counts["withheld"], media) == EXPECTED[name]
    files = archive.files()
    for word in ("zzsecreto", "zebra", "zebrapatient", "ALB2"):
        assert traces(files, word) == []


def test_settings_in_capitals_are_read_or_stop_the_build(tmp_path):
    archive = copied("toml-uppercase", tmp_path)
    ignores_case = (archive.root / "legajo.toml").exists()
    assert codes(archive.build()) == ([] if ignores_case else ["settings-misnamed"])
    assert traces(archive.files(), "zzsecreto") == []


def test_depths_place_the_open_rows(tmp_path):
    assert copied("depth-column", tmp_path).tree() == "Open series(Open folder)"


def test_the_answer_to_a_reversed_setting_publishes_the_open_row(tmp_path):
    archive = copied("remedy-inverts", tmp_path).answer("column-inverted", "restricted")
    assert (archive.titles(), archive.problems()) == (["Carta"], [])


def test_a_setting_hides_the_donor(tmp_path):
    archive = copied("atom-ead-stack-location", tmp_path)
    assert "Yakdonor" in str(archive.units())
    assert "Yakdonor" not in str(archive.settings('hide = ["acqinfo"]').units())
