"""`publish`, for the terminal and the desk alike: a build, and then its delivery."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from legajo.delivery.stage import Order, deliver
from legajo.pipeline import build_site
from legajo.report.outcome import Outcome
from legajo.run.options import Options
from legajo.run.session import running
from legajo.run.still_online import report_withheld_still_online


def publish(folder: Path, order: Order, options: Options) -> Outcome:
    """Build the site and send it. A dry run gives out no URL, and changes nothing in the place."""
    with running(folder, replace(options, is_preview=order.is_dry_run)) as run:
        build_site(run, run.folders.site)
        run.stop_unless_publishable()
        tell = partial(setattr, run.outcome, "delivery")
        deliver(order, run.folders, run.settings, run.runtime, tell)
    report_withheld_still_online(run, run.folders.site)
    return run.outcome
