"""Every real file, alone in an archive, through `check`: its count, or an error with a remedy."""

import csv
from collections import Counter

import pytest

from tests.support.archive import Archive

# For each folder: the errors that its files may give, and how many of its files may give one.
REFUSALS = {
    "marc": (set(), 0),
    "isis": ({"isis-layout-unknown"}, 18),
    "ead": ({"xml-malformed"}, 2),
    "eac": (set(), 0),
    "sheets": (set(), 0),
}
# The manifest counts this template's instruction rows too.
DESCRIPTIONS = {"atom-import-template.xlsx": 7}


def listed(corpus, folder):
    """Files of records. The others (.xrf, .fdt) go with their database."""
    with (corpus / "MANIFEST.tsv").open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))
    return [
        row
        for row in rows
        if row["path"].startswith(f"{folder}/") and row["records"].lstrip("~").isdigit()
    ]


@pytest.mark.parametrize("folder", REFUSALS)
def test_every_file_yields_its_count_or_an_error_with_a_remedy(corpus, tmp_path, folder):
    allowed, most = REFUSALS[folder]
    rows = listed(corpus, folder)
    refused, warnings = 0, Counter()
    assert len(rows) > 10
    for number, row in enumerate(rows):
        path = corpus / row["path"]
        archive = Archive(tmp_path / str(number)).copy(path)
        if path.suffix == ".mst":
            archive.copy(path.with_suffix(".xrf"))
        report = archive.check()  # which asserts that the account balances
        counts, problems = report["records"], report["problems"]
        errors = [each for each in problems if each["severity"] == "error"]
        warnings.update({each["code"] for each in problems if each["severity"] == "warning"})
        refused += bool(errors)
        assert all(each["code"] in allowed and each["remedy"] for each in errors), path
        if "NOT WELL-FORMED" in row["remark"]:
            assert [each["line"] > 0 for each in errors] == [True], path
            continue
        expected = int(row["records"].lstrip("~"))
        if path.name in DESCRIPTIONS:
            assert counts["read"] - counts["skipped"] == DESCRIPTIONS[path.name], path
        elif path.suffix == ".mst":  # the manifest leaves out the records that were erased
            erased = sum(s.count for s in archive.reading().skipped if "erased" in s.reason)
            assert counts["read"] - erased == expected, path
        elif folder == "sheets":  # it may leave out the rows that are not records
            assert expected in (counts["read"], counts["read"] - counts["skipped"]), path
        else:
            assert counts["read"] == expected, path
        if expected and not problems and folder != "isis":  # a blank form has only its signatures
            assert counts["skipped"] == 0, path
        # An authority that no unit cites is withheld without being marked.
        if folder in ("ead", "sheets") and expected and not archive.reading().authorities:
            marked = int(row["marked_internal"] or 0)
            assert counts["withheld"] >= marked, path
            assert bool(counts["withheld"]) == bool(marked), path
    assert refused <= most
    # Kinds of warning per file. Real inventories earn more than catalogues' exports do.
    assert warnings.total() <= len(rows) * (1.5 if folder == "sheets" else 1), warnings
