package androidx.test.runner.intent;

/** A stand-in for the type that Robolectric links against. */
public interface IntentMonitor {}
