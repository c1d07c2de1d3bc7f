package droidlint.rig

import androidx.compose.foundation.text.BasicText
import androidx.compose.ui.text.TextLayoutResult
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.font.FontFamily
import androidx.compose.ui.text.platform.Font
import com.google.gson.GsonBuilder
import java.io.File
import kotlin.math.roundToInt

private class Case(
    val fonts: List<String>,
    val spec: String,
    val text: String,
)

/** The text must reach far past both ends of its box, so that what shows of it is the clip. */
private fun draw(case: Case): Map<String, Any?> {
    val spec = Spec(case.spec)
    val style = TextStyle(color = INK, fontSize = spec.size, fontFamily = FontFamily(Font(File(case.fonts.single()))))
    lateinit var layout: TextLayoutResult
    val whole = inkOf(spec.density) { BasicText(case.text, style = style, onTextLayout = { layout = it }) }
    val shown = inkOf(spec.density) { Widget(spec, case.text, style) }
    return mapOf(
        "height" to layout.size.height,
        "clip" to (shown + layout.firstBaseline.roundToInt()).takeIf { shown != whole },
        "clipped" to Span(shown.top - whole.top, whole.bottom - shown.bottom),
    )
}

/** Draws the cases in the file `rig.cases`, and writes a line for each to `rig.results`. */
fun main() {
    val json = GsonBuilder().serializeNulls().create()
    val results =
        File(System.getProperty("rig.cases")).readLines().map { line ->
            try {
                draw(json.fromJson(line, Case::class.java))
            } catch (refusal: IllegalArgumentException) {
                mapOf("error" to refusal.message)
            }
        }
    File(System.getProperty("rig.results")).writeText(results.joinToString("") { json.toJson(it) + "\n" })
}
