"""Makes the cases of the vectors. The fonts' own letters draw them all, and no system font."""

from collections.abc import Callable
from random import Random
from typing import TypeVar

from cases import Case

T = TypeVar("T")

LEVELS = (28, 33, 35, 36, 37)
SIZES = ("12sp", "14sp", "16sp", "22sp", "28px", "37px", "44.5px", "53px", "63px", "84px")

LATIN = ("Hamburg", "jumping fjord", "Quay", "Settings", "gypsy", "Wolf")
VIETNAMESE = ("Ổn định", "Ẳng", "Tiếng Việt", "ẤN ĐỘ", "Nguyễn", "abc")
THAI = ("กขค", "ปกฝ", "ฎขฏ", "ปฎ")
DEVANAGARI = ("कखग", "ईक", "गऌ", "ईऌ")
HEBREW = ("אבג", "לב", "בק", "אלקג")
TELUGU = ("కగ", "ఈక")
OVERHANGING = ("jumping", "fjord", "Wolf", "jiffy", "half", "Hamburg")

# Tables of drawn-fonts.toml, with the words that each can draw.
Fonts = dict[str, tuple[str, ...]]
PLAIN: Fonts = {
    "clean": LATIN,
    "stacked-marks": VIETNAMESE,
    "low-ascent": VIETNAMESE + LATIN,
    "stale-head": LATIN,
    "outsize-glyph": LATIN,
    "hhea-metrics": LATIN,
    "typo-metrics": VIETNAMESE,
}
VARIABLE: Fonts = {"variable": LATIN, "variable-metrics": VIETNAMESE}
FALLBACKS: Fonts = {"tall-thai": THAI, "tight-devanagari": DEVANAGARI, "hebrew": HEBREW}
WITH_BASE: Fonts = {
    "base-latin": VIETNAMESE,
    "base-language-only": VIETNAMESE,
    "base-inside": VIETNAMESE,
    "base-default-script": VIETNAMESE,
    "base-scripts": ("Quay", "ปกฝ", "ฎขฏ", "ईक", "गऌ", *TELUGU),
}
LOCALES = ("en-US", "vi", "vi", "hi", "mr", "th", "te")


class Draft:
    """A case while it is being chosen."""

    def __init__(self, name: str, level: int) -> None:
        # A seed for each case, so that adding cases changes no other.
        self.random = Random(name)
        self.widget = "textview"
        self.keys: dict[str, object] = {"api": level, "size": self.pick(*SIZES)}
        self.fields: Case = {}
        self.write(PLAIN, lines=self.pick(1, 1, 2))
        self.maybe(0.5, include_font_padding="false")

    def pick(self, *choices: T) -> T:
        # Only `random` itself is promised to give the same numbers in every version of Python.
        return choices[int(self.random.random() * len(choices))]

    def pixels(self, least: int, most: int) -> str:
        return f"{self.pick(*range(least, most + 1))}px"

    def set(self, **keys: object) -> None:
        self.keys |= {key.replace("_", "-"): value for key, value in keys.items()}

    def maybe(self, chance: float, **keys: object) -> None:
        if self.random.random() < chance:
            self.set(**keys)

    def write(self, fonts: Fonts, lines: int) -> None:
        font = self.pick(*fonts)
        self.fields["fonts"] = [font]
        self.lines = [self.pick(*fonts[font]) for _ in range(lines)]

    def add_fallback(self, fonts: Fonts) -> None:
        font = self.pick(*fonts)
        self.fields["fonts"].append(font)
        line, word = self.pick(*range(len(self.lines))), self.pick(*fonts[font])
        self.lines[line] = self.pick(word, self.lines[line] + word)

    def case(self) -> Case:
        keys = ",".join(f"{key}={value}" for key, value in self.keys.items())
        return self.fields | {"spec": f"{self.widget}:{keys}", "text": "\n".join(self.lines)}


def plain(draft: Draft) -> None:
    draft.maybe(0.3, density=draft.pick(1, 2, 3, 3.5))


def padding(draft: Draft) -> None:
    draft.set(padding_top=draft.pick("2dp", "8dp", draft.pixels(0, 20)))
    draft.set(padding_bottom=draft.pick("3dp", draft.pixels(0, 20)))
    draft.maybe(0.6, min_height=draft.pick("48dp", draft.pixels(40, 180)))
    draft.set(gravity=draft.pick("top", "center", "bottom"))


