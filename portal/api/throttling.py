"""How often one visitor may ask. It is counted in memory, so each web process counts for itself."""

import threading
import time
from collections import OrderedDict

_MINUTE = 60


class Allowances:
    """Each visitor has a minute's requests in hand, and earns them back evenly."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._full_at: OrderedDict[str, float] = OrderedDict()
        """When each will have earned everything back. The last to be served come last."""

    def __len__(self) -> int:
        return len(self._full_at)

    def wait(self, visitor: str, per_minute: int, now: float | None = None) -> float:
        """0 if the request may pass, and then it is counted. Else the seconds until one may."""
        now = time.monotonic() if now is None else now
        with self._lock:
            while self._full_at and next(iter(self._full_at.values())) <= now:
                self._full_at.popitem(last=False)
            owed = max(self._full_at.get(visitor, now) - now, 0) + _MINUTE / per_minute
            if (wait := round(owed - _MINUTE, 6)) > 0:
                return wait
            self._full_at[visitor] = now + owed
            self._full_at.move_to_end(visitor)
            return 0
