package droidlint.rig;

import android.graphics.Typeface;
import android.graphics.fonts.Font;
import android.graphics.fonts.FontFamily;
import android.graphics.fonts.FontVariationAxis;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/**
 * Loads a case's fonts as one typeface, with the system's fonts behind them. One font has its own
 * style, and a chain is regular, so that no fallback is faked to match the first font.
 */
final class Typefaces {
  private Typefaces() {}

  static Typeface load(List<String> paths, String location) throws IOException {
    FontVariationAxis[] axes = location == null ? null : axes(location);
    return Device.API >= 29 ? Current.load(paths, axes) : Legacy.load(paths, axes);
  }

  private static FontVariationAxis[] axes(String location) {
    return Arrays.stream(location.split(","))
        .map(setting -> setting.split("=", 2))
        .map(parts -> new FontVariationAxis(parts[0], Float.parseFloat(parts[1])))
        .toArray(FontVariationAxis[]::new);
  }

  private static final class Current {
    static Typeface load(List<String> paths, FontVariationAxis[] axes) throws IOException {
      Font first = new Font.Builder(new File(paths.get(0))).setFontVariationSettings(axes).build();
      var builder = new Typeface.CustomFallbackBuilder(new FontFamily.Builder(first).build());
      for (String path : paths.subList(1, paths.size())) {
        Font fallback = new Font.Builder(new File(path)).build();
        builder.addCustomFallback(new FontFamily.Builder(fallback).build());
      }
      return (paths.size() == 1 ? builder.setStyle(first.getStyle()) : builder).build();
    }
  }

  /** Before API 29 only hidden classes, which AndroidX also calls, can make a chain of fonts. */
  @SuppressWarnings("deprecation")
  private static final class Legacy {
    private static final int FROM_FONT = Typeface.RESOLVE_BY_FONT_TABLE;
    private static final int REGULAR = 400;
    private static final int UPRIGHT = 0;

    static Typeface load(List<String> paths, FontVariationAxis[] axes) throws IOException {
      var families = new android.graphics.FontFamily[paths.size()];
      for (int i = 0; i < families.length; i++) {
        families[i] = new android.graphics.FontFamily();
        if (!families[i].addFont(paths.get(i), 0, i == 0 ? axes : null, FROM_FONT, FROM_FONT)
            || !families[i].freeze()) {
          throw new IOException("Android cannot load " + paths.get(i));
        }
      }
      return ReflectionHelpers.callStaticMethod(
          Typeface.class,
          "createFromFamiliesWithDefault",
          ClassParameter.from(android.graphics.FontFamily[].class, families),
          ClassParameter.from(int.class, families.length == 1 ? FROM_FONT : REGULAR),
          ClassParameter.from(int.class, families.length == 1 ? FROM_FONT : UPRIGHT));
    }
  }
}
