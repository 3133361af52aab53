"""A small archive to publish, and `publish` as a function."""

from legajo.archive.folders import Folders
from legajo.archive.settings.load import load_settings
from legajo.delivery.sent import SENT_LIST
from legajo.delivery.stage import Order, destination_named
from legajo.publishing import publish
from legajo.run.options import Options
from tests.support.pictures import picture

TABLE = """
Código,Título,Fecha,Publicar
F,Fondo Municipal,1900,
F-1,Acta de fundación,1901,
ZZCODIGO-2,Pleito de Zzapellido,1902,
F-3,Zzcerrado,1903,no
"""


def prepare(archive, place="", general=""):
    """Writes the settings, and the records if they are not there."""
    table = f"[publish.web]\n{place}" if place else ""
    archive.settings(f'language = "en"\npdf = false\n{general}\n{table}\n')
    if not (archive.root / "records/inventario.csv").exists():
        archive.csv(TABLE).write("content/media/ZZCODIGO-2.jpg", picture())
    return archive


def published(archive, to=None, options=None, **order):
    destination = destination_named(to, load_settings(Folders(archive.root)))
    return publish(archive.root, Order(destination=destination, **order), options or Options())


def errors(outcome):
    return [each.kind.code for each in outcome.problems if each.is_error]


def differences(files, archive):
    """The paths in which a place differs from the site, its list of files aside."""
    site = {path: content for path, content in archive.files().items() if path != ".legajo-site"}
    return sorted({path for path, _ in site.items() ^ files.items()} - {SENT_LIST})
