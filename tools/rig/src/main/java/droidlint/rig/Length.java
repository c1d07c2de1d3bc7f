package droidlint.rig;

import android.util.TypedValue;
import android.widget.TextView;

/** A number with a unit. Android converts it, by the view's density and font scale. */
record Length(float value, String unit) {
  static Length parse(String text) {
    if (!text.matches(".+(px|dp|sp|em)")) {
      throw new IllegalArgumentException(text + " is not a length in px, dp, sp or em");
    }
    int end = text.length() - 2;
    return new Length(Float.parseFloat(text.substring(0, end)), text.substring(end));
  }

  boolean isIn(String other) {
    return unit.equals(other);
  }

  float pixels(TextView view) {
    return switch (unit) {
      case "em" -> value * view.getTextSize();
      case "dp" -> convert(TypedValue.COMPLEX_UNIT_DIP, view);
      case "sp" -> convert(TypedValue.COMPLEX_UNIT_SP, view);
      default -> value;
    };
  }

  /** As an XML attribute gives it: whole, and never shrunk to nothing. */
  int wholePixels(TextView view) {
    float pixels = pixels(view);
    return (int) Math.signum(pixels) * Math.max(1, Math.round(Math.abs(pixels)));
  }

  /** Pixels keep their fraction, as if set in code. Any other unit comes from XML. */
  float attribute(TextView view) {
    return isIn("px") ? value : wholePixels(view);
  }

  private float convert(int from, TextView view) {
    return TypedValue.applyDimension(from, value, view.getResources().getDisplayMetrics());
  }
}
