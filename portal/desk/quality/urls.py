from django.urls import path

from portal.desk.quality import mending, views

urlpatterns = [
    path("quality/", views.overview, name="quality"),
    path("quality/<slug:key>/", views.listing, name="quality-list"),
    path("quality/<slug:key>/<int:id>/", mending.mend, name="quality-mend"),
]
