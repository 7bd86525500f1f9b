"""A fault in one file refuses that file, and the import goes on."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from formats.problems import Unreadable
from holdings.disk import lack_of_room
from holdings.locks import has_lost_connection
from ingest import files
from ingest.report import FileReport

logger = logging.getLogger(__name__)


@contextmanager
def refusing(report: FileReport) -> Iterator[None]:
    try:
        yield
    except Unreadable as error:
        report.refuse(error.line, error.cause)
    except Exception as error:
        if cause := lack_of_room(error):
            report.refuse(None, f"could not be stored: {cause}")
        elif isinstance(error, files.READ_ERRORS):
            report.refuse(None, f"cannot be read: {files.cause_of(error)}")
        elif has_lost_connection():  # No fault of the file, and the import's lock has gone with it.
            raise
        else:
            logger.exception("Could not import %s", report.name)
            report.refuse(None, f"could not be stored: {type(error).__name__}: {error}")
