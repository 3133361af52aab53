import io

import pytest

ROWS = "Código,Título,Notas\nA,Una,Reservado\nB,Dos,Reservado\nC,Tres,"
SETTINGS = '# Mío\nlanguage = "en"  # por ahora\n\n[contact]\nphone = "1"\n'


@pytest.fixture
def review(archive, legajo, monkeypatch):
    def run(replies):
        monkeypatch.setattr("sys.stdin", io.StringIO(replies))
        return legajo("review", archive.root)

    archive.csv(ROWS).settings(SETTINGS)
    return run


def test_an_answer_is_written_after_her_comments(archive, review):
    status, printed, *_ = review("2\n")
    assert (status, archive.titles()) == (0, ["Una", "Dos", "Tres"])
    assert "Publish it (publishes 2, withholds 0)" in printed
    assert "No question is open" in printed
    assert (archive.root / "legajo.toml").read_text("utf-8").startswith(SETTINGS)


@pytest.mark.parametrize("replies", ["", "\n", "7\nyes\n"])
def test_without_an_answer_nothing_changes(archive, review, replies):
    assert "1 question waits" in review(replies)[1]
    assert (archive.root / "legajo.toml").read_text("utf-8") == SETTINGS


def test_rows_can_be_decided_one_by_one(archive, review):
    review("+\n1\n2\n")
    assert (archive.titles(), archive.problems()) == (["Dos", "Tres"], [])


def test_columns_can_be_decided_one_by_one(archive, review):
    archive.csv("Título,Color,Precio pagado\nCarta,azul,100")
    review("+\n2\n1\n")
    assert ([note["text"] for note in archive.unit()["notes"]], archive.problems()) == (
        ["azul"],
        [],
    )
