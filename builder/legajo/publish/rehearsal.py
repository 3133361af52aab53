"""The `Output` of `check`: it runs jobs to hear their problems, and keeps none of their files."""

from collections import Counter, deque
from collections.abc import Iterable

from legajo.publish.manifest import JobResult, Manifest, Stamp, findings_of
from legajo.publish.stage import SITE_MANIFEST
from legajo.publish.staging import result_of
from legajo.render.output import File, Findings
from legajo.runtime.jobs import Job
from legajo.runtime.services import Runtime


class Rehearsal:
    """Making the jobs finds most problems. Only if it `runs_jobs` does it find their own too."""

    def __init__(self, runtime: Runtime, *, runs_jobs: bool, takes_pictures: bool) -> None:
        self.takes_pictures = takes_pictures
        self._runtime, self._runs_jobs = runtime, runs_jobs
        self._last_build = runtime.cache.load(SITE_MANIFEST, Manifest) or Manifest()
        self._sizes: Counter[str] = Counter()

    def run(self, jobs: Iterable[Job]) -> Findings:
        if not self._runs_jobs:
            deque(jobs, maxlen=0)
            return Findings([], [])
        results = self._runtime.runner.run(jobs, self)
        for result in results:
            self._sizes.update({path: size for path, (size, _) in result.files.items()})
            self._sizes.update({section.path: section.size for section in result.sections})
        return findings_of(results)

    def sizes(self) -> Iterable[tuple[str, int]]:
        return self._sizes.items()

    @staticmethod
    def perform(job: Job) -> JobResult:
        return result_of(job, _measure, lambda section, content: None)

    def find(self, key: str) -> JobResult | None:
        return self._last_build.jobs.get(key)

    def keep(self, key: str, job: Job, made: JobResult) -> JobResult:
        return made


def _measure(file: File) -> Stamp:
    return file.size, 0
