//! A font has no source text, so diagnostics quote its table fields instead.

use std::ops::Range;

use serde::Deserialize;

use crate::android::{MetricsSource, current_metrics};
use crate::font::VerticalMetrics;

/// One line of a snippet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum TableRow {
    Head,
    Hhea,
    Typo,
    Win,
    /// Whichever of hhea, typo and win Android uses.
    Metrics,
}

impl TableRow {
    const TABLES: [TableRow; 4] = [TableRow::Head, TableRow::Hhea, TableRow::Typo, TableRow::Win];

    fn resolved(self, font: &VerticalMetrics) -> Self {
        match (self, current_metrics(font).0) {
            (Self::Metrics, MetricsSource::Hhea) => Self::Hhea,
            (Self::Metrics, MetricsSource::Typo) => Self::Typo,
            (Self::Metrics, MetricsSource::Win) => Self::Win,
            _ => self,
        }
    }

    /// Each field as `table.name` with its value; none where the font lacks the table.
    fn fields(self, font: &VerticalMetrics) -> Vec<(&'static str, i32)> {
        match (self.resolved(font), font.hhea, font.os2) {
            (Self::Head, ..) => vec![
                ("head.yMax", font.y_max),
                ("head.yMin", font.y_min),
                ("head.unitsPerEm", font.upem.into()),
            ],
            (Self::Hhea, Some(hhea), _) => {
                vec![
                    ("hhea.ascender", hhea.ascender),
                    ("hhea.descender", hhea.descender),
                    ("hhea.lineGap", hhea.line_gap),
                ]
            }
            (Self::Typo, _, Some(os2)) => vec![
                ("OS/2.sTypoAscender", os2.typo.ascender),
                ("OS/2.sTypoDescender", os2.typo.descender),
                ("OS/2.sTypoLineGap", os2.typo.line_gap),
            ],
            (Self::Win, _, Some(os2)) => vec![
                ("OS/2.usWinAscent", os2.win_ascent.into()),
                ("OS/2.usWinDescent", os2.win_descent.into()),
            ],
            _ => Vec::new(),
        }
    }
}

/// Every vertical field of the font, by its name in the OpenType specification.
pub(crate) fn field_values(font: &VerticalMetrics) -> Vec<(&'static str, i32)> {
    let flags = font.os2.map(|os2| {
        [
            ("OS/2.USE_TYPO_METRICS", os2.use_typo_metrics.into()),
            ("OS/2.version", os2.version.into()),
        ]
    });
    TableRow::TABLES
        .iter()
        .flat_map(|row| row.fields(font))
        .chain(flags.into_iter().flatten())
        .collect()
}

/// Each field that differs, with its old and its new value.
pub(crate) fn field_changes(
    old: &VerticalMetrics,
    new: &VerticalMetrics,
) -> Vec<(&'static str, i32, i32)> {
    let new_values = field_values(new);
    let changed = |(field, old): (&'static str, i32)| {
        let &(_, new) = new_values.iter().find(|&&(name, _)| name == field)?;
        (old != new).then_some((field, old, new))
    };
    field_values(old).into_iter().filter_map(changed).collect()
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Snippet {
    pub text: String,
    pub span: Range<usize>,
    pub label: String,
}

impl Snippet {
    /// Quotes `rows`, and the row of `field`, with `label` on that field.
    pub fn new(
        font: &VerticalMetrics,
        rows: &[TableRow],
        field: &str,
        label: String,
    ) -> Option<Self> {
        let mut rows: Vec<TableRow> = rows.iter().map(|row| row.resolved(font)).collect();
        let home = TableRow::TABLES
            .into_iter()
            .find(|row| row.fields(font).iter().any(|(name, _)| *name == field))?;
        if !rows.contains(&home) {
            rows.push(home);
        }
        let (mut text, mut span) = (String::new(), 0..0);
        for row in rows {
            for (index, (name, value)) in row.fields(font).into_iter().enumerate() {
                let (table, short) = name.split_once('.')?;
                if index == 0 {
                    text += if text.is_empty() { "" } else { "\n" };
                    text += table;
                }
                text += "  ";
                let start = text.len();
                text += &format!("{short} {value}");
                if name == field {
                    span = start..text.len();
                }
            }
        }
        Some(Self { text, span, label })
    }
}
