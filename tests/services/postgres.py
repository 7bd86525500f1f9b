"""A PostgreSQL cluster, version 15 or later.

Its collation is linguistic, so a query that leaves alphabetical order to the database gives another
order than on SQLite. Its user may create databases but, as in production, is no superuser.
"""

import os
import pwd
import secrets
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from tests.services.process import program, run
from tests.services.service import HOST, Server

_NAME = "repertorium"
_CLUSTER = [
    "--username=postgres",
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    "--locale=C.UTF-8",
    "--locale-provider=icu",
    "--icu-locale=de-CH",
    "--no-sync",
]
_SETTINGS = [
    f"--listen_addresses={HOST}",
    "--unix_socket_directories=",
    "--fsync=off",
    "--full_page_writes=off",
]


def find_programs() -> Path | None:
    """The folder of the server's programs, which Debian keeps off the PATH."""
    if found := shutil.which("initdb"):
        return Path(found).resolve().parent
    versions = Path("/usr/lib/postgresql").glob("*/bin/initdb")
    return max((file.parent for file in versions), key=lambda folder: float(folder.parent.name), default=None)


class Postgres(Server):
    name = "postgres"
    stop_signal = signal.SIGINT  # SIGTERM would wait for every client to leave.
    kill_signal = signal.SIGQUIT  # SIGKILL would leave backends and shared memory behind.

    @property
    def url(self) -> str:
        return f"postgresql://{_NAME}:{self._password}@{HOST}:{self.port}/{_NAME}"

    def remove(self) -> None:
        self.kill()
        if self._cluster.is_symlink():
            shutil.rmtree(self._cluster.readlink(), ignore_errors=True)
        super().remove()

    @property
    def _password(self) -> str:
        return self._remembered("password", lambda: secrets.token_hex(12))

    @property
    def _cluster(self) -> Path:
        return self.folder / "cluster"

    def _launch(self) -> None:
        if not self._cluster.exists():
            self._create()
        data = self._cluster.resolve()
        command = [_program("postgres"), "-D", str(data), "-p", str(self.port), *_SETTINGS]
        self._daemon.start(command, self.log, cwd=data, **_account())

    def _create(self) -> None:
        initdb, account = _program("initdb"), _account()
        if account:
            # The other user may be unable to enter our folder.
            self._cluster.symlink_to(tempfile.mkdtemp(prefix="repertorium-postgres-"))
            os.chown(self._cluster, account["user"], account["group"])
        data = self._cluster.resolve()
        # The superuser needs a password to satisfy initdb. Nobody logs in with it.
        with tempfile.NamedTemporaryFile("w") as password:
            print(secrets.token_hex(12), file=password, flush=True)
            if account:
                os.chown(password.name, account["user"], account["group"])
            run([initdb, "-D", data, f"--pwfile={password.name}", *_CLUSTER], cwd="/", **account)
        statements = (
            f"CREATE ROLE {_NAME} LOGIN CREATEDB PASSWORD '{self._password}'\n"
            f"CREATE DATABASE {_NAME} OWNER {_NAME}\n"
        )
        single_user = ["--single", "-D", str(data), "--fsync=off", "--exit_on_error=on", "postgres"]
        run([_program("postgres"), *single_user], input=statements, cwd="/", **account)

    def _answers(self) -> bool:
        address = ["-h", HOST, "-p", str(self.port), "-U", _NAME]
        return subprocess.run([_program("pg_isready"), "-q", *address]).returncode == 0


def _program(name: str) -> str:
    folder = find_programs()
    return str(folder / name) if folder else program(name)


def _account() -> dict[str, Any]:
    """Options for `subprocess` that drop root, as which PostgreSQL refuses to run."""
    if os.geteuid() != 0:
        return {}
    nobody = pwd.getpwnam("nobody")
    return {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
