"""What every request must pass. The server has no accounts, so other sites have to be kept out."""

import ipaddress
import re
from collections.abc import Collection, Mapping

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from couplewise import limits
from couplewise.errors import Problem
from couplewise.web.refusals import refusal

_POLICY = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'; form-action 'self'; img-src 'self'"
DOCUMENT_POLICY = f"{_POLICY}; style-src 'unsafe-inline'"  # sheets and books carry their own style
_HEADERS = {
    "Content-Security-Policy": f"{_POLICY}; script-src 'self'; style-src 'self'; connect-src 'self'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-cache",
}
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::[0-9]{1,5})?")


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


class Guard:
    """`body_limits` has, by path, those that differ from the usual one."""

    def __init__(
        self, app: ASGIApp, host: str, names: Collection[str], body_limits: Mapping[str, int]
    ) -> None:
        self._app, self._body_limits = app, body_limits
        self._is_private = is_loopback(host)
        self._names = {name.lower() for name in (host, *names)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        limit, received = self._body_limits.get(scope["path"], limits.REQUEST_BYTES), 0

        async def receive_within_limit() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit:  # a body sent in chunks does not state its length
                raise HTTPException(413, _too_large(limit))
            return message

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if refused := self._reason_to_refuse(Headers(scope=scope), scope["method"], limit):
            status, problem = refused
            await refusal(Request(scope), status, [problem])(scope, receive, send_with_headers)
        else:
            await self._app(scope, receive_within_limit, send_with_headers)

    def _reason_to_refuse(self, headers: Headers, method: str, limit: int) -> tuple[int, Problem] | None:
        host = headers.get("host", "").lower()
        if not self._knows(host):
            mend = "Use the address that `couplewise serve` printed, or start it with --allow-host NAME."
            return 400, Problem("Host", f"this server does not answer to that name. {mend}")
        foreign = headers.get("origin", f"http://{host}").lower() not in (f"http://{host}", f"https://{host}")
        if headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
            # A shared link may be followed from anywhere.
            foreign |= method != "GET" or headers.get("sec-fetch-dest") != "document"
        if foreign:
            return 403, Problem("Origin", "a request from another site is refused.")
        length = headers.get("content-length", "0")
        if not re.fullmatch(r"[0-9]{1,15}", length) or int(length) > limit:
            return 413, Problem("body", _too_large(limit))
        return None

    def _knows(self, host: str) -> bool:
        """Another site can point its own name at this machine, but not a bare address."""
        if not (match := _HOST.fullmatch(host)):
            return False
        name = match[1] or match[2]
        return name in self._names or is_loopback(name) or bool(not self._is_private and _address(name))


def _too_large(limit: int) -> str:
    size = f"{limit // limits.MEGABYTE} MB" if limit >= limits.MEGABYTE else f"{limit // 1024} kB"
    return f"this is larger than {size}, the most that is taken here."
