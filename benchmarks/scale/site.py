"""An installation with an invented archive."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from benchmarks.scale.archive import Shape, write_archive
from benchmarks.scale.client import Client
from benchmarks.scale.installation import Installation


class Site(Installation):
    """It keeps its files and data in `folder`, so that one import serves many measurements."""

    def __init__(self, folder: Path, shape: Shape) -> None:
        name = f"{shape.units}{'_in_one_file' * shape.one_file}"
        super().__init__(folder / f"home_{name}", name)
        self.shape, self._files = shape, folder / f"files_{name}"

    @property
    def files(self) -> Path:
        if not self._files.exists():
            unfinished = self._files.with_suffix(".part")
            shutil.rmtree(unfinished, ignore_errors=True)
            write_archive(unfinished, self.shape)
            unfinished.rename(self._files)
        return self._files

    def fill(self) -> None:
        """Unless an earlier run has."""
        if not self.home.exists():
            self.empty()
            self.run("ingest", "--here", self.files / "descriptors", self.files / "units")

    @contextmanager
    def serving(self) -> Iterator[Client]:
        self.fill()
        with super().serving() as client:
            yield client
