import json

import pytest

from tests.support.archive import codes


@pytest.fixture
def archive(archive):
    return archive.csv("Título,Publicar\nCarta,\nActa reservada,no")


@pytest.mark.parametrize(
    ("name", "options", "form"),
    [
        ("informe.json", (), "json"),
        ("informe.html", (), "html"),
        ("informe.HTM", (), "html"),
        ("informe.txt", (), "text"),
        ("informe", (), "text"),
        ("informe.html", ("--format", "json"), "json"),
    ],
)
def test_a_report_file_takes_its_form_from_its_name_unless_told(
    legajo, archive, name, options, form
):
    file = archive.root / name
    status, said, _ = legajo("check", archive.root, "-o", file, *options)
    assert (status, said.splitlines()[-1].endswith(str(file))) == (0, True)
    printed = legajo("check", archive.root, "--format", form)[1]
    assert file.read_text("utf-8").splitlines() == printed.splitlines()


def test_a_report_file_is_written_despite_errors(legajo, archive):
    file = archive.records("roto.xml", "<a>").root / "informe.json"
    assert legajo("check", archive.root, "-o", file)[0] == 1
    assert codes(json.loads(file.read_bytes())) == ["xml-malformed"]


@pytest.mark.parametrize(
    ("folder", "code"), [("site", "export-in-site"), ("records", "export-among-inputs")]
)
def test_a_report_is_not_written_into_the_site_or_the_records(legajo, archive, folder, code):
    archive.site.mkdir()
    file = archive.root / folder / "informe.html"
    status, said, _ = legajo("check", archive.root, "-o", file)
    assert (status, f"[{code}]" in said, file.exists()) == (1, True, False)


def test_a_report_is_not_written_into_the_folder_that_out_names(legajo, archive):
    out = archive.root / "web"
    out.mkdir()
    status, said, _ = legajo("check", archive.root, "--out", out, "-o", out / "informe.html")
    assert (status, "[export-in-site]" in said, list(out.iterdir())) == (1, True, [])


def test_check_takes_the_options_that_let_a_build_go_on(legajo, archive):
    out = archive.root / "web"
    archive.settings("pdf = false").csv("Título\n" + "".join(f"Hoja {n}\n" for n in range(9)))
    archive.build(out=out)
    archive.csv("Título\nHoja 1").write("site/mío.txt", "mío")
    tried = (["--allow-removals"], ["--out", out], ["--allow-removals", "--out", out])
    assert [legajo("check", archive.root, *options)[0] for options in tried] == [1, 1, 0]
