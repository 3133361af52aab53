"""Search in the browser: Pagefind for words, and a table of our own for codes."""

from collections.abc import Iterator

import msgspec

from legajo.render.entries import Catalogue
from legajo.render.job import File, Job
from legajo.render.search.codes import code_shards, shard_files
from legajo.render.search.documents import documents_of, split_into_parts
from legajo.render.search.pagefind import index_part
from legajo.screen.public import PublicArchive


def search_jobs(
    archive: PublicArchive, catalogue: Catalogue, language: str
) -> tuple[Iterator[Job], int]:
    """The jobs, and how many they are."""
    parts = split_into_parts(archive.nodes)

    def jobs() -> Iterator[Job]:
        for index, (name, nodes) in enumerate(parts.items()):
            yield Job(index_part, (name, documents_of(nodes, catalogue), language, index == 0))
        shards = code_shards(archive.nodes, catalogue)
        yield Job(shard_files, (shards,))
        yield Job(_manifest, (list(parts), len(shards), language))

    return jobs(), len(parts) + 2


def _manifest(parts: list[str], shards: int, language: str) -> Iterator[File]:
    manifest = {"parts": parts, "codeShards": shards, "language": language}
    yield File("search/index.json", msgspec.json.encode(manifest))
