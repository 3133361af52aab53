"""Where a place's password is kept: in the environment, or in the system's keyring."""

import os
from contextlib import suppress

import keyring
from keyring.errors import KeyringError

from legajo.archive.settings.destination import Destination, Kind
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity

NO_PASSWORD = ProblemKind(
    "publish-password-missing",
    Severity.ERROR,
    N_("This place needs a password or a key, and none is stored."),
    N_("Publish from a terminal or the desk, which ask for it; or set {variables}."),
)

_SERVICE = "legajo"
_VARIABLES = ("LEGAJO_PASSWORD",)
_S3_VARIABLES = ("AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY")


def stored_password(destination: Destination) -> str:
    """Return the password, or raise. That of an S3 store is `KEY_ID:SECRET`."""
    variables = _S3_VARIABLES if destination.kind is Kind.S3 else _VARIABLES
    if all(map(os.environ.get, variables)):
        return ":".join(os.environ[name] for name in variables)
    with suppress(KeyringError):
        if password := keyring.get_password(_SERVICE, account_of(destination)):
            return password
    raise BuildError(NO_PASSWORD.at(Origin(destination.to), variables=", ".join(variables)))


def store_password(destination: Destination, password: str) -> bool:
    """Put a password in the keyring, and tell whether this system has one that took it."""
    with suppress(KeyringError):
        keyring.set_password(_SERVICE, account_of(destination), password)
        return True
    return False


def account_of(destination: Destination) -> str:
    """Return the name that a password is kept under, so that it goes to no other server."""
    return f"{destination.to} {destination.endpoint}".strip()
