from django.urls import path, re_path

from portal.api import views

app_name = "api"

urlpatterns = [
    path("", views.Root.as_view(), name="root"),
    path("units/", views.UnitList.as_view(), name="units"),
    path("units/<id:id>/", views.UnitDetail.as_view(), name="unit"),
    path("units/<id:id>/children/", views.UnitChildren.as_view(), name="children"),
    path("units/<id:id>/files/", views.UnitFiles.as_view(), name="files"),
    path("descriptors/", views.DescriptorList.as_view(), name="descriptors"),
    path("descriptors/index/", views.Alphabet.as_view(), name="index"),
    path("descriptors/<id:id>/", views.DescriptorDetail.as_view(), name="descriptor"),
    path("suggestions/", views.Suggestions.as_view(), name="suggestions"),
    path("thesauri/", views.ThesaurusList.as_view(), name="thesauri"),
    path("functions/", views.FunctionList.as_view(), name="functions"),
    path("roles/", views.RoleList.as_view(), name="roles"),
    re_path(r"^.+/$", views.Unknown.as_view()),
]
