"""What every kind of place can do, and the ways in which it fails."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Protocol

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.text.cleaning import shorten

# Ends the name of a file until it has arrived whole. Any that is left is ours to remove.
UNFINISHED = ".legajo-part"

REFUSED = ProblemKind(
    "publish-refused",
    Severity.ERROR,
    N_("The server did not accept the user's name, password or key: {reason}"),
    N_("Check them with whoever gave them to you, and publish again."),
)
FULL = ProblemKind(
    "publish-full",
    Severity.ERROR,
    N_("There is no room left there: {reason}"),
    N_("Make room, or ask for more, and publish again. It goes on where it stopped."),
)
UNTRUSTED = ProblemKind(
    "publish-certificate",
    Severity.ERROR,
    N_("The server did not prove who it is over an encrypted connection: {reason}"),
    N_("Use the name on its certificate, or name the certificate's file in the settings."),
)
CUT = ProblemKind(
    "publish-connection",
    Severity.ERROR,
    N_("The server cannot be reached, or the connection was cut: {reason}"),
    N_("Check the address and your connection, and publish again. It goes on where it stopped."),
)
NOT_REMOVED = ProblemKind(
    "publish-not-removed",
    Severity.ERROR,
    N_("The server did not remove this file, which was withdrawn."),
    N_("Ask for permission to delete files there, and publish again."),
)
NOT_FORCED = ProblemKind(
    "publish-branch-protected",
    Severity.ERROR,
    N_("The repository does not let this branch's history be replaced: {reason}"),
    N_("Allow forced pushes to the branch, or choose another one."),
)
FAILED = ProblemKind(
    "publish-failed",
    Severity.ERROR,
    N_("The site could not be put there: {reason}"),
    N_("Check that the place has room and that you may write there, and publish again."),
)

# How servers and libraries word each failure. The first that fits wins.
_WORDINGS = {
    FULL: r"no space|not enough space|disk full|quota|insufficient storage|: (?:452|507|552) ",
    NOT_FORCED: r"non-fast-forward|protected branch|force.push",
    UNTRUSTED: r"x509|certificate|host key mismatch|\b50[0-4] .*(?:auth|not understood)",
    REFUSED: r"unable to authenticate|unauthori[sz]ed|: (?:401|530) |SignatureDoes|InvalidAccess",
    CUT: r"connection|dial tcp|time(?:d )?out|\bEOF\b|broken pipe|no such host|hangup",
}

Tick = Callable[[int], None]  # told how many files are done; raises if the run is cancelled


class Place(Protocol):
    """A tree of files somewhere. Paths have forward slashes, and start at the site's root."""

    def sizes(self) -> dict[str, int]:
        """Return the size of every file that is there. A place that does not exist has none."""

    def read(self, paths: Sequence[str]) -> dict[str, bytes]:
        """Return the content of files that are there."""

    def remove(self, paths: Sequence[str], folders: Sequence[str], tick: Tick) -> None:
        """Remove these files, and then these folders, with the empty ones inside them."""

    def send(self, source: Path, paths: Sequence[str], tick: Tick) -> None:
        """Copy these files of a folder. Each takes the place of the old one only once whole."""

    def finish(self, tick: Tick) -> None:
        """Make the changes, in a place that takes them all at once."""


def failure(place: str, reason: str) -> BuildError:
    """Return the error that tells the archivist what a server's own words mean."""
    kinds = (kind for kind, words in _WORDINGS.items() if re.search(words, reason, re.IGNORECASE))
    return BuildError(next(kinds, FAILED).at(Origin(place), reason=shorten(reason, 400)))
