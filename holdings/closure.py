"""When closure ends. Pure functions. Days are counted as `date.toordinal` does."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import date

from msgspec import Struct
from msgspec.structs import replace

from formats.dates import OPEN_END
from holdings.terms import ENDLESS, Terms

_BY_CATEGORY = -1
"""As a period: the unit's category is nearer than any period above it."""


class Life(Struct, frozen=True, order=True, gc=False):
    """Of a linked person: the link's function, and the latest year that each date allows, or 0."""

    function: str
    birth: int = 0
    death: int = 0


@dataclass(frozen=True, slots=True)
class Category:
    """One of an archive's closure categories. `holdings.models.ClosureCategory` explains the fields."""

    years: int
    personal_data: bool = False
    after_death: int | None = None
    after_birth: int | None = None
    without_life_dates: int | None = None
    only_shortens: bool = False
    functions: frozenset[str] = frozenset()

    @property
    def runs_from_life(self) -> bool:
        return self.after_death is not None or self.after_birth is not None

    def last_year(self, end_year: int, period: int | None, lives: Collection[Life]) -> int:
        """`period` is what the unit or an ancestor states. The result may be `ENDLESS` or more."""
        least = self.years if period is None else period
        if not self.runs_from_life:
            return end_year + least
        unknown = ENDLESS if self.without_life_dates is None else self.without_life_dates
        if self.only_shortens and period is not None:
            least, unknown = min(self.years, period), period
        by_life = [self._by_life(life) for life in lives if self._counts(life)]
        last = max(year or end_year + unknown for year in by_life or [None])
        return max(end_year + least, min(last, end_year + unknown) if self.only_shortens else last)

    def _counts(self, life: Life) -> bool:
        return life.function in self.functions if self.functions else life.function != "creator"

    def _by_life(self, life: Life) -> int | None:
        if life.death and self.after_death is not None:
            return life.death + self.after_death
        if life.birth and self.after_birth is not None:
            return life.birth + self.after_birth
        return None


@dataclass(frozen=True, slots=True)
class Policy:
    """The archive's closure periods and categories, and the day of the question."""

    today: int
    period: int = 30
    period_with_personal_data: int = 50
    categories: Mapping[str, Category] = field(default_factory=dict)
    """By the `word_key` of each of their names."""

    def read(self, terms: Terms) -> Terms:
        """A unit's own terms, with what its categories add. One that the archive lacks says nothing."""
        if terms.categories is None:
            return terms
        known = tuple(key for key in terms.categories if key in self.categories)
        if not known:
            return replace(terms, categories=None)
        return replace(
            terms,
            categories=known,
            privacy=any(self.categories[key].personal_data for key in known) or terms.privacy,
            period=_BY_CATEGORY if terms.period is None else terms.period,
        )

    def years(self, terms: Terms) -> int:
        """The closure period, leaving lives aside."""
        if terms.period is None:
            return self.period_with_personal_data if terms.privacy else self.period
        if terms.period == _BY_CATEGORY:
            return max(self.categories[key].years for key in terms.categories or ())
        return terms.period

    def closure_end(self, terms: Terms, end_day: int | None, lives: Collection[Life] = ()) -> int | None:
        """For terms that were `read`. None if closure never ends, or its end is not known."""
        if terms.stated_end is not None:
            return terms.stated_end
        if end_day is None or end_day == OPEN_END:
            return None
        end_year, period = (
            date.fromordinal(end_day).year,
            None if terms.period == _BY_CATEGORY else terms.period,
        )
        by_category = [
            self.categories[key].last_year(end_year, period, lives) for key in terms.categories or ()
        ]
        year = max(by_category, default=end_year + self.years(terms))
        return None if year - end_year >= ENDLESS else date(min(year, date.max.year), 12, 31).toordinal()
