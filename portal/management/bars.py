"""Progress bars for the commands. They go to standard error, and only if that is a terminal."""

from collections.abc import Iterator
from contextlib import contextmanager

from tqdm import tqdm

from ingest.progress import Progress
from search import indexer


class ImportBar(Progress):
    def __init__(self) -> None:
        self.bar = tqdm(desc="Importing", unit="B", unit_scale=True, disable=None, leave=False)

    def start(self, total: int) -> None:
        self.bar.reset(total)

    def advance(self, size: float) -> None:
        self.bar.update(int(size))


@contextmanager
def index_bar() -> Iterator[indexer.Progress]:
    with tqdm(desc="Indexing", unit=" records", disable=None, leave=False) as bar:

        def show(done: int, total: int) -> None:
            if total != bar.total or done < bar.n:
                bar.reset(total)
            bar.update(done - bar.n)

        yield show
