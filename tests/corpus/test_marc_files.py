import csv
from collections import Counter

from legajo.model.problem import Severity
from legajo.read.formats import read_source
from legajo.read.source import Source
from legajo.settings.schema import FileSettings


def test_every_iso2709_and_marcxml_file_yields_its_count_quietly(corpus):
    with (corpus / "MANIFEST.tsv").open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t"))
    expected, counts, problems = {}, {}, Counter()
    for row in rows:
        if row["path"].startswith("marc/") and row["format"].startswith(("MARC ISO", "MARCXML")):
            source = Source(corpus / row["path"], row["path"], FileSettings())
            read_source(source)
            expected[row["path"]], counts[row["path"]] = int(row["records"]), source.reading.count
            kinds = (each.kind for each in source.reading.problems)
            problems.update(kind.code for kind in kinds if kind.severity is not Severity.ADVICE)
    assert counts == expected
    assert problems["marc-unimarc"] == 1
    assert problems.total() <= 10, problems
