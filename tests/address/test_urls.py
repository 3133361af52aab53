import re

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.archive import Archive
from tests.support.marc import record


def test_released_urls_never_change(example):
    urls = example.urls()
    assert urls["Municipalidad de Puerto Quimera"] == "unit/c3/pq-mun-67o6sf.html"  # a full code
    assert urls["Tomo 2"] == "unit/e0/2-uqkk6t.html"  # a local identifier
    assert urls["Dos vapores en la bahía"] == "unit/87/204-bsycb2.html"  # a control number
    assert urls["Vía y obras"] == "unit/11/via-y-obras-d74es4.html"  # a title


def test_codes_that_look_alike_get_their_own_files_on_any_system(archive):
    codes = ["A.1", "A-1", "A/1", "a.1", "CON", "../x", "档案", "x" * 400]
    urls = archive.csv("Código,Título\n" + "\n".join(f"{c},{c}" for c in codes)).urls().values()
    assert len({url.lower() for url in urls}) == len(codes)
    assert all(re.fullmatch(r"unit/[0-9a-f]{2}/[a-z0-9-]{6,60}\.html", url) for url in urls)


def test_correcting_a_title_or_renaming_a_file_moves_nothing(archive):
    before = archive.marc(record("001 12", "003 CL", "245 00$aFotto"), name="a.mrc").unit()["url"]
    (archive.root / "records/a.mrc").unlink()
    assert (
        archive.marc(record("001 12", "003 CL", "245 00$aFoto"), name="b.mrc").unit()["url"]
        == before
    )


ROWS = [
    "CL-F,,Fondo,,",
    "CL-F-1,,Actas,,",
    "CL-F-1-1,,Acta,,",
    "CL-F-2,,Cartas,CL-F,",
    ",1,Carta,CL-F-2,",
    ",,Sin código,CL-F-2,",
    ",G,Gobierno,,Gobierno",
    ",C1,Caja,,Gobierno > Caja",
    ",1,Carpeta,,Gobierno > Caja > Carpeta",
    ",,Suelto,,",
]


@settings(max_examples=40)
@given(st.lists(st.sampled_from(ROWS), unique=True, min_size=1))
def test_adding_removing_and_reordering_others_moves_nothing(tmp_path_factory, some):
    def urls(rows):
        archive = Archive(tmp_path_factory.mktemp("urls"))
        archive.csv("\n".join(("Código,Identificador,Título,Padre,Ruta", *rows)))
        return {unit["title"]: unit["url"] for unit in archive.units() if not unit["grouping"]}

    assert urls(some).items() <= urls(ROWS).items()
