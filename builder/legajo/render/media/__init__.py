"""The files that published units and pages use, made fit for the web."""

from collections.abc import Callable, Iterator
from pathlib import Path, PurePosixPath

from msgspec import Struct

from legajo.folders import Folders, name_within, visible_files
from legajo.language import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity
from legajo.render.job import File, Job, RunJobs
from legajo.render.media.documents import Attachment, publish_document
from legajo.render.media.pictures import PICTURE_SIGNATURES, Picture, Rendition, publish_picture
from legajo.screen.public import PublicArchive
from legajo.settings.schema import Settings
from legajo.text import digest, slug

__all__ = ["Attachment", "Picture", "Rendition", "render_media"]

UNUSABLE = ProblemKind(
    "media-unusable",
    Severity.WARNING,
    N_("This is not a picture or a PDF that can be read, so it is not published."),
    N_("Save it again as JPEG, PNG, WebP, TIFF or PDF."),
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
    used = {each.path for node in archive.nodes for each in node.media}
    used |= in_pages - archive.closed_media
    root = folders.media.resolve()
    files = ((path, name_within(path, folders.media)) for path in visible_files(folders.media))
    jobs = [
        Job(publish_media, (path, name, file_key(path)))
        for path, name in files
        if name in used and root in path.resolve().parents
    ]
    results = run(N_("Preparing pictures"), jobs, len(jobs) > _FILES_WORTH_WORKERS)
    media = {each.path: each.file for each in results if isinstance(each, Published)}
    return media, [each for each in results if isinstance(each, Problem)]


def publish_media(
    source: Path, path: str, _content_key: str
) -> Iterator[File | Published | Problem]:
    name = PurePosixPath(path)
    stem = f"media/{digest(path)[:10]}/{slug(name.stem) or 'file'}"
    with source.open("rb") as stream:
        signature = stream.read(8)
    is_picture = signature.startswith(PICTURE_SIGNATURES)
    for each in publish_picture(source, stem) if is_picture else publish_document(source, stem):
        if not isinstance(each, File):
            yield Published(path, each)
            return
        yield each
    yield UNUSABLE.at(Origin(f"content/media/{path}"))
