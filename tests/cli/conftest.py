import pytest

from legajo.cli.commands import run


@pytest.fixture
def legajo(capfd):
    """Runs a command, and returns its exit status, its output and its standard error."""

    def call(*arguments):
        status = run([str(each) for each in arguments])
        return status, *capfd.readouterr()

    return call
