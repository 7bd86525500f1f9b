"""An archive's colour, made legible. Contrast is as WCAG 2 defines it."""

LIGHT_CARD, DARK_CARD = "#f2eee5", "#282622"
"""The stylesheet's backgrounds that are hardest to read on."""

_LEAST_CONTRAST = 4.6
_STEPS = 50


def legible(colour: str, background: str) -> str:
    """Mixed with as little black or white as it takes."""
    towards = 0 if _luminance(background) > 0.5 else 255
    for step in range(_STEPS + 1):
        channels = [round(value + (towards - value) * step / _STEPS) for value in _channels(colour)]
        if contrast(mixed := f"#{bytes(channels).hex()}", background) >= _LEAST_CONTRAST:
            break
    return mixed


def contrast(one: str, other: str) -> float:
    darker, lighter = sorted([_luminance(one), _luminance(other)])
    return (lighter + 0.05) / (darker + 0.05)


def _channels(colour: str) -> bytes:
    return bytes.fromhex(colour.removeprefix("#"))


def _luminance(colour: str) -> float:
    shares = [value / 255 for value in _channels(colour)]
    red, green, blue = (s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
