package droidlint.rig;

import java.util.List;
import java.util.Locale;

/** One line of input. The first font is the primary, and the location is its alone. */
record Case(
    String id, List<String> fonts, String spec, String text, String language, String location) {
  Locale locale() {
    return Locale.forLanguageTag(language == null ? "en-US" : language);
  }
}
