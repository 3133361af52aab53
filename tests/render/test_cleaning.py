import io

import pikepdf
import pytest

from legajo.render.media.cleaning import refusal
from legajo.render.media.documents import Uncleanable, publish_document, sketch_document
from legajo.render.output import File
from tests.support.documents import pdf
from tests.support.pictures import picture
from tests.support.recordings import SECRET, SOUND, flac, mp3, mp4, opus, wav, webm


def published(source, despite=()):
    made = publish_document(source, "a", despite)
    return [each.read() if isinstance(each, File) else each for each in made]


def edited(annotation="/Subtype/Text", catalog="", **saving):
    def parsed(text):
        return pikepdf.Object.parse(f"<<{text}>>".encode().replace(b"@", b"(%s)" % SECRET))

    with pikepdf.open(io.BytesIO(pdf("Hola", picture(exif="Zumbayllu")))) as file:
        note = file.make_indirect(parsed(f"{annotation}/Rect[0 0 20 20]/Contents@"))
        link = parsed("/Subtype/Link/Rect[0 0 9 9]/Contents@/A<</S/URI/URI(b.html)/Next<</JS@>>>>")
        file.pages[0].Annots = [note, link]
        for key, value in parsed(
            "/Names<</JavaScript@>>/AcroForm<</XFA@>>/StructTreeRoot<</K<</S/Annot/Alt@/K<<>>>>>>"
            f"/Outlines<</First<</Title(Uno)/A<</S/Launch/F@>>>>>>{catalog}"
        ).items():
            file.Root[key] = value
        file.Root.StructTreeRoot.K.K.Obj = note
        file.docinfo.Author = SECRET
        file.Root.Metadata = file.pages[0].Resources.Font.F.Metadata = file.make_stream(SECRET)
        file.attachments["a.txt"] = SECRET
        file.save(
            content := io.BytesIO(), fix_metadata_version=False, static_id=not saving, **saving
        )
    return content.getvalue()


def test_a_pdf_keeps_its_text_links_bookmarks_and_tags_and_nothing_else(tmp_path):
    (source := tmp_path / "a.pdf").write_bytes(edited())
    _, content, attachment = published(source)
    with pikepdf.open(io.BytesIO(content)) as file:
        file.save(plain := io.BytesIO(), qdf=True, fix_metadata_version=False)
        assert [each.A.URI for each in file.pages[0].Annots] == ["b.html"]
        assert (file.Root.Outlines.First.Title, file.Root.StructTreeRoot.K.S) == ("Uno", "/Annot")
    assert SECRET not in content + plain.getvalue()
    assert (attachment.text, attachment.size) == ("Hola", len(content))
    assert published(source, despite=[refusal.UNKNOWN])[1] == content


@pytest.mark.parametrize("make", [flac, mp3, mp4, opus, wav, webm])
def test_a_recording_keeps_its_sound_and_loses_its_tags(tmp_path, make):
    (source := tmp_path / f"a.{make.__name__}").write_bytes(make())
    content, attachment = published(source)
    assert SOUND in content and SECRET not in content
    assert list(sketch_document(source, "a")) == [attachment]


REFUSED = [
    ("pdf", edited("/Subtype/Redact"), refusal.REDACTIONS),
    ("pdf", edited("/Subtype/Square/IC[0]"), refusal.COVERED),
    ("pdf", edited("/Subtype/Highlight/C[0 0 0]"), refusal.COVERED),
    ("pdf", edited("/Subtype/Ink"), refusal.COVERED),
    ("pdf", edited("/Subtype/Widget/V@"), refusal.FORM),
    ("pdf", edited("/Subtype/Widget/V<</ByteRange[0 1]>>"), refusal.SIGNED),
    ("pdf", edited(catalog="/OCProperties<</D<</OFF[<<>>]>>>>"), refusal.HIDDEN_LAYERS),
    ("pdf", edited(encryption=pikepdf.Encryption(user="a", owner="b")), refusal.PASSWORD),
    ("pdf", b"%PDF-1.4", refusal.UNKNOWN),
    ("mp4", mp4(b"meta"), refusal.DATA_TRACK),
    ("webm", webm(b"\x21"), refusal.DATA_TRACK),
    ("opus", opus() * 2, refusal.UNKNOWN),
    ("flac", flac() + SECRET, refusal.UNKNOWN),
    ("mp3", mp3() + SECRET, refusal.UNKNOWN),
]


@pytest.mark.parametrize(("extension", "content", "reason"), REFUSED, ids=range(len(REFUSED)))
def test_what_cannot_be_cleaned_is_published_only_if_asked(tmp_path, extension, content, reason):
    (source := tmp_path / f"a.{extension}").write_bytes(content)
    assert published(source) == list(sketch_document(source, "a")) == [Uncleanable(reason)]
    assert published(source, despite=[reason])[-2] == content
