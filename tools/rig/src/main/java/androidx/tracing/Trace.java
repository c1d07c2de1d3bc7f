package androidx.tracing;

/** A stand-in for the type that React Native links against. */
public final class Trace {
  private Trace() {}

  public static void beginSection(String label) {}

  public static void endSection() {}
}
