import struct
import zlib

import pytest
import pyvips

from legajo.model.problem import Origin, Problem
from legajo.render.media.jobs import Published, publish_media
from legajo.render.media.pictures import Treatment
from legajo.render.output import File
from tests.support.archive import ROOT
from tests.support.pictures import picture

RED, BLUE, WHITE, BLACK = (200, 60, 50), (60, 90, 170), (255, 255, 255), (0, 0, 0)
SECRET = "Calle Falsa 123"


def halves(left=RED, right=BLUE, width=120, height=80):
    blank = pyvips.Image.black(width // 2, height)
    image = blank.new_from_image(left).join(blank.new_from_image(right), "horizontal")
    return image.copy(interpretation="srgb" if len(left) > 2 else "b-w")


def deep(image, interpretation):
    return (image * 257).cast("ushort").copy(interpretation=interpretation)


def turned(orientation, suffix):
    image = halves().copy()
    image.set_type(pyvips.GValue.gint_type, "orientation", orientation)
    return image.write_to_buffer(suffix)


def paged(*colours, **options):
    pages = [halves(colour, colour) for colour in colours]
    return pyvips.Image.arrayjoin(pages, across=1).tiffsave_buffer(page_height=80, **options)


@pytest.fixture
def publish(tmp_path):
    def publish(content, largest=3000, **treatment):
        (tmp_path / "scan [1]").write_bytes(content)
        arguments = (tmp_path / "scan [1]", "scan", Origin(), Treatment(largest, **treatment))
        made = list(publish_media(*arguments))
        publish.files = {each.path: each.content for each in made if isinstance(each, File)}
        publish.problems = [each.kind.code for each in made if isinstance(each, Problem)]
        publish.open = lambda url: pyvips.Image.new_from_buffer(publish.files[url], "")
        return next((each.file for each in made if isinstance(each, Published)), None)

    return publish


def near(colour, tolerance=4):
    return pytest.approx(list(colour), abs=tolerance)


GREYS = ((60,) * 3, (190,) * 3)
KINDS = {
    "jpeg": (lambda: halves().jpegsave_buffer(Q=95), RED, BLUE),
    "png": (lambda: halves().pngsave_buffer(), RED, BLUE),
    "palette": (lambda: halves().pngsave_buffer(palette=True), RED, BLUE),
    "gif": (lambda: halves().gifsave_buffer(), RED, BLUE),
    "webp": (lambda: halves().webpsave_buffer(lossless=True), RED, BLUE),
    "tiff": (lambda: halves().tiffsave_buffer(compression="lzw"), RED, BLUE),
    "bigtiff": (lambda: halves().tiffsave_buffer(bigtiff=True), RED, BLUE),
    "16-bit tiff": (lambda: deep(halves(), "rgb16").tiffsave_buffer(), RED, BLUE),
    "16-bit png": (lambda: deep(halves(), "rgb16").pngsave_buffer(), RED, BLUE),
    "grey": (lambda: halves([60], [190]).jpegsave_buffer(), *GREYS),
    "16-bit grey": (lambda: deep(halves([60], [190]), "grey16").tiffsave_buffer(), *GREYS),
    "lab": (lambda: halves().colourspace("lab").tiffsave_buffer(), RED, BLUE),
    "display p3": (lambda: halves().icc_transform("p3").pngsave_buffer(), RED, BLUE),
    "16-bit p3": (lambda: halves().icc_transform("p3", depth=16).tiffsave_buffer(), RED, BLUE),
    "transparent": (lambda: halves((*RED, 255), (*BLUE, 0)).pngsave_buffer(), RED, WHITE),
    "16-bit transparent": (
        lambda: deep(halves((*RED, 255), (*BLUE, 0)), "rgb16").pngsave_buffer(),
        RED,
        WHITE,
    ),
    **{
        f"bitonal, white is {int(not white)}": (
            lambda white=white: halves([0], [255]).tiffsave_buffer(
                bitdepth=1, miniswhite=white, compression="ccittfax4"
            ),
            BLACK,
            WHITE,
        )
        for white in (True, False)
    },
}


@pytest.mark.parametrize("largest", [3000, 100])
@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_scan_comes_out_in_srgb(publish, kind, largest):
    make, left, right = KINDS[kind]
    url = publish(make(), largest).url
    image = publish.open(url)
    assert (image.width, image.bands, image.interpretation) == (min(120, largest), 3, "srgb")
    assert (image(20, 30), image(85, 30)) == (near(left), near(right))


@pytest.mark.parametrize("keep", ["icc", "none"])
@pytest.mark.parametrize("suffix", [".jpg", ".tif"])
def test_cmyk_is_converted_with_or_without_its_profile(publish, suffix, keep):
    url = publish(halves().icc_transform("cmyk").write_to_buffer(suffix, keep=keep)).url
    image = publish.open(url)
    assert (image(20, 30), image(100, 30)) == (near(RED, 16), near(BLUE, 16))


@pytest.mark.parametrize("suffix", [".jpg", ".tif", ".webp", ".png"])
@pytest.mark.parametrize(
    ("orientation", "size", "first"),
    [(2, (120, 80), BLUE), (3, (120, 80), BLUE), (6, (80, 120), RED), (8, (80, 120), BLUE)],
)
def test_a_picture_is_turned_upright(publish, suffix, orientation, size, first):
    made = publish(turned(orientation, suffix), master=True)
    for image in map(publish.open, (made.url, made.master)):
        assert ((image.width, image.height), image(10, 10)) == (size, near(first, 6))


def test_each_page_of_a_tiff_is_a_picture(publish):
    pages = publish(paged(RED, BLUE, WHITE)).pages
    assert [publish.open(page.url)(9, 9) for page in pages] == [near(RED), near(BLUE), near(WHITE)]


@pytest.mark.parametrize("bigtiff", [False, True])
def test_the_levels_of_a_pyramid_are_not_pages(publish, bigtiff):
    content = halves(width=900).tiffsave_buffer(pyramid=True, tile=True, bigtiff=bigtiff)
    assert [page.full.width for page in publish(content).pages] == [900]


def test_a_thumbnail_that_is_not_flagged_is_no_page(publish):
    content = (ROOT / "tests/cases/unflagged-thumbnail.tif").read_bytes()
    assert [page.full.width for page in publish(content).pages] == [1200]


def test_a_tiff_that_was_cut_short_is_never_a_shorter_document_in_silence(publish):
    content = paged(RED, BLUE, WHITE)
    assert publish(content[: len(content) * 5 // 6]) is None
    assert publish.problems == ["picture-page-damaged"] * 3


def test_a_damaged_page_is_reported_and_the_others_are_published(publish):
    content = paged(RED, BLUE, WHITE, compression="deflate")
    last = content.rindex(b"\x78\x9c")
    assert len(publish(content[:last] + b"\xff" * 8 + content[last + 8 :]).pages) == 2
    assert publish.problems == ["picture-page-damaged"]


@pytest.mark.parametrize(
    ("width", "widths"),
    [(300, [300]), (960, [480, 960]), (3400, [480, 960, 1600, 3000])],
)
def test_sizes_are_as_stated_and_never_enlarged(publish, width, widths):
    sizes = publish(picture(width, 101)).sizes
    assert [size.width for size in sizes] == widths
    images = {url: publish.open(url) for url in publish.files}
    assert {u: (i.width, i.height) for u, i in images.items()} == {
        size.url: (size.width, size.height) for size in sizes
    }


@pytest.mark.parametrize("suffix", [".jpg", ".tif", ".png", ".webp"])
def test_no_file_keeps_metadata_not_even_tiles_or_the_master(publish, suffix):
    image = halves(width=700).copy()
    for name in ("exif-ifd0-Artist", "exif-ifd3-GPSMapDatum", "image-description"):
        image.set_type(pyvips.GValue.gstr_type, name, SECRET)
    image.set_type(pyvips.GValue.blob_type, "xmp-data", f"<x>{SECRET}</x>".encode())
    content = image.write_to_buffer(suffix)
    assert SECRET.encode() in content
    assert publish(content, tiles=True, master=True).master in publish.files
    marks = (SECRET.encode(), b"Exif\0")
    assert [path for path, file in publish.files.items() if any(m in file for m in marks)] == []


def test_a_master_keeps_every_pixel_and_its_depth(publish):
    scan = deep(halves(), "rgb16")
    master = publish(scan.tiffsave_buffer(), 100, master=True).master
    assert (publish.open(master) - scan).abs().max() == 0


@pytest.mark.parametrize("suffix", [".jpg", ".tif", ".png", ".webp"])
def test_a_truncated_picture_is_a_warning_and_leaves_no_file(publish, suffix):
    content = pyvips.Image.gaussnoise(300, 300).cast("uchar").write_to_buffer(suffix)
    assert publish(content[: len(content) // 2], tiles=True) is None
    assert (publish.problems, publish.files) == (["media-unusable"], {})


def test_an_absurd_picture_is_refused_from_its_header(publish):
    content = picture(suffix=".png")
    header = b"IHDR" + struct.pack(">II", 90_000, 90_000) + content[24:29]
    publish(content[:12] + header + struct.pack(">I", zlib.crc32(header)) + content[33:])
    assert publish.problems == ["picture-too-large"]
