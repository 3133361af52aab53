"""Search in the browser: Pagefind for words, and a table of our own for codes."""

from collections.abc import Iterator, Sequence

import msgspec

from legajo.render.edition import Edition
from legajo.render.job import File, Job
from legajo.render.search.codes import code_shards, shard_files
from legajo.render.search.documents import documents_of, split_into_parts
from legajo.render.search.pagefind import index_part


def search_jobs(editions: Sequence[Edition]) -> Iterator[Job]:
    """One index serves every language. The archive's own edition comes first."""
    archive, catalogue, language = (
        editions[0].archive,
        editions[0].catalogue,
        editions[0].site.language,
    )
    parts = split_into_parts(archive.nodes)
    for index, (name, nodes) in enumerate(parts.items()):
        yield Job(index_part, (name, documents_of(nodes, catalogue), language, index == 0))
    shards = code_shards(archive.nodes, catalogue)
    yield Job(shard_files, (shards,))
    yield Job(_manifest, (list(parts), len(shards), language))


def _manifest(parts: list[str], shards: int, language: str) -> Iterator[File]:
    manifest = {"parts": parts, "codeShards": shards, "language": language}
    yield File("search/index.json", msgspec.json.encode(manifest))
