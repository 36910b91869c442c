"""Rectangles."""

from typing import Any, NamedTuple


class Box(NamedTuple):
    """In logical pixels, in the space that all displays share, unless something says otherwise."""

    x: float
    y: float
    width: float
    height: float

    @classmethod
    def from_json(cls, box: dict[str, Any]) -> "Box":
        return cls(box["x"], box["y"], box["width"], box["height"])

    @property
    def empty(self) -> bool:
        return self.width <= 0 or self.height <= 0

    @property
    def centre(self) -> tuple[float, float]:
        return self.x + self.width / 2, self.y + self.height / 2

    def contains(self, x: float, y: float) -> bool:
        return self.x <= x < self.x + self.width and self.y <= y < self.y + self.height

    def holds(self, other: "Box") -> bool:
        shared = self & other
        return shared.width > other.width - 1 and shared.height > other.height - 1

    def moved(self, dx: float, dy: float) -> "Box":
        return Box(self.x + dx, self.y + dy, self.width, self.height)

    def scaled(self, factor: float) -> "Box":
        return Box(*(side * factor for side in self))

    def __and__(self, other: "Box") -> "Box":
        x, y = max(self.x, other.x), max(self.y, other.y)
        right = min(self.x + self.width, other.x + other.width)
        bottom = min(self.y + self.height, other.y + other.height)
        return Box(x, y, max(right - x, 0), max(bottom - y, 0))

    def __str__(self) -> str:
        return f"{self.width:.0f}x{self.height:.0f} at {self.x:.0f},{self.y:.0f}"
