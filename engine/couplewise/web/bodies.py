"""A request's JSON, read strictly: a repeated key or a NaN must not slip into a selection."""

import json
import math
from collections import Counter
from typing import Annotated, Any

from fastapi import Depends
from starlette.exceptions import HTTPException
from starlette.requests import Request

from couplewise.errors import InputError, Problem


async def _json_object(request: Request) -> dict[str, Any]:
    if request.headers.get("content-type", "").partition(";")[0].strip().lower() != "application/json":
        raise HTTPException(415, "send a JSON object, with Content-Type: application/json.")
    try:
        data = json.loads(await request.body(), object_pairs_hook=_once_each, parse_int=_integer)
        json.dumps(data, ensure_ascii=False).encode()  # \ud800 is valid JSON, but no text
    except json.JSONDecodeError as error:
        cause = f"this is not valid JSON: {error.msg} at line {error.lineno}, column {error.colno}."
        raise InputError.at("body", cause) from None
    except UnicodeError:
        raise InputError.at("body", "this is not UTF-8 text.") from None
    except RecursionError:
        raise InputError.at("body", "this is nested too deeply.") from None
    if not isinstance(data, dict):
        raise InputError.at("body", "this must be one JSON object of keys and values.")
    return data


JsonObject = Annotated[dict[str, Any], Depends(_json_object)]


def refuse_repeats(keys: list[str]) -> None:
    if repeated := [key for key, count in Counter(keys).items() if count > 1]:
        raise InputError(Problem(key, "this is given twice; keep one of them.") for key in repeated)


def _once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    refuse_repeats([key for key, _ in pairs])
    if endless := [key for key, value in pairs if isinstance(value, float) and not math.isfinite(value)]:
        raise InputError(Problem(key, "this is not a finite number.") for key in endless)
    return dict(pairs)


def _integer(digits: str) -> int | float:
    return int(digits) if len(digits) < 19 else float(digits)  # int() raises on thousands of digits
