//! Compiles a sketch's drawings and numbers into a font file.

use read_fonts::FontRef;
use write_fonts::FontBuilder;
use write_fonts::tables::cmap::Cmap;
use write_fonts::tables::glyf::{Bbox, GlyfLocaBuilder, SimpleGlyph};
use write_fonts::tables::head::Head;
use write_fonts::tables::hhea::Hhea;
use write_fonts::tables::hmtx::{Hmtx, LongMetric};
use write_fonts::tables::maxp::Maxp;
use write_fonts::tables::name::{Name, NameRecord};
use write_fonts::tables::os2::{Os2, SelectionFlags};
use write_fonts::tables::post::Post;
use write_fonts::types::{Fixed, GlyphId, NameId};

use super::{Drawing, Failure, Letters, Sketch, attachment, base, variation};

pub(super) fn compile(sketch: &Sketch, drawings: &[Drawing]) -> Result<Vec<u8>, Failure> {
    let outline = |drawing: &Drawing| match drawing.path.is_empty() {
        true => Ok(SimpleGlyph::default()),
        false => SimpleGlyph::from_bezpath(&drawing.path)
            .map_err(|error| format!("cannot draw a glyph: {error:?}")),
    };
    let glyphs = drawings.iter().map(outline).collect::<Result<Vec<_>, _>>()?;
    let mut builder = GlyfLocaBuilder::new();
    for glyph in &glyphs {
        builder.add_glyph(glyph)?;
    }
    let (glyf, loca, loca_format) = builder.build();
    let bounds = glyphs.iter().map(|glyph| glyph.bbox).fold(Bbox::default(), Bbox::union);
    let [y_min, y_max] = sketch.head.unwrap_or([bounds.y_min, bounds.y_max.max(least_top(sketch))]);
    let head = Head {
        font_revision: Fixed::from_f64(sketch.version),
        units_per_em: sketch.upem,
        x_min: bounds.x_min,
        x_max: bounds.x_max,
        y_min,
        y_max,
        index_to_loc_format: loca_format as i16,
        ..Head::default()
    };
    let advances = drawings
        .iter()
        .zip(&glyphs)
        .map(|(drawing, glyph)| LongMetric::new(drawing.advance as u16, glyph.bbox.x_min));
    let mappings = (0..)
        .zip(drawings)
        .filter_map(|(id, drawing)| Some((drawing.character?, GlyphId::new(id))));

    let mut font = FontBuilder::new();
    font.add_table(&head)?.add_table(&glyf)?.add_table(&loca)?.add_table(&maxp(&glyphs))?;
    font.add_table(&hhea(sketch, drawings))?
        .add_table(&Hmtx::new(advances.collect(), Vec::new()))?;
    font.add_table(&Cmap::from_mappings(mappings)?)?.add_table(&os2(sketch))?;
    font.add_table(&names(sketch))?.add_table(&post(drawings))?;
    if !sketch.base.is_empty() {
        font.add_table(&base::table(&sketch.base)?)?;
    }
    if sketch.gpos_marks {
        attachment::add(&mut font, drawings, f64::from(sketch.upem) / 1000.0)?;
    }
    if !sketch.axes.is_empty() {
        variation::add(&mut font, &sketch.axes, &glyphs)?;
    }
    without(&font.build(), &sketch.omit)
}

/// The box of a sound text font reaches its ascent, or React Native 0.80 cuts its descenders. Marks
/// and axes are there to outgrow the box, so with them it stays as low as the outlines.
fn least_top(sketch: &Sketch) -> i16 {
    let is_plain = sketch.letters != Letters::None && !sketch.gpos_marks && sketch.axes.is_empty();
    if is_plain { sketch.ascent } else { i16::MIN }
}

fn without(font: &[u8], omitted: &[String]) -> Result<Vec<u8>, Failure> {
    let (font, mut kept) = (FontRef::new(font)?, FontBuilder::new());
    for tag in font.table_directory().table_records().iter().map(|record| record.tag()) {
        if let Some(data) = font.table_data(tag).filter(|_| !omitted.contains(&tag.to_string())) {
            kept.add_raw(tag, data.as_bytes());
        }
    }
    Ok(kept.build())
}

fn maxp(glyphs: &[SimpleGlyph]) -> Maxp {
    let most =
        |count: fn(&SimpleGlyph) -> usize| glyphs.iter().map(count).max().map(|most| most as u16);
    let unused = Some(0);
    Maxp {
        num_glyphs: glyphs.len() as u16,
        max_points: most(|glyph| glyph.contours.iter().map(|contour| contour.len()).sum()),
        max_contours: most(|glyph| glyph.contours.len()),
        max_zones: Some(1),
        max_composite_points: unused,
        max_composite_contours: unused,
        max_twilight_points: unused,
        max_storage: unused,
        max_function_defs: unused,
        max_instruction_defs: unused,
        max_stack_elements: unused,
        max_size_of_instructions: unused,
        max_component_elements: unused,
        max_component_depth: unused,
    }
}

