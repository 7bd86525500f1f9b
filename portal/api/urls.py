from django.urls import include, path, re_path

from portal.api import slashes, views
from portal.api.browsing import contexts, objects, overviews, trees
from portal.api.openapi.views import Schema, docs

app_name = "api"

urlpatterns = [
    path("", views.Root.as_view(), name="root"),
    path("schema/", Schema.as_view(), name="schema"),
    path("docs/", docs, name="docs"),
    path("units/", views.UnitList.as_view(), name="units"),
    path("units/<id:id>/", views.UnitDetail.as_view(), name="unit"),
    path("units/<id:id>/children/", views.UnitChildren.as_view(), name="children"),
    path("units/<id:id>/files/", views.UnitFiles.as_view(), name="files"),
    path("units/<id:id>/files/<id:file_id>/pages/", contexts.FilePages.as_view(), name="pages"),
    path("units/<id:id>/context/", contexts.OfUnit.as_view(), name="unit-context"),
    path("plan/", trees.Plan.as_view(), name="plan"),
    path("timeline/", overviews.Timeline.as_view(), name="timeline"),
    path("places/", overviews.Places.as_view(), name="places"),
    path("places/clusters/", overviews.Clusters.as_view(), name="clusters"),
    path("descriptors/", views.DescriptorList.as_view(), name="descriptors"),
    path("descriptors/index/", views.Alphabet.as_view(), name="index"),
    path("descriptors/<id:id>/", views.DescriptorDetail.as_view(), name="descriptor"),
    path("descriptors/<id:id>/context/", contexts.OfDescriptor.as_view(), name="descriptor-context"),
    path("descriptors/<id:id>/objects/", objects.ObjectList.as_view(), name="objects"),
    path("objects/<id:id>/", objects.ObjectDetail.as_view(), name="object"),
    path("suggestions/", views.Suggestions.as_view(), name="suggestions"),
    path("thesauri/", views.ThesaurusList.as_view(), name="thesauri"),
    path("thesauri/<key:key>/tree/", trees.ThesaurusTree.as_view(), name="tree"),
    path("functions/", views.FunctionList.as_view(), name="functions"),
    path("roles/", views.RoleList.as_view(), name="roles"),
    path("archive/", overviews.About.as_view(), name="archive"),
    path("desk/", include("portal.api.desk.urls")),
    re_path(r"^.+/$", views.Unknown.as_view()),
    re_path(r"^.+$", slashes.with_slash),
]
