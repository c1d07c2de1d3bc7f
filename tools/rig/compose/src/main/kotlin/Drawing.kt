package droidlint.rig

import androidx.compose.foundation.layout.Box
import androidx.compose.runtime.Composable
import androidx.compose.ui.ImageComposeScene
import androidx.compose.ui.Modifier
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.graphics.toComposeImageBitmap
import androidx.compose.ui.graphics.toPixelMap
import androidx.compose.ui.layout.FirstBaseline
import androidx.compose.ui.layout.layout
import androidx.compose.ui.unit.Constraints
import androidx.compose.ui.unit.Density
import androidx.compose.ui.use

/** No border or background of Material's has this colour. */
val INK = Color.Red

private const val LEAST_ALPHA = 24 / 255f
private const val WIDTH = 1200
private const val HEIGHT = 1600
private const val MARGIN = 500

/** The rows from `top` up to `bottom`. */
data class Span(
    val top: Int,
    val bottom: Int,
) {
    operator fun plus(rows: Int) = Span(top + rows, bottom + rows)
}

/** Where the text's ink is, counted from its first baseline. */
fun inkOf(
    density: Density,
    content: @Composable () -> Unit,
): Span {
    var baseline = 0
    val placed =
        Modifier.layout { measurable, _ ->
            val child = measurable.measure(Constraints(maxWidth = WIDTH))
            baseline = MARGIN + child[FirstBaseline]
            layout(WIDTH, HEIGHT) { child.place(0, MARGIN) }
        }
    val scene = ImageComposeScene(WIDTH, HEIGHT, density) { Box(placed) { content() } }
    val pixels = scene.use { it.render().toComposeImageBitmap().toPixelMap() }
    val rows = (0 until HEIGHT).filter { y -> (0 until WIDTH).any { x -> isInk(pixels[x, y]) } }
    require(rows.isNotEmpty()) { "no ink shows" }
    return Span(rows.first() - baseline, rows.last() + 1 - baseline)
}

private fun isInk(pixel: Color) = pixel.alpha >= LEAST_ALPHA && pixel.red > 0 && pixel.green == 0f
