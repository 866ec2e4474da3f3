"""What a report may show of a wrong result, beside the reason."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol


class Picture(Protocol):
    """Drawn only if a page needs it. Equal pictures have the same `repr`."""

    def svg(self) -> str | None: ...

    def title(self) -> str: ...

    def caption(self, example: str) -> tuple[str, str, str]:
        """What introduces the example, the example as code, and what follows it."""


@dataclass(frozen=True)
class Illustration:
    example: str  # an input on which the result behaves wrongly
    picture: Picture | None = None  # of the result
