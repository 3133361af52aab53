"""Checks that an SFTP server is the one that it was, before any password goes to it."""

import asyncio
import warnings
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from legajo.archive.settings.destination import Destination
from legajo.delivery.places.place import CUT
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity

with warnings.catch_warnings(action="ignore"):  # about ciphers that it merely offers
    import asyncssh

UNKNOWN_KEY = ProblemKind(
    "publish-host-unknown",
    Severity.ERROR,
    N_("Legajo has not met this server before. Its key has this fingerprint."),
    N_('If its administrator confirms it, write in its [publish] table: host_key = "{key}"'),
)
CHANGED_KEY = ProblemKind(
    "publish-host-changed",
    Severity.ERROR,
    N_("The server's key is not the one that it had. Another may be posing as it."),
    UNKNOWN_KEY.remedy,
)

_ALGORITHMS = ("ssh-ed25519", "ecdsa-sha2-*", "rsa-sha2-*,ssh-rsa")
_PATIENCE = 20  # seconds


def trusted_key(destination: Destination) -> str:
    """Return the server's public key, if `host_key` or else OpenSSH's own list vouches for it."""
    host, port = destination.url.hostname or "", destination.url.port or 22
    trusted = {destination.host_key} if destination.host_key else _known_to_openssh(host, port)
    offered = []
    for algorithms in _ALGORITHMS:
        if key := _key_of(host, port, algorithms, destination.to):
            if key.get_fingerprint() in trusted:
                return " ".join(key.export_public_key().decode().split()[:2])
            offered.append(key.get_fingerprint())
            if not trusted:
                break
    if not offered:
        raise BuildError(CUT.at(Origin(destination.to), reason="SSH"))
    kind = CHANGED_KEY if trusted else UNKNOWN_KEY
    raise BuildError(kind.at(Origin(destination.to), value=offered[0], key=offered[0]))


def _known_to_openssh(host: str, port: int) -> set[str]:
    with suppress(OSError, ValueError):
        known = asyncssh.read_known_hosts(str(Path.home() / ".ssh/known_hosts"))
        keys, _, revoked, *_ = known.match(host, "", None if port == 22 else port)
        return {key.get_fingerprint() for key in keys if key not in revoked}
    return set()


def _key_of(host: str, port: int, algorithms: str, name: str) -> asyncssh.SSHKey | None:
    """Return the server's key of this kind, if it has one."""
    request = asyncssh.get_server_host_key(host, port, server_host_key_algs=algorithms, config=None)
    try:
        with ThreadPoolExecutor(1) as own_thread:  # the caller's may have an event loop
            return own_thread.submit(asyncio.run, asyncio.wait_for(request, _PATIENCE)).result()
    except OSError as error:  # which a timeout is too
        reason = str(error) or type(error).__name__
        raise BuildError(CUT.at(Origin(name), reason=reason)) from error
    except asyncssh.Error:
        return None
