"""Progress bars for the commands. They go to standard error, and only if that is a terminal."""

from collections.abc import Iterator
from contextlib import contextmanager

from tqdm import tqdm

from jobs.running import Progress


@contextmanager
def bar(label: str, unit: str) -> Iterator[Progress]:
    with tqdm(desc=label, unit=unit, unit_scale=True, disable=None, leave=False) as shown:

        def show(done: int, total: int) -> None:
            if total != shown.total or done < shown.n:
                shown.reset(total)
            shown.update(done - shown.n)

        yield show
