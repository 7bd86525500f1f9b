"""A tile server on this machine, so that no browser of the tests asks swisstopo."""

import io
import threading
from contextlib import contextmanager
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from PIL import Image

PATH = "/{layer}/{time}/{z}/{x}/{y}.{ext}"


@cache
def _picture():
    picture = io.BytesIO()
    Image.new("RGB", (256, 256), "gainsboro").save(picture, "PNG")
    return picture.getvalue()


class _Tiles(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Type", "image/png")
        self.send_header("Content-Length", str(len(_picture())))
        self.end_headers()
        self.wfile.write(_picture())

    def log_message(self, *_):
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 64

    def handle_error(self, *_):
        """A browser hangs up on the tiles that it no longer needs."""


running = set()
"""The origins of those that are serving."""


@contextmanager
def tile_server():
    """Yields a value for REPERTORIUM_MAP_TILES."""
    with _Server(("127.0.0.1", 0), _Tiles) as server:
        origin = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        running.add(f"{origin}/")
        try:
            yield origin + PATH
        finally:
            running.remove(f"{origin}/")
            server.shutdown()
