import pytest

from legajo.model.record import Mark
from tests.support.marc import record

SERIAL = record("001 1", "245 00$aRevista", kind="as")


def holdings(archive, *fields, **leader):
    (found,) = archive.marc(SERIAL, record(*fields, kind="y", **leader)).reading().supplements
    return found


@pytest.mark.parametrize(
    ("fields", "number"),
    [
        (["004 4", "LKR __$aHOL$b5", "014 1_$a6"], "4"),
        (["LKR __$aHOL$b5", "014 1_$a6"], "5"),
        (["014 1_$a6"], "6"),
        (["014 0_$a6"], "1"),
    ],
)
def test_holdings_point_to_their_record(archive, fields, number):
    (target,) = holdings(archive, "001 9", *fields).targets
    assert [each.number for each in target.numbers] == [number]


def test_holdings_give_their_public_fields_alone(archive):
    fields = """
        001 9
        541 0_$aSECRETO
        852 __$aCentral$bSala 2$hR 12$xSECRETO
        853 20$81$av.$i(año)
        863 40$81.1$a1-3$i1979-1983$xSECRETO
        866 _0$av.5$zFalta el índice$xSECRETO
        952 __$aSECRETO
    """
    unit = holdings(archive, fields).unit
    assert [mark.text for mark in unit.shelf_marks] == ["R 12"]
    assert [note.text for note in unit.notes] == [
        "Central, Sala 2",
        "v. 1-3 (1979-1983)",
        "v.5. Falta el índice",
    ]


def test_deleted_holdings_are_marked(archive):
    assert holdings(archive, "852 __$aCentral", status="d").marks == {Mark.DELETED}


def test_restricted_holdings_state_an_access_condition(archive):
    last = holdings(archive, "506 1_$aLibre").unit.notes[-1]
    assert (last.element, last.text) == ("access", "Access is restricted.")


def test_holdings_under_their_records_own_number_ignore_a_stale_004(archive):
    (target,) = holdings(archive, "001 1", "004 OLD4").targets
    assert target.numbers[0].number == "1"
