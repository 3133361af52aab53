"""A git branch that holds the site in one commit, with no history."""

import stat
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from dulwich.client import HTTPUnauthorized, get_transport_and_path
from dulwich.index import commit_tree
from dulwich.object_store import iter_tree_contents
from dulwich.objects import Blob, Commit, ObjectID
from dulwich.pack import UnpackedObject, full_unpacked_object
from dulwich.refs import Ref
from dulwich.repo import Repo

from legajo.delivery.places.place import Tick, failure
from legajo.model.problem import BuildError
from legajo.runtime.progress import Cancelled

_AUTHOR = b"Legajo <legajo@localhost>"
_FILE = stat.S_IFREG | 0o644
_PATIENCE = 60  # seconds


class GitBranch:
    """`scratch` is an empty folder, for a copy of the branch as it is now."""

    def __init__(self, address: str, branch: str, user: str, password: str, scratch: Path) -> None:
        self._address, self._ref = address, Ref(f"refs/heads/{branch}".encode())
        self._login: dict[str, Any] = {"username": user, "password": password} if password else {}
        self._repo = Repo.init_bare(scratch)
        self._store = self._repo.object_store
        self._head: ObjectID | None = None
        self._files: dict[str, tuple[ObjectID, int]] = {}  # each one's blob and mode
        self._new_blobs: set[ObjectID] = set()

    def close(self) -> None:
        self._repo.close()

    def sizes(self) -> dict[str, int]:
        def wanted(refs: Any, depth: int | None = None) -> list[ObjectID]:
            return [refs[self._ref]] if self._ref in refs else []

        with self._connection() as (client, path):
            self._head = client.fetch(path, self._repo, wanted, depth=1).refs.get(self._ref)
        commit = self._store[self._head] if self._head else None
        if isinstance(commit, Commit):
            for entry in iter_tree_contents(self._store, commit.tree):
                self._files[entry.path.decode(errors="surrogateescape")] = entry.sha, entry.mode
        return {path: len(self._content(path)) for path in self._files}

    def read(self, paths: Sequence[str]) -> dict[str, bytes]:
        return {path: self._content(path) for path in paths}

    def remove(self, paths: Sequence[str], folders: Sequence[str], tick: Tick) -> None:
        for path in paths:
            del self._files[path]

    def send(self, source: Path, paths: Sequence[str], tick: Tick) -> None:
        for done, path in enumerate(paths, 1):
            blob = Blob.from_string((source / path).read_bytes())
            if blob.id not in self._store:
                self._store.add_object(blob)
                self._new_blobs.add(blob.id)
            self._files[path] = blob.id, _FILE
            tick(done)

    def finish(self, tick: Tick) -> None:
        commit = self._commit()
        entries = iter_tree_contents(self._store, commit.tree, include_trees=True)
        new = {e.sha for e in entries if stat.S_ISDIR(e.mode) or e.sha in self._new_blobs}

        def moved(refs: dict[Ref, ObjectID]) -> dict[Ref, ObjectID]:
            if refs.get(self._ref) != self._head:
                raise failure(self._address, "the branch changed meanwhile")
            return {self._ref: commit.id}

        # With no parent in common, dulwich's own choice of objects would be the whole site.
        def pack(*_: object, **__: object) -> tuple[int, Iterator[UnpackedObject]]:
            objects = (self._store[each] for each in (commit.id, *new))
            return len(new) + 1, map(full_unpacked_object, objects)

        with self._connection() as (client, path):
            result = client.send_pack(path.encode(), moved, pack)
        if refusal := (result.ref_status or {}).get(self._ref):
            raise failure(self._address, refusal)

    def _commit(self) -> Commit:
        files = (
            (path.encode(errors="surrogateescape"), blob, mode)
            for path, (blob, mode) in self._files.items()
        )
        commit = Commit()
        commit.tree = commit_tree(self._store, files)
        commit.author = commit.committer = _AUTHOR
        commit.author_time = commit.commit_time = int(time.time())
        commit.author_timezone = commit.commit_timezone = 0
        commit.message = b"Publish the site\n"
        self._store.add_object(commit)
        return commit

    def _content(self, path: str) -> bytes:
        blob, _ = self._files[path]
        return self._store[blob].as_raw_string() if blob in self._store else b""  # a submodule

    @contextmanager
    def _connection(self) -> Iterator[tuple[Any, str]]:
        try:
            yield get_transport_and_path(self._address, timeout=_PATIENCE, **self._login)
        except (BuildError, Cancelled):
            raise
        except HTTPUnauthorized as error:
            raise failure(self._address, "401 Unauthorized") from error
        except Exception as error:  # each transport has errors of its own
            raise failure(self._address, f"{type(error).__name__}: {error}") from error