def height(draft: Draft) -> None:
    draft.set(padding_top=draft.pixels(0, 8), padding_bottom=draft.pixels(0, 8))
    draft.set(gravity=draft.pick("top", "center", "bottom"))
    draft.keys[draft.pick("height", "height", "max-height")] = draft.pixels(30, 130)


def spacing(draft: Draft) -> None:
    draft.write(PLAIN, lines=draft.pick(1, 2, 3))
    if draft.pick(True, False):
        draft.set(line_height=draft.pick("20sp", "32sp", "24dp", draft.pixels(40, 120)))
    else:
        draft.set(line_spacing_multiplier=draft.pick(0.8, 1, 1.2, 1.5))
        draft.set(line_spacing_extra=draft.pick("-2dp", "4sp", draft.pixels(-6, 16)))


def flags(draft: Draft) -> None:
    draft.maybe(0.6, fallback_line_spacing=draft.pick("true", "false"))
    level = draft.keys["api"]
    if level in (35, 36, 37):
        draft.maybe(0.4, target_sdk=34)
    # Robolectric's native side never learns the target, which decides this from API 36.
    if level not in (36, 37) or "target-sdk" not in draft.keys:
        draft.maybe(0.6, elegant_text_height=draft.pick("true", "false"))


def fallback(draft: Draft) -> None:
    draft.add_fallback(FALLBACKS)
    if draft.pick(True, False):
        flags(draft)


def sides(draft: Draft) -> None:
    draft.write(draft.pick({"overhangs": OVERHANGING}, {"hebrew": HEBREW}), draft.pick(1, 1, 2))
    draft.maybe(0.3, use_bounds_for_width=draft.pick("true", "false"))
    draft.maybe(0.3, width="900px", text_align=draft.pick("start", "center", "end"))
    draft.maybe(0.25, letter_spacing=draft.pick("-0.03em", "0.05em", "0.2em"))
    draft.maybe(0.3, padding_horizontal=draft.pixels(2, 16))
    draft.maybe(0.25, shadow_radius=draft.pixels(4, 12))


def shift(draft: Draft) -> None:
    fonts: Fonts = {"overhangs": OVERHANGING}
    draft.write(draft.pick(fonts, fonts, fonts, {"hebrew": HEBREW}), draft.pick(1, 2, 2, 3))
    draft.set(shift_drawing_offset="true")
    draft.maybe(0.15, use_bounds_for_width="false")
    draft.maybe(0.25, width="900px", text_align=draft.pick("start", "center", "end"))


def faked(draft: Draft) -> None:
    draft.keys |= draft.pick({"weight": 500}, {"weight": 700}, {"weight": 900}, {"italic": "true"})
    draft.maybe(0.2, italic="true")


def scale(draft: Draft) -> None:
    draft.set(size=draft.pick("12sp", "14sp", "20sp", "32sp"))
    draft.set(font_scale=draft.pick(0.85, 1.15, 1.3, 1.5, 1.8, 2))
    draft.maybe(0.4, line_height=draft.pick("24sp", "40sp"))


def field(draft: Draft) -> None:
    draft.widget = "edittext"
    draft.maybe(0.6, padding_top=draft.pixels(0, 10), padding_bottom=draft.pixels(0, 10))
    draft.maybe(0.3, height=draft.pixels(100, 150))


def field_locale(draft: Draft) -> None:
    field(draft)
    draft.fields["language"] = draft.pick("vi", "hi", "th", "ar", "my", "ja")


def variable(draft: Draft) -> None:
    draft.write(VARIABLE, lines=draft.pick(1, 1, 2))
    draft.fields["location"] = f"wght={draft.pick(100, 400, 650, 900)}"


def variable_weight(draft: Draft) -> None:
    draft.write(VARIABLE, lines=1)
    draft.set(weight=draft.pick(100, 500, 700, 900))
    if draft.pick(True, False, False):
        draft.fields["location"] = f"wght={draft.pick(100, 400, 900)}"


