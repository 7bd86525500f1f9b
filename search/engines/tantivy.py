"""The engine that needs no server: Tantivy, in this process.

Each index is a folder. The file "units.current" names the one in use, so a rebuild switches to its
new folder by one rename, and other processes notice at their next search.
"""

import logging
import shutil
import threading
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

import tantivy

from formats.digest import digest
from holdings.bulk import batches
from holdings.fields import to_json
from search.clauses import Clause
from search.engines.base import MANY_HITS, Document, Facets, Request, Result, Unavailable, Writer
from search.engines.tantivy_facets import Counter, Searched, counted
from search.engines.tantivy_files import Inspector
from search.engines.tantivy_paging import count, shortcut
from search.engines.tantivy_queries import restored, schema_of, stored, translate
from search.layout import CHECKSUM, Layout, Type

logger = logging.getLogger(__name__)

_WRITER_MEMORY = 64_000_000


class _Open(NamedTuple):
    folder: Path
    state: bytes
    """Its meta.json. The index is no older than that."""
    reader: tantivy.Index


class TantivyEngine:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._open: dict[str, _Open] = {}
        self._opening = threading.Lock()
        self._inspector, self._reported = Inspector(), set[Path]()
        self._counter = Counter()

    def search(self, layout: Layout, request: Request) -> Result:
        folder, state, index = self._opened(layout)
        searcher, query = index.searcher(), translate(request.clause, index)
        # Tantivy reserves memory for all the hits up to the last one asked for.
        if (limit := min(request.limit, searcher.num_docs - request.offset)) > 0:
            rest, offset = query, request.offset
            if request.sort and not request.descending:
                rest, offset = shortcut(index, searcher, query, request.sort, offset)
            order = tantivy.Order.Desc if request.descending else tantivy.Order.Asc
            found: Any = searcher.search(rest, limit, True, request.sort, offset, order)
            passed = request.offset - offset
            total, hits = passed + found.count, found.hits
        else:
            total, hits = count(searcher, query), []
        searched = Searched(index, searcher, query)
        if not (total and request.facets):
            facets: Facets = {name: [] for name in request.facets}
        elif total < MANY_HITS:
            facets = counted(searched, request.facets)
        else:
            key = (folder, digest(state), digest(repr(request.clause)))
            facets = self._counter.of_many(searched, request.facets, key)
        if request.sort:
            return Result(total, _ids(searcher, hits), facets, restored(hits[-1][0]) if hits else "")
        return Result(total, _ids(searcher, hits), facets, scores=[score for score, _ in hits])

    def counts(self, layout: Layout, clauses: Sequence[Clause]) -> list[int]:
        index = self._index(layout)
        searcher = index.searcher()
        return [count(searcher, translate(clause, index)) for clause in clauses]

    def all_ids(self, layout: Layout, clause: Clause) -> list[int]:
        index = self._index(layout)
        searcher, query = index.searcher(), translate(clause, index)
        total = count(searcher, query)
        return _ids(searcher, searcher.search(query, limit=total, count=False).hits) if total else []

    def generation(self, layout: Layout) -> str | None:
        try:
            folder = self._current(layout)
            if fault := self._inspector.fault_in(folder):
                if folder != self._current(layout):  # A rebuild has just ended.
                    return self.generation(layout)
                if folder not in self._reported:
                    self._reported.add(folder)
                    logger.warning("The index %s has to be rebuilt: %s", folder, fault)
                return None
            self._index(layout)
        except (Unavailable, OSError, ValueError):
            return None
        return folder.name

    def checksums(self, layout: Layout) -> list[tuple[int, int]]:
        searcher = self._index(layout).searcher()
        found = searcher.search(tantivy.Query.all_query(), limit=searcher.num_docs or 1, count=False).hits
        values = searcher.fast_field_values(CHECKSUM, [address for _, address in found])
        return list(zip(_ids(searcher, found), (int(value or 0) for value in values), strict=True))

    @contextmanager
    def writing(self, layout: Layout) -> Iterator[Writer]:
        # Opened anew, since an open index does not learn which files other processes have made since.
        self._open.pop(layout.name, None)
        with _writer(self._index(layout), layout) as writer:
            yield writer

    @contextmanager
    def rebuilding(self, layout: Layout, generation: str) -> Iterator[Writer]:
        folder = self._folder / generation
        in_use = self.generation(layout)
        # What a rebuild that was cut off has left.
        self._remove(layout, but=self._folder / in_use if in_use else None)
        folder.mkdir(parents=True)
        try:
            with _writer(tantivy.Index(schema_of(layout), str(folder)), layout) as writer:
                yield writer
        except BaseException:
            shutil.rmtree(folder, ignore_errors=True)
            raise
        pointer = self._folder / f"{layout.name}.next"
        pointer.write_text(generation)
        pointer.replace(pointer.with_suffix(".current"))
        self._remove(layout, but=folder)

    def drop(self, layout: Layout) -> None:
        (self._folder / f"{layout.name}.current").unlink(missing_ok=True)
        self._remove(layout)

    def _remove(self, layout: Layout, but: Path | None = None) -> None:
        for folder in self._folder.glob(f"{layout.name}-*"):
            if folder != but:
                shutil.rmtree(folder, ignore_errors=True)

    def _current(self, layout: Layout) -> Path:
        return self._folder / (self._folder / f"{layout.name}.current").read_text()

    def _index(self, layout: Layout) -> tantivy.Index:
        return self._opened(layout).reader

    def _opened(self, layout: Layout) -> _Open:
        """As of the last commit, by whichever process."""
        with self._opening:
            with suppress(OSError, ValueError):  # A rebuild may switch between two of the steps.
                return self._reopened(layout)
            try:
                return self._reopened(layout)
            except (OSError, ValueError) as error:
                raise Unavailable(f"The index cannot be opened: {error}") from error

    def _reopened(self, layout: Layout) -> _Open:
        folder = self._current(layout)
        state = (folder / "meta.json").read_bytes()
        open_folder, open_state, index = self._open.get(layout.name, (None, None, None))
        if index is None or folder != open_folder:
            index = tantivy.Index.open(str(folder))
            index.config_reader("manual")
        elif state != open_state:
            index.reload()
        self._open[layout.name] = opened = _Open(folder, state, index)
        return opened


