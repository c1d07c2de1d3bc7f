package droidlint.rig;

import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.Rect;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** The pixels of black text on nothing. */
final class Picture {
  /** The least alpha that counts as ink. Fainter pixels are the fringe of antialiasing. */
  private static final int INK = 24;

  private final int width;
  private final int height;
  private final int[] pixels;

  Picture(Bitmap bitmap) {
    width = bitmap.getWidth();
    height = bitmap.getHeight();
    pixels = new int[width * height];
    bitmap.getPixels(pixels, 0, width, 0, 0, width, height);
  }

  /** The box around the ink, which is empty if there is none. */
  Rect ink() {
    Rect box = new Rect();
    for (int i = 0; i < pixels.length; i++) {
      if (pixels[i] >>> 24 >= INK) {
        box.union(new Rect(i % width, i / width, i % width + 1, i / width + 1));
      }
    }
    return box;
  }

  /** Whether this is what is left of another picture inside a clip. */
  boolean isPartOf(Picture whole, Rect clip) {
    for (int i = 0; i < pixels.length; i++) {
      boolean isBlank = (pixels[i] | whole.pixels[i]) == 0;
      if (!isBlank && pixels[i] != (clip.contains(i % width, i / width) ? whole.pixels[i] : 0)) {
        return false;
      }
    }
    return true;
  }

  /** Writes as much of a part of it as there is, on white, as a PNG. */
  void write(Rect wanted, Path path) throws IOException {
    Rect part = new Rect(0, 0, width, height);
    part.intersect(wanted);
    var image = new BufferedImage(part.width(), part.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = part.top; y < part.bottom; y++) {
      for (int x = part.left; x < part.right; x++) {
        image.setRGB(x - part.left, y - part.top, onWhite(pixels[y * width + x]));
      }
    }
    ImageIO.write(image, "png", path.toFile());
  }

  private static int onWhite(int pixel) {
    int alpha = Color.alpha(pixel);
    return Color.rgb(
        255 - (255 - Color.red(pixel)) * alpha / 255,
        255 - (255 - Color.green(pixel)) * alpha / 255,
        255 - (255 - Color.blue(pixel)) * alpha / 255);
  }
}
