//! The styles of one family, by their metrics alone.

use crate::font::LineMetrics;

#[derive(Clone, Debug)]
pub(crate) struct Member {
    pub style: String,
    pub upem: u16,
    pub line: LineMetrics,
}

/// One of ascent, descent and line gap.
pub(super) type Metric = fn(&LineMetrics) -> i32;
pub(super) const METRICS: [(&str, Metric); 3] = [
    ("ascent", |line| line.ascender),
    ("descent", |line| line.descender),
    ("line gap", |line| line.line_gap),
];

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
