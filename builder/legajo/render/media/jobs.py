"""The files that published units and pages use, made fit for the web."""

from collections.abc import Callable, Iterator
from pathlib import Path, PurePosixPath

from msgspec import Struct

from legajo.archive.folders import Folders
from legajo.archive.media_library import media_files, media_origin
from legajo.archive.settings.schema import Settings
from legajo.edition.media import Attachment, Picture
from legajo.i18n.languages import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity
from legajo.render.media.documents import publish_document
from legajo.render.media.limits import treatments
from legajo.render.media.pictures import Treatment, publish_picture
from legajo.render.media.scans import Scan, loader_for
from legajo.render.output import Job, RunJobs
from legajo.screen.public import PublicArchive
from legajo.text.naming import digest, slug

UNUSABLE = ProblemKind(
    "media-unusable",
    Severity.WARNING,
    N_("This is not a picture, document or recording that can be read, so it is not published."),
    N_("Save it again as JPEG, PNG, WebP, TIFF, PDF, MP3 or MP4."),
)

_FILES_WORTH_WORKERS = 20


class Published(Struct, frozen=True):
    path: str  # relative to the media folder
    file: Picture | Attachment


def render_media(
    archive: PublicArchive,
    in_pages: set[str],
    folders: Folders,
    settings: Settings,
    run: RunJobs,
    file_key: Callable[[Path], str],
) -> tuple[dict[str, Picture | Attachment], list[Problem]]:
    """Only files that a published unit or page uses."""
    used = treatments(archive, in_pages, settings)
    jobs = [
        Job(
            publish_media,
            (path, name, media_origin(name, path, folders), used[name], file_key(path)),
        )
        for name, path in media_files(folders, settings).items()
        if name in used
    ]
    results = run(N_("Preparing pictures"), jobs, len(jobs) > _FILES_WORTH_WORKERS)
    media = {each.path: each.file for each in results if isinstance(each, Published)}
    return media, [each for each in results if isinstance(each, Problem)]


def publish_media(
    source: Path, path: str, origin: Origin, treatment: Treatment, _content_key: str
) -> Iterator[object]:
    stem = f"media/{digest(path)[:10]}/{slug(PurePosixPath(path).stem) or 'file'}"
    with source.open("rb") as stream:
        loader = loader_for(stream.read(12))
    made: Iterator[object] = (
        publish_picture(Scan(source, loader), stem, treatment, origin)
        if loader
        else publish_document(source, stem)
    )
    is_accounted_for = False
    for each in made:
        is_accounted_for |= isinstance(each, Picture | Attachment | Problem)
        yield Published(path, each) if isinstance(each, Picture | Attachment) else each
    if not is_accounted_for:
        yield UNUSABLE.at(origin)
