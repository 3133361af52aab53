"""`legajo publish` in a terminal."""

import getpass
import io

import keyring
import pytest

from legajo.cli.commands import run
from tests.support import servers
from tests.support.publishing import differences, prepare


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def publish(archive, monkeypatch, capsys):
    def command(*arguments, typed=""):
        monkeypatch.setattr("sys.stdin", Terminal(typed))
        return run(["publish", str(archive.root), *map(str, arguments)]), capsys.readouterr().out

    return command


def test_it_shows_the_summary_and_sends_only_after_a_yes(archive, publish, tmp_path):
    prepare(archive)
    assert "publish-no-place" in publish()[1]
    status, said = publish("--to", tmp_path / "web", "--dry-run", "--yes")
    assert (status, "Will become public: 3" in said, "Zzcerrado" in said) == (0, True, False)
    assert [publish("--to", tmp_path / "web", typed=each)[0] for each in ("", "n\n")] == [130, 130]
    assert not (tmp_path / "web").exists()
    assert not archive.ledger.exists()
    assert publish("--to", tmp_path / "web", typed="y\n")[0] == 0
    assert differences(servers.files_in(tmp_path / "web"), archive) == []
    assert archive.ledger.exists()


def test_it_asks_once_about_the_servers_key_and_once_for_the_password(
    archive, publish, tmp_path, monkeypatch
):
    kept = {}
    monkeypatch.setattr(keyring, "set_password", lambda _, name, word: kept.update({name: word}))
    monkeypatch.setattr(keyring, "get_password", lambda _, name: kept.get(name))
    monkeypatch.setattr(getpass, "getpass", lambda prompt: input())
    with servers.sftp(tmp_path / "server") as remote:
        prepare(archive, f'to = "{remote.address}"  # el de la universidad')
        status, said = publish("--yes")  # which vouches for no key
        assert (status, remote.fingerprint in said, remote.passwords) == (1, True, [])
        status, said = publish(typed=f"y\n{servers.PASSWORD}\ny\n")
        assert (status, kept) == (0, {remote.address: servers.PASSWORD})
        assert differences(remote.files(), archive) == []
        settings = (archive.root / "legajo.toml").read_text("utf-8")
        assert [each in settings for each in (remote.fingerprint, "# el de", "zz-")] == [1, 1, 0]
        status, said = publish()
        assert (status, "There is nothing to send" in said) == (0, True)
