package droidlint.rig

import androidx.compose.ui.unit.Density
import androidx.compose.ui.unit.Dp
import androidx.compose.ui.unit.TextUnit
import androidx.compose.ui.unit.dp
import androidx.compose.ui.unit.sp

/** A config, as `WIDGET:key=value,...`. */
class Spec(
    spec: String,
) {
    val widget = spec.substringBefore(':')
    private val values =
        spec.substringAfter(':').split(',').associate { it.substringBefore('=') to it.substringAfter('=') }

    init {
        val keys = requireNotNull(KEYS[widget]) { "the rig has no widget $widget" }
        val unknown = values.keys - keys - COMMON - FIXED.keys
        require(unknown.isEmpty()) { "the rig's $widget has no key ${unknown.joinToString()}" }
        for ((key, value) in FIXED) {
            require(values[key] == value) { "the desktop build needs $key=$value" }
        }
    }

    val density = Density(values["density"]?.toFloat() ?: 2.625f)
    val isTruncated = values["truncated"]?.toBooleanStrict() ?: false
    val size: TextUnit = requireNotNull(number("size", "sp")) { "the desktop build needs a size" }.sp

    fun length(key: String): Dp? = number(key, "dp")?.dp

    private fun number(
        key: String,
        unit: String,
    ): Float? =
        values[key]?.let {
            require(it.endsWith(unit)) { "the desktop build takes $key in $unit" }
            it.removeSuffix(unit).toFloat()
        }

    private companion object {
        /** Under these alone, Android's line box is the one that Skia makes. */
        val FIXED = mapOf("version" to "1.5", "include-font-padding" to "false", "line-height" to "none")
        val COMMON = setOf("size", "density")
        val KEYS =
            mapOf(
                "compose-text" to setOf("truncated", "height", "max-height", "padding-top", "padding-bottom"),
                "compose-text-field" to emptySet(),
                "compose-button" to setOf("truncated", "height", "max-height"),
            )
    }
}
