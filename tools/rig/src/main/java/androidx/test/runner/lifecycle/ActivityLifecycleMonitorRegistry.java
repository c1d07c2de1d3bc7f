package androidx.test.runner.lifecycle;

/** A stand-in for the type that Robolectric links against. */
public final class ActivityLifecycleMonitorRegistry {
  private ActivityLifecycleMonitorRegistry() {}

  public static void registerInstance(ActivityLifecycleMonitor monitor) {}
}
