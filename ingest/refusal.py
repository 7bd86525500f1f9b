"""A fault in one file refuses that file, and the import goes on."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from formats.problems import Unreadable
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
    except files.READ_ERRORS as error:
        report.refuse(None, f"cannot be read: {files.cause_of(error)}")
    except Exception as error:
        if has_lost_connection():  # No fault of the file, and the import's lock has gone with it.
            raise
        logger.exception("Could not import %s", report.name)
        report.refuse(None, f"could not be stored: {type(error).__name__}: {error}")
