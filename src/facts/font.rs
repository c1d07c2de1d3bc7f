//! Facts about a file, a font's tables and glyphs, and a family.

use super::centering::off_center;
use super::fact::{Context, Fact, Needs, section};
use crate::facts::family::{HEAD_HEIGHT, HEAD_TOP, METRICS};
use crate::font::{LineMetrics, Os2Metrics, VerticalMetrics};
use crate::search::{Body, Outlier, has_latin};
use crate::support::edges::Edge;
use crate::support::words;

pub(super) fn file(facts: &mut Vec<Fact>) {
    let split = |c: &Context| {
        let name = &c.file?.name;
        let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
        Some((stem.to_owned(), extension.to_lowercase()))
    };
    section(facts, "file.", Needs::FILE)
        .text("path", "The path, as reports print it", |c| Some(c.file?.path.clone()))
        .text("name", "The file's name", |c| Some(c.file?.name.clone()))
        .text("stem", "The name without its extension", move |c| Some(split(c)?.0))
        .text("extension", "The extension in lower case, without its dot", move |c| {
            Some(split(c)?.1)
        })
        .text("container", "`sfnt`, `WOFF` or `WOFF2`, by the file's contents", |c| {
            Some(c.file?.container.title())
        })
        .text("error", "Why the file cannot be read; empty if it can", |c| {
            Some(c.file?.error.clone())
        })
        .flag("in_res_font", "The file is in an Android project's `res/font` folder", |c| {
            Some(c.file?.in_res_font)
        });
}

fn metrics<'a>(c: &Context<'a, '_>) -> Option<&'a VerticalMetrics> {
    Some(&c.inspection?.face.metrics)
}

fn hhea(c: &Context) -> Option<LineMetrics> {
    metrics(c)?.hhea
}

fn os2(c: &Context) -> Option<Os2Metrics> {
    metrics(c)?.os2
}

pub(super) fn tables(facts: &mut Vec<Fact>) {
    section(facts, "font.", Needs::FONT)
        .text("family", "Name ID 16, or else name ID 1", |c| c.inspection?.face.family())
        .text("style", "Name ID 17, or else name ID 2", |c| c.inspection?.face.style())
        .number("face", "The face's index in its file", |c| Some(c.inspection?.face.index))
        .number("upem", "`head.unitsPerEm`", |c| Some(metrics(c)?.upem))
        .number("glyph_count", "The number of glyphs", |c| Some(c.inspection?.face.glyph_count))
        .flag("is_variable", "The font has variation axes", |c| {
            Some(!c.inspection?.face.axes().is_empty())
        })
        .flag("is_bitmap", "The font is drawn and measured by its bitmap strikes", |c| {
            Some(!metrics(c)?.strikes.is_empty())
        })
        .flag("has_latin", "The font maps an ASCII letter", |c| Some(has_latin(c.inspection?.face)))
        .flag(
            "has_em_box",
            "It is a CJK font whose typo metrics are not in use, and so state its em box",
            |c| Some(c.inspection?.face.has_em_box()),
        )
        .number("ascent", "The ascent that Android uses", |c| Some(c.inspection?.line.ascender))
        .number("descent", "The descent that Android uses; normally negative", |c| {
            Some(c.inspection?.line.descender)
        })
        .number("line_gap", "The line gap that goes with them", |c| {
            Some(c.inspection?.line.line_gap)
        })
        .number("line_em", "From that ascent to that descent, in em", |context| {
            let inspection = context.inspection?;
            Some(
                f64::from(inspection.line.ascender - inspection.line.descender) / inspection.upem(),
            )
        })
        .text("metrics_source", "Where those come from: `typo`, `hhea` or `win`", |c| {
            Some(c.inspection?.line_source.name())
        })
        .number("cap_height", "The top of `H`", |c| Some(c.inspection?.capital()?.top))
        .number(
            "off_center_em",
            "How far the middle of `H` is above that of a default TextView on the newest API",
            |c| Some(off_center(metrics(c)?, c.inspection?.capital()?)),
        )
        .number("head.y_max", "`head.yMax`", |c| Some(metrics(c)?.y_max))
        .number("head.y_min", "`head.yMin`", |c| Some(metrics(c)?.y_min))
        .text(
            "base.under_new_tags",
            "The script tags such as `dev2` that have BASE extents while their old tags have none",
            |c| Some(words::list(&c.inspection?.face.extents_under_new_tags())),
        )
        .text(
            "base.without_default",
            "The scripts that have BASE extents for languages but no default",
            |c| Some(words::list(&c.inspection?.face.extents_without_default())),
        )
        .flag("hhea.present", "The font has an `hhea` table", |c| Some(hhea(c).is_some()))
        .number("hhea.ascender", "`hhea.ascender`", |c| Some(hhea(c)?.ascender))
        .number("hhea.descender", "`hhea.descender`", |c| Some(hhea(c)?.descender))
        .number("hhea.line_gap", "`hhea.lineGap`", |c| Some(hhea(c)?.line_gap))
        .flag("os2.present", "The font has an `OS/2` table", |c| Some(os2(c).is_some()))
        .number("os2.version", "`OS/2.version`", |c| Some(os2(c)?.version))
        .number("os2.typo_ascender", "`OS/2.sTypoAscender`", |c| Some(os2(c)?.typo.ascender))
        .number("os2.typo_descender", "`OS/2.sTypoDescender`", |c| Some(os2(c)?.typo.descender))
        .number("os2.typo_line_gap", "`OS/2.sTypoLineGap`", |c| Some(os2(c)?.typo.line_gap))
        .number("os2.win_ascent", "`OS/2.usWinAscent`", |c| Some(os2(c)?.win_ascent))
        .number("os2.win_descent", "`OS/2.usWinDescent`", |c| Some(os2(c)?.win_descent))
        .flag("os2.use_typo_metrics", "Bit 7 of `OS/2.fsSelection` is set", |c| {
            Some(os2(c)?.use_typo_metrics)
        });
    section(facts, "", Needs::PLACE).text(
        "edge",
        "`top` or `bottom`; with `sides`, `left` or `right`",
        |c| Some(c.place()?.name()),
    );
    section(facts, "font.", Needs::FONT | Needs::EDGE)
        .number("reach", "The ascent at the top; the descent, made positive, at the bottom", |c| {
            Some(c.inspection?.line.reach(c.edge?))
        })
        .text("reach_field", "The field that `font.reach` comes from", |c| {
            Some(c.inspection?.line_source.field(c.edge?))
        })
        .number("head.reach", "The same for the `head` box", |c| {
            Some(metrics(c)?.head_reach(c.edge?))
        });
}

