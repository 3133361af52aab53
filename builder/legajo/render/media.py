"""Scans become web pictures, upright, in sRGB and without metadata; PDFs are copied."""

from collections.abc import Callable, Iterator
from pathlib import Path, PurePosixPath

from msgspec import Struct

from legajo.folders import Folders, name_within, visible_files
from legajo.language import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity
from legajo.render.job import File, Job, RunJobs
from legajo.screen.public import PublicArchive
from legajo.settings.schema import Settings
from legajo.text import digest, slug

UNUSABLE = ProblemKind(
    "media-unusable",
    Severity.WARNING,
    N_("This is not a picture or a PDF that can be read, so it is not published."),
    N_("Save it again as JPEG, PNG, WebP, TIFF or PDF."),
)

_FILES_WORTH_WORKERS = 20
_LARGE, _THUMBNAIL = 1600, 480
# By signature: libvips would also open SVG and other formats that can pull in further files.
_PICTURE_SIGNATURES = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*", b"II+\0", b"RIFF", b"GIF8")


class Rendition(Struct, frozen=True):
    url: str
    width: int
    height: int


class Picture(Struct, frozen=True, tag=True):
    large: Rendition
    thumbnail: Rendition

    @property
    def url(self) -> str:
        return self.large.url


class Attachment(Struct, frozen=True, tag=True):
    url: str
    name: str
    size: int  # bytes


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
    if signature.startswith(b"%PDF"):
        yield File(f"{stem}.pdf", source.read_bytes())
        yield Published(path, Attachment(f"{stem}.pdf", name.name, source.stat().st_size))
    elif signature.startswith(_PICTURE_SIGNATURES) and (sizes := _renditions(source, stem)):
        yield from (File(rendition.url, content) for rendition, content in sizes)
        yield Published(path, Picture(*(rendition for rendition, _ in sizes)))
    else:
        yield UNUSABLE.at(Origin(f"content/media/{path}"))


def _renditions(source: Path, stem: str) -> list[tuple[Rendition, bytes]]:
    """Empty when the picture cannot be decoded."""
    import pyvips  # slow to load, and most jobs have no use for it

    try:
        # From a source, not a name: libvips reads `[…]` in a name as options.
        stream = pyvips.Source.new_from_file(str(source))
        large = pyvips.Image.thumbnail_source(
            stream, _LARGE, size="down", output_profile="srgb", fail_on="error"
        )
        large = (large.flatten(background=255) if large.hasalpha() else large).copy_memory()
        return [
            (
                Rendition(f"{stem}-{size}.jpg", image.width, image.height),
                image.jpegsave_buffer(Q=82, keep="none"),
            )
            for size, image in (
                (_LARGE, large),
                (_THUMBNAIL, large.thumbnail_image(_THUMBNAIL, size="down")),
            )
        ]
    except pyvips.Error:
        return []
