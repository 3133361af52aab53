"""What lies below a withheld unit only to an archivist's eye."""

import pytest

from tests.support.marc import marcxml, record

CLOSED_SERIES = """
    Código de referencia,Título,Nivel,Publicar
    PQ,Puerto,Fondo,
    PQ-01,Sumarios,Serie,no
    PQ-02,Actas,Serie,
"""
LOCAL_IDENTIFIERS = """
    legacyId,parentId,identifier,title,publicationStatus
    1,,PQ,Puerto,
    2,1,1,Sumarios,Draft
    3,1,2,Actas,
"""


@pytest.mark.parametrize("row", ["PQ.01.4,Causa,", "PQ-1-4,Causa,", "X9,Causa,PQ-1"])
def test_a_code_typed_another_way_does_not_open_a_closed_series(archive, row):
    archive.csv(CLOSED_SERIES).csv(f"Código de referencia,Título,Padre\n{row}\n", "otro.csv")
    assert archive.tree() == "Puerto(Actas)"
    assert archive.problem("code-like-withheld")["file"] == "records/otro.csv"


def test_a_shelf_mark_in_a_closed_series_withholds_a_catalogue_record(archive):
    archive.csv(CLOSED_SERIES).marc(
        record("245 10$aSumarios", "852 __$hPQ-01"),
        record("245 10$aRetrato", "099 __$aPQ-01-7"),
        record("245 10$aMuelle", "099 __$aPQ-02-7"),
        record("245 10$aFaro", "099 __$aPQ-010"),
    )
    assert sorted(archive.titles()) == ["Actas", "Faro", "Muelle", "Puerto"]


def test_a_described_unit_keeps_its_parts_though_its_code_resembles_a_closed_one(archive):
    archive.csv("Código de referencia,Título,Publicar\nPQ-1,A,no\nPQ.1,B,\nPQ.1.4,C,\n")
    assert (archive.tree(), archive.problems()) == ("B(C)", [])


def test_a_full_code_finds_its_place_below_local_identifiers(archive):
    rows = "Código de referencia,Título\nPQ-1-5,Causa\nPQ/1,Copia\nPQ-2-5,Sesión\n"
    archive.csv(LOCAL_IDENTIFIERS).csv(rows, "otro.csv")
    assert archive.tree() == "Puerto(Actas(Sesión))"


def test_a_code_extends_a_short_one_of_its_own_file(archive):
    archive.csv("""
        Código de referencia,Título,Padre,Publicar
        PQ,Puerto,,
        S1,Sumarios,PQ,no
        S2,Actas,PQ,
        S1-1,Causa,,
        S2-1,Sesión,,
    """)
    assert archive.tree() == "Puerto(Actas(Sesión))"


def test_rows_that_only_follow_a_closed_series_are_withheld_up_to_the_next(archive):
    archive.csv("""
        Nivel,Título,Publicar
        Serie,Sumarios,no
        Expediente,Causa,
        Serie,Actas,
        Expediente,Reservada,no
        Expediente,Sesión,
    """)
    assert (archive.titles(), archive.problems()) == (["Actas", "Sesión"], ["row-below-withheld"])


@pytest.mark.parametrize(
    "host",
    ["$tSumarios", "$aSumarios.", "$tSumarios [fotografía] / Juzgado", "$tSumarios, 1900-1950"],
)
@pytest.mark.parametrize(("mark", "tree"), [("s", ""), (" ", "Sumarios : copias(Causa)")])
def test_773_finds_a_collection_however_it_cites_it(archive, host, mark, tree):
    archive.marc(
        record("245 10$aSumarios :$bcopias,$f1900-1950.", kind="pc", position_19=mark),
        record("245 10$aCausa", f"773 0_{host}"),
    )
    assert archive.tree() == tree


def test_the_parts_that_a_closed_collection_lists_are_closed(archive):
    archive.marc(
        record("001 1", "245 10$aSumarios", "774 0_$w2", kind="pc", position_19="s"),
        record("001 2", "245 10$aCausa"),
        record("001 3", "245 10$aFaro"),
    )
    assert archive.titles() == ["Faro"]


def test_a_print_suppressed_in_the_catalogue_is_closed_in_the_inventory(archive):
    archive.marc(record("245 10$aRetrato", "852 __$ha(4)", position_19="s"))
    assert archive.csv("Signatura,Título\na(4),Retrato\na(5),Faro\n").titles() == ["Faro"]


def test_private_ownership_history_is_not_published(archive):
    archive.marc(record("245 10$aFaro", "361 0_$aReservado", "361 1_$aDonante$xReservado"))
    assert [note["text"] for note in archive.unit()["notes"]] == ["Donante"]


@pytest.mark.parametrize("leader", ["dkm a22     7a 4500", "00000nkm 2200000 as4500"])
def test_a_leader_that_lost_spaces_in_xml_still_withholds(archive, leader):
    archive.records("fotos.xml", marcxml((leader, [("245", "10$aRetrato")])))
    assert archive.check()["records"]["withheld"] == 1


def test_a_cross_reference_does_not_name_an_internal_component(archive):
    archive.records(
        "guia.xml",
        """<ead><archdesc level="fonds"><did><unittitle>Puerto</unittitle></did>
        <odd><p>Véase <ref target="a">Sumarios</ref> <ref target="b">Actas</ref></p></odd><dsc>
        <c id="a" audience="internal"><did><unittitle>Sumarios</unittitle></did></c>
        <c id="b"><did><unittitle>Actas</unittitle></did></c></dsc></archdesc></ead>""",
    )
    assert [note["text"] for note in archive.unit("Puerto")["notes"]] == ["Véase Actas"]


@pytest.mark.parametrize("parent", ["PQ", ""])
def test_a_loose_row_stays_public_where_parents_or_codes_give_the_hierarchy(archive, parent):
    archive.csv(f"""
        Código de referencia,Título,Nivel,Padre,Publicar
        PQ,Puerto,Fondo,,
        PQ-1,Sumarios,Serie,{parent},no
        DON-7,Carta suelta,Documento,,
    """)
    assert (sorted(archive.titles()), archive.problems()) == (["Carta suelta", "Puerto"], [])
