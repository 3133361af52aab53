"""Opens the place that a destination names."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import unquote

from legajo.archive.folders import Folders
from legajo.archive.settings.destination import Destination, Kind
from legajo.delivery.places.folder import Folder
from legajo.delivery.places.git_branch import GitBranch
from legajo.delivery.places.place import Place, Tick, failure
from legajo.delivery.places.server import Server
from legajo.delivery.places.zip_file import Zip
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity

AMONG_OWN_FILES = ProblemKind(
    "publish-overlaps",
    Severity.ERROR,
    N_("This place holds an archive's own files, or lies among them. They must not be served."),
    N_("Choose a folder or a branch that is for the site alone."),
)


@contextmanager
def opened(
    destination: Destination, password: Callable[[], str], folders: Folders, wait: Tick
) -> Iterator[Place]:
    """Provide a place. `password` is called only if it needs one. A path must be absolute."""
    path = Path(destination.to)
    if destination.is_local:
        # A folder called .git belongs to a checkout, whose files would no longer match it.
        own = (folders.records, folders.content, folders.templates, folders.site)
        is_among = any(path.is_relative_to(each.resolve()) for each in own)
        if is_among or path.name == ".git" or folders.root.resolve().is_relative_to(path):
            raise BuildError(AMONG_OWN_FILES.at(Origin(destination.to)))
    with tempfile.TemporaryDirectory(prefix="legajo-", ignore_cleanup_errors=True) as scratch:
        try:
            if destination.kind is Kind.FOLDER:
                yield Folder(path)
            elif destination.kind is Kind.ZIP:
                yield Zip(path, folders.site)
            elif destination.kind is Kind.GIT:
                address = destination.to.removeprefix("git+")
                token = password() if address.startswith("http") else ""
                user = unquote(destination.url.username or "git") if token else ""
                branch = GitBranch(address, destination.branch, user, token, Path(scratch))
                with closing(branch):
                    yield branch
            else:
                yield Server(destination, password, folders, Path(scratch), wait)
        except OSError as error:
            raise failure(destination.to, str(error)) from error
