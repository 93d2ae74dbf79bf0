"""The style sheets, scripts and icon of the pages."""

from pathlib import Path, PurePath

from starlette.responses import Response
from starlette.staticfiles import StaticFiles
from starlette.types import Scope

# Python asks the system for these, and some Windows registries call a script text/plain.
# A browser then refuses to run it.
_MEDIA_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
}


class PageFiles(StaticFiles):
    def __init__(self) -> None:
        super().__init__(directory=Path(__file__).with_name("static"))

    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        # On "not modified" too, which mends a copy that the browser kept with the wrong type.
        if media_type := _MEDIA_TYPES.get(PurePath(path).suffix.lower()):
            response.headers["Content-Type"] = media_type
        return response
