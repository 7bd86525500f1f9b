"""An address that lacks its closing slash.

Django would answer 301. Clients follow that with a GET, so a POST would save nothing and still end in 200.
"""

from django.http import HttpRequest, HttpResponse, HttpResponsePermanentRedirect
from django.views.decorators.csrf import csrf_exempt


@csrf_exempt
def with_slash(request: HttpRequest) -> HttpResponse:
    status = 301 if request.method in ("GET", "HEAD") else 308
    return HttpResponsePermanentRedirect(request.get_full_path(force_append_slash=True), status=status)
