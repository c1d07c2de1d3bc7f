package droidlint.rig;

import android.app.ActivityThread;
import android.compat.Compatibility;
import android.content.Context;
import android.content.res.Configuration;
import android.os.Build;
import android.os.Bundle;
import android.os.LocaleList;
import android.text.StaticLayout;
import android.util.DisplayMetrics;
import android.util.Pools;
import android.view.ContextThemeWrapper;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.util.ReflectionHelpers;

/** Sets up what a device and an app's manifest would, and Robolectric does not. */
final class Device {
  static final int API = Build.VERSION.SDK_INT;

  private Device() {}

  static Context context(Spec spec, Locale locale) {
    if (spec.integer("api").orElse(API) != API) {
      throw new IllegalArgumentException("this run draws API " + API);
    }
    Context app = RuntimeEnvironment.getApplication();
    int target = spec.integer("target-sdk").orElse(API);
    app.getApplicationInfo().targetSdkVersion = target;
    if (API >= 31) {
      Changes.follow(target);
    }
    if (API == 35) {
      turnOnTextFlags();
    }
    forgetBuilders();
    LocaleList.setDefault(new LocaleList(locale));

    Configuration configuration = new Configuration();
    configuration.setLocale(locale);
    configuration.densityDpi = dotsPerInch(spec.number("density").orElse(2.625f));
    configuration.fontScale = spec.number("font-scale").orElse(1f);
    return new ContextThemeWrapper(
        app.createConfigurationContext(configuration), android.R.style.Theme_Material_Light);
  }

  private static int dotsPerInch(float density) {
    float dots = density * DisplayMetrics.DENSITY_DEFAULT;
    if (Math.abs(dots - Math.round(dots)) > 0.001) {
      throw new IllegalArgumentException("density " + density + " is not a whole number of dpi");
    }
    return Math.round(dots);
  }

  /** A reused builder keeps some of its settings, which would tie a case to the one before. */
  private static void forgetBuilders() {
    Pools.Pool<?> pool = ReflectionHelpers.getStaticField(StaticLayout.Builder.class, "sPool");
    Object builder;
    do {
      builder = pool.acquire();
    } while (builder != null);
  }

  /** API 35 reads these from settings that the system server would send. */
  private static void turnOnTextFlags() {
    Bundle settings = new Bundle();
    for (String flag : List.of("use_bounds_for_width", "fix_line_height_for_locale")) {
      settings.putInt("text__com.android.text.flags." + flag, 1);
    }
    ReflectionHelpers.setField(ActivityThread.currentActivityThread(), "mCoreSettings", settings);
  }

  /** The compatibility changes of text. It is a class apart, as old levels lack the interface. */
  private record Changes(int target) implements Compatibility.BehaviorChangeDelegate {
    private static final Map<Long, Integer> FIRST_TARGET =
        Map.of(
            37_756_858L, 28, // TextView.STATICLAYOUT_FALLBACK_LINESPACING
            210_923_482L, 33, // TextView.BORINGLAYOUT_FALLBACK_LINESPACING
            63_938_206L, 35, // TextView.USE_BOUNDS_FOR_WIDTH
            279_646_685L, 35, // Paint.DEPRECATE_UI_FONT
            303_326_708L, 35, // EditText.LINE_HEIGHT_FOR_LOCALE
            349_519_475L, 36); // Paint.DEPRECATE_UI_FONT_ENFORCE

    static void follow(int target) {
      Compatibility.setBehaviorChangeDelegate(new Changes(target));
    }

    @Override
    public boolean isChangeEnabled(long change) {
      return target >= FIRST_TARGET.getOrDefault(change, 0);
    }
  }
}
