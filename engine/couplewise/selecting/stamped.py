"""Now in the model, where the reader of stock lists can use it too."""

from couplewise.model.stamped import families_stamped

__all__ = ["families_stamped"]
