"""An OpenID Connect provider on this machine. It admits whoever asks, as its `person`."""

import json
import secrets
import threading
import time
from base64 import b64decode, urlsafe_b64encode
from contextlib import contextmanager
from hashlib import sha256
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

from joserfc import jwt
from joserfc.jwk import RSAKey

CLIENT, SECRET = "repertorium", "invented-secret"
KEY = RSAKey.generate_key(2048, {"kid": "one"})


def encoded(data):
    return urlsafe_b64encode(data).decode().rstrip("=")


class Provider(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.issuer = f"http://127.0.0.1:{self.server_port}"
        self.reset()

    def reset(self):
        self.person = {"sub": "1", "preferred_username": "nora", "given_name": "Nora"}
        self.in_token, self.in_userinfo, self.in_metadata, self.replies, self.grants = {}, {}, {}, {}, {}
        self.sign = lambda claims: jwt.encode({"alg": "RS256", "kid": "one"}, claims, KEY)

    def authorize(self, address):
        """The address to which the browser is sent back."""
        asked, code = dict(parse_qsl(urlsplit(address).query)), secrets.token_hex()
        self.grants[code] = asked
        return f"{asked['redirect_uri']}?{urlencode({'code': code, 'state': asked['state']})}"

    def metadata(self):
        endpoints = {
            f"{name}_endpoint": f"{self.issuer}/{name}" for name in ("authorization", "token", "userinfo")
        }
        signatures = {"id_token_signing_alg_values_supported": ["RS256", "none"]}
        return (
            {"issuer": self.issuer, "jwks_uri": f"{self.issuer}/keys"}
            | endpoints
            | signatures
            | self.in_metadata
        )

    def token(self, form, authorization):
        asked = self.grants.pop(form["code"], {})
        if "token_endpoint_auth_methods_supported" in self.in_metadata:
            credentials = f"{form.get('client_id')}:{form.get('client_secret')}"
        else:
            credentials = b64decode(authorization.removeprefix("Basic ")).decode()
        given = credentials, encoded(sha256(form["code_verifier"].encode()).digest()), form["redirect_uri"]
        if given != (f"{CLIENT}:{SECRET}", asked.get("code_challenge"), asked.get("redirect_uri")):
            return {"error": "invalid_grant"}
        now = int(time.time())
        claims = {"iss": self.issuer, "aud": CLIENT, "iat": now, "exp": now + 60, "nonce": asked["nonce"]}
        id_token = self.sign(claims | {"sub": self.person["sub"]} | self.in_token)
        return {"access_token": "invented", "token_type": "Bearer", "id_token": id_token}


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        provider, path = self.server, urlsplit(self.path).path
        if path == "/authorization":
            return self._reply({}, 302, Location=provider.authorize(self.path))
        documents = {
            "/.well-known/openid-configuration": provider.metadata(),
            "/keys": {"keys": [KEY.as_dict(private=False)]},
            "/userinfo": provider.person | provider.in_userinfo,
        }
        return self._reply(documents[path])

    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        token = self.server.token(form, self.headers.get("Authorization", ""))
        self._reply(token, 400 if "error" in token else 200)

    def _reply(self, document, status=200, **headers):
        status, body = self.server.replies.get(self.path, (status, json.dumps(document)))
        self.send_response(status)
        for name, value in {"Content-Type": "application/json", **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, *_):
        pass


@contextmanager
def running_provider():
    with Provider() as provider:
        threading.Thread(target=provider.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield provider
        finally:
            provider.shutdown()
