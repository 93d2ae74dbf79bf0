"""Caches that live and die with their owner."""

from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING, Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])
Kept = TypeVar("Kept")
_MOST = 256

if TYPE_CHECKING:
    from functools import cached_property as cached
else:

    class cached:
        """As `functools.cached_property`, without the lock that makes it slow in Python 3.11."""

        def __init__(self, function: Callable[[Any], Any]) -> None:
            self._function, self._name, self.__doc__ = function, function.__name__, function.__doc__

        def __get__(self, owner: Any, kind: Any = None) -> Any:
            if owner is None:
                return self
            object.__setattr__(owner, self._name, value := self._function(owner))
            return value


__all__ = ["OnDemand", "cached", "keep", "remembered"]


class OnDemand(dict[int, Kept]):
    """Each entry is worked out when it is first asked for."""

    def __init__(self, work_out: Callable[[int], Kept]) -> None:
        self._work_out = work_out

    def __missing__(self, key: int) -> Kept:
        return self.setdefault(key, self._work_out(key))


def keep(kept: dict[Any, Any], key: object, value: Kept, most: int) -> Kept:
    """A full cache starts anew, which costs less than tracking what was used last."""
    if len(kept) >= most:
        kept.clear()
    kept[key] = value
    return value


def remembered(function: Function) -> Function:
    """Keeps results on the first argument. A global cache would keep every edited rule base alive."""

    key = function.__qualname__ + " results"

    @wraps(function)
    def recall(owner: Any, *arguments: Any) -> Any:
        known = vars(owner).setdefault(key, {})
        found = known.get(arguments, recall)
        if found is recall:
            if len(known) >= _MOST:
                known.clear()
            found = known[arguments] = function(owner, *arguments)
        return found

    return cast(Function, recall)
