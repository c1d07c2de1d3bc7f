package droidlint.rig;

import android.graphics.Rect;
import android.text.Layout;
import android.widget.TextView;
import java.util.List;
import java.util.stream.IntStream;

/** One line of output. As in {@code measure}, y runs down from the top of the text layout. */
record Result(
    int height,
    List<Integer> lineBaseline,
    Clip clip,
    Edges clipped,
    int viewWidth,
    int viewHeight,
    List<Float> lineWidth,
    String warning) {

  record Clip(int top, int bottom) {}

  record Edges(int top, int bottom, int left, int right) {}

  static Result of(TextView view, Drawing drawing) {
    Layout layout = view.getLayout();
    List<Integer> lines = IntStream.range(0, layout.getLineCount()).boxed().toList();
    int top =
        drawing.view().top + view.getBaseline() - layout.getLineBaseline(0) - view.getScrollY();
    Rect clip = drawing.clip();
    boolean isExplained = drawing.clipped().isPartOf(drawing.unclipped(), clip);
    return new Result(
        layout.getHeight(),
        lines.stream().map(layout::getLineBaseline).toList(),
        new Clip(clip.top - top, clip.bottom - top),
        beyond(drawing.unclipped().ink(), clip),
        view.getWidth(),
        view.getHeight(),
        lines.stream().map(layout::getLineWidth).toList(),
        isExplained ? null : "the two pictures differ by more than the clip");
  }

  private static Edges beyond(Rect ink, Rect clip) {
    if (ink.isEmpty()) {
      return new Edges(0, 0, 0, 0);
    }
    return new Edges(
        Math.max(0, clip.top - ink.top),
        Math.max(0, ink.bottom - clip.bottom),
        Math.max(0, clip.left - ink.left),
        Math.max(0, ink.right - clip.right));
  }
}
