import csv

from legajo.read import read_file
from legajo.settings.schema import FileSettings

SMALL_BENCHMARK_FILE = "benchmark/eadafc.af001001.2.xml"


def read(path):
    return read_file((path, path.name, FileSettings()))


def test_each_file_gives_its_count_or_the_line_where_it_is_malformed(corpus):
    with (corpus / "MANIFEST.tsv").open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t"))
    rows = [row for row in rows if row["path"].startswith(("ead/", "eac/", SMALL_BENCHMARK_FILE))]
    assert len(rows) > 40
    for row in rows:
        reading = read(corpus / row["path"])
        errors = [(p.kind.code, p.origin.line > 0) for p in reading.problems if p.is_error]
        if "NOT WELL-FORMED" in row["remark"]:
            assert errors == [("xml-malformed", True)], row["path"]
        else:
            assert (reading.count, errors) == (int(row["records"]), []), row["path"]
            marked = sum(bool(record.marks) for record in reading.records)
            assert marked >= int(row["marked_internal"]), row["path"]
            assert bool(marked) == bool(int(row["marked_internal"])), row["path"]


def test_ead3_twins_give_the_same_tree(corpus):
    """One has deprecated elements that add to a title, a name and some notes."""

    def outline(name):
        return [
            (r.placement, r.unit.title[:15], r.unit.reference, r.unit.level, r.unit.shelf_marks)
            for r in read(corpus / "ead/SAA-SDT+EAD3" / name).records
        ]

    assert outline("C1571.EAD3.xml") == outline("C1571.EAD3-undeprecated.xml") != []


def test_eac_twins_give_the_same_authority(corpus):
    folder = corpus / "eac/SAA-SDT+eac1-to-eac2-conversion"
    names = sorted(path.name for path in (folder / "input").iterdir())
    assert len(names) == 3
    for name in names:
        old, new = (read(folder / v / name).authorities[0].authority for v in ("input", "output"))
        for field in ("name", "kind", "variants", "dates", "see_also", "links"):
            assert getattr(old, field) == getattr(new, field), name
        # The conversion declares one more convention.
        assert set(old.facts) <= set(new.facts), name
        assert {fact.aspect for fact in set(new.facts) - set(old.facts)} <= {"rules"}, name
