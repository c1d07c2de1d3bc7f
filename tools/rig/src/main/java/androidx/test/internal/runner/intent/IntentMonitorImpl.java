package androidx.test.internal.runner.intent;

import androidx.test.runner.intent.IntentMonitor;

/** A stand-in for the type that Robolectric links against. */
public final class IntentMonitorImpl implements IntentMonitor {}
