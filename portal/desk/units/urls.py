from django.urls import path

from portal.desk.units import picker

urlpatterns = [
    path("units/options/", picker.options, name="unit-options"),
]
