//! What the overhangs of a font lose in each config. Each result is computed when first needed.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::overhangs::Overhang;
use crate::android::{Row, Sides, SidesId};
use crate::font::TextStyle;
use crate::support::edges::{PerSide, Side};

/// The sample that passes what it is allowed by most. The user's own text goes first if it does.
#[derive(Clone)]
pub(crate) struct SideLoss {
    pub overhang: Rc<Overhang>,
    /// In pixels.
    pub lost: f64,
}

type Worst = PerSide<Option<SideLoss>>;
type Overhangs = Rc<[Rc<Overhang>]>;

#[derive(Default)]
pub(super) struct SideLosses {
    by_style: RefCell<Vec<(TextStyle, Overhangs)>>,
    worst: RefCell<FxHashMap<(SidesId, bool), Worst>>,
}

impl SideLosses {
    pub fn overhangs(&self, style: TextStyle, find: impl FnOnce() -> Vec<Overhang>) -> Overhangs {
        let mut known = self.by_style.borrow_mut();
        if let Some((_, found)) = known.iter().find(|(it, _)| *it == style) {
            return found.clone();
        }
        let found: Overhangs = find().into_iter().map(Rc::new).collect();
        known.push((style, found.clone()));
        found
    }

    pub fn worst(
        &self,
        row: &Row,
        sides: &Sides,
        side: Side,
        overhangs: impl FnOnce() -> Overhangs,
    ) -> Option<SideLoss> {
        let search = || {
            let overhangs = overhangs();
            let shown = overhangs.iter().filter(|it| it.is_shown_by(&row.typesetter));
            let losses: SmallVec<[_; 8]> = shown.map(|it| (it, it.lost(sides))).collect();
            PerSide::from_fn(|side| {
                let rank = |(it, lost): &(&Rc<Overhang>, PerSide<f64>)| {
                    let excess = lost[side] / sides.size_px() - it.allowed_em[side];
                    (it.sample.is_own && excess >= 0.0, excess)
                };
                let worst = losses
                    .iter()
                    .reduce(|worst, next| if rank(next) > rank(worst) { next } else { worst });
                worst.map(|&(it, lost)| SideLoss { overhang: it.clone(), lost: lost[side] })
            })
        };
        let key = (row.sides_id?, row.typesetter.varies_fonts());
        self.worst.borrow_mut().entry(key).or_insert_with(search)[side].clone()
    }
}
