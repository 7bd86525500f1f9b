from django.contrib import admin
from django.urls import include, path, re_path, register_converter

from portal.addresses import IdConverter, KeyConverter, ScopeQueryConverter
from portal.descriptor_page.views import descriptor_page
from portal.pages import (
    alphabet,
    descriptors,
    field_search,
    files,
    help,
    home,
    objects,
    plan,
    profile,
    search,
    suggestions,
    thesauri,
    units,
)

register_converter(IdConverter, "id")
register_converter(KeyConverter, "key")
register_converter(ScopeQueryConverter, "scopequery")

urlpatterns = [
    path("", home.home, name="home"),
    path("search/", search.hit_list, name="search"),
    path("search/fields/", field_search.field_search, name="field-search"),
    path("search/suggestions/", suggestions.options, name="suggestions"),
    path("plan/", plan.plan, name="plan"),
    path("plan/branch/", plan.branch, name="plan-branch"),
    path("units/<id:id>/", units.unit_page, name="unit"),
    path("units/<id:id>/files/<id:file_id>/", files.download, name="file"),
    path("thesauri/", thesauri.thesauri, name="thesauri"),
    path("thesauri/<key:key>/", thesauri.tree, name="thesaurus"),
    path("thesauri/<key:key>/branch/", thesauri.branch, name="thesaurus-branch"),
    path("descriptors/", descriptors.hit_list, name="descriptors"),
    path("descriptors/index/", alphabet.index, name="alphabet"),
    path("descriptors/<id:id>/", descriptor_page, name="descriptor"),
    path("descriptors/<id:id>/objects/", objects.of_descriptor, name="descriptor-objects"),
    path("objects/<id:id>/", objects.object_page, name="object"),
    path("help/", help.search_help, name="help"),
    path("about/", profile.about, name="about"),
    path("logo/<key:digest>", profile.logo, name="logo"),
    re_path(r"^theme/(?P<colour>[0-9a-f]{6})\.css$", profile.theme, name="theme"),
    path("", include("portal.finding.urls")),
    path("", include("portal.viewing.urls")),
    path("", include("portal.representations.urls")),
    path("", include("portal.portraits.urls")),
    path("", include("portal.map.urls")),
    path("", include("portal.taking.urls")),
    path("", include("portal.reconcile.urls")),
    path("", include("portal.oai.urls")),
    path("", include("portal.sru.urls")),
    path("api/v1/", include("portal.api.urls")),
    path("desk/", include("portal.desk.urls")),
    path("desk/", admin.site.urls),
    path("admin/", (admin.site.get_urls(), "admin", "former-admin")),
]

handler403 = "portal.desk.accounts.refusal.forbidden"
handler404 = "portal.pages.errors.not_found"
