"""The `legajo` command."""

import gc
import sys


def main() -> None:
    # A command makes millions of objects that last as long as it does. `serve` collects by itself.
    gc.disable()
    # Workers import this module again; they have no use for the commands.
    from legajo.cli.commands import run

    status = run(sys.argv[1:])
    gc.freeze()  # or Python would spend seconds on the way out, freeing the tree node by node
    sys.exit(status)
