"""A PDF as a reader finds it."""

import pypdfium2


class Pdf:
    def __init__(self, content):
        self.content = content
        with pypdfium2.PdfDocument(content) as document:
            self.pages = [" ".join(p.get_textpage().get_text_range().split()) for p in document]
            self.bookmarks = [(each.level, each.get_title()) for each in document.get_toc()]
            self.metadata = document.get_metadata_dict()
            self.is_tagged = document.is_tagged()
        self.text = " ".join(self.pages)

    @property
    def everything(self):
        titles = (title for _, title in self.bookmarks)
        return " ".join((self.text, *titles, *self.metadata.values()))


def pdfs(archive):
    return {name: Pdf(each) for name, each in archive.files().items() if name.endswith(".pdf")}
