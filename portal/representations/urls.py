from django.urls import path

from portal.representations import views
from portal.representations.offers import DESCRIPTOR_FORMATS, UNIT_FORMATS

urlpatterns = [
    path(f"{kind}s/<id:id>/export/{each.file_name}", view, {"wanted": each}, name=f"{kind}-{each.file_name}")
    for kind, view, formats in [
        ("unit", views.unit_file, UNIT_FORMATS),
        ("descriptor", views.descriptor_file, DESCRIPTOR_FORMATS),
    ]
    for each in formats
]
