"""Accounts and groups."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.auth import admin as django_auth
from django.contrib.auth.forms import UserChangeForm
from django.contrib.auth.models import Group, User
from django.core.exceptions import PermissionDenied
from django.db.models import Count, QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from portal.admin.searching import holding
from portal.desk.accounts import attempts, groups, second_factor
from portal.desk.accounts.models import Identity

admin.site.unregister([User, Group])


class GroupsField(forms.ModelMultipleChoiceField):
    widget = forms.CheckboxSelectMultiple

    def label_from_instance(self, obj: Any) -> str:
        purpose = groups.PURPOSES.get(obj.name)
        return f"{groups.label(obj.name)} – {purpose}" if purpose else str(obj.name)


class GroupFilter(admin.RelatedFieldListFilter):
    def field_choices(self, field: Any, request: HttpRequest, model_admin: Any) -> Any:
        return [(group.id, groups.label(group.name)) for group in groups.in_order(Group.objects.all())]


class OwnAccountForm(UserChangeForm):
    """So that an archive never loses its last administrator."""

    def clean(self) -> dict[str, Any]:
        super().clean()
        new = self.cleaned_data
        stays_in_charge = (
            new.get("is_superuser")
            or Group.objects.filter(id__in=new.get("groups", []), permissions__codename="change_user")
            or any(right.codename == "change_user" for right in new.get("user_permissions", []))
        )
        if not (stays_in_charge and new.get("is_active") and new.get("is_staff")):
            raise forms.ValidationError(_("Only another administrator can take your rights away."))
        return new


@admin.register(User)
class UserAdmin(django_auth.UserAdmin):
    list_display = ["username", "full_name", "group_labels", "has_second_factor", "is_active", "last_login"]
    list_filter = [("groups", GroupFilter), "is_active"]
    search_fields = holding("username", "first_name", "last_name", "email")
    actions = ["unlock", "remove_second_factor", "disconnect"]
    readonly_fields = ["has_second_factor", "connections", "last_login", "date_joined"]
    filter_horizontal = ["user_permissions"]
    add_fieldsets = [
        (None, {"fields": ["username", "first_name", "last_name", "email", "groups"]}),
        (_("Logging in"), {"fields": ["password1", "password2"]}),
    ]
    fieldsets = [
        (None, {"fields": ["username", "first_name", "last_name", "email", "groups", "is_active"]}),
        (_("Logging in"), {"fields": ["password", *readonly_fields]}),
        (
            _("Single rights"),
            {"classes": ["collapse"], "fields": ["is_staff", "is_superuser", "user_permissions"]},
        ),
    ]

    class Media:
        css = {"all": ["desk/accounts.css"]}

    def get_queryset(self, request: HttpRequest) -> Any:
        return super().get_queryset(request).select_related("second_factor").prefetch_related("groups")

    def get_readonly_fields(self, request: Any, obj: Any = None) -> Any:
        return [*self.readonly_fields, *([] if request.user.is_superuser else ["is_superuser"])]

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        own = {"form": OwnAccountForm} if obj == request.user else {}
        return super().get_form(request, obj, change=change, **kwargs | own)

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == "groups":
            return GroupsField(groups.in_order(Group.objects.all()), required=False, label=_("Groups"))
        return super().formfield_for_dbfield(db_field, request, **kwargs)

    def has_change_permission(self, request: Any, obj: Any = None) -> bool:
        out_of_reach = obj and obj.is_superuser and not request.user.is_superuser
        return super().has_change_permission(request, obj) and not out_of_reach

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        may_change = obj != request.user and self.has_change_permission(request, obj)
        return super().has_delete_permission(request, obj) and may_change

    @admin.display(description=_("name"), ordering="last_name")
    def full_name(self, user: User) -> str:
        return user.get_full_name()

    @admin.display(description=_("Groups"))
    def group_labels(self, user: User) -> str:
        return ", ".join(groups.labels_of(user))

    @admin.display(description=_("Second factor"), boolean=True)
    def has_second_factor(self, user: User) -> bool:
        return hasattr(user, "second_factor")

    @admin.display(description="OpenID Connect")
    def connections(self, user: User) -> str:
        return ", ".join(map(str, Identity.objects.filter(user=user))) or "-"

    @admin.action(description=_("Unlock after failed logins"), permissions=["change"])
    def unlock(self, request: HttpRequest, users: QuerySet[User]) -> None:
        self._for_each(request, users, "unlock", attempts.unlock)

    @admin.action(description=_("Switch the second factor off"), permissions=["change"])
    def remove_second_factor(self, request: HttpRequest, users: QuerySet[User]) -> None:
        self._for_each(request, users, "remove_second_factor", second_factor.remove)

    @admin.action(description=_("Disconnect from OpenID Connect"), permissions=["change"])
    def disconnect(self, request: HttpRequest, users: QuerySet[User]) -> None:
        self._for_each(request, users, "disconnect", lambda user: user.identities.all().delete())

    def _for_each(self, request: HttpRequest, users: QuerySet[User], action: str, step: Any) -> None:
        if not all(self.has_change_permission(request, user) for user in users):
            raise PermissionDenied
        for user in users:
            step(user)
            self.log_change(request, user, str(getattr(self, action).short_description))
        done = ngettext("Done for %(number)d account.", "Done for %(number)d accounts.", len(users))
        messages.success(request, done % {"number": len(users)})


@admin.register(Group)
class GroupAdmin(django_auth.GroupAdmin):
    list_display = ["label", "purpose", "members"]
    ordering = ["id"]

    def get_queryset(self, request: HttpRequest) -> Any:
        return super().get_queryset(request).annotate(member_count=Count("user"))

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return ["name"] if obj and obj.name in groups.LABELS else []

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_delete_permission(request, obj) and not (obj and obj.name in groups.LABELS)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        held = form.instance.permissions.count()
        groups.install()
        if form.instance.permissions.count() > held:
            advice = _("A standard group keeps its standard rights. For fewer, make a group of your own.")
            messages.warning(request, advice)

    @admin.display(description=_("name"))
    def label(self, group: Group) -> str:
        return groups.label(group.name)

    @admin.display(description=_("description"))
    def purpose(self, group: Group) -> str:
        return str(groups.PURPOSES.get(group.name, ""))

    @admin.display(description=_("accounts"))
    def members(self, group: Any) -> int:
        return int(group.member_count)
