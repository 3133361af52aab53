"""The entry point of the `legajo` command."""

import sys

from legajo.runtime.tuning import exit_without_collecting


def main() -> None:
    try:
        # Workers import this module again, and have no use for the commands.
        from legajo.cli.commands import run
    except KeyboardInterrupt:
        sys.exit(130)
    exit_without_collecting()
    sys.exit(run(sys.argv[1:]))
