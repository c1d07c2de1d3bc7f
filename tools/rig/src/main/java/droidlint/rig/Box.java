package droidlint.rig;

import android.view.Gravity;
import android.view.ViewGroup.LayoutParams;
import android.widget.TextView;
import java.util.Map;
import java.util.Optional;

/** Applies the keys of a spec that size a text view and place the text in it. */
final class Box {
  private static final Map<String, Integer> VERTICAL =
      Map.of("top", Gravity.TOP, "center", Gravity.CENTER_VERTICAL, "bottom", Gravity.BOTTOM);
  private static final Map<String, Integer> HORIZONTAL =
      Map.of("start", Gravity.START, "center", Gravity.CENTER_HORIZONTAL, "end", Gravity.END);

  private Box() {}

  static void apply(TextView view, Spec spec) {
    int side = pixels(view, spec, "padding-horizontal").orElse(0);
    int top = pixels(view, spec, "padding-top").orElse(0);
    int bottom = pixels(view, spec, "padding-bottom").orElse(0);
    view.setPadding(side, top, side, bottom);
    view.setMinHeight(pixels(view, spec, "min-height").orElse(0));
    pixels(view, spec, "max-height").ifPresent(view::setMaxHeight);
    view.setGravity(
        spec.choice("gravity", VERTICAL).orElse(Gravity.TOP)
            | spec.choice("text-align", HORIZONTAL).orElse(Gravity.START));
    view.setLayoutParams(
        new LayoutParams(
            pixels(view, spec, "width").orElse(LayoutParams.WRAP_CONTENT),
            pixels(view, spec, "height").orElse(LayoutParams.WRAP_CONTENT)));
  }

  private static Optional<Integer> pixels(TextView view, Spec spec, String key) {
    return spec.length(key).map(length -> length.wholePixels(view));
  }
}
