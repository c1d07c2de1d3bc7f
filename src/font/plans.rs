//! Languages as the shaper knows them, and its plans for them.

use std::sync::{Arc, Mutex, PoisonError};

use harfrust::{Script, ShapePlan};
use read_fonts::tables::layout::SelectedFeatureVariations;
use read_fonts::types::Tag;
use smallvec::SmallVec;

/// A language as the shaper knows it.
#[derive(Clone, Debug)]
pub(crate) struct ShapingLanguage {
    pub(super) language: Option<harfrust::Language>,
    pub(super) tags: SmallVec<[Tag; 3]>,
    pub(super) script: Script,
}

impl ShapingLanguage {
    /// `script` is an ISO 15924 code.
    pub fn new(tag: &str, script: &str) -> Self {
        let script = match script {
            "Hans" | "Hant" => "Hani",
            "Jpan" => "Hira",
            "Kore" => "Hang",
            code => code,
        };
        let script = script.parse().unwrap_or(Script::COMMON);
        let language = harfrust::Language::new(tag);
        let (_, tags) = Script::tags_for_language(None, language.as_ref());
        Self { tags: tags.as_slice().into(), language, script }
    }
}

/// The part of a language that some fonts can tell apart: languages with equal systems shape alike.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct LanguageSystem(SmallVec<[Tag; 3]>);

impl LanguageSystem {
    /// `is_known` says whether the fonts have features for an OpenType language tag.
    pub(super) fn among(
        language: Option<&ShapingLanguage>,
        is_known: impl Fn(&Tag) -> bool,
    ) -> Self {
        let tags = language.into_iter().flat_map(|language| &language.tags);
        Self(tags.copied().filter(is_known).collect())
    }
}

/// What a plan depends on: the script, the language system, the feature variations that the
/// location selects, and whether ligatures are off.
pub(super) type PlanKey = (Script, LanguageSystem, SelectedFeatureVariations, bool);

/// A face's shaping plans. Making one costs as much as shaping a hundred samples.
#[derive(Default)]
pub(super) struct Plans(Mutex<Vec<(PlanKey, Arc<ShapePlan>)>>);

impl Plans {
    pub fn get(&self, key: PlanKey, make: impl FnOnce() -> ShapePlan) -> Arc<ShapePlan> {
        let mut plans = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, plan)) = plans.iter().find(|(known, _)| *known == key) {
            return plan.clone();
        }
        let plan = Arc::new(make());
        plans.push((key, plan.clone()));
        plan
    }
}
