"""Places in text. Python counts characters, Coq UTF-8 bytes and Qt UTF-16 units."""


def from_utf8(text: str, offset: int) -> int:
    return len(text.encode("utf-8", "replace")[:offset].decode("utf-8", "ignore"))


def to_utf16(text: str, position: int) -> int:
    if text.isascii():
        return position
    return len(text[:position].encode("utf-16-le", "surrogatepass")) // 2


def from_utf16(text: str, offset: int) -> int:
    if text.isascii():
        return offset
    units = text[:offset].encode("utf-16-le", "surrogatepass")[: 2 * offset]
    return len(units.decode("utf-16-le", "surrogatepass"))


def line_and_column(text: str, position: int) -> tuple[int, int]:
    """Both counted from 1, in characters."""
    return text.count("\n", 0, position) + 1, position - text.rfind("\n", 0, position)


def common_prefix(old: str, new: str) -> int:
    """How many characters the two texts share at their start."""
    low, high = 0, min(len(old), len(new))
    # Halving compares at C speed, where a loop over characters would not.
    while low < high:
        middle = (low + high + 1) // 2
        if old[low:middle] == new[low:middle]:
            low = middle
        else:
            high = middle - 1
    return low
