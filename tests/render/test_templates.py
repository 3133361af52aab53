import shutil

from tests.support.archive import ROOT, Archive

AWKWARD = "Luna & Sol <i> \"dijo\" 'así' " * 6


def test_a_shortened_title_is_escaped_once(archive):
    archive.csv(f"Código\tTítulo\nX\t{AWKWARD}\nX-1\tA & B", "x.tsv").build()
    page = archive.page(archive.urls()["A & B"])
    assert page.findtext(".//title").startswith("A & B")
    assert page.xpath("//*[@class='breadcrumbs']//bdi/text()")[0].startswith(AWKWARD[:50])


def test_rendering_once_gives_what_calling_the_macro_each_time_gives(example, tmp_path):
    archive = Archive.example(tmp_path)
    shutil.copytree(ROOT / "templates", tmp_path / "templates")
    changed = 0
    for path in (tmp_path / "templates").rglob("*.html"):
        text = path.read_text("utf-8")
        changed += text.count("|once(")
        path.write_text(text.replace("|once(", "("), "utf-8")
    archive.build()
    assert changed > 5
    assert archive.files() == example.files()


def test_a_part_that_an_archive_replaces_sees_each_page_and_its_own_words(archive):
    archive.csv("Código,Título\nF,Fondo\nF-1,Uno\nF-2,Dos")
    archive.write(
        "templates/parts/footer.html",
        '<footer>{{ url }} {{ _("Home") }} {{ "_(\'Home\')" }}</footer>',
    )
    archive.write("templates/locales/es/mio.po", 'msgid "Home"\nmsgstr "<Casa>"').build()
    for url in archive.urls().values():
        assert archive.page(url).findtext(".//footer") == f"{url} <Casa> _('Home')"