fn hhea(sketch: &Sketch, drawings: &[Drawing]) -> Hhea {
    let [ascender, descender, line_gap] =
        sketch.hhea.unwrap_or([sketch.ascent, sketch.descent, sketch.line_gap]);
    Hhea {
        ascender: ascender.into(),
        descender: descender.into(),
        line_gap: line_gap.into(),
        advance_width_max: drawings
            .iter()
            .map(|drawing| drawing.advance as u16)
            .max()
            .unwrap_or(0)
            .into(),
        caret_slope_rise: 1,
        number_of_h_metrics: drawings.len() as u16,
        ..Hhea::default()
    }
}

fn os2(sketch: &Sketch) -> Os2 {
    let [ascender, descender, line_gap] =
        sketch.typo.unwrap_or([sketch.ascent, sketch.descent, sketch.line_gap]);
    let [win_ascent, win_descent] =
        sketch.win.unwrap_or([sketch.ascent, sketch.descent].map(i16::unsigned_abs));
    Os2 {
        s_typo_ascender: ascender,
        s_typo_descender: descender,
        s_typo_line_gap: line_gap,
        us_win_ascent: win_ascent,
        us_win_descent: win_descent,
        fs_selection: if sketch.use_typo_metrics {
            SelectionFlags::USE_TYPO_METRICS
        } else {
            SelectionFlags::empty()
        } | if sketch.italic {
            SelectionFlags::ITALIC
        } else {
            SelectionFlags::empty()
        },
        ul_code_page_range_1: Some(1),
        ul_code_page_range_2: Some(0),
        sx_height: Some((sketch.upem / 2) as i16),
        s_cap_height: Some((sketch.upem / 10 * 7) as i16),
        us_default_char: Some(0),
        us_break_char: Some(0x20),
        us_max_context: Some(1),
        ..Os2::default()
    }
}

fn names(sketch: &Sketch) -> Name {
    let full = format!("{} {}", sketch.family, sketch.style);
    let names = [
        (NameId::FAMILY_NAME, sketch.family.clone()),
        (NameId::SUBFAMILY_NAME, sketch.style.clone()),
        (NameId::FULL_NAME, full.clone()),
        (NameId::POSTSCRIPT_NAME, full.chars().filter(char::is_ascii_alphanumeric).collect()),
        (NameId::LICENSE_DESCRIPTION, sketch.license.clone()),
        (variation::AXIS_NAME, "Growth".into()),
    ];
    Name::new(
        names.into_iter().map(|(id, text)| NameRecord::new(3, 1, 0x409, id, text.into())).collect(),
    )
}

fn post(drawings: &[Drawing]) -> Post {
    let name = |(id, drawing): (usize, &Drawing)| match drawing.character {
        _ if id == 0 => ".notdef".into(),
        None => format!("extra{id}"),
        Some(c) if c.is_ascii_alphabetic() => c.to_string(),
        Some(c @ '\u{10000}'..) => format!("u{:X}", u32::from(c)),
        Some(c) => format!("uni{:04X}", u32::from(c)),
    };
    let names: Vec<String> = drawings.iter().enumerate().map(name).collect();
    Post::new_v2(names.iter().map(String::as_str))
}

/// WOFF lets tables be stored as they are.
pub(super) fn wrap_in_woff(sfnt: &[u8]) -> Result<Vec<u8>, Failure> {
    let font = FontRef::new(sfnt)?;
    let records = font.table_directory().table_records();
    let (count, start) = (records.len() as u32, 44 + 20 * records.len());
    let (mut directory, mut body) = (Vec::new(), Vec::new());
    for record in records {
        let offset = (start + body.len()) as u32;
        directory.extend([
            u32::from_be_bytes(record.tag().to_be_bytes()),
            offset,
            record.length(),
            record.length(),
            record.checksum(),
        ]);
        body.extend(font.table_data(record.tag()).ok_or("a table is missing")?.as_bytes());
        body.resize(body.len().next_multiple_of(4), 0);
    }
    let header = [
        u32::from_be_bytes(*b"wOFF"),
        0x10000,
        (start + body.len()) as u32,
        count << 16,
        sfnt.len() as u32,
        0,
        0,
        0,
        0,
        0,
        0,
    ];
    Ok(header.into_iter().chain(directory).flat_map(u32::to_be_bytes).chain(body).collect())
}
