from django.urls import path, re_path

from portal.finding import crawlers, feed, scopequery

urlpatterns = [
    path("robots.txt", crawlers.robots, name="robots"),
    path("sitemap.xml", crawlers.sitemap_index, name="sitemap"),
    path("sitemap-pages.xml", crawlers.pages_sitemap, name="sitemap-pages"),
    re_path(
        r"^sitemap-(?P<kind>units|descriptors|objects)-(?P<number>[0-9]{1,9})\.xml$",
        crawlers.records_sitemap,
        name="sitemap-records",
    ),
    path("search/feed/", feed.new_units, name="feed"),
    path("<scopequery:old>", scopequery.forward, name="scopequery"),
]
