from django.urls import path

from portal.desk.lookups import views

urlpatterns = [
    path("lookups/gnd/", views.gnd_candidates, name="lookup-gnd"),
    path("lookups/swisstopo/", views.locations, name="lookup-swisstopo"),
    path("lookups/map/", views.map_page, name="lookup-map"),
]
