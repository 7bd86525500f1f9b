from django.urls import path

from portal.portraits import views

urlpatterns = [path("descriptors/<id:id>/portrait.jpg", views.portrait, name="portrait")]