class _Writer:
    def __init__(self, index: tantivy.Index, layout: Layout) -> None:
        self._sorted_by = [name for name, kind in layout.fields.items() if kind is Type.SORT]
        self._schema = index.schema
        self.inner = index.writer(_WRITER_MEMORY, num_threads=1)
        # A commit that was cut off has left files under the very names that the next one will choose.
        self.inner.garbage_collect_files()

    def add(self, documents: Iterable[Document]) -> None:
        for document in documents:
            sort_values = {name: stored(document[name]) for name in self._sorted_by if name in document}
            self.inner.add_json(to_json(document | sort_values))

    def remove(self, ids: Collection[int]) -> None:
        # Each deletion stays in memory, and is tried on every segment. So they are few and large.
        for batch in batches(ids, 100_000):
            self.inner.delete_documents_by_query(tantivy.Query.term_set_query(self._schema, "id", batch))


@contextmanager
def _writer(index: tantivy.Index, layout: Layout) -> Iterator[Writer]:
    writer = _Writer(index, layout)
    try:
        yield writer
        writer.inner.commit()
    finally:
        writer.inner.wait_merging_threads()  # Also frees Tantivy's own lock, and drops what is uncommitted.


def _ids(searcher: tantivy.Searcher, hits: list[tuple[Any, tantivy.DocAddress]]) -> list[int]:
    return [int(id or 0) for id in searcher.fast_field_values("id", [address for _, address in hits])]