fn encoded<'a>(c: &Context<'a, '_>) -> Option<&'a Outlier> {
    c.inspection?.encoded().at(c.edge?).first()
}

fn outline<'a>(c: &Context<'a, '_>) -> Option<&'a Outlier> {
    c.inspection?.outlines().at(c.edge?).first()
}

fn encoded_em(c: &Context) -> Option<f64> {
    Some(f64::from(encoded(c)?.reach) / c.inspection?.upem())
}

pub(super) fn glyphs(facts: &mut Vec<Fact>) {
    let needs = Needs::FONT | Needs::EDGE;
    section(facts, "glyphs.", needs)
        .number(
            "reach",
            "How far the furthest encoded glyph reaches, at the default location",
            |c| Some(encoded(c)?.reach),
        )
        .number("reach_em", "The same in em", encoded_em)
        .text("name", "That glyph's name and code point", |c| {
            Some(c.inspection?.face.glyph_label_with_code(encoded(c)?.glyph))
        });
    section(facts, "ink.", needs).number(
        "reach_em",
        "The larger of `glyphs.reach_em` and `text.reach_em`",
        |c| {
            let text = c
                .inspection?
                .extremes(Body::Text)
                .furthest(c.edge?)
                .map(|extreme| extreme.reach(c.edge.unwrap_or(Edge::Top)));
            text.into_iter().chain(encoded_em(c)).reduce(f64::max)
        },
    );
    section(facts, "outlines.", needs)
        .number("reach", "How far any glyph reaches, at any variable location", |c| {
            Some(outline(c)?.reach)
        })
        .text("name", "That glyph's name, or without one its character", |c| {
            Some(c.inspection?.face.glyph_label(outline(c)?.glyph))
        });
    section(facts, "outlines.", Needs::FONT)
        .flag(
            "pass_head_box",
            "Some glyph reaches past the `head` box, as after `fix --goal trim`",
            |c| {
                let (inspection, metrics) = (c.inspection?, &c.inspection?.face.metrics);
                let passes = |edge: Edge| {
                    let furthest = inspection.outlines().at(edge).first();
                    furthest.is_some_and(|it| {
                        it.reach > edge.pick(metrics.y_max, -metrics.y_min) as f32 + 1.0
                    })
                };
                Some(inspection.face.axes().is_empty() && Edge::BOTH.into_iter().any(passes))
            },
        )
        .text(
            "blame",
            "The glyphs that pass ascent and descent furthest, with their heights",
            |c| {
                let inspection = c.inspection?;
                let names = Edge::BOTH.into_iter().flat_map(|edge| {
                    let spell = move |outlier: &Outlier| {
                        format!(
                            "{} ({:.0})",
                            inspection.face.glyph_label(outlier.glyph),
                            edge.pick(outlier.reach, -outlier.reach)
                        )
                    };
                    inspection.blamed(edge).map(spell)
                });
                Some(words::list(&names.collect::<Vec<_>>()))
            },
        );
}

pub(super) fn family(facts: &mut Vec<Fact>) {
    let spread = |(_, metric)| move |c: &Context| c.family?.spread(metric);
    let [ascent, descent, line_gap] = METRICS.map(spread);
    section(facts, "family.", Needs::FAMILY)
        .text("name", "The family's name", |c| Some(c.family?.name.to_owned()))
        .number("count", "The number of its fonts", |c| Some(c.family?.members.len() as f64))
        .number("ascent_spread_em", "The largest difference in ascent between two styles", ascent)
        .number("descent_spread_em", "The same for the descent", descent)
        .number("line_gap_spread_em", "The same for the line gap", line_gap)
        .text("difference", "The first style that differs from most, and how", |c| {
            c.family?.difference()
        })
        .number("head_top_spread_em", "The largest difference in `head.yMax`", |context| {
            context.family?.head_spread(HEAD_TOP).map(|(_, spread)| spread)
        })
        .number("head_height_spread_em", "The same for the height of the `head` box", |context| {
            context.family?.head_spread(HEAD_HEIGHT).map(|(_, spread)| spread)
        })
        .text(
            "head_difference",
            "The field of the box that differs most, in two styles",
            |context| context.family?.head_difference(),
        );
}
