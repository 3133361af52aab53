import pytest

from legajo.runtime import runner
from tests.support.archive import Archive

ROWS = "Código,Título,Publicar\nF,Fondo,\nF-1,Carta,{}\n"


def codes(report):
    return [problem["code"] for problem in report["problems"] if problem["severity"] != "advice"]


def test_the_same_input_gives_the_same_bytes_with_or_without_workers(
    example, tmp_path, monkeypatch
):
    monkeypatch.setattr(runner, "SECONDS_WORTH_WORKERS", 0)
    elsewhere = Archive.example(tmp_path / "workers")
    elsewhere.build(jobs=3)
    alone = Archive.example(tmp_path / "alone")
    alone.build(jobs=1)
    assert elsewhere.files() == alone.files() == example.files()


def test_a_second_build_rewrites_nothing(archive):
    def stamps():
        return {name: (archive.site / name).stat().st_mtime_ns for name in archive.files()}

    archive.csv(ROWS.format("")).build()
    before = stamps()
    archive.build()
    assert stamps() == before


def test_an_error_leaves_the_site_and_says_what_it_still_shows(archive):
    archive.csv(ROWS.format("")).build()
    before, url = archive.files(), archive.urls()["Carta"]
    report = archive.csv(ROWS.format("no")).records("roto.xml", "<a>").build()
    assert codes(report) == ["xml-malformed", "withheld-still-published"]
    assert url in report["problems"][-1]["message"]
    assert archive.files() == before


def test_a_failing_template_names_its_line_and_leaves_the_site(archive):
    archive.csv(ROWS.format("")).build()
    before = archive.files()
    report = archive.write("templates/parts/footer.html", "<p>\n{{ nada.nada }}").build()
    problem = report["problems"][-1]
    assert (problem["code"], problem["file"], problem["line"]) == (
        "template-failed",
        "templates/parts/footer.html",
        2,
    )
    assert archive.files() == before


def test_strict_publishes_nothing_on_a_warning(archive):
    report = archive.write("content/a.md", "[x](no.md)").build(strict=True)
    assert (report["ok"], archive.site.exists()) == (False, False)


def test_a_folder_that_is_not_ours_is_refused(archive):
    report = archive.write("site/tesis.doc", "mía").build()
    assert (codes(report), archive.files()) == (["output-not-ours"], {"tesis.doc": "mía".encode()})


@pytest.mark.parametrize("out", [".", "..", "records", "content/sitio", "templates"])
def test_the_archives_own_folders_are_refused(archive, out):
    assert codes(archive.build(out=archive.root / out)) == ["output-overlaps"]


def test_git_and_cname_stay_and_strays_go(archive):
    archive.build()
    archive.write("site/.git/HEAD", "x").write("site/CNAME", "x").write(
        "site/viejo/a.html", "x"
    ).build()
    assert {".git/HEAD", "CNAME"} <= set(archive.files())
    assert not (archive.site / "viejo").exists()
