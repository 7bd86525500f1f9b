"""The engine for large archives: an OpenSearch cluster.

Searches and edits go to an alias, such as "prefix-units". A rebuild fills a new index, and moves the
alias in one step.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from holdings.bulk import batches
from search.clauses import Clause
from search.engines.base import MANY_HITS, Document, Facets, Request, Result, Writer
from search.engines.opensearch_client import Client, Server, failure
from search.engines.opensearch_queries import (
    Json,
    aggregation,
    counted,
    is_exact,
    mappings_of,
    source_of,
    translate,
)
from search.layout import CHECKSUM, Layout

_WINDOW = 10_000
"""The deepest hit that OpenSearch gives without `search_after`."""
_SHARES = 4


class OpenSearchEngine:
    def __init__(self, server: Server, prefix: str, shards: int, replicas: int) -> None:
        self._client, self._prefix = Client(server), prefix
        # Nothing is seen before the writer refreshes, so that an edit shows whole, as with Tantivy.
        self._settings = {
            "number_of_shards": shards,
            "number_of_replicas": replicas,
            "refresh_interval": "-1",
        }

    def search(self, layout: Layout, request: Request) -> Result:
        direction = "desc" if request.descending else "asc"
        hits_only: Json = {
            "query": translate(request.clause),
            "sort": [{request.sort: direction}, {"id": "asc"}] if request.sort else ["_score", {"id": "asc"}],
        }
        if not request.limit:
            body = {"query": hits_only["query"], "size": 0}
        elif request.offset + request.limit <= _WINDOW:
            body = hits_only | {"size": request.limit, "from": request.offset}
        else:
            body = hits_only | {"size": request.limit} | self._passing(layout, hits_only, request.offset)
        reply = self._ask(layout, body | {"track_total_hits": True})
        total = reply["hits"]["total"]["value"]
        found = [hit["sort"] for hit in reply["hits"]["hits"]]
        return Result(
            total,
            [id for _, id in found],
            self._facets(layout, hits_only["query"], request.facets, total),
            found[-1][0] if found and request.sort else "",
            [] if request.sort else [score for score, _ in found],
        )

    def counts(self, layout: Layout, clauses: Sequence[Clause]) -> list[int]:
        counts = []
        for batch in batches(clauses, 200):
            bodies = [{"query": translate(clause), "size": 0, "track_total_hits": True} for clause in batch]
            counts += [reply["hits"]["total"]["value"] for reply in self._ask_together(layout, bodies)]
        return counts

    def all_ids(self, layout: Layout, clause: Clause) -> list[int]:
        return [id for (id,) in self._all_hits(layout, {"query": translate(clause), "sort": ["id"]})]

    def checksums(self, layout: Layout) -> list[tuple[int, int]]:
        return [(id, checksum) for id, checksum in self._all_hits(layout, {"sort": ["id", CHECKSUM]})]

    def generation(self, layout: Layout) -> str | None:
        in_use = [name for name, aliases in self._indexes(layout).items() if self._alias(layout) in aliases]
        return in_use[0].removeprefix(f"{self._prefix}-") if in_use else None

    @contextmanager
    def writing(self, layout: Layout) -> Iterator[Writer]:
        writer = _Writer(self._client, layout, self._alias(layout), is_alias=True)
        yield writer
        writer.finish()

    @contextmanager
    def rebuilding(self, layout: Layout, generation: str) -> Iterator[Writer]:
        alias, index, patience = (
            self._alias(layout),
            f"{self._prefix}-{generation}",
            self._client.write_timeout,
        )
        with self._client.calling() as api:
            for name, aliases in self._indexes(layout).items():
                if alias not in aliases:  # Left by a rebuild that did not end.
                    api.indices.delete(index=name, request_timeout=patience)
            body = {"settings": self._settings, "mappings": mappings_of(layout)}
            api.indices.create(index=index, body=body, request_timeout=patience)
        writer = _Writer(self._client, layout, index, is_alias=False)
        yield writer
        writer.finish()
        former = [name for name in self._indexes(layout) if name != index]
        actions = [
            {"add": {"index": index, "alias": alias}},
            *[{"remove_index": {"index": n}} for n in former],
        ]
        with self._client.calling() as api:
            api.indices.update_aliases(body={"actions": actions}, request_timeout=patience)

    def drop(self, layout: Layout) -> None:
        if names := list(self._indexes(layout)):
            with self._client.calling() as api:
                api.indices.delete(index=names)

    def _facets(self, layout: Layout, query: Json, sizes: Mapping[str, int], hits: int) -> Facets:
        """Apart from the hits, since OpenSearch remembers only replies without any. Shares run at once."""
        if not (hits and sizes):
            return {name: [] for name in sizes}
        number = min(_SHARES if hits >= MANY_HITS else 1, len(sizes))
        shares = [list(sizes.items())[first::number] for first in range(number)]
        # The index may have more shards than the settings say now, or a shard may be searched in slices.
        for one_shard in (self._settings["number_of_shards"] == 1, False):
            wanted = [{name: aggregation(name, n, one_shard) for name, n in share} for share in shares]
            replies = self._ask_together(
                layout, [{"query": query, "size": 0, "aggs": each} for each in wanted]
            )
            found = {name: each for reply in replies for name, each in reply["aggregations"].items()}
            if all(map(is_exact, found.values())):
                break
        return {name: counted(name, found[name]) for name in sizes}

    def _alias(self, layout: Layout) -> str:
        return f"{self._prefix}-{layout.name}"

    def _indexes(self, layout: Layout) -> dict[str, Collection[str]]:
        """Each with its aliases. Never those of an archive whose prefix begins like ours."""
        ours = re.compile(re.escape(self._alias(layout)) + "(-[0-9a-f]{8}){2}")
        with self._client.calling() as api:
            found = api.indices.get_alias(index=f"{self._alias(layout)}-*")
        return {name: index["aliases"] for name, index in found.items() if ours.fullmatch(name)}

    def _passing(self, layout: Layout, body: Json, count: int) -> Json:
        """What makes a search begin after so many hits."""
        after = None
        while count:
            size = min(count, _WINDOW)
            passed = self._hits(layout, body, size, after)
            after, count = passed[-1] if passed else after, count - size if len(passed) == size else 0
        return {"search_after": after} if after else {}

    def _all_hits(self, layout: Layout, body: Json) -> Iterator[list[Any]]:
        found = self._hits(layout, body, _WINDOW, None)
        yield from found
        while len(found) == _WINDOW:
            found = self._hits(layout, body, _WINDOW, found[-1])
            yield from found

    def _hits(self, layout: Layout, body: Json, size: int, after: list[Any] | None) -> list[list[Any]]:
        """The sort values of the next hits."""
        body = body | {"size": size, "track_total_hits": False} | ({"search_after": after} if after else {})
        return [hit["sort"] for hit in self._ask(layout, body)["hits"]["hits"]]

    def _ask(self, layout: Layout, body: Json) -> Json:
        with self._client.calling() as api:
            reply: Json = api.search(
                index=self._alias(layout),
                body=body | {"stored_fields": "_none_"},
                allow_partial_search_results=False,
            )
        return reply

    def _ask_together(self, layout: Layout, bodies: list[Json]) -> list[Json]:
        header = {"index": self._alias(layout), "allow_partial_search_results": False}
        lines = [line for body in bodies for line in (header, body)]
        with self._client.calling() as api:
            replies: list[Json] = api.msearch(body=lines)["responses"]
        for reply in replies:
            if "error" in reply:
                raise failure(reply["status"], reply["error"])
        return replies


class _Writer:
    def __init__(self, client: Client, layout: Layout, target: str, is_alias: bool) -> None:
        self._client, self._layout, self._target, self._is_alias = client, layout, target, is_alias
        self._going: set[int] = set()

    def add(self, documents: Iterable[Document]) -> None:
        sources = [source_of(document, self._layout) for document in documents]
        self._going.difference_update(source["id"] for source in sources)  # Indexing replaces.
        self._send({"_id": source["id"], "_source": source} for source in sources)

    def remove(self, ids: Collection[int]) -> None:
        self._going.update(ids)

    def finish(self) -> None:
        self._send({"_op_type": "delete", "_id": id} for id in self._going)
        with self._client.calling() as api:
            reply = api.indices.refresh(index=self._target, request_timeout=self._client.write_timeout)
        if reply["_shards"]["failed"]:
            raise failure(503, reply["_shards"])

    def _send(self, actions: Iterable[Json]) -> None:
        # Without the demand, writing to an alias that has gone would make an index with a guessed mapping.
        self._client.bulk((action | {"_index": self._target} for action in actions), self._is_alias)
