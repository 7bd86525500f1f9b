from django.urls import path

from portal.desk.bulk import asking, duplicates, merging, previews

urlpatterns = [
    path("replace/units/", asking.replace_units, name="replace-units"),
    path("replace/descriptors/", asking.replace_descriptors, name="replace-descriptors"),
    path("update/units/", asking.update_units, name="update-units"),
    path("update/descriptors/", asking.update_descriptors, name="update-descriptors"),
    path("preview/", previews.preview, name="bulk-preview"),
    path("duplicates/", duplicates.duplicates, name="duplicates"),
    path("merge/", merging.choose, name="merge-choose"),
    path("merge/<id:winner>/<id:loser>/", merging.merge, name="merge"),
]
