"""Carries out a plan, in an order that can be cut at any point and taken up again."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from legajo.delivery.places.place import Place
from legajo.delivery.plan import Plan
from legajo.delivery.sent import SENT_LIST, encode_list
from legajo.runtime.progress import Step, Tracker

# The list is brought up to date after each batch, so a cut wastes at most one.
_SMALLEST_BATCH, _MOST_BATCHES = 200, 20


def carry_out(
    plan: Plan,
    place: Place,
    site: Path,
    scratch: Path,
    tracker: Tracker,
    keep_copy: Callable[[Mapping[str, str]], None],
) -> None:
    """Remove, and then send. A file is on the place's list from before it is sent until it goes."""

    def tick(before: int, total: int, done: int) -> None:
        tracker.advance(min(before + done, total), total) if total else tracker.stop_if_cancelled()

    def record(hashes: Mapping[str, str]) -> None:
        keep_copy(hashes)
        (scratch / SENT_LIST).write_bytes(encode_list(hashes))
        place.send(scratch, [SENT_LIST], partial(tick, 0, 0))

    tracker.begin(Step.WITHDRAW)
    place.remove(plan.to_remove, plan.emptied, partial(tick, 0, len(plan.to_remove)))

    tracker.begin(Step.SEND)
    waiting, total = plan.to_send, len(plan.to_send)
    hashes = {path: file.hash for path, file in plan.site.items()} | dict.fromkeys(waiting, "")
    record(hashes)
    size = max(_SMALLEST_BATCH, total // _MOST_BATCHES)
    for start in range(0, total, size):
        batch = waiting[start : start + size]
        place.send(site, batch, partial(tick, start, total))
        hashes |= {path: plan.site[path].hash for path in batch}
        record(hashes)
    place.finish(partial(tick, 0, 0))
