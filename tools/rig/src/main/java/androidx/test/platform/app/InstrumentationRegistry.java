package androidx.test.platform.app;

import android.app.Instrumentation;
import android.os.Bundle;

/** A stand-in for the type that Robolectric links against. */
public final class InstrumentationRegistry {
  private InstrumentationRegistry() {}

  public static void registerInstance(Instrumentation instrumentation, Bundle arguments) {}
}
