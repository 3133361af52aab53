"""A page to be made, and what the makers of pages work from."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from msgspec import Struct

from legajo.archive.content import ContentPage
from legajo.edition.edition import Edition
from legajo.edition.media import Attachment, Picture
from legajo.model.problem import Problem


class Page(Struct, frozen=True):
    """A page to be rendered.

    `url` is within the page's language. Its template sees `view`, plain data, as `page`.
    """

    url: str
    template: str
    view: object = None


class PageBatch(NamedTuple):
    """Pages whose views take long to work out, so a worker does it, and only if they changed."""

    function: Callable[..., Iterable[Page]]  # at the top of a module, as a job's is
    arguments: tuple[Any, ...]
    urls: Sequence[str]  # of those pages that may be linked to
    seconds: float  # a rough guess


@dataclass(slots=True)
class PageContext:
    """What the makers of one language's pages read, and where they report problems."""

    edition: Edition
    written: Sequence[ContentPage]  # the archive's own Markdown pages
    media: Mapping[str, Picture | Attachment]  # by their names in the media folders
    urls: set[str] = field(default_factory=set)  # of the pages of the kinds made so far
    problems: list[Problem] = field(default_factory=list)
