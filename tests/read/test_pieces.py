import pytest

from legajo.read import files
from tests.support.marc import iso2709, record
from tests.support.pieces import cut_small, in_pieces_and_whole


def book(number, title="Libro", *more):
    return record(f"001 {number}", f"245 00$a{title} {number}", *more, kind="am")


def mixed(count=60):
    for number in range(count):
        yield book(number, "Año", "260 __$c[sin fecha válida 19x]")
        if number % 3 == 0:
            yield record(f"001 a{number}", f"100 1_$aPérez {number}", kind="z")
        if number % 2 == 0:  # with no 004, these belong to the book before them
            yield record(f"852 __$hCaja {number}", kind="x")
        if number % 20 == 0:
            yield record("200 1_$aTitre", "101 0_$afre", kind="am")


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "cp850"])
@pytest.mark.parametrize("between", [b"", b"\r\n"])
def test_pieces_give_what_the_whole_file_gives(tmp_path, monkeypatch, encoding, between):
    path = tmp_path / "all.mrc"
    path.write_bytes(between.join(iso2709(each, encoding) for each in mixed()))
    count, pieced, whole = in_pieces_and_whole(path, monkeypatch)
    assert count > 5
    assert pieced == whole
    assert (len(whole.records), len(whole.supplements), len(whole.authorities)) == (63, 30, 20)


@pytest.mark.parametrize("damage", [(b"\x1d", b""), (b"\x1e\x1d", b"\x1d"), (b"Libro", b"\x1e")])
def test_a_damaged_file_is_read_whole(tmp_path, monkeypatch, damage):
    path = tmp_path / "all.mrc"
    path.write_bytes(b"".join(iso2709(book(n)) for n in range(30)).replace(*damage, 1))
    assert in_pieces_and_whole(path, monkeypatch)[0] == 0


def test_an_edit_reads_only_its_own_piece(archive, monkeypatch):
    cut_small(monkeypatch)
    archive.marc(*map(book, range(60))).build()
    read, usual = [], files.read_source
    monkeypatch.setattr(files, "read_source", lambda s: read.append(s.reading) or usual(s))
    archive.marc(*(book(n, "Tomo" if n == 30 else "Libro") for n in range(60))).build()
    assert 0 < sum(each.count for each in read) < 15
    assert len(archive.urls()) == 60
    assert "Tomo 30" in archive.urls()
