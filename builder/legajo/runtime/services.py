"""The cache, the fingerprints, the tracker and the runner of one run."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from legajo.runtime.cache import Cache
from legajo.runtime.fingerprints import Fingerprints
from legajo.runtime.progress import Stage, Tracker
from legajo.runtime.runner import Runner
from legajo.runtime.tuning import rare_collections
from legajo.runtime.workers import Workers


class Runtime(NamedTuple):
    cache: Cache
    fingerprints: Fingerprints
    tracker: Tracker
    runner: Runner


@contextmanager
def open_runtime(archive: Path, tracker: Tracker, jobs: int | None = None) -> Iterator[Runtime]:
    """Provide the runtime for an archive. Its fingerprints are kept however the run ends."""
    cache = Cache(archive)
    fingerprints = Fingerprints(cache)
    with rare_collections(), closing(Workers(jobs)) as workers:
        try:
            yield Runtime(cache, fingerprints, tracker, Runner(workers, tracker))
        finally:
            tracker.stop_clock()
            fingerprints.save(forget_unused=Stage.PUBLISH in tracker.seconds)
