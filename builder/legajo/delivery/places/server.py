"""An SFTP, FTP, WebDAV or S3 server, through rclone."""

import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from urllib.parse import unquote

import msgspec
from msgspec import Struct

from legajo.archive.folders import Folders
from legajo.archive.settings.destination import Destination, Kind
from legajo.delivery.places.host_keys import trusted_key
from legajo.delivery.places.place import NOT_REMOVED, Tick
from legajo.delivery.places.rclone import REMOTE, Rclone, obscured
from legajo.model.problem import BuildError, Origin

_IMPLICIT_TLS = 990  # the port on which FTP is encrypted from the first byte


class _Listed(Struct, rename="pascal"):
    path: str
    size: int


class Server:
    """`wait` is called now and then while it lists or reads, and raises to cancel."""

    def __init__(
        self,
        destination: Destination,
        password: Callable[[], str],
        folders: Folders,
        scratch: Path,
        wait: Tick,
    ) -> None:
        root, options = _remote(destination, password, folders)
        certificate = destination.certificate
        flags = ("--ca-cert", str(folders.named(certificate))) if certificate else ()
        self._rclone = Rclone(destination.to, options, flags, scratch)
        self._origin = Origin(destination.to)
        self._root, self._scratch, self._wait = REMOTE + root, scratch, wait

    def sizes(self) -> dict[str, int]:
        return self._sizes()

    def _sizes(self, *filters: str | Path) -> dict[str, int]:
        flags = ("--recursive", "--files-only", "--no-modtime", "--no-mimetype", *filters)
        output = self._rclone.run(
            "lsjson", *flags, self._root, tick=self._wait, may_be_missing=True
        )
        return {e.path: e.size for e in msgspec.json.decode(output or b"[]", type=list[_Listed])}

    def read(self, paths: Sequence[str]) -> dict[str, bytes]:
        copies = self._scratch / "read"
        self._copy(self._root, copies, paths, self._wait)
        return {path: (copies / path).read_bytes() for path in paths if (copies / path).is_file()}

    def remove(self, paths: Sequence[str], folders: Sequence[str], tick: Tick) -> None:
        if paths:
            self._rclone.run("delete", self._root, "--files-from-raw", self._list(paths), tick=tick)
            # Over FTP, rclone takes some refusals for success.
            if left := self._sizes("--files-from-raw", self._list(paths)):
                raise BuildError(*(NOT_REMOVED.at(self._origin, value=path) for path in left))
        if folders:
            patterns = ("/" + re.sub(r"[\\*?\[\]{}]", r"\\\g<0>", each) + "/**" for each in folders)
            arguments = ("--leave-root", "--include-from", self._list(patterns))
            self._rclone.run("rmdirs", self._root, *arguments, tick=self._wait)

    def send(self, source: Path, paths: Sequence[str], tick: Tick) -> None:
        self._copy(source.resolve(), self._root, paths, tick)

    def finish(self, tick: Tick) -> None:
        pass

    def _copy(self, source: Path | str, to: Path | str, paths: Sequence[str], tick: Tick) -> None:
        flags = ("--no-traverse", "--no-check-dest", "--files-from-raw", self._list(paths))
        self._rclone.run("copy", source, to, *flags, tick=tick)

    def _list(self, lines: Iterable[str]) -> Path:
        file = self._scratch / "list"
        file.write_bytes("".join(f"{line}\n" for line in lines).encode())
        return file


def _remote(
    destination: Destination, password: Callable[[], str], folders: Folders
) -> tuple[str, dict[str, str]]:
    """Return the site's root on the server, and the options of rclone's backend."""
    url = destination.url
    path, user, host = (
        unquote(url.path).rstrip("/"),
        unquote(url.username or ""),
        url.hostname or "",
    )
    # As in curl, /~/ is the folder that one logs in to.
    root = path.removeprefix("/~").lstrip("/") if path.startswith("/~") else path or url.path
    if destination.kind is Kind.S3:
        key_id, _, secret = password().partition(":")
        return host + path, {
            "type": "s3",
            "provider": "Other" if destination.endpoint else "AWS",
            "endpoint": destination.endpoint,
            "region": destination.region,
            "access_key_id": key_id,
            "secret_access_key": secret,
            "no_check_bucket": "true",
        }
    if destination.kind is Kind.WEBDAV:
        server = f"{url.scheme.removeprefix('webdav+')}://{url.netloc.rpartition('@')[2]}"
        login = {"user": user, "pass": obscured(password())} if user else {}
        return path, {"type": "webdav", "url": server, **login}
    if destination.kind is Kind.FTP:
        encryption = "tls" if url.port == _IMPLICIT_TLS else "explicit_tls"
        login = {"host": host, "port": str(url.port or 21), "user": user}
        # Under TLS 1.3 the end of a file can be lost as its connection closes.
        login |= {encryption: "true", "disable_tls13": "true"}
        return root, {"type": "ftp", **login, "pass": obscured(password())}
    options = {"type": "sftp", "host": host, "port": str(url.port or 22), "user": user}
    # Known before a password is asked for. The rest keeps it to SFTP, which may be all there is.
    options |= {"host_keys": trusted_key(destination), "shell_type": "none"}
    options |= {"disable_hashcheck": "true", "set_modtime": "false", "skip_links": "true"}
    if destination.key_file:
        key_file = folders.root / Path(destination.key_file).expanduser()
        return root, options | {"key_file": str(key_file)}
    return root, options | {"pass": obscured(password())}
