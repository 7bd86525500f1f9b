"""Public searches that found nothing, from which archivists learn the names that are missing.

A request only counts in memory. A thread of the web server stores the counts, so a visitor never waits
for the database's writer. What was not stored when the process ends is lost.
"""

import logging
import re
import threading
import time
from collections import Counter
from dataclasses import replace
from datetime import date, timedelta
from string import digits
from typing import NamedTuple
from urllib.parse import urlencode

from django.conf import settings
from django.db import Error, connection, transaction
from django.db.models import F
from django.http import QueryDict
from django.utils import timezone

from formats.digest import digest
from holdings.bulk import batches
from search.field_rows import ROW_PARAMETERS
from search.models import FruitlessSearch
from search.parameters import worded_parameters
from search.queries import DescriptorQuery, LinkQuery, UnitQuery

logger = logging.getLogger(__name__)

MOST_STORED = 10_000
MOST_WAITING = 500
_LONGEST_WORDS = 200
_LONGEST_PARAMETERS = 2000
_SECONDS_BETWEEN_WRITES = 2.0

# Only parameters that the search reads: any other may be a tracker's mark on the visitor.
_OF_THE_WORDS = {*ROW_PARAMETERS, "descendants", "exact"}
# A mail address, or a Swiss social security number.
_TELLS_OF_SOMEONE = re.compile(r"\S@\S|\b756[. ]?\d{4}[. ]?\d{4}[. ]?\d\d\b")


class _Search(NamedTuple):
    of_descriptors: bool
    words: str
    parameters: str

    @property
    def digest(self) -> int:
        return digest((self.of_descriptors, self.words.casefold()))


class _Process:
    lock = threading.Lock()
    waiting: Counter[_Search] = Counter()
    has_a_thread = False
    writer: threading.Thread | None = None


def store_in_background() -> None:
    """For a web server. Each of its processes starts the thread when it needs it, so it may still fork."""
    _Process.has_a_thread = True


def note_units(query: UnitQuery, given: QueryDict) -> None:
    """Unless a filter may be to blame."""
    link = LinkQuery(query.link.descriptors)
    if not replace(query, text="", title="", reference="", elements={}, rows=(), link=link).has_conditions:
        worded = ["reference", *worded_parameters(given)]
        kept = [(k, given.getlist(k)) for k in given if k in worded or k.rstrip(digits) in _OF_THE_WORDS]
        _note(False, " ".join(word for name in worded for word in given.getlist(name)), kept)


def note_descriptors(query: DescriptorQuery, given: QueryDict) -> None:
    if query == DescriptorQuery(query.text, query.field, query.match, query.thesaurus_id):
        kept = [(k, given.getlist(k)) for k in given if k in ("q", "field", "match", "thesaurus")]
        _note(True, query.text, kept)


def _note(of_descriptors: bool, words: str, parameters: list[tuple[str, list[str]]]) -> None:
    search = _Search(of_descriptors, words, urlencode(parameters, doseq=True))
    fits = 0 < len(words) <= _LONGEST_WORDS and len(search.parameters) <= _LONGEST_PARAMETERS
    if not (settings.FRUITLESS_DAYS and fits) or _TELLS_OF_SOMEONE.search(words):
        return
    _wait(Counter([search]))
    with _Process.lock:
        if _Process.has_a_thread and not (_Process.writer and _Process.writer.is_alive()):
            _Process.writer = threading.Thread(target=_keep_storing, name="fruitless", daemon=True)
            try:
                _Process.writer.start()
            except RuntimeError:
                logger.warning("Could not start the thread that stores fruitless searches")


def _wait(searches: Counter[_Search]) -> None:
    with _Process.lock:
        for search, count in searches.items():
            if search in _Process.waiting or len(_Process.waiting) < MOST_WAITING:
                _Process.waiting[search] += count


def _keep_storing() -> None:
    while True:
        time.sleep(_SECONDS_BETWEEN_WRITES)
        if _Process.waiting:
            store()
            connection.close()


def store(today: date | None = None) -> None:
    """What this process has counted. If the database does not take it, it goes on waiting."""
    with _Process.lock:
        searches, _Process.waiting = _Process.waiting, Counter()
    try:
        with transaction.atomic():
            _add(searches, today or timezone.localdate())
            _trim()
            forget_due(today)
    except Error as cause:
        logger.info("Fruitless searches wait for the database: %s", cause)
        _wait(searches)


def _add(searches: Counter[_Search], today: date) -> None:
    new = [FruitlessSearch(digest=s.digest, last_day=today, **s._asdict()) for s in searches]
    FruitlessSearch.objects.bulk_create(new, ignore_conflicts=True)
    for search, count in searches.items():
        FruitlessSearch.objects.filter(digest=search.digest).update(count=F("count") + count, last_day=today)


def _trim() -> None:
    """The rarest go first, so that a flood of nonsense does not push out what is asked again and again."""
    if (surplus := FruitlessSearch.objects.count() - MOST_STORED) > 0:
        rarest = FruitlessSearch.objects.order_by("count", "last_day", "id").values_list("id", flat=True)
        for ids in batches(list(rarest[:surplus])):
            FruitlessSearch.objects.filter(id__in=ids).delete()


def forget_due(today: date | None = None) -> None:
    """It writes only if something is due, so it can be called often."""
    limit = (today or timezone.localdate()) - timedelta(days=settings.FRUITLESS_DAYS)
    if (due := FruitlessSearch.objects.filter(last_day__lte=limit)).exists():
        due.delete()
