"""A real installation for tests: its commands run as processes, and it is asked over HTTP."""

import json
import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

CHECKOUT = Path(__file__).parents[1]


def eventually(condition, seconds=90):
    """Waits for something that another process does. The limit only ends a test that has failed."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return result


class Installation:
    def __init__(self, home, program=(sys.executable, str(CHECKOUT / "manage.py")), **variables):
        self.home, self.program = Path(home), list(program)
        self.variables = {"REPERTORIUM_HOME": str(home), **variables}
        self.url = ""

    def start(self, *arguments, **options):
        inherited = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, "cwd": self.home.parent}
        command = [*self.program, *map(str, arguments)]
        return subprocess.Popen(command, env=inherited | self.variables, **pipes | options)

    def attempt(self, *arguments):
        """The exit status, the output and the errors."""
        with self.start(*arguments) as process:
            out, errors = process.communicate(timeout=900)
        return process.returncode, out, errors

    def run(self, *arguments):
        status, out, errors = self.attempt(*arguments)
        assert status == 0, out + errors
        return out

    def json(self, *arguments):
        return json.loads(self.run(*arguments, "--json"))

    def python(self, code):
        """Runs in Django's shell, where every model is imported."""
        return self.run("shell", "--verbosity", "0", "--command", code).strip()

    @contextmanager
    def serving(self, *arguments):
        with self.start("serve", "--port", "0", *arguments, stderr=None) as server:
            try:
                self.url = re.search(r"http://\S+(?=/)", server.stdout.readline())[0]
                yield server
            finally:
                server.terminate()

    def get(self, path):
        """The status and the text."""
        try:
            reply = build_opener(ProxyHandler({})).open(self.url + path.removeprefix(self.url), timeout=120)
        except HTTPError as error:
            reply = error
        with reply:
            return reply.status, reply.read().decode()

    def api(self, path):
        status, text = self.get(path if "/api/" in path else f"/api/v1/{path}")
        assert status == 200, text
        return json.loads(text)

    def health(self):
        return json.loads(self.get("/healthz")[1])
