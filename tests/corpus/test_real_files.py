from tests.support.archive import Archive
from tests.support.pieces import in_pieces_and_whole

RIONEGRO = "sheets/neogranadina+archivo-historico-rionegro/rionegro_fondos"
NIST = "marc/usgpo+cataloging-records/NIST_Collection"


def test_rionegro_is_one_tree_with_four_fonds_from_either_file(corpus, tmp_path):
    sheet, csv = (
        Archive(tmp_path / kind).copy(corpus / f"{RIONEGRO}.{kind}").units()
        for kind in ("xlsx", "csv")
    )
    assert sum(not unit["grouping"] for unit in sheet) == 2588
    (root,) = [unit for unit in sheet if unit["parent"] is None]
    fonds = [unit for unit in sheet if unit["fonds"] == unit["url"]]
    assert [unit["reference"] for unit in fonds] == ["GOB", "CON", "NOT", "JUD"]
    assert {unit["parent"] for unit in fonds} == {root["url"]}
    keys = ("url", "parent", "title", "reference", "start", "end")
    assert [[unit[key] for key in keys] for unit in sheet] == [
        [unit[key] for key in keys] for unit in csv
    ]


def test_twelve_photographs_have_pages_with_their_856_links(corpus, archive):
    archive.copy(corpus / "marc/edsu+pymarc/regression45.dat").build()
    photographs = [unit for unit in archive.units() if unit["material"] == "photograph"]
    assert len(photographs) == 12
    for unit in photographs:
        links = {link["url"] for link in unit["links"]}
        assert len(links) >= 3
        assert links <= set(archive.page(unit["url"]).xpath("//a/@href"))


def test_marc8_and_utf8_twins_give_the_same_units(corpus, tmp_path):
    marc8 = Archive(tmp_path / "a").copy(corpus / NIST / "MARC8/nistir_marc8.mrc").units()
    utf8 = Archive(tmp_path / "b").copy(corpus / NIST / "UTF8/nistir_utf8.mrc").units()
    assert len(marc8) == 1447
    assert marc8 == utf8


def test_marc_files_read_in_pieces_as_they_do_whole(corpus, monkeypatch):
    paths = [path for path in sorted(corpus.rglob("*.mrc")) if path.stat().st_size < 400_000]
    results = {path: in_pieces_and_whole(path, monkeypatch) for path in paths}
    assert sum(count > 1 for count, _, _ in results.values()) > 5
    assert not [path for path, (count, ours, whole) in results.items() if count and ours != whole]
