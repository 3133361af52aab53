"""The options of a command, as the pipeline takes them."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

from legajo.runtime.progress import Listener


@dataclass(frozen=True, slots=True, kw_only=True)
class Options:
    base_url: str | None = None
    strict: bool = False
    keep_going: bool = False
    allow_removals: bool = False
    is_preview: bool = False  # its URLs are not given out, so permalinks.tsv is left alone
    today: date | None = None  # for embargoes alone; a unit is first published on the real day
    jobs: int | None = None  # how many workers; by default, as many as fit
    progress: Listener | None = None
    is_cancelled: Callable[[], bool] | None = None  # asked between stages and between jobs
