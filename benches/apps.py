"""Writes apps of any size, to see how the time of `--app` grows."""

import json
import shutil
from pathlib import Path

SAMPLE = Path(__file__).resolve().parent.parent / "corpus" / "app"
RES = Path("app/src/main/res")
SITES_IN_A_FILE = 20
ANDROID = 'xmlns:android="http://schemas.android.com/apk/res/android"'


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def screens(sites: int) -> list[range]:
    return [range(first, first + SITES_IN_A_FILE) for first in range(0, sites, SITES_IN_A_FILE)]


def gradle(folder: Path, sites: int) -> None:
    """So many sites in XML and as many in Compose, each with a string of its own."""
    shutil.copytree(SAMPLE, folder, dirs_exist_ok=True)
    for locale, word in [("values", "Stable"), ("values-vi", "Ổn định")]:
        strings = "\n".join(f'<string name="s{n}">{word} {n}</string>' for n in range(sites))
        write(folder / RES / locale / "more.xml", f"<resources>\n{strings}\n</resources>")
    for screen in screens(sites):
        name = f"s{screen.start}"
        views = [f'<TextView style="@style/Title" android:text="@string/s{n}"/>' for n in screen]
        layout = "\n".join([f"<FrameLayout {ANDROID}>", *views, "</FrameLayout>"])
        write(folder / RES / "layout" / f"{name}.xml", layout)
        style = "maxLines = 1, fontFamily = FontFamily(Font(R.font.brand))"
        texts = [f"Text(stringResource(R.string.s{n}), {style})" for n in screen]
        code = "\n".join([f"@Composable fun {name.upper()}() {{", *texts, "}"])
        write(folder / "app/src/main/kotlin" / f"{name}.kt", code)


def react_native(folder: Path, sites: int) -> None:
    write(folder / "package.json", '{"dependencies": {"react-native": "0.83.0"}}')
    fonts = folder / "android/app/src/main/assets/fonts"
    shutil.copytree(SAMPLE / RES / "font", fonts, dirs_exist_ok=True)
    write(folder / "i18n/vi.json", json.dumps({f"s{n}": f"Ổn {n}" for n in range(sites)}, indent=0))
    write(folder / "type.ts", "export const title = {fontFamily: 'brand', lineHeight: 14};")
    for screen in screens(sites):
        imports = "import {Text} from 'react-native'; import {title} from './type';"
        texts = [f"<Text style={{title}}>{{t('s{n}')}}</Text>" for n in screen]
        code = "\n".join([imports, "export default () => <>", *texts, "</>;"])
        write(folder / f"s{screen.start}.tsx", code)
