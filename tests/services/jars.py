"""OpenSearch's jars and our launcher, built from `node/`.

`node/pom.xml` names the version. OPENSEARCH_VERSION chooses another, and JAVA_HOME the JDK: 3.x needs
Java 21 or later.
"""

import hashlib
import os
import shutil
from pathlib import Path
from xml.etree import ElementTree

from tests.services.paths import STORE
from tests.services.process import ServiceError, program, run

_POM = Path(__file__).parent / "node" / "pom.xml"
_LAUNCHER = _POM.with_name("TestNode.java")


def version() -> str:
    return os.environ.get("OPENSEARCH_VERSION") or ElementTree.parse(_POM).findtext(
        "{*}properties/{*}opensearch.version", ""
    )


def jdk_program(name: str) -> str:
    home = os.environ.get("JAVA_HOME")
    return str(Path(home, "bin", name)) if home else name


def are_built() -> bool:
    stamp = _folder() / "sources.sha256"
    return stamp.exists() and stamp.read_text() == _digest()


def build() -> None:
    folder = _folder()
    shutil.rmtree(folder, ignore_errors=True)
    properties = [
        f"-Dopensearch.version={version()}",
        f"-DoutputDirectory={folder}",
        "-DincludeScope=runtime",
    ]
    run([program("mvn"), "--batch-mode", "--quiet", "-f", _POM, "dependency:copy-dependencies", *properties])
    javac = program(jdk_program("javac"))
    run([javac, "--release", "17", "-proc:none", "-cp", folder / "*", "-d", folder, _LAUNCHER])
    (folder / "sources.sha256").write_text(_digest())


def class_path() -> str:
    if not are_built():
        raise ServiceError(f"OpenSearch {version()} is missing. Run `python -m tests.services install`.")
    return f"{_folder()}{os.pathsep}{_folder() / '*'}"


def _folder() -> Path:
    return STORE / f"opensearch-{version()}"


def _digest() -> str:
    return hashlib.sha256(_POM.read_bytes() + _LAUNCHER.read_bytes()).hexdigest()
