from django.urls import path, re_path

from portal.reconcile import beacon, views

urlpatterns = [
    re_path(r"^reconcile/?$", views.service, name="reconcile"),
    path("reconcile/suggest/entity", views.suggest_entity, name="reconcile-entities"),
    path("reconcile/suggest/type", views.suggest_type, name="reconcile-types"),
    path("reconcile/suggest/property", views.suggest_property, name="reconcile-properties"),
    path("reconcile/properties", views.propose_properties, name="reconcile-proposals"),
    path("reconcile/preview/<id:id>", views.preview, name="reconcile-preview"),
    path("beacon/gnd.txt", beacon.gnd_file, name="beacon"),
]
