"""A table of rows within a form, of which only one page is loaded."""

from typing import Any

from django import forms
from django.contrib import admin
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, QueryDict
from django.utils.functional import cached_property
from django.utils.translation import gettext as _

from portal.admin.repeats import DistinctRows


class PagedFormSet(DistinctRows):
    page_size = 20
    asked = QueryDict()
    """The parameters of the form's address."""

    def all_rows(self) -> QuerySet[Any]:
        """In the order of the pages."""
        rows: QuerySet[Any] = self.queryset  # type: ignore[assignment]
        return rows

    def shown(self, rows: list[Any]) -> list[Any]:
        """What to make of the rows of one page."""
        return rows

    @cached_property
    def page(self) -> Any:
        ids: Any = self.all_rows().values_list("id", flat=True) if self.instance.pk else []
        return Paginator(ids, self.page_size).get_page(self.asked.get(self._parameter))

    @property
    def page_links(self) -> list[tuple[Any, str]]:
        """Each number with its address. The present page and the gaps have none."""
        pages, asked, links = self.page.paginator, self.asked.copy(), []
        for number in pages.get_elided_page_range(self.page.number, on_each_side=2, on_ends=1):
            asked[self._parameter] = str(number)
            leads_on = number not in (self.page.number, pages.ELLIPSIS)
            links.append((number, f"?{asked.urlencode()}#{self.prefix}-group" if leads_on else ""))
        return links

    def get_queryset(self) -> Any:
        """A list, since its rows may be copies."""
        return self._rows

    def clean(self) -> None:
        super().clean()
        if any(not form.instance.pk for form in self.initial_forms):
            raise forms.ValidationError(
                _("Someone else has removed one of these rows meanwhile. Load the page again.")
            )

    @property
    def _parameter(self) -> str:
        return f"{self.prefix}-page"

    @cached_property
    def _rows(self) -> list[Any]:
        if not self.instance.pk:
            return []
        if self.is_bound:  # Those that the form showed, whatever has been added since.
            sent = [self.data.get(f"{self.prefix}-{n}-id", "") for n in range(self.total_form_count())]
            ids = [int(id) for id in sent if id.isascii() and id.isdecimal() and len(id) < 19]
        else:
            ids = list(self.page)
        return self.shown(list(self.all_rows().filter(id__in=ids)))


class PagedInline(admin.TabularInline):
    formset: Any = PagedFormSet
    template, extra = "desk/descriptors/rows.html", 0

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        formset: Any = super().get_formset(request, obj, **kwargs)  # A new class for each request.
        formset.asked = request.GET
        return formset
