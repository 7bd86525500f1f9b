"""The broker of the default set-up."""

from pathlib import Path
from queue import Empty

import pytest
from django.test import override_settings
from kombu import Connection

from jobs import broker


def test_worker_does_not_see_a_message_until_it_is_whole(tmp_path, monkeypatch):
    with override_settings(CELERY_BROKER_URL="", HOME=tmp_path):
        given = broker._transport()
    write, looks = Path.write_text, []

    def slowly(path, text, encoding):
        write(path, text[:5], encoding)
        looks.append(path)
        with pytest.raises(Empty):
            queue.get_nowait()
        write(path, text, encoding)

    options = given["broker_transport_options"]
    with Connection(transport=given["broker_transport"], transport_options=options) as connection:
        queue = connection.SimpleQueue("jobs", no_ack=True)
        monkeypatch.setattr(Path, "write_text", slowly)
        queue.put([17])
        assert (len(looks), queue.get_nowait().payload) == (1, [17])
