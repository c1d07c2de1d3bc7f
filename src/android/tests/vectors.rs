//! The cases of tests/vectors.

use super::*;
use crate::android::TextClass;

fn numbers(text: &str) -> Vec<f64> {
    text.split([' ', '/']).filter_map(|number| number.parse().ok()).collect()
}

fn named(name: &str) -> VerticalMetrics {
    let rows = include_str!("../../../tests/vectors/fonts.tsv").lines();
    let (_, values) =
        rows.filter_map(|row| row.split_once('\t')).find(|(known, _)| *known == name).unwrap();
    let values: Vec<i32> = numbers(values).iter().map(|&value| value as i32).collect();
    font(values[0] as u16, values[1], values[2], values[3], values[4])
}

fn text_line(text: &str, upem: f64) -> TextLine {
    let (fonts, ink) = text.split_once('/').unwrap_or((text, ""));
    let fonts = fonts.bytes().fold(0, |bits, digit| bits | 1 << (digit - b'0'));
    let class =
        if text.ends_with("rtl") { TextClass::NeverBoring } else { TextClass::AlwaysBoring };
    match numbers(ink)[..] {
        [top, bottom] => TextLine { class, ..inked(fonts, top / upem, bottom / upem) },
        _ => line(fonts),
    }
}

fn check(table: &str, count: usize) {
    assert_eq!(table.lines().count(), count);
    for case in table.lines() {
        let columns: Vec<&str> = case.split('\t').collect();
        let stack: Vec<_> = columns[1].split(' ').map(named).collect();
        let lines: Vec<_> =
            columns[2].split(' ').map(|text| text_line(text, stack[0].upem.into())).collect();
        let layout = lay_out(columns[0], &stack, &lines);
        let metrics = layout.font_metrics;
        let actual = [
            [metrics.top, metrics.ascent, metrics.descent, metrics.bottom].map(f64::from).to_vec(),
            if columns[4] == "-" { Vec::new() } else { vec![layout.line_height] },
            vec![layout.height],
            layout.lines.iter().map(|line| line.top).collect(),
            layout.lines.iter().map(|line| line.baseline).collect(),
            layout.lines.iter().map(|line| line.bottom).collect(),
        ];
        assert_eq!(
            actual.to_vec(),
            columns[3..].iter().map(|column| numbers(column)).collect::<Vec<_>>(),
            "{case}"
        );
    }
}

#[test]
fn text_view_layouts() {
    check(include_str!("../../../tests/vectors/views.tsv"), 600);
}

#[test]
fn locale_minimum_layouts() {
    check(include_str!("../../../tests/vectors/edittext35.tsv"), 80);
}

#[test]
fn compose_layouts() {
    check(include_str!("../../../tests/vectors/compose.tsv"), 210);
}
