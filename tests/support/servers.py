"""Real servers on loopback to publish to. Each can be made to fail as real ones do."""

import asyncio
import datetime
import errno
import io
import ipaddress
import logging
import socket
import socketserver
import threading
from contextlib import contextmanager, suppress
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

from legajo.delivery.places.host_keys import asyncssh

USER, PASSWORD = "ana", "zz-contraseña: 9"


def files_in(folder):
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


class Remote:
    """A server's folder, behind a line that can be cut. `settings` is its `[publish]` table."""

    def __init__(self, folder):
        self.folder, self.settings, self.environment = folder, "", {"LEGAJO_PASSWORD": PASSWORD}
        self.room = None  # how many more files it takes
        self.cut_after = None  # how many more bytes the line carries
        self.events = []  # ("put" or "remove", path), in order
        self.passwords = []  # all that it was offered
        self.on_put = lambda: None
        folder.mkdir(parents=True)

    def files(self):
        return files_in(self.folder)

    def putting(self, path):
        self.on_put()
        if self.room is not None:
            self.room -= 1
            if self.room < 0:
                raise OSError(errno.ENOSPC, "No space left on device")
        self.events.append(("put", str(path)))


@contextmanager
def _running(server):
    server.daemon_threads = True
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    try:
        yield server.server_address[1]
    finally:
        server.shutdown()
        server.server_close()


def _line_to(port, remote):
    """Passes connections on, until `cut_after` bytes have gone up."""

    def carry(source, target, counts):
        with suppress(OSError):
            while data := source.recv(65536):
                if counts and remote.cut_after is not None:
                    remote.cut_after -= len(data)
                    if remote.cut_after < 0:
                        break
                target.sendall(data)
        for end in (source, target):
            with suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)

    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            with socket.create_connection(("127.0.0.1", port)) as far:
                for end in (far, self.request):
                    end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                threading.Thread(target=carry, args=(far, self.request, False), daemon=True).start()
                carry(self.request, far, True)

    return _running(socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler))


@contextmanager
def sftp(root):
    remote, key = Remote(root / "web"), asyncssh.generate_private_key("ssh-ed25519")
    remote.user_key = asyncssh.generate_private_key("ssh-ed25519")

    class Login(asyncssh.SSHServer):
        def password_auth_supported(self):
            return True

        def validate_password(self, user, password):
            remote.passwords.append(password)
            return (user, password) == (USER, PASSWORD)

        def public_key_auth_supported(self):
            return True

        def validate_public_key(self, user, offered):
            return offered.public_data == remote.user_key.public_data

    class Files(asyncssh.SFTPServer):
        def __init__(self, channel):
            super().__init__(channel, chroot=bytes(root))

        def open(self, path, flags, attributes):
            if flags & asyncssh.FXF_WRITE:
                remote.putting(path.decode())
            return super().open(path, flags, attributes)

        def remove(self, path):
            remote.events.append(("remove", path.decode()))
            return super().remove(path)

    async def listen():
        options = {"server_factory": Login, "sftp_factory": Files, "server_host_keys": [key]}
        return await asyncssh.listen("127.0.0.1", 0, **options)

    loop = asyncio.new_event_loop()
    threading.Thread(target=loop.run_forever, daemon=True).start()
    server = asyncio.run_coroutine_threadsafe(listen(), loop).result()
    try:
        with _line_to(server.get_port(), remote) as remote.port:
            remote.fingerprint, remote.key = key.get_fingerprint(), key
            remote.address = f"sftp://{USER}@127.0.0.1:{remote.port}/~/web"
            remote.settings = f'to = "{remote.address}"\nhost_key = "{remote.fingerprint}"'
            yield remote
    finally:
        loop.call_soon_threadsafe(server.close)
        loop.call_soon_threadsafe(loop.stop)


def _certificate(path):
    from cryptography import x509
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import ec

    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    name, day = x509.Name.from_rfc4514_string("CN=test"), datetime.timedelta(1)
    address = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))])
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
    certificate = builder.add_extension(address, False).sign(key, hashes.SHA256())
    pem, plain = serialization.Encoding.PEM, serialization.NoEncryption()
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, plain)
    path.write_bytes(certificate.public_bytes(pem) + private)
    return path


