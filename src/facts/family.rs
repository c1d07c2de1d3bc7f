//! The styles of one family, by their metrics alone.

use crate::font::LineMetrics;

#[derive(Clone, Debug)]
pub(crate) struct Member {
    pub style: String,
    pub upem: u16,
    pub line: LineMetrics,
    /// `yMax` and `yMin`; `None` for a bitmap font, whose box is that of its strikes.
    pub head: Option<[i32; 2]>,
}

/// One of ascent, descent and line gap.
pub(super) type Metric = fn(&LineMetrics) -> i32;
pub(super) const METRICS: [(&str, Metric); 3] = [
    ("ascent", |line| line.ascender),
    ("descent", |line| line.descender),
    ("line gap", |line| line.line_gap),
];

/// A figure of a `head` box, from its `yMax` and `yMin`.
pub(super) type HeadMeasure = fn([i32; 2]) -> i32;
pub(super) const HEAD_TOP: HeadMeasure = |[y_max, _]| y_max;
pub(super) const HEAD_HEIGHT: HeadMeasure = |[y_max, y_min]| y_max - y_min;

impl Member {
    fn in_em(&self, metric: Metric) -> f64 {
        f64::from(metric(&self.line)) / f64::from(self.upem)
    }

    /// In em. Fonts of different em sizes cannot agree more closely than half a unit of the coarser.
    fn difference(&self, other: &Self, metric: Metric) -> f64 {
        let difference = (self.in_em(metric) - other.in_em(metric)).abs();
        if difference * f64::from(self.upem.min(other.upem)) <= 0.5 { 0.0 } else { difference }
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        METRICS.iter().all(|&(_, metric)| self.difference(other, metric) == 0.0)
    }
}

pub(crate) struct Family<'a> {
    pub name: &'a str,
    pub members: Vec<&'a Member>,
}

impl Family<'_> {
    /// The first of the styles whose metrics most styles share.
    pub fn usual(&self) -> Option<&Member> {
        let mut tally: Vec<(&Member, usize)> = Vec::new();
        for member in &self.members {
            match tally.iter_mut().find(|(known, _)| known.agrees_with(member)) {
                Some((_, count)) => *count += 1,
                None => tally.push((member, 1)),
            }
        }
        tally.into_iter().rev().max_by_key(|&(_, count)| count).map(|(member, _)| member)
    }

    /// The largest difference between two styles, in em.
    pub(super) fn spread(&self, metric: Metric) -> Option<f64> {
        let order = |a: &&&Member, b: &&&Member| a.in_em(metric).total_cmp(&b.in_em(metric));
        Some(
            self.members
                .iter()
                .max_by(order)?
                .difference(self.members.iter().min_by(order)?, metric),
        )
    }

    /// The styles that have the least and the greatest `measure` of their `head` boxes, and how far
    /// apart those are in em.
    pub(super) fn head_spread(&self, measure: HeadMeasure) -> Option<([&Member; 2], f64)> {
        let sized = self.members.iter().filter_map(|&member| {
            Some((member, f64::from(measure(member.head?)) / f64::from(member.upem)))
        });
        let (lowest, least) = sized.clone().min_by(|(_, a), (_, b)| a.total_cmp(b))?;
        let (highest, most) = sized.max_by(|(_, a), (_, b)| a.total_cmp(b))?;
        Some(([lowest, highest], most - least))
    }

    /// "head.yMax is 950 in Light and 1100 in Bold", for the field that differs most.
    pub(super) fn head_difference(&self) -> Option<String> {
        let fields: [(&str, HeadMeasure); 2] = [("yMin", |[_, y_min]| y_min), ("yMax", HEAD_TOP)];
        let spreads = fields.map(|(name, field)| Some((name, field, self.head_spread(field)?)));
        let widest =
            spreads.into_iter().flatten().max_by(|(.., (_, a)), (.., (_, b))| a.total_cmp(b));
        let (name, field, (styles, _)) = widest?;
        let [low, high] =
            styles.map(|style| Some(format!("{} in {}", field(style.head?), style.style)));
        Some(format!("head.{name} is {} and {}", low?, high?))
    }

    /// "Bold has ascent 0.95 em where Regular has 0.9", for the first style that differs.
    pub(super) fn difference(&self) -> Option<String> {
        let usual = self.usual()?;
        let mut odd = self.members.iter().filter(|member| !member.agrees_with(usual));
        let first = odd.next()?;
        let differing: Vec<_> =
            METRICS.iter().filter(|&&(_, metric)| first.difference(usual, metric) > 0.0).collect();
        let em = |member: &Member, metric| crate::support::units::rounded(member.in_em(metric), 4);
        let has: Vec<String> = differing
            .iter()
            .map(|&&(name, metric)| format!("{name} {}", em(first, metric)))
            .collect();
        let usually: Vec<String> =
            differing.iter().map(|&&(_, metric)| em(usual, metric).to_string()).collect();
        let more = match odd.count() {
            0 => String::new(),
            count => format!(", and {count} more differ{}", if count == 1 { "s" } else { "" }),
        };
        let (has, usually) =
            (crate::support::words::list(&has), crate::support::words::list(&usually));
        Some(format!("{} has {has} em where {} has {usually}{more}", first.style, usual.style))
    }
}
