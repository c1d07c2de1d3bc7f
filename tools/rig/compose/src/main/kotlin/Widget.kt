package droidlint.rig

import androidx.compose.foundation.layout.height
import androidx.compose.foundation.layout.heightIn
import androidx.compose.foundation.layout.padding
import androidx.compose.material3.OutlinedButton
import androidx.compose.material3.OutlinedTextField
import androidx.compose.material3.Text
import androidx.compose.runtime.Composable
import androidx.compose.ui.Modifier
import androidx.compose.ui.text.TextStyle
import androidx.compose.ui.text.style.TextOverflow
import androidx.compose.ui.unit.Dp
import androidx.compose.ui.unit.dp

/** The Material 3 widget that a spec names. */
@Composable
fun Widget(
    spec: Spec,
    text: String,
    style: TextStyle,
) {
    val limited = Modifier.heightIn(max = spec.length("max-height") ?: Dp.Unspecified)
    val sized = spec.length("height")?.let { limited.height(it) } ?: limited
    val padded = sized.padding(top = spec.length("padding-top") ?: 0.dp, bottom = spec.length("padding-bottom") ?: 0.dp)
    when (spec.widget) {
        "compose-text-field" -> OutlinedTextField(text, onValueChange = {}, textStyle = style)
        // Its border would be drawn over the last rows of ink.
        "compose-button" -> OutlinedButton({}, sized, border = null) { Label(text, style, spec.isTruncated, Modifier) }
        else -> Label(text, style, spec.isTruncated, padded)
    }
}

/** Truncated text has one more line than it may show. */
@Composable
private fun Label(
    text: String,
    style: TextStyle,
    isTruncated: Boolean,
    modifier: Modifier,
) {
    if (isTruncated) {
        Text("$text\nH", modifier, style = style, maxLines = text.lines().size, overflow = TextOverflow.Ellipsis)
    } else {
        Text(text, modifier, style = style)
    }
}
