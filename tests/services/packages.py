"""The Debian packages that the tests need."""

import os
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from tests.services.jars import jdk_program
from tests.services.postgres import find_programs
from tests.services.process import ServiceError, run

# While these files exist, a new package starts no system service and creates no cluster.
_RESTRAINTS = {
    Path("/usr/sbin/policy-rc.d"): "#!/bin/sh\nexit 101\n",
    Path("/etc/postgresql-common/createcluster.d/repertorium.conf"): "create_main_cluster = false\n",
}


def missing(*, with_java: bool) -> list[str]:
    found = {
        "postgresql": find_programs(),
        "redis-server": shutil.which("redis-server"),
        "chromium": shutil.which("chromium"),
        "yaz": shutil.which("yaz-client"),
        "openssl": shutil.which("openssl"),
    }
    if with_java:
        found |= {"default-jdk-headless": shutil.which(jdk_program("javac")), "maven": shutil.which("mvn")}
    return [package for package, place in found.items() if not place]


def install(packages: list[str]) -> None:
    names = ", ".join(packages)
    if not shutil.which("apt-get"):
        raise ServiceError(f"There is no apt-get here. Install these and put them on the PATH: {names}.")
    if os.geteuid() != 0 and not shutil.which("sudo"):
        raise ServiceError(f"There is no sudo here. Install these packages as root: {names}.")
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-o", "DPkg::Lock::Timeout=120", "--yes"]
    _as_root(*apt, "update")
    with ExitStack() as stack:
        for file, text in _RESTRAINTS.items():
            if not file.exists():
                stack.enter_context(_system_file(file, text))
        _as_root(*apt, "install", "--no-install-recommends", *packages)


@contextmanager
def _system_file(file: Path, text: str) -> Iterator[None]:
    try:
        _as_root("mkdir", "-p", str(file.parent))
        _as_root("tee", str(file), text=text)
        _as_root("chmod", "755", str(file))
        yield
    finally:
        _as_root("rm", "-f", str(file))


def _as_root(*command: str, text: str = "") -> None:
    run(command if os.geteuid() == 0 else ["sudo", *command], input=text)
