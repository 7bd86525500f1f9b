"""What a script looks up before it writes: its own rights, keys, and units to link."""

from msgspec import Struct, to_builtins
from rest_framework.request import Request
from rest_framework.response import Response

from descriptors.models import Function, Role, Thesaurus
from portal.api.desk.base import DeskView, allow
from portal.api.desk.descriptors import descriptor_pages
from portal.api.entries import FunctionEntry, RoleEntry, ThesaurusEntry
from portal.api.envelopes import page_of
from portal.api.openapi import parameters as takes
from portal.api.openapi.operations import desk_reading
from portal.api.paging import whole_list
from search.given import Given
from search.parameters import LARGEST_PAGE
from search.staff.begun import units_for


class Account(Struct):
    username: str
    groups: list[str]
    permissions: list[str]


class Keys(Struct):
    thesauri: list[ThesaurusEntry]
    functions: list[FunctionEntry]
    roles: list[RoleEntry]


class DeskUnit(Struct):
    id: int
    reference_code: str
    title: str
    level: str
    parent: int | None
    public: bool


class OwnAccount(DeskView):
    @desk_reading("get_account", "The token's account and its rights", Account)
    def get(self, request: Request) -> Response:
        user = request.user
        groups = sorted(group.name for group in user.groups.all())
        return Response(to_builtins(Account(user.get_username(), groups, sorted(user.get_all_permissions()))))


class AllKeys(DeskView):
    @desk_reading("get_keys", "All thesauri, functions and roles, and the internal own fields", Keys)
    def get(self, request: Request) -> Response:
        allow(descriptor_pages().has_view_permission(request))
        keys = Keys(
            [ThesaurusEntry.of(t, for_staff=True) for t in Thesaurus.objects.prefetch_related("own_fields")],
            [FunctionEntry.of(function) for function in Function.objects.all()],
            [RoleEntry.of(role) for role in Role.objects.select_related("inverse")],
        )
        return Response(to_builtins(keys))


class UnitList(DeskView):
    @desk_reading(
        "desk_find_units",
        "The best 100 units for a text, hidden ones too",
        page_of(DeskUnit),
        takes.DESK_UNITS,
    )
    def get(self, request: Request) -> Response:
        allow(request.user.has_perm("holdings.view_unit"))
        units = units_for(Given(request.query_params).text("q"), LARGEST_PAGE)
        shown = [DeskUnit(u.id, u.reference_code, u.title, u.level, u.parent_id, not u.hidden) for u in units]
        return whole_list(request, shown)
