"""The desk's queue of orders."""

from collections.abc import Callable, Iterator
from typing import Any
from urllib.parse import quote

from django import forms
from django.contrib import admin, messages
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.defaultfilters import linebreaksbr
from django.template.loader import render_to_string
from django.utils.formats import date_format
from django.utils.html import format_html
from django.utils.text import Truncator
from django.utils.translation import get_language, gettext
from django.utils.translation import gettext_lazy as _

from formats.languages import language_name
from holdings.derivation import standing_of
from holdings.models import Unit
from portal.admin.searching import holding
from portal.presentation import presentation
from portal.taking import mails
from portal.taking.forms import TextField
from readingroom import mail_queue, orders, retention
from readingroom.models import OPEN_STATES, Mail, Order, State, states_of
from readingroom.offers import Offer, holds_hidden_units, offers

_LINES_IN_THE_LIST = 3


class StateFilter(admin.SimpleListFilter):
    """The queue begins with the open orders. A search looks through all."""

    title = _("state")
    parameter_name = "state"

    def __init__(self, request: HttpRequest, *args: Any) -> None:
        super().__init__(request, *args)
        self._default = "all" if request.GET.get("q") else "open"

    def value(self) -> str:
        return super().value() or self._default

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return [("open", _("Open orders")), ("all", _("All orders")), *State.choices]

    def choices(self, changelist: Any) -> Iterator[Any]:
        return iter(list(super().choices(changelist))[1:])  # Django's "All" would be the default.

    def queryset(self, request: HttpRequest, queryset: QuerySet[Order]) -> QuerySet[Order]:
        chosen = self.value()
        return queryset.filter(state__in={"open": OPEN_STATES, "all": State.values}.get(chosen, [chosen]))


class MailFilter(admin.SimpleListFilter):
    title = _("mail")
    parameter_name = "mail"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return [("unsent", _("not sent"))]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Order]) -> QuerySet[Order]:
        return queryset.filter(_has_unsent_mail()) if self.value() else queryset


class OrderForm(forms.ModelForm):
    reply = TextField(
        label=_("Message to the researcher"),
        help_text=_("It is sent by mail, together with the state. A new state is mailed without it too."),
        required=False,
        max_length=5000,
        widget=forms.Textarea({"rows": 4, "cols": 80}),
    )

    class Meta:
        model = Order
        fields = ["state", "remarks"]
        widgets = {"remarks": forms.Textarea({"rows": 2, "cols": 80})}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        state = self.fields.get("state")  # Whoever may only view has no fields.
        if isinstance(state, forms.ChoiceField):
            state.choices = [(each.value, each.label) for each in states_of(self.instance.kind)]
            # So that saving a page that was opened earlier does not undo a colleague's step.
            state.show_hidden_initial = True


def _has_unsent_mail() -> Exists:
    return Exists(Mail.objects.filter(order=OuterRef("id"), sent=None))


def _moving_to(state: State) -> Callable[..., None]:
    @admin.action(
        description=_("Set the state to “%(state)s”") % {"state": state.label}, permissions=["change"]
    )
    def action(desk: "OrderAdmin", request: HttpRequest, chosen: QuerySet[Order]) -> None:
        listed = list(chosen)
        moved = [order for order in listed if orders.move(order.id, state, archivist_id=request.user.pk)]
        for order in moved:
            desk.log_change(request, order, [{"changed": {"fields": ["State"]}}])
        mails.deliver_unless_a_worker_does()
        report = gettext("Orders changed: %(moved)d of %(chosen)d.") % {
            "moved": len(moved),
            "chosen": len(listed),
        }
        desk.message_user(request, report, messages.SUCCESS if moved == listed else messages.WARNING)

    return action


