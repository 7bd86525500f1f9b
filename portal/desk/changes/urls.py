from django.urls import path

from portal.desk.changes import views

urlpatterns = [
    path("changes/", views.listing, name="changes"),
    path("changes/<int:id>/", views.details, name="change"),
    path("changes/<int:id>/undo/", views.undo, name="change-undo"),
]
