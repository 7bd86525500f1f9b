"""The portal's own worker process."""

import os
import re
import sys
from collections.abc import Mapping
from pathlib import Path

from tests.services.paths import CHECKOUT
from tests.services.service import Service


class Worker(Service):
    name = "worker"
    command = [sys.executable, "-m", "portal", "worker"]

    def __init__(self, folder: Path, variables: Mapping[str, str] | None = None) -> None:
        super().__init__(folder)
        self._variables = dict(variables or {})

    def _launch(self) -> None:
        # The settings of a test run would replace the data folder.
        inherited = {key: value for key, value in os.environ.items() if key != "DJANGO_SETTINGS_MODULE"}
        environment = inherited | {"PYTHONUNBUFFERED": "1"} | self._variables
        self._daemon.start(self.command, self.log, cwd=CHECKOUT, env=environment)

    def _answers(self) -> bool:
        return re.search(r"\bready\b", self._output()) is not None
