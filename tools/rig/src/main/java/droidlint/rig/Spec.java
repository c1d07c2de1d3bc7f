package droidlint.rig;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A config, as {@code WIDGET[:key=value,...]}. A key that nothing reads is refused. */
final class Spec {
  /** droidlint's defaults for each widget, where they are not the platform's. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "textview", "size=14sp",
          "edittext", "size=16sp,padding-top=17dp,padding-bottom=17dp,gravity=center",
          "react-native-text", "size=14sp");

  /** The values that say the same as leaving a key out. */
  private static final Set<String> ABSENT = Set.of("unset", "none", "wrap");

  private static final Map<String, Boolean> FLAGS = Map.of("true", true, "false", false);

  private final String widget;
  private final Map<String, String> values = new HashMap<>();
  private final Set<String> unread = new TreeSet<>();

  Spec(String spec) {
    String[] parts = spec.split(":", 2);
    widget = parts[0];
    if (!DEFAULTS.containsKey(widget)) {
      throw new IllegalArgumentException("the rig has no widget " + widget);
    }
    add(DEFAULTS.get(widget));
    if (parts.length > 1) {
      add(parts[1]);
    }
  }

  private void add(String pairs) {
    for (String pair : pairs.split(",")) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException(pair + " is not key=value");
      }
      values.put(parts[0], parts[1]);
      unread.add(parts[0]);
    }
  }

  String widget() {
    return widget;
  }

  Optional<String> word(String key) {
    unread.remove(key);
    return Optional.ofNullable(values.get(key)).filter(value -> !ABSENT.contains(value));
  }

  <T> Optional<T> choice(String key, Map<String, T> choices) {
    Optional<String> word = word(key);
    if (word.isPresent() && !choices.containsKey(word.get())) {
      throw new IllegalArgumentException(key + " cannot be " + word.get());
    }
    return word.map(choices::get);
  }

  Optional<Boolean> flag(String key) {
    return choice(key, FLAGS);
  }

  Optional<Float> number(String key) {
    return word(key).map(Float::valueOf);
  }

  Optional<Integer> integer(String key) {
    return word(key).map(Integer::valueOf);
  }

  Optional<Length> length(String key) {
    return word(key).map(Length::parse);
  }

  void refuseUnread() {
    if (!unread.isEmpty()) {
      throw new IllegalArgumentException(
          "the rig's " + widget + " has no key " + String.join(", ", unread));
    }
  }
}
