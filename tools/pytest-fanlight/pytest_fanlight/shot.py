"""A picture as the compositor sends it. Pillow is loaded only when one is looked at."""

import base64
import zlib
from pathlib import Path
from typing import TYPE_CHECKING

from .box import Box
from .control import Control, Json

if TYPE_CHECKING:
    from PIL.Image import Image


class Shot:
    def __init__(self, answer: Json, area: Box) -> None:
        self.area = area  # on the screen
        self.size: tuple[int, int] = answer["width"], answer["height"]
        self._edition: str = answer["edition"]
        self._pixels: str | bytes = answer["pixels"]  # in base64, or else packed

    @classmethod
    def of_display(cls, control: Control, name: str | None = None,
                   last: "Shot | None" = None) -> "Shot":
        """Returns `last` if that is still what shows."""
        answer = control.call("screenshot", display=name, unless=last and last._edition)
        if last and not answer:
            return last
        display = next(each for each in control.call("displays") if name in (None, each["name"]))
        return cls(answer, Box.from_json(display))

    def pack(self) -> None:
        self._pixels = zlib.compress(self._unpack(), 1)

    def _unpack(self) -> bytes:
        pixels = self._pixels
        return base64.b64decode(pixels) if isinstance(pixels, str) else zlib.decompress(pixels)

    def to_pixels(self, box: Box) -> tuple[int, int, int, int]:
        """The left, top, right and bottom of a part of the screen, in this picture."""
        x, y, width, height = box.moved(-self.area.x, -self.area.y).scaled(
            self.size[0] / self.area.width)
        return round(x), round(y), round(x) + round(width), round(y) + round(height)

    def image(self, part: Box | None = None) -> "Image":
        from PIL import Image
        image = Image.frombytes("RGB", self.size, self._unpack())
        return image.crop(self.to_pixels(part)) if part else image

    def save(self, path: str | Path | None, part: Box | None = None) -> "Image":
        """Returns the image, and also writes it if there is a path."""
        image = self.image(part)
        if path:
            image.save(path)
        return image