def base(draft: Draft) -> None:
    draft.write(WITH_BASE, lines=draft.pick(1, 1, 2))
    draft.fields["language"] = draft.pick(*LOCALES)
    draft.maybe(0.12, fallback_line_spacing="false")
    draft.maybe(0.12, line_height=draft.pixels(50, 110))
    draft.maybe(0.12, target_sdk=34)


def base_fallback(draft: Draft) -> None:
    draft.write({"clean": LATIN, "base-latin": VIETNAMESE}, lines=draft.pick(1, 2))
    draft.add_fallback({"base-thai": THAI})
    draft.fields["language"] = draft.pick("en-US", "vi", "th")


def base_field(draft: Draft) -> None:
    draft.write(WITH_BASE, lines=1)
    draft.fields["language"] = draft.pick(*LOCALES)
    field(draft)


def react_native(draft: Draft) -> None:
    draft.widget = "react-native-text"
    draft.set(version=draft.pick("0.70.15", "0.81.5"), size=draft.pick("14sp", "17sp", "24sp"))
    draft.maybe(0.3, padding_top=draft.pixels(0, 12), padding_bottom=draft.pixels(0, 12))


def react_native_line_height(draft: Draft) -> None:
    react_native(draft)
    draft.write(PLAIN, lines=draft.pick(1, 1, 2, 3))
    draft.set(line_height=draft.pick("14sp", "17sp", "20sp", "24sp", "29sp", "40sp"))


def react_native_fallback(draft: Draft) -> None:
    react_native(draft)
    draft.add_fallback(FALLBACKS)


def react_native_base(draft: Draft) -> None:
    react_native(draft)
    draft.write(WITH_BASE, lines=draft.pick(1, 1, 2))
    draft.fields["language"] = draft.pick(*LOCALES)
    draft.maybe(0.4, line_height=draft.pick("20sp", "32sp"))


def compose(draft: Draft) -> None:
    draft.widget = draft.pick(
        "compose-text", "compose-text", "compose-button", "compose-text-field"
    )
    draft.write({"tower": ("HH|HH",)}, lines=draft.pick(1, 1, 2))
    # The line is whole pixels at these sizes, so Skia and Android round it alike.
    draft.keys = {"version": 1.5, "size": draft.pick("12sp", "16sp", "24sp")}
    draft.set(density=draft.pick(2, 3), include_font_padding="false", line_height="none")
    if draft.widget != "compose-text-field":
        draft.maybe(0.4, truncated="true")
        draft.keys |= draft.pick({}, {}, {"height": "36dp"}, {"max-height": "28dp"})
    if draft.widget == "compose-text":
        draft.maybe(0.4, padding_top="4dp", padding_bottom="6dp")


# Each group, its number of cases, and the API levels that they take in turn. Compose has none.
GROUPS: list[tuple[Callable[[Draft], None], int, tuple[int, ...]]] = [
    (plain, 50, LEVELS),
    (padding, 35, LEVELS),
    (height, 40, LEVELS),
    (spacing, 35, LEVELS),
    (flags, 35, LEVELS),
    (fallback, 50, LEVELS),
    (sides, 50, LEVELS),
    (shift, 40, (35, 36, 37, 37)),
    (faked, 25, LEVELS),
    (scale, 25, LEVELS),
    (field, 40, LEVELS),
    (field_locale, 16, (33, 35, 36, 37)),
    (variable, 25, LEVELS),
    (variable_weight, 24, (35, 36, 37, 37)),
    (base, 90, (37, 37, 37, 37, 37, 36)),
    (base_fallback, 15, (37, 37, 37, 37, 36)),
    (base_field, 20, (37, 37, 37, 37, 36)),
    (react_native, 24, (28, 35, 37)),
    (react_native_line_height, 45, (28, 35, 37)),
    (react_native_fallback, 30, (28, 35, 37)),
    (react_native_base, 20, (37,)),
    (compose, 40, (0,)),
]


def make() -> list[Case]:
    made = []
    for choose, count, levels in GROUPS:
        group = choose.__name__.replace("_", "-")
        for index in range(count):
            name = f"{group}-{index + 1:02}"
            draft = Draft(name, levels[index % len(levels)])
            choose(draft)
            made.append({"id": name, "group": group} | draft.case())
    return made
