//! Which of a variable font's own instances share a cut that is worst elsewhere.

use serde::{Deserialize, Serialize};

use crate::android::Row;
use crate::font::Location;
use crate::search::{Body, Inspection};
use crate::support::edges::Edge;
use crate::support::words;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct Instances {
    default_is_cut: bool,
    /// The names of the named instances that are cut, and of those that fit.
    cut: Vec<String>,
    fit: Vec<String>,
}

impl Instances {
    /// `None` for a static font. `rows` are the configs in which text is cut somewhere.
    pub fn find(inspection: &Inspection, body: Body, rows: &[&Row], edge: Edge) -> Option<Self> {
        let axes = inspection.face.axes();
        if axes.is_empty() || body == Body::Latin || rows.is_empty() {
            return None;
        }
        let is_cut = |location: &Location| {
            let extremes = inspection.extremes_at(body, location);
            rows.iter().any(|row| extremes.are_cut(&row.typesetter, edge))
        };
        let mut named = inspection.face.named_instances();
        named.retain(|(_, location)| inspection.checklist.region.contains(&axes, location));
        let (cut, fit): (Vec<_>, Vec<_>) = named.into_iter().partition(|(_, at)| is_cut(at));
        let [cut, fit] = [cut, fit].map(|named| named.into_iter().map(|(name, _)| name).collect());
        Some(Self { default_is_cut: is_cut(&Location::default()), cut, fit })
    }

    /// The start of a sentence that goes on to name the worst case.
    pub fn in_words(&self) -> String {
        let (cut, fit) = (self.cut.len(), self.fit.len());
        let (these, all) =
            (words::short_list(&self.cut, 3), words::count(cut + fit, "named instance"));
        let instances = match (self.default_is_cut, cut, fit) {
            (true, 0, _) => "the default instance is cut".into(),
            (true, _, 0) => "the default and every named instance are cut".into(),
            (true, ..) => format!("the default and {cut} of {all} are cut"),
            (false, 0, 0) => "the default instance fits".into(),
            (false, 0, _) => "the default and every named instance fit".into(),
            (false, 1, _) => format!("the default instance fits, but {these} is cut"),
            (false, ..) => format!("the default instance fits, but {these} are cut"),
        };
        format!("{instances}; at worst, ")
    }
}
