package androidx.appcompat.widget;

import android.content.Context;
import android.widget.TextView;

/** A stand-in for the class that React Native's text view extends. */
public class AppCompatTextView extends TextView {
  public AppCompatTextView(Context context) {
    super(context);
  }
}
