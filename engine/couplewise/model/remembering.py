"""A cache that lives and dies with a part of the rule base."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])
_MOST = 256


def remembered(function: Function) -> Function:
    """Keeps results on the first argument. A global cache would keep every edited rule base alive."""

    @wraps(function)
    def recall(owner: Any, *arguments: Any) -> Any:
        known = vars(owner).setdefault(function.__qualname__ + " results", {})
        found = known.get(arguments, recall)
        if found is recall:
            if len(known) >= _MOST:
                known.clear()
            found = known[arguments] = function(owner, *arguments)
        return found

    return cast(Function, recall)
