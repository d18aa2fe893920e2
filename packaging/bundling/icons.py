"""The icon, in the format that each system wants."""

from pathlib import Path

from PIL import Image
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from beginnerside import paths
from beginnerside.errors import UserError


def write_icon(target: Path, size: int = 1024) -> Path:
    """The suffix, `.png`, `.ico` or `.icns`, gives the format."""
    target.parent.mkdir(parents=True, exist_ok=True)
    reader = QImageReader(str(paths.RESOURCES / "icon.svg"))
    reader.setScaledSize(QSize(size, size))
    drawn = target.with_suffix(".png")
    if not reader.read().save(str(drawn)):
        raise UserError(f"Cannot draw the icon: {reader.errorString()}")
    if target != drawn:
        with Image.open(drawn) as image:
            image.save(target)
    return target
