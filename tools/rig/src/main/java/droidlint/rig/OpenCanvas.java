package droidlint.rig;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Rect;
import android.graphics.RectF;

/** A canvas that notes the clips that views ask for, and applies none of them. */
final class OpenCanvas extends Canvas {
  private final RectF clip;

  OpenCanvas(Bitmap bitmap) {
    super(bitmap);
    clip = new RectF(0, 0, bitmap.getWidth(), bitmap.getHeight());
  }

  /** What all the clips have in common, in the bitmap's pixels. */
  Rect clip() {
    Rect whole = new Rect();
    clip.round(whole);
    return whole;
  }

  @Override
  @SuppressWarnings("deprecation") // getMatrix is exact on a software canvas.
  public boolean clipRect(float left, float top, float right, float bottom) {
    RectF asked = new RectF(left, top, right, bottom);
    getMatrix().mapRect(asked);
    clip.set(
        Math.max(clip.left, asked.left),
        Math.max(clip.top, asked.top),
        Math.min(clip.right, asked.right),
        Math.min(clip.bottom, asked.bottom));
    return true;
  }

  @Override
  public boolean clipRect(int left, int top, int right, int bottom) {
    return clipRect(new Rect(left, top, right, bottom));
  }

  @Override
  public boolean clipRect(Rect rect) {
    return clipRect(new RectF(rect));
  }

  @Override
  public boolean clipRect(RectF rect) {
    return clipRect(rect.left, rect.top, rect.right, rect.bottom);
  }
}
