"""TLS and a password in front of a node that has neither."""

import base64
import ssl
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from typing import Any, Self
from urllib.parse import urlsplit

from tests.services import certificates
from tests.services.service import HOST

_NOT_FORWARDED = {"authorization", "connection", "host", "transfer-encoding"}


class TlsProxy:
    """Forwards to `target`, a plain HTTP address on loopback. `url` holds no credentials.

    The certificate names 127.0.0.1 only, so `localhost` serves to test a wrong host name.
    """

    def __init__(self, folder: Path, target: str, user: str = "archivist", password: str = "secret") -> None:
        self._target = urlsplit(target)
        if self._target.scheme != "http" or self._target.hostname not in (HOST, "localhost", "::1"):
            raise ValueError("The proxy forwards only to plain HTTP on loopback.")
        self.user, self.password = user, password
        self._certificates = certificates.issue(Path(folder).resolve() / "tls")
        self.ca_file = self._certificates.ca
        self._port = 0
        self._server: _Server | None = None

    @property
    def url(self) -> str:
        return f"https://{HOST}:{self._port}"

    def start(self) -> None:
        server = self._server = _Server((HOST, self._port), _Handler)
        server.context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        server.context.load_cert_chain(self._certificates.server, self._certificates.server_key)
        server.target = self._target.netloc
        server.authorization = "Basic " + base64.b64encode(f"{self.user}:{self.password}".encode()).decode()
        self._port = server.server_port
        Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()

    def stop(self) -> None:
        if self._server:
            self._server.shutdown()
            self._server.server_close()
            self._server = None

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *error: object) -> None:
        self.stop()


class _Server(ThreadingHTTPServer):
    context: ssl.SSLContext
    target: str
    authorization: str

    def finish_request(self, request: Any, client_address: Any) -> None:
        # A client that distrusts the certificate hangs up, which is what some tests want to see.
        with suppress(OSError), self.context.wrap_socket(request, server_side=True) as secured:
            super().finish_request(secured, client_address)


class _Handler(BaseHTTPRequestHandler):
    """Speaks HTTP/1.0, so no connection outlives its request, or the proxy."""

    server: _Server
    disable_nagle_algorithm = True

    def _forward(self) -> None:
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        if self.headers.get("Authorization") != self.server.authorization:
            self._reply(401, [("WWW-Authenticate", 'Basic realm="OpenSearch"')])
            return
        headers = {key: value for key, value in self.headers.items() if key.lower() not in _NOT_FORWARDED}
        try:
            with closing(HTTPConnection(self.server.target, timeout=120)) as node:
                node.request(self.command, self.path, body, headers)
                response = node.getresponse()
                content = response.read()
        except (OSError, HTTPException):
            self._reply(502, [])
        else:
            self._reply(response.status, response.getheaders(), content)

    do_DELETE = do_GET = do_HEAD = do_POST = do_PUT = _forward

    def _reply(self, status: int, headers: list[tuple[str, str]], content: bytes = b"") -> None:
        self.send_response_only(status)
        for key, value in headers:
            if key.lower() not in {*_NOT_FORWARDED, "content-length"}:
                self.send_header(key, value)
        self.send_header("Content-Length", str(len(content)))
        self.send_header("Connection", "close")
        self.end_headers()
        self.wfile.write(content)
