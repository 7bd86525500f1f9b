"""Kombu's transport through a folder, where a worker never meets a message that is half written."""

import time
import uuid
from pathlib import Path
from typing import Any

from kombu.transport import filesystem
from kombu.utils.json import dumps


class Channel(filesystem.Channel):
    def _put(self, queue: str, payload: dict[str, Any], **kwargs: Any) -> None:  # type: ignore[override]
        """Kombu's own creates the file and then fills it. A worker that reads it in between dies."""
        path = Path(self.data_folder_out, f"{time.time_ns()}_{uuid.uuid4()}.{queue}.msg")
        unfinished = path.with_suffix(".part")
        try:
            unfinished.write_text(dumps(payload), "utf-8")
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)


class Transport(filesystem.Transport):
    Channel = Channel
