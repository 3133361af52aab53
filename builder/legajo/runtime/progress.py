"""The progress of a run, as typed events that never go backwards; and cancelling it."""

from collections.abc import Callable
from enum import StrEnum
from itertools import pairwise
from time import perf_counter

from msgspec import Struct


class Stage(StrEnum):
    """What a run is doing. It passes through these in order, and may skip any. They are public."""

    WAIT = "wait"  # for another build of the same archive or folder
    COMPARE = "compare"  # the files with those of the last build
    READ = "read"
    ARRANGE = "arrange"
    SCREEN = "screen"
    ADDRESS = "address"
    SCANS = "scans"  # finding which have changed
    PICTURES = "pictures"
    RENDER = "render"
    PUBLISH = "publish"


class Step(StrEnum):
    """What `publish` does once the site is built. Their progress starts again from nothing."""

    CONNECT = "connect"
    WITHDRAW = "withdraw"
    SEND = "send"
    VERIFY = "verify"


# Where each starts and ends, in hundredths of a usual build or delivery.
_SPANS: dict[Stage | Step, tuple[int, int]] = {
    **dict(zip(Stage, pairwise((0, 0, 2, 12, 14, 15, 17, 20, 30, 99, 100)), strict=True)),
    **dict(zip(Step, pairwise((0, 5, 10, 95, 100)), strict=True)),
}


class Progress(Struct, frozen=True, tag_field="event", tag="progress"):
    """`done` of the stage's `total` steps are over; both are 0 until the total is known.

    `fraction` is an estimate of how much of the whole run is over, from 0 to 1.
    """

    stage: Stage | Step
    done: int
    total: int
    fraction: float


Listener = Callable[[Progress], None]


class Cancelled(Exception):
    """The run was asked to stop, and has stopped at a point where nothing is half done."""


class Tracker:
    """Tells a listener of each step, times the stages, and stops the run if it is cancelled."""

    def __init__(
        self, listener: Listener | None = None, is_cancelled: Callable[[], bool] | None = None
    ) -> None:
        self.seconds: dict[str, float] = {}
        self._listener, self._is_cancelled = listener, is_cancelled
        self._stage: Stage | Step | None = None
        self._began, self._total = 0.0, 0

    def begin(self, stage: Stage | Step) -> None:
        """End the present stage, and begin a later one."""
        if stage is self._stage:
            return
        assert self._stage is None or list(_SPANS).index(self._stage) < list(_SPANS).index(stage)
        self.stop_if_cancelled()
        self.stop_clock()
        self._stage = stage
        self._tell(0, 0, 0)

    def advance(self, done: int, total: int, share: float | None = None) -> None:
        """Report the steps done in this stage. `share` weighs them, when they differ in length."""
        self.stop_if_cancelled()
        self._tell(done, total, done / total if share is None else share)

    def finish(self) -> None:
        """Report that the run is over, in whichever stage that is. It is too late to cancel."""
        if self._listener and self._stage:
            self._listener(Progress(self._stage, self._total, self._total, 1.0))

    def stop_if_cancelled(self) -> None:
        if self._is_cancelled and self._is_cancelled():
            raise Cancelled

    def stop_clock(self) -> None:
        """Record the time that the present stage has taken."""
        now = perf_counter()
        if self._stage:
            self.seconds[self._stage.value] = now - self._began
        self._began = now

    def _tell(self, done: int, total: int, share: float) -> None:
        self._total = total
        if self._listener and self._stage:
            start, end = _SPANS[self._stage]
            fraction = round((start + (end - start) * share) / 100, 4)
            self._listener(Progress(self._stage, done, total, fraction))
