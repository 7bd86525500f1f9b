"""What only OpenSearch needs, on the real server."""

import socket
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.conf import settings
from django.test import override_settings

from search.clauses import AllOf
from search.engines import engine, index_prefix
from search.engines.base import Rejected, Unavailable
from search.engines.opensearch_client import Client, Server
from search.layout import Layout
from tests.archive import fresh_index
from tests.engines.conftest import on_opensearch
from tests.engines.test_contract import FEW, FIELDS, built, found, generation
from tests.services import OpenSearch, TlsProxy

pytestmark = pytest.mark.servers


@pytest.fixture
def few():
    with on_opensearch(INDEX_REPLICAS=2), fresh_index():
        layout = built("few", FEW)
        yield layout
        engine().drop(layout)


def indexes(pattern):
    with Client(Server(**settings.OPENSEARCH)).calling() as api:
        return api.indices.get(index=pattern)


def connected(**server):
    return override_settings(OPENSEARCH=settings.OPENSEARCH | server)


def test_index_has_the_prefix_shards_and_replicas_of_the_settings_and_an_alias(few):
    (index,) = indexes(f"{settings.INDEX_PREFIX}-*").values()

    assert [index["settings"]["index"][f"number_of_{name}"] for name in ("shards", "replicas")] == ["3", "2"]
    assert list(index["aliases"]) == [f"{index_prefix()}-few"]


def test_one_document_with_an_unknown_field_fails_the_whole_writing(few):
    with pytest.raises(Rejected, match=r"record 8: .*strict"), engine().writing(few) as writer:
        writer.add([{"id": 7}, {"id": 8, "unknown": 1}, {"id": 9}])


def test_rebuild_leaves_one_index_and_spares_an_archive_with_a_longer_prefix(few):
    with override_settings(INDEX_PREFIX=f"{index_prefix()}-few"):
        neighbour = built("few", FEW[:1])
    abandoned = engine().rebuilding(few, generation(few))
    abandoned.__enter__()

    built("few", FEW[:2])

    assert len(indexes(f"{settings.INDEX_PREFIX}-*")) == 2
    with override_settings(INDEX_PREFIX=f"{index_prefix()}-few"):
        assert found(neighbour) == [1]
        engine().drop(neighbour)


def test_tls_needs_the_right_authority_host_name_and_password(few, tmp_path):
    with TlsProxy(tmp_path, settings.OPENSEARCH["urls"][0]) as proxy:
        right = {
            "urls": (proxy.url,),
            "user": proxy.user,
            "password": proxy.password,
            "ca_file": str(proxy.ca_file),
        }
        in_address = proxy.url.replace("://", f"://{proxy.user}:{proxy.password}@")
        for change in ({}, {"urls": (in_address,), "user": "", "password": ""}):
            with connected(**right | change):
                assert found(few) == [1, 2, 3, 4]
        for change, cause in [
            ({"password": "wrong"}, "401"),
            ({"ca_file": ""}, "CERTIFICATE_VERIFY_FAILED"),
            ({"urls": (proxy.url.replace("127.0.0.1", "localhost"),)}, "(?i)hostname"),
        ]:
            with connected(**right | change), pytest.raises(Unavailable, match=cause) as failure:
                found(few)
            assert proxy.password not in str(failure.value)


def test_server_that_never_answers_is_given_up(few):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        address = f"http://127.0.0.1:{silent.getsockname()[1]}"
        with connected(urls=(address,), timeout=0.2), pytest.raises(Unavailable, match="timed out"):
            found(few)


def test_second_node_answers_when_the_first_does_not(few):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        with connected(urls=(f"http://127.0.0.1:{closed.getsockname()[1]}", *settings.OPENSEARCH["urls"])):
            assert [engine().counts(few, [AllOf()]) for _ in range(4)] == [[4]] * 4


def test_items_that_a_busy_server_turns_away_are_sent_again(tmp_path):
    """A real node with one writing thread and no queue answers 429 to whatever comes while it writes."""
    crowded = {"thread_pool.write.size": "1", "thread_pool.write.queue_size": "1"}
    with OpenSearch(tmp_path, settings=crowded) as node, on_opensearch(), connected(urls=(node.url,)):
        layout = Layout("busy", FIELDS)
        with engine().rebuilding(layout, generation(layout)) as writer, ThreadPoolExecutor(3) as threads:
            parts = [[{"id": id, "text": "akte"} for id in range(at, at + 300)] for at in range(0, 900, 300)]
            list(threads.map(writer.add, parts))

        with Client(Server((node.url,))).calling() as api:
            (stats,) = api.nodes.stats(metric="thread_pool")["nodes"].values()
        assert stats["thread_pool"]["write"]["rejected"] > 0
        assert found(layout) == list(range(900))


def test_address_may_end_in_a_slash_and_a_wrong_path_is_no_crash(few):
    (url,) = settings.OPENSEARCH["urls"]
    with connected(urls=(f"{url}/",)):
        assert engine().generation(few)
    with connected(urls=(f"{url}/wrong",)), pytest.raises(Unavailable):
        engine().generation(few)
