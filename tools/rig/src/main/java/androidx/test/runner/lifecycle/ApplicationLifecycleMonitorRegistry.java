package androidx.test.runner.lifecycle;

/** A stand-in for the type that Robolectric links against. */
public final class ApplicationLifecycleMonitorRegistry {
  private ApplicationLifecycleMonitorRegistry() {}

  public static void registerInstance(ApplicationLifecycleMonitor monitor) {}
}
