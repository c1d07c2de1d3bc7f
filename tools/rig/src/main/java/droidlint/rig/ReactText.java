package droidlint.rig;

import android.content.Context;
import android.graphics.Color;
import android.graphics.Typeface;
import android.text.Spannable;
import android.util.DisplayMetrics;
import android.view.ViewGroup.LayoutParams;
import android.widget.TextView;
import java.util.Optional;

/**
 * A React Native Text. Its own code makes the spans, measures them and draws them. This class does
 * the part of its C++ core: it describes the text, and gives the view the size that was measured.
 */
final class ReactText {
  private static final String FAMILY = "rig";
  private static final String FLAGS = "react.internal.featureflags.ReactNativeFeatureFlagsForTests";
  private static final String OLD_MANAGER = "react.views.text.TextLayoutManagerMapBuffer";
  private static final float ROOM = 1 << 14;

  /** An even tag marks a view of the new architecture, which needs no running app. */
  private static final int TAG = 2;

  private final Context context;
  private final Class<?> manager;

  ReactText(Context context) throws ReflectiveOperationException {
    this.context = context;
    manager =
        React.type(React.has(OLD_MANAGER) ? OLD_MANAGER : "react.views.text.TextLayoutManager");
    React.call(React.type("soloader.SoLoader"), "setInTestMode");
    if (React.has(FLAGS)) {
      React.call(React.type(FLAGS), "setUp");
    }
    Class<?> displays = React.type("react.uimanager.DisplayMetricsHolder");
    DisplayMetrics display = context.getResources().getDisplayMetrics();
    React.call(displays, "setWindowDisplayMetrics", display);
    React.call(displays, "setScreenDisplayMetrics", display);
  }

  TextView make(Spec spec, Typeface typeface, String text) throws ReflectiveOperationException {
    // The version chose the class path.
    spec.word("version");
    Object fonts = React.call(React.type("react.views.text.ReactFontManager"), "getInstance");
    React.call(fonts, "setTypeface", FAMILY, Typeface.NORMAL, typeface);
    boolean isPadded = spec.flag("include-font-padding").orElse(true);
    Object string = attributedString(spec, text);

    TextView view = (TextView) React.make("react.views.text.ReactTextView", context);
    view.setId(TAG);
    view.setTextColor(Color.BLACK);
    view.setIncludeFontPadding(isPadded);
    view.setText(
        (Spannable) React.call(manager, "getOrCreateSpannableForText", context, string, null));
    int top = spec.length("padding-top").map(it -> it.wholePixels(view)).orElse(0);
    int bottom = spec.length("padding-bottom").map(it -> it.wholePixels(view)).orElse(0);
    view.setPadding(0, top, 0, bottom);
    long size = measure(string, isPadded);
    view.setLayoutParams(
        new LayoutParams(pixels(size, "getWidth"), top + pixels(size, "getHeight") + bottom));
    return view;
  }

  private Object attributedString(Spec spec, String text) throws ReflectiveOperationException {
    Class<?> keys = React.type("react.views.text.TextAttributeProps");
    Object style = buffer();
    put(style, keys, "TA_KEY_FONT_FAMILY", FAMILY);
    put(style, keys, "TA_KEY_FONT_SIZE", points(spec.length("size").orElseThrow()));
    Optional<Length> lineHeight = spec.length("line-height");
    if (lineHeight.isPresent()) {
      put(style, keys, "TA_KEY_LINE_HEIGHT", points(lineHeight.get()));
    }
    Object fragment = buffer();
    put(fragment, manager, "FR_KEY_STRING", text);
    put(fragment, manager, "FR_KEY_TEXT_ATTRIBUTES", style);
    Object string = buffer();
    put(string, manager, "AS_KEY_FRAGMENTS", React.call(buffer(), "put", 0, fragment));
    if (!React.has(OLD_MANAGER)) {
      put(string, manager, "AS_KEY_BASE_ATTRIBUTES", style);
    }
    return string;
  }

  private long measure(Object string, boolean isPadded) throws ReflectiveOperationException {
    Object paragraph = buffer();
    put(paragraph, manager, "PA_KEY_TEXT_BREAK_STRATEGY", "highQuality");
    put(paragraph, manager, "PA_KEY_INCLUDE_FONT_PADDING", isPadded);
    put(paragraph, manager, "PA_KEY_HYPHENATION_FREQUENCY", "none");
    Object atMost = React.constant(React.type("yoga.YogaMeasureMode"), "AT_MOST");
    return (Long)
        React.call(
            manager, "measureText", context, string, paragraph, ROOM, atMost, ROOM, atMost, null,
            new float[0]);
  }

  private int pixels(long size, String side) throws ReflectiveOperationException {
    float points = (Float) React.call(React.type("yoga.YogaMeasureOutput"), side, size);
    return Math.round(points * context.getResources().getDisplayMetrics().density);
  }

  private static double points(Length length) {
    if (!length.isIn("sp")) {
      throw new IllegalArgumentException("React Native takes a size and a line height in sp");
    }
    return length.value();
  }

  private static Object buffer() throws ReflectiveOperationException {
    return React.make("react.common.mapbuffer.WritableMapBuffer");
  }

  private static void put(Object buffer, Class<?> keys, String key, Object value)
      throws ReflectiveOperationException {
    React.call(buffer, "put", ((Number) React.constant(keys, key)).intValue(), value);
  }
}
