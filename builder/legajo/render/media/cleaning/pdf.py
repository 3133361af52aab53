"""Writes a PDF anew with only what draws its pages, and its links, bookmarks and tags.

Only objects that are still referred to are written, so earlier revisions stay behind.
This module loads pikepdf, which is slow: import it late.
"""

import re
from pathlib import Path
from typing import Any

import pikepdf
from pikepdf import Dictionary, Name, Pdf, Stream

from legajo.render.media.cleaning.images import clean_jpeg, clean_jpeg_2000
from legajo.render.media.cleaning.pdf_annotations import remove_annotations, untag_annotations
from legajo.render.media.cleaning.pdf_objects import dictionaries, keep_only, listed
from legajo.render.media.cleaning.refusal import (
    FORM,
    HIDDEN_LAYERS,
    PASSWORD,
    SIGNED,
    UNKNOWN,
    CannotClean,
    require,
)

_CATALOG_KEYS = {
    *("/Type", "/Version", "/Pages", "/PageLabels", "/PageLayout", "/PageMode", "/Lang"),
    *("/Outlines", "/Dests", "/Names", "/OpenAction", "/URI", "/ViewerPreferences"),
    *("/StructTreeRoot", "/MarkInfo", "/OutputIntents", "/OCProperties"),
}
_PAGE_KEYS = {
    *("/Type", "/Parent", "/Contents", "/Resources", "/Group", "/Rotate", "/UserUnit"),
    *("/MediaBox", "/CropBox", "/BleedBox", "/TrimBox", "/ArtBox"),
    *("/Annots", "/StructParents", "/Tabs"),
}
_DROPPED_ANYWHERE = {
    *("/Metadata", "/PieceInfo", "/LastModified", "/CreatorInfo", "/AA", "/JS", "/AF", "/EF"),
    *("/Alternates", "/OPI", "/Ref", "/Measure", "/PtData", "/PTEX.FileName", "/PTEX.InfoDict"),
}
_IMAGE_CLEANERS = {"/DCTDecode": clean_jpeg, "/DCT": clean_jpeg, "/JPXDecode": clean_jpeg_2000}
# Slips of common programs, from which nothing is lost.
_HARMLESS = re.compile("object has offset 0|reported number of objects|duplicated key")
# pikepdf raises the built-in ones where an entry is not of the type that the standard gives it.
_MALFORMED = (pikepdf.PdfError, RuntimeError, ValueError, TypeError, AttributeError, LookupError)


def clean_pdf(source: Path, target: Path | None) -> None:
    """Write the clean copy, or raise `CannotClean`. With no `target`, only find out which."""
    try:
        # A repair is a guess, and may bring back a page that a later revision removed.
        with Pdf.open(source, attempt_recovery=False) as pdf:
            _refuse_what_must_not_change(pdf)
            remove_annotations(pdf)
            _trim_catalog_and_pages(pdf)
            _trim_every_object(pdf, rewrites_images=target is not None)
            require(all(_HARMLESS.search(str(warning)) for warning in pdf.get_warnings()))
            if target:
                _save(pdf, target)
    except pikepdf.PasswordError as error:
        raise CannotClean(PASSWORD) from error
    except _MALFORMED as error:
        raise CannotClean(UNKNOWN) from error


def _refuse_what_must_not_change(pdf: Pdf) -> None:
    root: Any = pdf.Root
    require(len(pdf.pages) and "/Collection" not in root)  # a portfolio is its attachments
    require(not root.get("/NeedsRendering"), FORM)  # its pages are made from the form's data
    layers = root.get("/OCProperties", {}).get("/D", {})
    require(not listed(layers.get("/OFF")) and layers.get("/BaseState") != "/OFF", HIDDEN_LAYERS)
    for each in dictionaries(root):
        require("/ByteRange" not in each, SIGNED)
        require(not _hides_a_layer(each), HIDDEN_LAYERS)


def _hides_a_layer(dictionary: Any) -> bool:
    if dictionary.get("/Type") == "/OCMD":
        return "/VE" in dictionary or dictionary.get("/P") in ("/AllOff", "/AnyOff")
    if dictionary.get("/Type") == "/OCG":
        usage = dictionary.get("/Usage", {})
        is_off = usage.get("/View", {}).get("/ViewState") == "/OFF"
        return is_off or any(key in usage for key in ("/Zoom", "/User", "/Language"))
    return False


def _trim_catalog_and_pages(pdf: Pdf) -> None:
    keep_only(pdf.trailer, ("/Root", "/Size"))
    keep_only(pdf.Root, _CATALOG_KEYS)
    if "/Names" in pdf.Root:
        keep_only(pdf.Root.Names, ("/Dests",))
    for page in pdf.pages:
        keep_only(page.obj, _PAGE_KEYS)


def _trim_every_object(pdf: Pdf, *, rewrites_images: bool) -> None:
    pages = {page.obj.objgen for page in pdf.pages}
    for each in dictionaries(pdf.Root):
        if each.get("/Type") == "/Page" and each.objgen not in pages:
            keep_only(each)  # a page that was deleted, and at which a bookmark still points
        for key in _DROPPED_ANYWHERE & set(each.keys()):
            if key != "/Ref" or isinstance(each, Stream):  # a tag's /Ref is to other tags
                del each[key]
        _trim_actions(each)
        untag_annotations(each)
        if isinstance(each, Stream):
            _clean_image(each, rewrites=rewrites_images)


def _trim_actions(owner: Any) -> None:
    """Keep those that go to a page or to the web. The rest run scripts or name files."""
    for key in ("/A", "/OpenAction"):
        action = owner.get(key)
        if not isinstance(action, Dictionary) or "/S" not in action:
            continue  # a destination, or a tag's attributes
        is_script = re.match(r"\W*(javascript|data|file):", str(action.get("/URI")), re.IGNORECASE)
        if action.S in ("/GoTo", "/URI", "/Named") and not is_script:
            keep_only(action, ("/S", "/D", "/SD", "/URI", "/N"))
        else:
            del owner[key]


def _clean_image(stream: Any, *, rewrites: bool) -> None:
    require("/F" not in stream)  # its data is in another file
    filters, settings = listed(stream.get("/Filter")), listed(stream.get("/DecodeParms"))
    if not filters or str(filters[-1]) not in _IMAGE_CLEANERS:
        return
    image, last = stream.read_raw_bytes(), len(filters) - 1
    if last:
        image = _unpacked(image, filters[:last], settings[:last])
    cleaned = _IMAGE_CLEANERS[str(filters[last])](image)
    if rewrites and cleaned != image:
        own_settings = settings[last] if len(settings) > last else None
        stream.write(cleaned, filter=filters[last], decode_parms=own_settings)


def _unpacked(data: bytes, filters: list[Name], settings: list[Any]) -> bytes:
    """Undo the compression that some programs put around a JPEG."""
    with Pdf.new() as scratch:
        stream = Stream(scratch, data, Filter=pikepdf.Array(filters))
        if settings:
            stream.DecodeParms = pikepdf.Array(
                Dictionary(dict(each.items()) if each else {}) for each in settings
            )
        return stream.read_bytes(pikepdf.StreamDecodeLevel.specialized)


def _save(pdf: Pdf, target: Path) -> None:
    pdf.remove_unreferenced_resources()  # such as the scan of a page that was deleted
    with target.open("wb") as file:
        pdf.save(file, deterministic_id=True, fix_metadata_version=False)
