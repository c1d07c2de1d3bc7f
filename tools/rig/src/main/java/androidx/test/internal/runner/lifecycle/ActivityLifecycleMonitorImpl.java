package androidx.test.internal.runner.lifecycle;

import androidx.test.runner.lifecycle.ActivityLifecycleMonitor;

/** A stand-in for the type that Robolectric links against. */
public final class ActivityLifecycleMonitorImpl implements ActivityLifecycleMonitor {}
