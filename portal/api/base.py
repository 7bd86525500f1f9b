"""What every address of the API has: a limit on requests, and an ETag."""

import hashlib
from math import ceil
from typing import Any

from django.conf import settings
from django.utils.cache import get_conditional_response, patch_cache_control
from rest_framework.exceptions import Throttled
from rest_framework.request import Request
from rest_framework.views import APIView

from portal.taking.visitors import network_of
from portal.throttling import Allowances

allowances = Allowances()


def etag_of(content: bytes) -> str:
    return f'"{hashlib.sha256(content).hexdigest()[:32]}"'


class ApiView(APIView):
    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        """DRF's own throttles come after the check of the token, so a wrong one would not count."""
        limit = settings.API_REQUESTS_PER_MINUTE
        if limit and (wait := allowances.wait(network_of(request._request), limit)):
            raise Throttled(ceil(wait))
        super().initial(request, *args, **kwargs)

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        response = super().finalize_response(request, response, *args, **kwargs)
        # A cache has to ask each time, or it would go on showing a record that was withdrawn.
        patch_cache_control(response, no_cache=True)
        if request.method not in ("GET", "HEAD") or response.status_code != 200:
            return response
        response.setdefault("ETag", etag_of(response.render().content))
        if "If-None-Match" not in request.headers:
            return response
        unchanged = get_conditional_response(request._request, response["ETag"], response=response)
        return unchanged if unchanged and unchanged.status_code == 304 else response
