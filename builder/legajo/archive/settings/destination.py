"""The `[publish.NAME]` tables. `docs/reference/publishing.md` explains them."""

import re
from collections.abc import Iterator
from enum import StrEnum
from urllib.parse import SplitResult, urlsplit

from msgspec import Struct

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, Problem, ProblemKind, Severity

BAD_ADDRESS = ProblemKind(
    "publish-address",
    Severity.ERROR,
    N_("Legajo cannot send a site to this address."),
    N_("Give a folder, a ZIP file, or an address like one of these: {examples}"),
)
HAS_PASSWORD = ProblemKind(
    "publish-password-in-address",
    Severity.ERROR,
    N_("This address holds a password or a key, which anyone who sees it could use."),
    N_("Take it out of the address. Legajo asks for it when it is needed."),
)
UNENCRYPTED = ProblemKind(
    "publish-unencrypted",
    Severity.ERROR,
    N_("At this address the password would travel unencrypted."),
    N_("Use https in place of http."),
)

EXAMPLES = (
    "sftp://ana@example.org/~/public_html, ftps://ana@example.org/archivo, "
    "webdav+https://ana@example.org/archivo, s3://bucket, https://example.org/archivo.git"
)
_URL = re.compile(r"[A-Za-z][\w+]+:/")  # one letter would be a drive
_SCP = re.compile(r"[\w.-]+@[\w.-]+:.+\.git")  # git@github.com:ana/archivo.git
_PASSWORD = re.compile(
    r"://[^/]*:.*@|^s3://.*@|://(?:gh[opsu]_|github_pat_|glpat-|[A-Za-z0-9]{24,}@)"
)
_LOOPBACK = ("127.0.0.1", "localhost", "::1")


class Kind(StrEnum):
    FOLDER = "folder"
    ZIP = "zip"
    SFTP = "sftp"
    FTP = "ftp"  # always with TLS
    WEBDAV = "webdav"
    S3 = "s3"
    GIT = "git"


_BY_SCHEME = {
    "sftp": Kind.SFTP,
    **dict.fromkeys(("ftp", "ftps"), Kind.FTP),
    **dict.fromkeys(("webdav+https", "webdav+http"), Kind.WEBDAV),
    "s3": Kind.S3,
    **dict.fromkeys(("git+https", "git+http", "git+ssh", "git+file"), Kind.GIT),
}


class Destination(Struct, frozen=True, kw_only=True):
    """A place to publish to. It never holds a password."""

    to: str = ""
    branch: str = "gh-pages"
    endpoint: str = ""
    region: str = ""
    host_key: str = ""
    key_file: str = ""
    certificate: str = ""

    @property
    def url(self) -> SplitResult:
        return urlsplit(self.to)

    @property
    def kind(self) -> Kind | None:
        """What `to` names; `None` if it is nothing that we can send to."""
        is_git = self.to.rstrip("/\\").endswith(".git")
        if not _URL.match(self.to):
            if is_git or not self.to:
                return Kind.GIT if is_git else None
            if "@" in self.to.partition(":")[0] and ":" in self.to:  # rsync's user@host:path
                return None
            return Kind.ZIP if self.to.lower().endswith(".zip") else Kind.FOLDER
        try:
            url, _ = self.url, self.url.port
        except ValueError:
            return None
        if is_git and url.scheme in ("https", "http", "ssh", "file"):
            return Kind.GIT
        is_whole = (url.hostname or url.scheme == "git+file") and not (url.query or url.fragment)
        needs_user = url.scheme in ("sftp", "ftp", "ftps") and not url.username
        return _BY_SCHEME.get(url.scheme) if is_whole and not needs_user else None

    @property
    def is_local(self) -> bool:
        """Whether `to` is a path on this computer."""
        return not (_URL.match(self.to) or _SCP.fullmatch(self.to))

    def faults(self, origin: Origin, field: str) -> Iterator[Problem]:
        """Yield what is wrong with it. No problem repeats a password."""
        if _PASSWORD.search(self.to) or _PASSWORD.search(self.endpoint):
            yield HAS_PASSWORD.at(origin, field)
        elif not self.kind:
            yield BAD_ADDRESS.at(origin, field, self.to, examples=EXAMPLES)
        else:
            plain = (each for each in (self.to, self.endpoint) if re.match(r"(\w+\+)?http:", each))
            for address in plain:
                if urlsplit(address).hostname not in _LOOPBACK:
                    yield UNENCRYPTED.at(origin, field, address)
