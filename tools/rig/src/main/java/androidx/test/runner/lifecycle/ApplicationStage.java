package androidx.test.runner.lifecycle;

/** A stand-in for the type that Robolectric links against. */
public enum ApplicationStage {
  PRE_ON_CREATE,
  CREATED
}
