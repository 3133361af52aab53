"""For `check`: the files of the media folders that no record, page or setting has a use for."""

from collections.abc import Iterator

from legajo.archive.content import media_used, read_content
from legajo.archive.folders import Folders
from legajo.archive.media_library import media_origin
from legajo.archive.settings.schema import Settings
from legajo.arrange.stage import Archive
from legajo.i18n.languages import N_
from legajo.model.problem import Problem, ProblemKind, Severity

UNUSED = ProblemKind(
    "media-unused",
    Severity.ADVICE,
    N_("No record or page uses this file, so it is not published."),
    N_("Name it in a record, or give it the unit's code as its name."),
)


def unused_media(archive: Archive, folders: Folders, settings: Settings) -> Iterator[Problem]:
    """Yield advice for each file that matches no record, and is neither in a page nor the logo."""
    if not archive.matching.unmatched:
        return
    used = {
        name
        for language in (settings.language, *settings.languages)
        for page in read_content(folders, language).pages
        for name in media_used(page)
    }
    logo = settings.logo.replace("\\", "/").removeprefix("./")
    used.add(logo.removeprefix("content/").removeprefix("media/"))
    for name in archive.matching.unmatched:
        if name not in used:
            yield UNUSED.at(media_origin(name, archive.files[name], folders))
