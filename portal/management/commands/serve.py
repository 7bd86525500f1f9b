import signal
import sys
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.core.servers.basehttp import get_internal_wsgi_application
from waitress.server import create_server

from portal.management.bars import index_bar
from search import follower, indexer


class Command(BaseCommand):
    help = "Serve the portal."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")
        parser.add_argument("--port", default=8000, type=int, help="0 takes any free one")

    def handle(self, *args: Any, **given: Any) -> None:
        host, port = given["host"], given["port"]
        if not 0 <= port < 1 << 16:
            raise CommandError("--port must be from 0 to 65535")
        if host not in settings.ALLOWED_HOSTS and not settings.PUBLIC_URL:
            settings.ALLOWED_HOSTS.append("*")  # Nothing says by which name visitors will come.
        try:
            server: Any = create_server(
                get_internal_wsgi_application(), host=host, port=port, threads=8, ident=""
            )
        except (OSError, ValueError) as error:
            raise CommandError(
                f"cannot listen on {host}:{port}: {getattr(error, 'strerror', error)}"
            ) from None
        if not indexer.is_built():
            with index_bar() as bar:
                indexer.catch_up(bar)
        follower.start()

        port = server.effective_listen[0][1] if hasattr(server, "effective_listen") else server.effective_port
        self.stdout.write(f"Serving {settings.HOME} at http://{f'[{host}]' if ':' in host else host}:{port}/")
        self.stdout.flush()
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        server.run()
