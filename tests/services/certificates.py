"""A throw-away certificate authority, and its certificate for a server on loopback."""

from pathlib import Path
from typing import NamedTuple

from tests.services.process import program, run
from tests.services.service import HOST

# A file of our own keeps the system's defaults out. Python 3.13 demands the key identifiers and usage.
_CONFIGURATION = f"""
[req]
distinguished_name = name
[name]
[ca]
basicConstraints = critical, CA:TRUE
keyUsage = critical, keyCertSign
subjectKeyIdentifier = hash
[server]
basicConstraints = critical, CA:FALSE
keyUsage = critical, digitalSignature
extendedKeyUsage = serverAuth
subjectAltName = IP:{HOST}
authorityKeyIdentifier = keyid
"""


class Certificates(NamedTuple):
    ca: Path
    server: Path
    server_key: Path


def issue(folder: Path) -> Certificates:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "openssl.cnf").write_text(_CONFIGURATION)
    request = [program("openssl"), "req", "-x509", "-config", "openssl.cnf", "-days", "2", "-nodes"]
    key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1"]
    for name, signer in (("ca", []), ("server", ["-CA", "ca.pem", "-CAkey", "ca.key"])):
        files = ["-keyout", f"{name}.key", "-out", f"{name}.pem"]
        run([*request, *key, "-subj", f"/CN=test {name}", "-extensions", name, *files, *signer], cwd=folder)
    return Certificates(folder / "ca.pem", folder / "server.pem", folder / "server.key")
