from django.urls import path

from portal.viewing import views

urlpatterns = [
    path("units/<id:id>/citation.ris", views.ris, name="unit-ris"),
    path("units/<id:id>/citation.bib", views.bibtex, name="unit-bibtex"),
    path("units/<id:id>/earlier/", views.more_siblings, {"earlier": True}, name="earlier-siblings"),
    path("units/<id:id>/later/", views.more_siblings, {"earlier": False}, name="later-siblings"),
    path("units/<id:id>/files/<id:file_id>/<id:page>/<slug:size>.jpg", views.picture, name="picture"),
]
