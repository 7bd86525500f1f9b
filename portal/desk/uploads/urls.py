from django.urls import path

from portal.desk.uploads import views

urlpatterns = [
    path("uploads/", views.uploads, name="uploads"),
    path("uploads/<uuid:token>/", views.upload, name="upload"),
    path("uploads/<uuid:token>/progress/", views.progress, name="upload-progress"),
]
