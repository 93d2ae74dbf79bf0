"""Listens on a port, and serves until it is stopped."""

import socket
import sys
import threading
import webbrowser
from contextlib import suppress

import uvicorn
from fastapi import FastAPI

from couplewise.errors import InputError


def listen(host: str, port: int) -> socket.socket:
    """Port 0 takes any that is free."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError, UnicodeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError.at(f"{host}:{port}", f"cannot listen here: {cause}. Try another --port.") from None


def address_at(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/"


def open_browser(address: str) -> None:
    """In a thread, because a text browser does not return until it is closed."""

    def start() -> None:
        if not webbrowser.open(address):
            print(f"No browser could be started. Open {address} yourself.", file=sys.stderr)

    threading.Thread(target=start, daemon=True).start()


def server_for(app: FastAPI) -> uvicorn.Server:
    return uvicorn.Server(
        uvicorn.Config(app, log_level="warning", server_header=False, ws="none", timeout_graceful_shutdown=5)
    )


def serve(app: FastAPI, listener: socket.socket) -> None:
    with listener, suppress(KeyboardInterrupt):
        server_for(app).run([listener])