@admin.register(Order)
class OrderAdmin(admin.ModelAdmin):
    form = OrderForm
    list_display = ["number", "kind", "state", "name", "visit_on", "records", "placed", "is_mailed"]
    list_display_links = ["number", "kind"]
    list_filter = [StateFilter, "kind", MailFilter, "placed"]
    date_hierarchy = "visit_on"
    search_fields = [
        "=id",
        *holding("name", "email", "lines__reference_code", "lines__title", "lines__item_label"),
    ]
    ordering = ["id"]
    actions = ["send_again", "erase"]
    show_facets = admin.ShowFacets.NEVER
    readonly_fields = [
        *["placed", "visit_on", "lines", "history", "erasure"],
        *["name", "mailbox", "phone", "address", "message", "reads"],
    ]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Order]:
        listed = super().get_queryset(request).prefetch_related("lines")
        return listed.annotate(has_unsent_mail=_has_unsent_mail())  # type: ignore[no-any-return]

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        asked = (None, {"fields": ["placed", *(["visit_on"] if obj.visit_on else []), "lines"]})
        if obj.is_erased:
            return [asked, (_("Handling"), {"fields": ["state", "erasure"]})]
        given = [name for name in ("phone", "address", "message") if getattr(obj, name)]
        reply = ["reply"] if self.has_change_permission(request) else []
        return [
            asked,
            (_("Researcher"), {"fields": ["name", "mailbox", *given, "reads", "erasure"]}),
            (_("Handling"), {"fields": ["state", *reply, "remarks", "history"]}),
        ]

    def get_actions(self, request: HttpRequest) -> dict[str, Any]:
        if not (others := super().get_actions(request)) or not self.has_change_permission(request):
            return others
        moves = {f"move_to_{state}": _moving_to(state) for state in State if state is not State.RECEIVED}
        return {name: (move, name, move.short_description) for name, move in moves.items()} | others  # type: ignore[attr-defined]

    def get_view_on_site_url(self, obj: Any = None) -> str | None:
        return obj.get_absolute_url() if obj and not obj.is_erased else None

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if request.method == "GET" and self.has_view_permission(request):
            if cause := mails.obstacle():
                self.message_user(request, " ".join([gettext("No mail goes out."), cause]), messages.WARNING)
            elif not presentation().profile.email:
                cause = gettext("The archive's profile has no email address.")
                self.message_user(request, " ".join([gettext("No notices go out."), cause]), messages.WARNING)
            mails.deliver_unless_a_worker_does()
        return super().changelist_view(request, {"title": gettext("Orders")} | (extra_context or {}))

    def save_model(self, request: HttpRequest, obj: Order, form: Any, change: bool) -> None:
        stored = Order.objects.filter(id=obj.id)
        stored.exclude(active_on=None).update(remarks=obj.remarks)
        state = obj.state if "state" in form.changed_data else stored.get().state
        orders.move(obj.id, state, form.cleaned_data["reply"], request.user.pk)
        mails.deliver_unless_a_worker_does()

    @admin.action(description=_("Send unsent mails again"), permissions=["change"])
    def send_again(self, request: HttpRequest, chosen: QuerySet[Order]) -> None:
        self.message_user(request, gettext("Mails to be tried again: %d.") % mail_queue.try_again(chosen))
        mails.deliver_unless_a_worker_does()

    @admin.action(description=_("Erase the personal data now"), permissions=["delete"])
    def erase(self, request: HttpRequest, chosen: QuerySet[Order]) -> None:
        self.message_user(
            request, gettext("Orders whose personal data was erased: %d.") % retention.erase(chosen)
        )

    @admin.display(description=_("no."), ordering="id")
    def number(self, order: Order) -> int:
        return order.id

    @admin.display(description=_("records"))
    def records(self, order: Order) -> str:
        ordered = {line.unit_id: line for line in order.lines.all()}.values()
        labels = [Truncator(line.reference_code or str(line)).chars(40) for line in ordered]
        if len(labels) > _LINES_IN_THE_LIST:
            labels[_LINES_IN_THE_LIST:] = [f"+ {len(labels) - _LINES_IN_THE_LIST}"]
        return linebreaksbr("\n".join(labels), autoescape=True)

    @admin.display(description=_("mail sent"), boolean=True)
    def is_mailed(self, order: Any) -> bool | None:
        return None if order.is_erased else not order.has_unsent_mail

    @admin.display(description=_("records"))
    def lines(self, order: Order) -> str:
        """As they were ordered, with what the access rules say today."""
        lines = list(order.lines.all())
        units = Unit.objects.filter(id__in=[line.chosen_id for line in lines])
        today = {offer.chosen.id: offer for offer in offers(list(units))}
        rows = [(line, today.get(line.chosen_id), _cautions(today.get(line.chosen_id))) for line in lines]
        return render_to_string("portal/taking/desk_lines.html", {"rows": rows})

    @admin.display(description=_("mails"))
    def history(self, order: Order) -> str:
        written = order.mails.select_related("archivist")
        return render_to_string("portal/taking/desk_mails.html", {"mails": written})

    @admin.display(description=_("email"))
    def mailbox(self, order: Order) -> str:
        return format_html('<a href="mailto:{}">{}</a>', quote(order.email, "@"), order.email)

    @admin.display(description=_("language"))
    def reads(self, order: Order) -> str:
        return language_name(order.language, get_language() or "")

    @admin.display(description=_("personal data"))
    def erasure(self, order: Order) -> str:
        day = retention.erasure_day(order)
        return gettext("Will be erased on %s") % date_format(day) if day else gettext("Erased")


def _cautions(offer: Offer | None) -> list[str]:
    """What an archivist must know before handing the ordering unit over."""
    if not offer:
        return [gettext("The unit has been deleted.")]
    cautions = {
        gettext("The description is hidden."): offer.chosen.hidden,
        gettext("The records are closed."): not offer.is_open,
        gettext("Only this part is open. The rest of the file is closed."): (
            offer.is_open and not standing_of(offer.ordering_line).orderable
        ),
        gettext("It holds units that are hidden."): holds_hidden_units(offer.ordering_unit),
    }
    return [text for text, applies in cautions.items() if applies]
