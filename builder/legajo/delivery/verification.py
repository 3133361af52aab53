"""Chooses what to read back, and remembers what was in doubt until it is seen to be right."""

from collections.abc import Sequence

import msgspec

from legajo.address.ledger import Permalink
from legajo.archive.folders import Folders
from legajo.archive.settings.schema import Settings
from legajo.delivery.places.place import UNFINISHED
from legajo.delivery.plan import Plan
from legajo.delivery.read_back import read_back
from legajo.delivery.summary import is_unit_page
from legajo.edition.site import site_languages
from legajo.model.problem import Problem
from legajo.runtime.progress import Step
from legajo.runtime.services import Runtime

_MOST_REPLACED = 100


class Verification:
    """Make it before anything is removed, so that a run which is cut leaves its paths to the next.

    They are kept in the cache, under `name`: in the place they would be a trace.
    """

    def __init__(self, plan: Plan, name: str, runtime: Runtime) -> None:
        self._plan, self._name, self._runtime = plan, name, runtime
        removed = [path for path in plan.to_remove if not path.endswith(UNFINISHED)]
        # Lists and downloads first: they name many units.
        replaced = sorted(
            plan.to_replace, key=lambda path: path.startswith("search/") or "unit/" in path
        )
        earlier = runtime.cache.load(name, list[str]) or []
        self._keep([*removed, *earlier, *(replaced[:_MOST_REPLACED] if removed else ())])

    def run(
        self, settings: Settings, folders: Folders, ledger: Sequence[Permalink], wait: float
    ) -> list[Problem]:
        plan, tracker = self._plan, self._runtime.tracker
        tracker.begin(Step.VERIFY)
        ever_withdrawn = [
            language.prefix + line.url
            for line in ledger
            if line.url not in plan.site
            for language in site_languages(settings)
        ]
        # Pages come before other files, and the many tiles of a scan last.
        lately = sorted(
            (*self._paths, *plan.strays),
            key=lambda p: ("-iiif/" in p, "unit/" not in p or p in plan.site),
        )
        paths = list(dict.fromkeys((*lately, *ever_withdrawn)))
        fresh = next(filter(is_unit_page, plan.to_add + plan.to_replace), "index.html")
        problems, doubtful = read_back(settings.base_url, folders.site, fresh, paths, wait, tracker)
        self._keep(doubtful)
        return problems

    def _keep(self, paths: Sequence[str]) -> None:
        self._paths = list(dict.fromkeys(paths))
        self._runtime.cache.save(self._name, msgspec.msgpack.encode(self._paths))
