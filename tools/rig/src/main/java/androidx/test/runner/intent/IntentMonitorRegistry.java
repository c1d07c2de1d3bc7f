package androidx.test.runner.intent;

/** A stand-in for the type that Robolectric links against. */
public final class IntentMonitorRegistry {
  private IntentMonitorRegistry() {}

  public static void registerInstance(IntentMonitor monitor) {}
}
