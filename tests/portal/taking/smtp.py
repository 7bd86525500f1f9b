"""A mail server on a free local port, which speaks just enough SMTP."""

import email
import email.policy
import threading
from contextlib import contextmanager
from socketserver import StreamRequestHandler, ThreadingTCPServer


class _Session(StreamRequestHandler):
    def handle(self):
        self.wfile.write(b"220 ready\r\n")
        for line in self.rfile:
            command, reply = line[:4].upper(), b"250 ok"
            if command == b"RCPT" and self.server.is_refusing:
                reply = b"451 try later"
            elif command == b"QUIT":
                reply = b"221 bye"
            elif command == b"DATA":
                self.wfile.write(b"354 go on\r\n")
                content = b"".join(iter(self.rfile.readline, b".\r\n"))
                self.server.mails.append(email.message_from_bytes(content, policy=email.policy.default))
            self.wfile.write(reply + b"\r\n")


@contextmanager
def mail_server():
    with ThreadingTCPServer(("127.0.0.1", 0), _Session) as server:
        server.mails, server.is_refusing, server.port = [], False, server.server_address[1]
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
