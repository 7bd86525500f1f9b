"""The command `python -m tests.services`."""

import argparse
import sys

from tests.services import jars, packages, shared
from tests.services.paths import VARIABLES_FILE
from tests.services.process import ServiceError


def install() -> None:
    own_node = shared.given_opensearch() is None
    if missing := packages.missing(with_java=own_node):
        print(f"Installing {', '.join(missing)}", flush=True)
        packages.install(missing)
    if own_node and not jars.are_built():
        print(f"Installing OpenSearch {jars.version()}", flush=True)
        jars.build()


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m tests.services",
        description="PostgreSQL, Redis, OpenSearch and a worker for the tests.",
        epilog="OPENSEARCH_URL names a server to use in place of our own node. OPENSEARCH_VERSION and "
        "JAVA_HOME choose another release for that node; 3.x needs Java 21 or later.",
    )
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("install", help="install what is missing")
    start = commands.add_parser("start", help=f"start them empty, and write {VARIABLES_FILE.name}")
    start.add_argument("--no-worker", action="store_true", help="start only the servers")
    commands.add_parser("stop", help="stop them and delete their data")
    arguments = parser.parse_args()
    try:
        if arguments.command == "install":
            install()
        elif arguments.command == "start":
            folder = shared.start(with_worker=not arguments.no_worker)
            print(f"Started. Variables are in {VARIABLES_FILE.name}, logs in {folder}.")
        else:
            shared.stop()
    except ServiceError as error:
        sys.exit(f"services: {error}")


if __name__ == "__main__":
    main()