@contextmanager
def ftp(root, *, has_tls=True, rights="elradfmwMT"):
    from pyftpdlib.authorizers import DummyAuthorizer
    from pyftpdlib.filesystems import AbstractedFS
    from pyftpdlib.handlers import FTPHandler, TLS_FTPHandler
    from pyftpdlib.ioloop import IOLoop
    from pyftpdlib.servers import FTPServer

    remote = Remote(root / "web")
    logging.getLogger("pyftpdlib").addHandler(logging.NullHandler())

    class Files(AbstractedFS):
        def open(self, path, mode):
            if "w" in mode:
                remote.putting(path)
            return super().open(path, mode)

    class Handler(TLS_FTPHandler if has_tls else FTPHandler):
        authorizer, abstracted_fs, auth_failed_timeout = DummyAuthorizer(), Files, 0
        certfile = str(_certificate(root / "certificate.pem"))
        tls_control_required = tls_data_required = True

        def ftp_PASS(self, line):
            remote.passwords.append(line)
            super().ftp_PASS(line)

    Handler.authorizer.add_user(USER, PASSWORD, str(root), perm=rights)
    server, stop = FTPServer(("127.0.0.1", 0), Handler, IOLoop()), threading.Event()

    def serve():
        while not stop.is_set():
            server.serve_forever(0.005, blocking=False, handle_exit=False)
        server.close_all()

    thread = threading.Thread(target=serve, daemon=True)
    thread.start()
    try:
        with _line_to(server.address[1], remote) as port:
            remote.address = f"ftps://{USER}@127.0.0.1:{port}/~/web"
            remote.settings = f"to = '{remote.address}'\ncertificate = '{Handler.certfile}'"
            yield remote
    finally:
        stop.set()
        thread.join()


class _Quiet(WSGIRequestHandler):
    def log_message(self, *arguments):
        pass


class _WebServer(socketserver.ThreadingMixIn, WSGIServer):
    request_queue_size = 64


@contextmanager
def _web(application, remote):
    def limited(environment, respond):
        body = environment["wsgi.input"].read(size := int(environment["CONTENT_LENGTH"] or 0))
        if len(body) < size:
            respond("400 Bad Request", [])
            return []
        environment["wsgi.input"] = io.BytesIO(body)  # wsgiref's own would wait for more
        if environment["REQUEST_METHOD"] == "PUT":
            try:
                remote.putting(environment["PATH_INFO"])
            except OSError:
                respond("507 Insufficient Storage", [("Content-Length", "0")])
                return []
        return application(environment, respond)

    server = make_server("127.0.0.1", 0, limited, _WebServer, _Quiet)
    with _running(server) as port, _line_to(port, remote) as line:
        yield f"127.0.0.1:{line}"


@contextmanager
def webdav(root):
    from wsgidav.wsgidav_app import WsgiDAVApp

    remote = Remote(root / "web")
    application = WsgiDAVApp(
        {
            "provider_mapping": {"/": str(root)},
            "simple_dc": {"user_mapping": {"*": {USER: {"password": PASSWORD}}}},
            "http_authenticator": {"accept_digest": False, "default_to_digest": False},
            "logging": {"enable": False},
            "verbose": 0,
        }
    )
    with _web(application, remote) as server:
        remote.settings = f'to = "webdav+http://{USER}@{server}/web"'
        yield remote


@contextmanager
def s3(root):
    from moto.core import DEFAULT_ACCOUNT_ID
    from moto.moto_server.werkzeug_app import create_backend_app
    from moto.s3.models import s3_backends

    remote, store = Remote(root / "web"), s3_backends[DEFAULT_ACCOUNT_ID]["aws"]
    bucket, moto = store.create_bucket("archivo", "us-east-1"), create_backend_app("s3")
    remote.environment = {"AWS_ACCESS_KEY_ID": USER, "AWS_SECRET_ACCESS_KEY": PASSWORD}
    remote.files = lambda: {k.removeprefix("web/"): bucket.keys[k].value for k in bucket.keys}

    def application(environment, respond):  # moto itself takes any key
        if f"Credential={USER}/" in environment.get("HTTP_AUTHORIZATION", ""):
            return moto(environment, respond)
        respond("403 Forbidden", [])
        return [b"<Error><Code>InvalidAccessKeyId</Code></Error>"]

    try:
        with _web(application, remote) as server:
            remote.settings = f'to = "s3://archivo/web"\nendpoint = "http://{server}"'
            yield remote
    finally:
        store.reset()
