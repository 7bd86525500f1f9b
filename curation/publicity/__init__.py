"""Saving without publishing: a transaction that is taken back if it changes which records are public.

Whether a record is public is derived from many values, also of other records. So nothing here lists fields
that are unsafe. The change is made, the access rules give their answers, and these are compared.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from curation.publicity.watch import WATCH, Refused, Watch, before_linking
from holdings.locks import changing_archive

__all__ = ["Refused", "Watch", "before_linking", "unchanged"]


@contextmanager
def unchanged() -> Iterator[Watch]:
    """Records saved for the first time are unpublished. Raises `Refused`, and then nothing is saved."""
    with changing_archive():
        watch = WATCH.get() or Watch()
        token = WATCH.set(watch)
        try:
            yield watch
            watch.check()
        finally:
            WATCH.reset(token)
