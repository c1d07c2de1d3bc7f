//! Runs the rules that look at a whole family.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::partial::PartialReport;
use super::provenance::{Provenance, Whereabouts};
use super::report::{FamilyId, FontInfo};
use super::unit::{Input, Unit};
use crate::android::current_metrics;
use crate::facts::{Context, Family, Member};
use crate::font::{Face, FontFile, peek_family};
use crate::input::{Target, guarded};
use crate::rules::Scope;
use crate::support::paths::file_name;

pub(super) fn font_info(face: &Face, path: &Arc<str>, whereabouts: &Whereabouts) -> FontInfo {
    let stem = || Path::new(&**path).file_stem().unwrap_or_default().to_string_lossy().into_owned();
    FontInfo {
        path: path.clone(),
        face: face.index,
        family: face.family().unwrap_or_else(stem),
        style: face.style().unwrap_or_default(),
        metrics: face.metrics.clone(),
        base_records: face.base_records().to_vec(),
        provenance: Provenance::of(face, whereabouts),
        family_id: FamilyId::default(),
        linter: None,
        clipping: Vec::new(),
        portrait: None,
        strays: Vec::new(),
        fingerprint: face.fingerprint(),
    }
}

/// The family name of each target, where a glance at the file tells it.
pub(super) fn peek(targets: &[Target]) -> Vec<Option<String>> {
    let family = |target: &Target| {
        let mut file = target.path.is_file().then(|| File::open(&target.path))?.ok()?;
        let read = |offset, length: usize| {
            let mut bytes = vec![0; length];
            let read =
                file.seek(SeekFrom::Start(offset)).and_then(|_| file.read(&mut bytes)).ok()?;
            (read == length).then_some(bytes)
        };
        guarded(|| Ok(peek_family(read))).ok()?
    };
    targets.par_iter().map(family).collect()
}

/// The names and metrics of those of `targets` that may belong to a family of `named`. `peeked` is
/// [`peek`] of them.
pub(super) fn describe<'a>(
    targets: &'a [Target],
    peeked: &[Option<String>],
    named: &[Unit],
) -> Vec<Unit<'a>> {
    let fonts = named.iter().flat_map(|unit| &unit.partial.fonts);
    let wanted: FxHashSet<&str> = fonts.map(|font| font.family.as_str()).collect();
    let may_belong = |(_, family): &(&Target, &Option<String>)| {
        family.as_deref().is_none_or(|family| wanted.contains(family))
    };
    let targets: Vec<&Target> =
        targets.iter().zip(peeked).filter(may_belong).map(|(target, _)| target).collect();
    let described = |target| {
        let (input, mut partial) = (Input::Target(target), PartialReport::default());
        let by_item = input.items(|item, whereabouts| {
            let path = item.path.as_str().into();
            let faces = guarded(|| {
                let file = FontFile::open(item.bytes?)?;
                let faces = (0..file.face_count).filter_map(|index| file.face(index).ok());
                Ok(faces.map(|face| font_info(&face, &path, whereabouts)).collect::<Vec<_>>())
            });
            faces.unwrap_or_default()
        });
        partial.fonts = by_item.concat();
        Unit { input, linter: None, partial }
    };
    targets.into_par_iter().map(described).collect()
}

/// A finding goes to the first checked style that differs from most, or else to the first checked.
pub(super) fn check(mut partial: PartialReport, siblings: &[FontInfo]) -> PartialReport {
    let fonts = std::mem::take(&mut partial.fonts);
    let unnamed: FxHashSet<&str> = siblings.iter().map(|font| &*font.path).collect();
    let mut families: BTreeMap<(FamilyId, &str), Vec<&FontInfo>> = BTreeMap::new();
    for font in fonts.iter().chain(siblings) {
        families.entry((font.family_id, &font.family)).or_default().push(font);
    }
    for ((_, name), mut styles) in families {
        styles.sort_by_key(|font| (font.style != "Regular", &font.path, font.face));
        let member = |font: &&FontInfo| Member {
            style: if styles.iter().filter(|other| other.style == font.style).nth(1).is_some() {
                file_name(&font.path)
            } else {
                font.style.clone()
            },
            upem: font.metrics.upem,
            line: current_metrics(&font.metrics).1,
            head: font
                .metrics
                .strikes
                .is_empty()
                .then_some([font.metrics.y_max, font.metrics.y_min]),
        };
        let members: Vec<Member> = styles.iter().map(member).collect();
        let family = Family { name, members: members.iter().collect() };
        let usual = family.usual();
        let checked = styles
            .iter()
            .zip(&members)
            .filter(|(font, _)| !unnamed.contains(&*font.path))
            .filter_map(|(font, member)| Some((font, font.linter.as_ref()?, member)));
        let Some((font, linter, _)) =
            checked.min_by_key(|(.., member)| usual.is_some_and(|usual| member.agrees_with(usual)))
        else {
            continue;
        };
        let mut checked = linter
            .checker
            .check(&[Scope::Family], Context { family: Some(&family), ..Context::default() });
        checked.findings.iter_mut().for_each(|finding| {
            finding.relatives =
                styles.iter().map(|style| (style.path.clone(), style.face)).collect()
        });
        partial.gather(checked, linter, &font.path, font.face);
    }
    partial.fonts = fonts;
    partial
}
