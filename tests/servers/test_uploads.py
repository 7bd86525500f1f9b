"""An upload goes from a web process through Redis to a worker of its own."""

import pytest

from tests.archive import DEMO
from tests.installation import Installation
from tests.services import Redis, Worker

pytestmark = pytest.mark.servers

_AT_THE_DESK = """
from django.test import Client
from tests.installation import eventually
client = Client(headers={"host": "localhost"})
client.force_login(User.objects.create_superuser("anna"))
with open(%r, "rb") as file:
    address = client.post("/desk/uploads/", {"file": file})["Location"]
eventually(lambda: client.get(address + "progress/").json()["over"])
print(Unit.objects.exists())
client.post(address, {"step": "confirm", "job": Upload.objects.get().job_id})
eventually(lambda: client.get(address + "progress/").json()["over"])
print(Unit.objects.exists(), *Job.objects.filter(kind="upload").values_list("state", "delivered"))
"""


def test_worker_on_redis_tries_an_upload_and_imports_it_once_it_is_confirmed(tmp_path, cleanup):
    redis = cleanup.enter_context(Redis(tmp_path / "redis"))
    archive = Installation(tmp_path / "home", CELERY_BROKER_URL=redis.url, DATABASE_URL="", OPENSEARCH_URL="")
    cleanup.enter_context(Worker(tmp_path / "worker", archive.variables))

    told = archive.python(_AT_THE_DESK % str(DEMO / "units/leist.xml"))

    assert told.splitlines() == ["False", "True ('done', True) ('done', True)"]
