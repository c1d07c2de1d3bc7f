//! The glyphs that a smaller `head` box no longer holds.

use crate::font::{Face, GlyphId, Instance, Location, VerticalMetrics};
use crate::support::edges::Edge;
use crate::support::words;

const NAMED: usize = 8;

/// A warning that names them, the furthest first; `None` if there are none.
pub(super) fn exposed(face: &Face, planned: &VerticalMetrics) -> Option<String> {
    let shrunk = |&edge: &Edge| planned.head_reach(edge) < face.metrics.head_reach(edge);
    let edges: Vec<Edge> = Edge::BOTH.into_iter().filter(shrunk).collect();
    let glyphs = (!edges.is_empty()).then(|| Instance::new(face, &Location::default()).glyphs)?;
    let excess = |glyph| {
        let bounds = glyphs.bounds(glyph)?;
        let past = |&edge: &Edge| bounds.reach(edge) - planned.head_reach(edge) as f32;
        Some((edges.iter().map(past).fold(0.0, f32::max), glyph)).filter(|&(units, _)| units >= 1.0)
    };
    let mut outside: Vec<_> = (0..face.glyph_count).map(GlyphId::new).filter_map(excess).collect();
    outside.sort_by(|a, b| b.0.total_cmp(&a.0));
    let name = |&(_, glyph): &(f32, GlyphId)| face.glyph_label_with_code(glyph);
    let mut names: Vec<String> = outside.iter().take(NAMED).map(name).collect();
    names.extend((outside.len() > NAMED).then(|| format!("{} more", outside.len() - NAMED)));
    (!names.is_empty()).then(|| {
        let count = words::count(outside.len(), "glyph");
        format!("a TextView can now cut {count} outside the checked text: {}", words::list(&names))
    })
}
