"""Work on a second core, which in Python takes a second process.

It is a new interpreter and not one of `multiprocessing`: forking is unsafe beside threads, and spawning
would run the calling program's main module again.
"""

import gc
import logging
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress

import django
from django.conf import settings
from django.db import connection

logger = logging.getLogger(__name__)


@contextmanager
def meanwhile(work: Callable[[], object]) -> Iterator[None]:
    """Has `work` done by the time the block ends. It must pickle, and be harmless to repeat.

    What the other process cannot do is done here after the block, and so raises its errors here.
    """
    with ExitStack() as stack:
        process = None
        # Another process would not see the rows of an open transaction.
        if (os.cpu_count() or 1) > 1 and settings.SETTINGS_MODULE and not connection.in_atomic_block:
            with suppress(OSError):
                process = stack.enter_context(_started(work))
        yield
        if process and process.wait() == 0:
            return
    logger.debug("No second process has done %r", work)
    work()


@contextmanager
def _started(work: Callable[[], object]) -> Iterator[subprocess.Popen[bytes]]:
    variables = {"DJANGO_SETTINGS_MODULE": settings.SETTINGS_MODULE, "PYTHONPATH": os.pathsep.join(sys.path)}
    with subprocess.Popen(
        [sys.executable, "-P", "-m", __name__],
        env=os.environ | variables,
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    ) as process:
        try:
            assert process.stdin
            pickle.dump((_database(), gc.get_threshold(), work), process.stdin)
            process.stdin.flush()
            yield process
        finally:
            process.kill()


def _database() -> list[str]:
    return [str(connection.settings_dict[name]) for name in ("HOST", "PORT", "NAME")]


def _end_with_the_caller() -> None:
    """Its locks are freed when it dies, and so is its end of the pipe."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


def _main() -> None:
    django.setup()
    database, thresholds, work = pickle.load(sys.stdin.buffer)
    if database != _database():
        sys.exit("The caller has changed its settings.")
    gc.set_threshold(*thresholds)
    threading.Thread(target=_end_with_the_caller, daemon=True).start()
    work()


if __name__ == "__main__":
    _main()
