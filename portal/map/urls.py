from django.urls import path

from portal.map import views

urlpatterns = [
    path("map/", views.map_page, name="map"),
    path("map/view/", views.view_of_map, name="map-view"),
]
