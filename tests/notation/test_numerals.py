import pytest

from legajo.notation.numerals import code_keys


@pytest.mark.parametrize(
    "codes",
    [
        "F/I F/II F/IV F/V F/IX F/X F/XL F/L F/C F/Anexo",
        "V.2 V.10 IX.1",
        "F/C F/D F/I F/J F/L F/V",
        "F/C F/D F/L F/M",
        "F/A F/C F/II F/IX F/V",
        "CD-1 LI-1 MD-1 MI-1",
        "A/V A/IX B/C B/D B/I B/J",
    ],
)
def test_codes_are_in_order(codes):
    backwards = codes.split()[::-1]
    ordered = sorted(zip(code_keys(backwards), backwards, strict=True))
    assert [code for _, code in ordered] == codes.split()


def test_siblings_from_two_files_follow_their_numerals(archive):
    archive.csv("Código de referencia,Título,Nivel\nF,Fondo,fondo\nF/V,Cinco,serie", "a.csv")
    archive.csv("Código de referencia,Título,Nivel\nF/IX,Nueve,serie", "b.csv")
    assert archive.tree() == "Fondo(Cinco, Nueve)"
