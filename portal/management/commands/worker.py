import logging
import os
import signal
import socket
import sys
import threading
import warnings
from argparse import SUPPRESS, ArgumentParser
from typing import Any

from celery.exceptions import SecurityWarning
from celery.signals import setup_logging
from django.core.management import BaseCommand, CommandError

import ingest.tasks  # noqa: F401  Declares its job.
from ingest.uploads import cleaning
from jobs import broker
from jobs.keeper import Keeper
from portal.taking import mails
from search.engines import place
from search.tasks import IndexWatch


class Command(BaseCommand):
    help = "Run imports, send mail and keep the index up to date. `serve` starts one worker by itself."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--until-input-ends", action="store_true", help=SUPPRESS)

    def handle(self, *args: Any, **given: Any) -> None:
        if given["until_input_ends"]:
            threading.Thread(target=_end_with_parent, daemon=True).start()
        setup_logging.connect(lambda **_: None, weak=False)  # Django's settings hold.
        warnings.simplefilter("ignore", SecurityWarning)
        # Before the broker answers: the index must follow without it too.
        Keeper(IndexWatch(), place()).start()
        threading.Thread(target=mails.keep_delivering, name="mail", daemon=True).start()
        threading.Thread(target=cleaning.keep_clean, name="uploads", daemon=True).start()
        worker = broker.app.WorkController(
            hostname=f"{os.getpid()}@{socket.gethostname()}",
            queues=[broker.queue_name()],
            pool_cls="threads",
            concurrency=4,
            without_gossip=True,
            without_mingle=True,
            without_heartbeat=True,
            ready_callback=lambda consumer: self._ready(given["verbosity"]),
        )
        # A job may stop anywhere, and the next worker picks it up. So there is nothing to wait for.
        for ending in (signal.SIGINT, signal.SIGTERM):
            signal.signal(ending, lambda *_: _end())
        worker.start()
        raise CommandError("The worker has stopped.")

    def _ready(self, verbosity: int) -> None:
        if verbosity:
            self.stdout.write("The worker is ready.")
            self.stdout.flush()


def _end_with_parent() -> None:
    """The parent holds the other end of standard input, and that closes however the parent ends."""
    sys.stdin.buffer.read()
    _end()


def _end() -> None:
    logging.shutdown()
    os._exit(0)
