package droidlint.rig;

import android.content.Context;
import android.graphics.Color;
import android.graphics.Typeface;
import android.util.TypedValue;
import android.widget.EditText;
import android.widget.TextView;
import java.util.Optional;
import org.robolectric.util.ReflectionHelpers;

/** Makes the TextView or EditText of a spec. A key that is left out calls no setter. */
final class TextViews {
  private TextViews() {}

  static TextView make(Context context, Spec spec, Typeface typeface, String text) {
    TextView view =
        "edittext".equals(spec.widget()) ? new EditText(context) : new TextView(context);
    view.setBackground(null);
    view.setTextColor(Color.BLACK);
    view.setTypeface(styled(typeface, spec));
    setSize(view, spec.length("size").orElseThrow());
    setSwitches(view, spec);
    setSpacing(view, spec);
    // A shadow widens the clip whatever its colour, and a clear one adds no ink.
    spec.length("shadow-radius")
        .ifPresent(radius -> view.setShadowLayer(radius.pixels(view), 0, 0, Color.TRANSPARENT));
    Box.apply(view, spec);
    view.setText(text);
    return view;
  }

  private static Typeface styled(Typeface typeface, Spec spec) {
    Optional<Integer> weight = spec.integer("weight");
    Optional<Boolean> italic = spec.flag("italic");
    if (weight.isEmpty() && italic.isEmpty()) {
      return typeface;
    }
    return Typeface.create(
        typeface, weight.orElse(typeface.getWeight()), italic.orElse(typeface.isItalic()));
  }

  private static void setSize(TextView view, Length size) {
    view.setTextSize(TypedValue.COMPLEX_UNIT_PX, size.attribute(view));
    if (Device.API >= 34 && size.isIn("sp")) {
      // XML rounds the size but keeps its unit, which a line height in sp then looks at.
      ReflectionHelpers.setField(view, "mTextSizeUnit", TypedValue.COMPLEX_UNIT_SP);
    }
  }

  /** Like an XML attribute, a switch does nothing on a level that lacks it. */
  private static void setSwitches(TextView view, Spec spec) {
    spec.flag("include-font-padding").ifPresent(view::setIncludeFontPadding);
    spec.flag("elegant-text-height").ifPresent(view::setElegantTextHeight);
    spec.flag("fallback-line-spacing").ifPresent(view::setFallbackLineSpacing);
    Optional<Boolean> bounds = spec.flag("use-bounds-for-width");
    Optional<Boolean> shift = spec.flag("shift-drawing-offset");
    if (Device.API >= 35) {
      bounds.ifPresent(view::setUseBoundsForWidth);
      shift.ifPresent(view::setShiftDrawingOffsetForStartOverhang);
    }
  }

  private static void setSpacing(TextView view, Spec spec) {
    spec.length("letter-spacing")
        .map(gap -> gap.isIn("em") ? gap.value() : gap.pixels(view) / view.getTextSize())
        .ifPresent(view::setLetterSpacing);
    view.setLineSpacing(
        spec.length("line-spacing-extra").map(extra -> extra.attribute(view)).orElse(0f),
        spec.number("line-spacing-multiplier").orElse(1f));
    spec.length("line-height").ifPresent(height -> setLineHeight(view, height));
  }

  private static void setLineHeight(TextView view, Length height) {
    if (Device.API < 34) {
      view.setLineHeight(height.wholePixels(view));
    } else if (height.isIn("sp")) {
      view.setLineHeight(TypedValue.COMPLEX_UNIT_SP, height.value());
    } else {
      view.setLineHeight(TypedValue.COMPLEX_UNIT_PX, height.pixels(view));
    }
  }
}
