package droidlint.rig;

import android.content.Context;
import android.graphics.Rect;
import android.graphics.Typeface;
import android.widget.TextView;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

/**
 * Draws the cases in the file {@code rig.cases}, and writes a line for each to {@code rig.results}.
 * It is a JUnit test because that is how Robolectric starts, on {@code robolectric.enabledSdks}.
 */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = Config.ALL_SDKS)
public final class DrawCases {
  private static final int PICTURE_MARGIN = 8;

  private final Gson json =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .create();

  @Test
  public void drawAll() throws IOException, ReflectiveOperationException {
    List<String> results = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(System.getProperty("rig.cases")))) {
      try {
        results.add(json.toJson(draw(json.fromJson(line, Case.class))));
      } catch (IllegalArgumentException | IOException refusal) {
        results.add(json.toJson(Map.of("error", String.valueOf(refusal.getMessage()))));
      }
    }
    Files.write(Path.of(System.getProperty("rig.results")), results);
  }

  private static Result draw(Case given) throws IOException, ReflectiveOperationException {
    Spec spec = new Spec(given.spec());
    Context context = Device.context(spec, given.locale());
    Typeface typeface = Typefaces.load(given.fonts(), given.location());
    TextView view =
        "react-native-text".equals(spec.widget())
            ? new ReactText(context).make(spec, typeface, given.text())
            : TextViews.make(context, spec, typeface, given.text());
    spec.refuseUnread();
    Drawing drawing = Drawing.of(view, view);
    String pictures = System.getProperty("rig.pictures");
    if (pictures != null) {
      writePictures(drawing, Path.of(pictures), given.id());
    }
    return Result.of(view, drawing);
  }

  private static void writePictures(Drawing drawing, Path folder, String id) throws IOException {
    Rect part = new Rect(drawing.view());
    part.union(drawing.unclipped().ink());
    part.inset(-PICTURE_MARGIN, -PICTURE_MARGIN);
    drawing.clipped().write(part, folder.resolve(id + ".png"));
    drawing.unclipped().write(part, folder.resolve(id + "-unclipped.png"));
  }
}
