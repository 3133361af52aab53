"""A marker goes into every place that must be withheld, and is then looked for everywhere."""

import json

from tests.support.marc import record
from tests.support.pictures import picture
from tests.support.traces import traces

MARKER = "zqxsecreto"


def plant(archive, word):
    def closed(number, *fields, **leader):
        return record(
            f"001 {word}{number}",
            f"245 00$a{word}",
            f"650 _4$a{word}",
            f"830 _0$a{word}",
            *fields,
            **leader,
        )

    archive.marc(
        closed(1, f"852 __$h{word}", f"856 4_$u{word}.jpg", position_19="s"),
        closed(2, status="d"),
        closed(3, "942 __$n1"),
        closed(4, "STA __$aSUPPRESSED"),
        closed(5, "STA __$aDELETED"),
        closed(6, "DEL __$aY"),
        closed(7, f"773 0_$w{word}1"),
        record(
            "245 00$aAbierta",
            "852 __$ha(1)",
            *(f"{tag} 0_$6880-{n:02}$a{word}" for n, tag in enumerate((541, 542, 561, 583), 1)),
            *(f"880 1_$6{tag}-{n:02}$a{word}" for n, tag in enumerate((541, 542, 561, 583), 1)),
            f"541 1_$aDonante$b{word}$h{word}",
            f"880 1_$6541-00$aDonante$b{word}",
            f"880 __$6590-00$a{word}",
            f"880 __$a{word}",
            *(
                f"{tag} 1_$aVisible$x{word}"
                for tag in (526, 583, 852, 866, 867, 868, 876, 877, 878)
            ),
            f"856 4_$uhttp://example.org/$x{word}$k{word}",
            f"856 4_$uC:\\{word}\\a(1).jpg",
            *(f"{tag} __$a{word}" for tag in (590, 599, 900, 952, 999, "CAT", "OWN")),
            f"886 2_$2ukmarc$a990$b00$a{word}",
            f"774 0_$t{word}$w{word}1",
            f"787 0_$t{word}",
        ),
        record("245 00$aRestringida", "506 1_$aLibre", f"856 4_$u{word}-506.jpg"),
    )
    archive.csv(
        f"""
        Código,Título,Estado de publicación,Confidencial,Cerrado hasta,Acceso,Imagen,Apuntes,Notas (internas),Revisado por
        F,Fondo,,,,,,{word},{word},{word}
        F-{word}1,{word},borrador,,,,,,,
        F-{word}1-1,{word},publicado,,,,{word}-hijo.jpg,,,
        F-{word}2,{word},quizás,,,,,,,
        F-{word}3,{word},,sí,,,,,,
        F-{word}4,{word},,,2999,,,,,
        F-{word}5,{word},,,pronto,,,,,
        F-{word}6,{word},,,,,,,,
        F-7,Reservada,,,,Sólo con permiso,,,,
        F-7-1,Su foto,,,,,{word}-heredado.jpg,,,
        """
    )
    archive.csv(f"Fondo,Serie,Título,Publicar\n{word},{word},{word},no", "niveles.csv")
    archive.settings(f'withhold = ["F-{word}6"]')
    for name in ("", "-506", "-hijo", "-heredado", "-sin-uso"):
        archive.write(f"content/media/{word}{name}.jpg", picture())
    archive.write("content/media/a(1).jpg", picture(exif=word))
    archive.write("content/pagina.md", f"# Página\n\n![foto](media/{word}.jpg)")
    archive.write("content/borrador.md", f"---\ndraft: true\n---\n# {word}")


def test_no_output_holds_the_marker(archive):
    plant(archive, MARKER)
    assert MARKER.encode() in (archive.root / "content/media/a(1).jpg").read_bytes()
    report = archive.build()
    assert (report["ok"], report["records"]["withheld"]) == (True, 15)
    assert sorted(archive.titles()) == ["Abierta", "Fondo", "Reservada", "Restringida", "Su foto"]
    files = {**archive.files(), "export": json.dumps(archive.units()).encode()}
    assert traces(files, MARKER) == []
    assert {name.rpartition("/")[2][:3] for name in files if name.endswith(".jpg")} == {"a-1"}


def test_the_search_for_traces_finds_a_published_word_in_every_kind_of_file(archive):
    archive.csv(f"Código,Título\nF,Fondo\nF-1,{MARKER}").build()
    kinds = {name.rpartition(".")[2] for name in traces(archive.files(), MARKER)}
    assert kinds >= {"html", "json", "pf_index"}


def test_a_site_is_the_same_as_if_its_withheld_units_had_never_been(archive):
    public = "Código,Título,Fecha,Publicar,Materias\nF,Fondo,,,\nF-1,Carta,1900,,Mar\n"
    archive.csv(public).build()
    expected = archive.files()
    archive.csv(public + "F-2,Diario,1700,sí,Sal\nF-2-1,Hoja,1701,,Sal").build()
    assert archive.files() != expected
    archive.csv(public + "F-2,Diario,1700,no,Sal\nF-2-1,Hoja,1701,,Sal").build()
    assert archive.files() == expected
