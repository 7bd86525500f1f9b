from django.urls import include, path

app_name = "desk"

_TOPICS = ("accounts", "bulk", "changes", "descriptors", "lookups", "quality", "units", "uploads")

urlpatterns = [path("", include(f"portal.desk.{topic}.urls")) for topic in _TOPICS]
