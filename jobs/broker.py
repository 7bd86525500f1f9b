"""The Celery application, on Redis or on a folder in the data folder."""

from typing import Any

from celery import Celery
from django.conf import settings
from kombu.exceptions import OperationalError
from redis import RedisError

from holdings.installation import installation_token
from jobs.models import Job

_SECONDS_TO_CONNECT = 2
_AWAY = (OperationalError, RedisError, OSError)


def _transport() -> dict[str, Any]:
    if settings.CELERY_BROKER_URL:
        waits = dict.fromkeys(["socket_connect_timeout", "socket_timeout"], _SECONDS_TO_CONNECT * 2)
        return {"broker_url": settings.CELERY_BROKER_URL, "broker_transport_options": waits}
    messages, control = settings.HOME / "broker" / "messages", settings.HOME / "broker" / "control"
    messages.mkdir(parents=True, exist_ok=True)
    folders = {"data_folder_in": messages, "data_folder_out": messages, "control_folder": control}
    options = {name: str(folder) for name, folder in folders.items()} | {"polling_interval": 0.1}
    return {
        "broker_url": "filesystem://localhost",
        "broker_transport": "jobs.folder_transport:Transport",
        "broker_transport_options": options,
    }


app = Celery("repertorium", fixups=[])
app.conf.update(
    **_transport(),
    broker_connection_timeout=_SECONDS_TO_CONNECT,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    task_ignore_result=True,
    worker_enable_remote_control=False,
    worker_hijack_root_logger=False,
    worker_redirect_stdouts=False,
    worker_cancel_long_running_tasks_on_connection_loss=False,
)


def send(job: Job) -> bool:
    """Ask a worker to run the job. False if the broker does not answer."""
    try:
        with app.connection_for_write() as connection:
            connection.ensure_connection(max_retries=0)
            app.send_task(
                task_name(job.kind), [job.id], queue=queue_name(), connection=connection, retry=False
            )
    except _AWAY:
        return False
    return True


def answers() -> bool:
    try:
        with app.connection_for_write() as connection:
            connection.ensure_connection(max_retries=0)
    except _AWAY:
        return False
    return True


def task_name(kind: str) -> str:
    return f"repertorium.{kind}"


def queue_name() -> str:
    return f"repertorium-{installation_token()}"
