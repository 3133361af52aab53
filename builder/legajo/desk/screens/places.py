"""The form for a place to publish to, whose fields become one address."""

from itertools import count
from urllib.parse import quote, unquote, urlencode, urlsplit

from legajo.archive.settings.destination import BAD_ADDRESS, EXAMPLES, Destination, Kind
from legajo.archive.settings.schema import Host
from legajo.archive.settings.writing import apply_changes, revert_changes, value_at
from legajo.desk.visit import Action, Screen, View, Visit
from legajo.model.doubt import Change
from legajo.model.problem import BuildError, Origin


def place(visit: Visit) -> View:
    if not (settings := visit.workspace.settings):
        return View("broken.html", {})
    destination = settings.publish.get(visit["place"])
    stated = {"base_url": settings.base_url, "host": settings.host.value, "git-branch": "gh-pages"}
    stated["zip-path"] = str(visit.workspace.folders.root / visit.gettext("site.zip"))
    stated |= _fields_of(destination) if destination else {}
    if visit["folder"]:
        stated |= {"kind": Kind.FOLDER, "folder-path": visit["folder"]}
    return View("place.html", {"stated": stated, "exists": bool(destination), "hosts": list(Host)})


def propose(visit: Visit) -> str:
    return "place?" + urlencode({"folder": visit["folder"], "place": visit["place"]})


def save(visit: Visit) -> str:
    values = _table_from(visit)
    destination = Destination(**values)
    if faults := list(destination.faults(Origin(), "")):
        raise BuildError(*faults)
    if destination.kind != visit["kind"]:
        raise BuildError(BAD_ADDRESS.at(Origin(), value=destination.to, examples=EXAMPLES))
    with visit.workspace.editing() as document:
        taken = value_at(document, ("publish",)) or {}
        names = (f"{visit['kind']}-{n}" if n > 1 else visit["kind"] for n in count(1))
        name = visit["place"] or next(each for each in names if each not in taken)
        wanted: dict[tuple[str, ...], str] = {
            ("publish", name, key): value for key, value in values.items()
        }
        if urlsplit(taken.get(name, {}).get("to", "")).netloc != destination.url.netloc:
            wanted["publish", name, "host_key"] = ""
        general = (key for key in ("base_url", "host") if visit[key] != visit[f"was-{key}"])
        wanted |= {(key,): visit[key] for key in general}
        apply_changes(document, [Change(key, value) for key, value in wanted.items() if value])
        emptied = ((key, value_at(document, key)) for key, value in wanted.items() if not value)
        revert_changes(document, [Change(key, old) for key, old in emptied if old is not None])
    return "publish?" + urlencode({"place": name})


def forget(visit: Visit) -> str:
    key = ("publish", visit["place"])
    with visit.workspace.editing() as document:
        if stated := value_at(document, key):
            revert_changes(document, [Change(key, stated)])
    visit.tell(
        visit.gettext("Legajo has forgotten that place. What was sent to it is still there.")
    )
    return "publish"


def _table_from(visit: Visit) -> dict[str, str]:
    """Return the keys of a `[publish]` table. The form has each kind's fields under its name."""
    kind = visit["kind"]

    def field(name: str) -> str:
        return visit[f"{kind}-{name}"].strip('"')

    user = quote(field("user"), safe="") + "@" if field("user") else ""
    address, path = field("address"), field("path")
    if kind in (Kind.SFTP, Kind.FTP):
        server = field("server").rpartition("://")[2].strip("/")
        port = f":{field('port')}" if field("port") else ""
        folder = quote(path if path.startswith("/") else f"/~/{path.removeprefix('~/')}")
        return {"to": f"{'sftp' if kind == Kind.SFTP else 'ftps'}://{user}{server}{port}{folder}"}
    if kind == Kind.WEBDAV:
        scheme, _, rest = address.rpartition("://")
        return {"to": f"webdav+{scheme or 'https'}://{user}{rest}"}
    if kind == Kind.S3:
        to = f"s3://{field('bucket').removeprefix('s3://')}"
        return {"to": to, "endpoint": field("endpoint"), "region": field("region")}
    if kind == Kind.GIT:
        to = address if Destination(to=address).kind is Kind.GIT else f"{address.rstrip('/')}.git"
        return {"to": to if address else "", "branch": field("branch") or "gh-pages"}
    is_bare = kind == Kind.ZIP and path and not path.lower().endswith(".zip")
    return {"to": f"{path}.zip" if is_bare else path}


def _fields_of(destination: Destination) -> dict[str, str]:
    url, kind = destination.url, destination.kind
    server = url.netloc.rpartition("@")[2]
    fields = {"user": unquote(url.username or ""), "path": destination.to}
    if kind in (Kind.SFTP, Kind.FTP):
        path = unquote(url.path).removeprefix("/~/")
        fields |= {"server": url.hostname or "", "port": str(url.port or ""), "path": path}
    elif kind is Kind.WEBDAV:
        fields["address"] = f"{url.scheme.removeprefix('webdav+')}://{server}{url.path}"
    elif kind is Kind.S3:
        fields["bucket"] = server + url.path
        fields |= {"endpoint": destination.endpoint, "region": destination.region}
    elif kind is Kind.GIT:
        fields |= {"address": destination.to, "branch": destination.branch}
    return {"kind": str(kind), **{f"{kind}-{name}": value for name, value in fields.items()}}


SCREENS: dict[str, Screen] = {"place": place}
ACTIONS: dict[str, Action] = {"save-place": save, "forget-place": forget, "propose-place": propose}
