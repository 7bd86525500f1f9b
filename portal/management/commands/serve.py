import os
import signal
import subprocess
import sys
import threading
import time
from argparse import ArgumentParser
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.core.servers.basehttp import get_internal_wsgi_application
from waitress.adjustments import Adjustments
from waitress.server import create_server

import portal
from ingest.uploads.shelf import largest_upload
from search.words import loose_tokens

_ROOM_FOR_THE_FORM = 1 << 20


class Command(BaseCommand):
    help = "Serve the portal."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")
        parser.add_argument("--port", default=8000, type=int, help="0 takes any free one")
        parser.add_argument(
            "--no-worker", action="store_true", help="if workers run as services of their own"
        )

    def handle(self, *args: Any, **given: Any) -> None:
        host, port = given["host"], given["port"]
        if not 0 <= port < 1 << 16:
            raise CommandError("--port must be from 0 to 65535")
        if host not in settings.ALLOWED_HOSTS and not settings.PUBLIC_URL:
            settings.ALLOWED_HOSTS.append("*")  # Nothing says by which name visitors will come.
        application = get_internal_wsgi_application()
        scheme = urlsplit(settings.PUBLIC_URL).scheme or "http"  # With https, a proxy stands in front.
        try:
            server: Any = create_server(
                application,
                host=host,
                port=port,
                threads=8,
                ident="",
                url_scheme=scheme,
                max_request_body_size=_largest_request(),
                **_proxies(),
            )
        except (OSError, ValueError) as error:
            raise CommandError(
                f"cannot listen on {host}:{port}: {getattr(error, 'strerror', error)}"
            ) from None
        if not given["no_worker"]:
            threading.Thread(target=_keep_a_worker, daemon=True).start()

        # Loads the word lists, which the first visitor would have to wait for.
        threading.Thread(target=loose_tokens, args=["Gemeindearchiv"], daemon=True).start()

        port = server.effective_listen[0][1] if hasattr(server, "effective_listen") else server.effective_port
        self.stdout.write(f"Serving {settings.HOME} at http://{f'[{host}]' if ':' in host else host}:{port}/")
        self.stdout.flush()
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        server.run()


def _largest_request() -> int:
    """Beyond the limit for uploads, since the desk refuses a file with a reason and waitress without."""
    return max(Adjustments.max_request_body_size, largest_upload() + _ROOM_FOR_THE_FORM)


def _proxies() -> dict[str, Any]:
    """Unless it is told of proxies, waitress drops the header in which they name the visitor."""
    if not settings.PROXIES:
        return {}
    return {
        "trusted_proxy": "*",
        "trusted_proxy_count": settings.PROXIES,
        "trusted_proxy_headers": "x-forwarded-for",
    }


def _keep_a_worker() -> None:
    command = [sys.executable, "-m", "portal", "worker", "--until-input-ends", "--verbosity", "0"]
    package_folder = Path(portal.__file__).parents[1]
    while True:
        # From there, so that no folder of the user's that is called "search" or "portal" is imported.
        with subprocess.Popen(
            command, stdin=subprocess.PIPE, cwd=package_folder, env=_environment()
        ) as worker:
            worker.wait()
        time.sleep(2)


def _environment() -> dict[str, str]:
    """With the paths that were relative to this process' folder made absolute."""
    ca_file = {"OPENSEARCH_CA_FILE": settings.OPENSEARCH["ca_file"]} if settings.OPENSEARCH else {}
    return {**os.environ, "REPERTORIUM_HOME": str(settings.HOME), **ca_file}
