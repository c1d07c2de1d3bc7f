//! Every limit on input, in one place. docs/inputs.md lists them for users.

const MIB: u64 = 1 << 20;

/// The largest real fonts are colour emoji and CJK super-collections of 120 to 190 MiB.
pub(crate) const FONT_BYTES: u64 = 256 * MIB;
/// Applies to each font unpacked from WOFF, WOFF2 or an archive.
pub(crate) const UNPACKED_BYTES: u64 = 128 * MIB;
pub(crate) const ARCHIVE_UNPACKED_BYTES: u64 = 1024 * MIB;
/// Large apps hold a few tens of thousands of files.
pub(crate) const ARCHIVE_ENTRIES: usize = 200_000;
/// The Noto CJK super-collection has 45 faces; Iosevka's and Sarasa's have up to 480.
pub(crate) const FACES: u32 = 512;
/// Faces times characters. Sarasa's 480 faces have about 50,000 each.
pub(crate) const COLLECTION_CHARACTERS: usize = 50_000_000;
/// Apple Color Emoji has nine sizes, and Terminus as many.
pub(crate) const STRIKES: usize = 256;
/// A larger image counts as ink all over, because decoding thousands of them would take minutes.
pub(crate) const BITMAP_PIXELS: u64 = 1 << 20;
pub(crate) const AXES: usize = 64;
/// Inter has 18 named instances, Recursive 64, and the widest families about 200.
pub(crate) const NAMED_INSTANCES: usize = 512;
/// Past these, the masters that fewest glyphs have are not visited.
pub(crate) const INTERMEDIATE_MASTERS: usize = 32;
/// Past these, the records of GSUB and GPOS are not searched for languages.
pub(crate) const SCRIPTS: usize = 256;
pub(crate) const LANGUAGE_SYSTEMS: usize = 2048;
/// Minikin accepts 64 families in a chain, the font itself included.
pub(crate) const FALLBACK_FONTS: usize = 63;
/// The default matrix has about 500.
pub(crate) const CONFIGS: usize = 10_000;
/// Built-in rules take under 30.
pub(crate) const RULE_OPERATIONS: u64 = 10_000;
pub(crate) const RULE_STRING_BYTES: usize = 1 << 16;
pub(crate) const RULE_ITEMS: usize = 1 << 12;
pub(crate) const TEXT_CHARS: usize = 10_000;
/// Settings, rules, matrices and text files.
pub(crate) const SOURCE_BYTES: u64 = 16 * MIB;
/// The entities that one strings.xml declares, and the text that they stand for.
pub(crate) const ENTITIES: usize = 500;
pub(crate) const ENTITY_BYTES: u64 = 128 * MIB;
/// The largest of 13 public apps has about 10,000.
pub(crate) const APP_FILES: usize = 500_000;
/// Parents, aliases, includes or nested plurals in a row. Material's themes have 20 ancestors.
pub(crate) const REFERENCES: usize = 64;
/// The parser recurses, and real layouts are under 20 deep.
pub(crate) const XML_DEPTH: usize = 64;
pub(crate) const LAYOUT_ELEMENTS: usize = 10_000;
/// Locales, screens and ranges of API levels for which an app's resources differ.
pub(crate) const SITUATIONS: usize = 512;
/// The variables that are tried for one value of a build script.
pub(crate) const SCRIPT_STEPS: usize = 64;
/// A larger Kotlin file that has no constants and no Compose is not parsed.
pub(crate) const HELPER_BYTES: usize = 2048;
/// For working out one top-level statement of an app's code, or one component.
pub(crate) const CODE_STEPS: usize = 200_000;
pub(crate) const CODE_DEPTH: usize = 128;
/// The values that an expression can have before it counts as unknown.
pub(crate) const CHOICES: usize = 32;
/// Values that take more steps to compare are kept apart.
pub(crate) const LIKENESS_STEPS: usize = 400;
/// Once it has shown so many, a call that is given no content is not rendered again.
pub(crate) const PAGE_ELEMENTS: usize = 100;
/// The elements that are rendered, for each call in an app's Kotlin or Dart.
pub(crate) const RENDERINGS: usize = 16;
pub(crate) const YAML_ALIASES: usize = 16;
/// The branches of one plural or select.
pub(crate) const WORDINGS: usize = 256;
/// Baselines and JSON reports.
pub(crate) const REPORT_BYTES: u64 = 1024 * MIB;

pub(crate) fn in_mib(bytes: u64) -> String {
    format!("{} MiB", bytes.div_ceil(MIB))
}
