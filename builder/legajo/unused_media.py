"""For `check`: the files of the media folders that no record, page or setting has a use for."""

from collections.abc import Iterator

from legajo.arrange import Archive
from legajo.folders import Folders
from legajo.language import N_
from legajo.media_library import media_origin
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.render.pages.content import media_used, read_content
from legajo.settings.schema import Settings

UNUSED = ProblemKind(
    "media-unused",
    Severity.ADVICE,
    N_("No record or page uses this file, so it is not published."),
    N_("Name it in a record, or give it the unit's code as its name."),
)


def unused_media(archive: Archive, folders: Folders, settings: Settings) -> Iterator[Problem]:
    if not archive.matching.unmatched:
        return
    used = {
        name
        for language in (settings.language, *settings.languages)
        for page in read_content(folders, language)
        for name in media_used(page)
    }
    logo = settings.logo.replace("\\", "/").removeprefix("./")
    used.add(logo.removeprefix("content/").removeprefix("media/"))
    for name in archive.matching.unmatched:
        if name not in used:
            yield UNUSED.at(media_origin(name, archive.files[name], folders))
