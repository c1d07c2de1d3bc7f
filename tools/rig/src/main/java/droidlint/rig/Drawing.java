package droidlint.rig;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Rect;
import android.view.View;
import android.view.View.MeasureSpec;
import android.widget.FrameLayout;
import android.widget.TextView;

/** A view drawn twice, as on a screen and with no clip. Rectangles are in the pictures' pixels. */
record Drawing(Picture clipped, Picture unclipped, Rect clip, Rect view) {
  /** Wide enough that no line wraps. */
  private static final int SCREEN = 1 << 14;

  /** The room left around the root, for ink that passes it. */
  private static final int MARGIN_LINES = 4;

  /** Draws a tree whose only ink is that of one text view, which may be the root itself. */
  static Drawing of(View root, TextView text) {
    FrameLayout screen = new FrameLayout(root.getContext());
    screen.addView(root);
    int limit = MeasureSpec.makeMeasureSpec(SCREEN, MeasureSpec.AT_MOST);
    screen.measure(limit, limit);
    screen.layout(0, 0, screen.getMeasuredWidth(), screen.getMeasuredHeight());
    // This is when a TextView scrolls.
    text.getViewTreeObserver().dispatchOnPreDraw();

    int hidden = Math.max(0, text.getLayout().getHeight() - text.getHeight());
    int margin = MARGIN_LINES * tallestLine(text) + hidden;
    Bitmap bitmap =
        Bitmap.createBitmap(
            screen.getWidth() + 2 * margin,
            screen.getHeight() + 2 * margin,
            Bitmap.Config.ARGB_8888);
    Picture clipped = draw(screen, new Canvas(bitmap), bitmap, margin);
    OpenCanvas open = new OpenCanvas(bitmap);
    Picture unclipped = draw(screen, open, bitmap, margin);
    bitmap.recycle();

    Rect view = new Rect();
    text.getDrawingRect(view);
    screen.offsetDescendantRectToMyCoords(text, view);
    view.offset(margin, margin);
    return new Drawing(clipped, unclipped, open.clip(), view);
  }

  /** A span can set a larger size than the view's, and a line height a smaller line. */
  private static int tallestLine(TextView text) {
    return Math.max(Math.round(text.getTextSize()), text.getLayout().getLineBottom(0));
  }

  private static Picture draw(View screen, Canvas canvas, Bitmap bitmap, int margin) {
    bitmap.eraseColor(0);
    canvas.translate(margin, margin);
    screen.draw(canvas);
    return new Picture(bitmap);
  }
}
