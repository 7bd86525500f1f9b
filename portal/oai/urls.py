from django.urls import path

from portal.oai.views import oai

# A harvester would lose the body of its POST in a redirect.
urlpatterns = [path("oai", oai, name="oai"), path("oai/", oai)]
