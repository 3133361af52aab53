"""The `legajo` command."""

import sys


def main() -> None:
    # Workers import this module again; they have no use for the commands.
    from legajo.cli.commands import run

    sys.exit(run(sys.argv[1:]))
