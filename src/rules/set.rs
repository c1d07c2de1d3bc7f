//! The built-in rules and a user's own, and the choice among them.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use include_dir::{Dir, include_dir};

use super::Rule;
use crate::support::error::{Error, Result};
use crate::support::paths::Real;
use crate::support::source::Source;
use crate::support::words;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/rules");

/// Rules in the order in which they are listed and reported: most severe first, then by id.
#[derive(Clone)]
pub(crate) struct RuleSet(Vec<Arc<Rule>>);

impl RuleSet {
    pub fn built_in() -> Result<Self> {
        let sources = BUILT_IN.files().map(|file| {
            Source::new(
                format!("rules/{}", file.path().display()),
                file.contents_utf8().unwrap_or_default(),
            )
        });
        Ok(Self::sorted(
            sources.map(|source| Rule::compile(source).map(Arc::new)).collect::<Result<_>>()?,
        ))
    }

    fn sorted(mut rules: Vec<Arc<Rule>>) -> Self {
        rules.sort_by(|a, b| b.file.severity.cmp(&a.file.severity).then_with(|| a.id.cmp(&b.id)));
        Self(rules)
    }

    /// Adds the rules in `folders`. One with the id of a built-in rule takes its place.
    pub fn with_folders(&self, folders: &[PathBuf]) -> Result<Self> {
        let mut paths =
            folders.iter().map(|folder| rule_files(folder)).collect::<Result<Vec<_>>>()?.concat();
        let mut seen = std::collections::HashSet::new();
        paths.retain(|path| seen.insert(path.real().unwrap_or_else(|_| path.clone())));
        let mut own: Vec<Arc<Rule>> = Vec::new();
        for path in paths {
            let rule = Rule::compile(Source::read(&path)?)?;
            if let Some(first) = own.iter().find(|known| known.id == rule.id) {
                let error = Error::new(format!(
                    "the id `{}` is already taken by {}",
                    rule.id, first.source.name
                ));
                return Err(rule.source.place(error, rule.file.id.span()));
            }
            own.push(Arc::new(rule));
        }
        let kept: Vec<_> =
            self.iter().filter(|rule| own.iter().all(|own| own.id != rule.id)).cloned().collect();
        Ok(Self::sorted([kept, own].concat()))
    }

    pub fn iter(&self) -> impl Iterator<Item = &Arc<Rule>> {
        self.0.iter()
    }

    pub fn get(&self, id: &str) -> Result<&Arc<Rule>> {
        self.iter().find(|rule| &*rule.id == id).ok_or_else(|| {
            let help = words::nearest(id, self.iter().map(|rule| &*rule.id))
                .map(|near| format!("did you mean `{near}`?"));
            Error::new(format!("unknown rule `{id}`"))
                .help(help.unwrap_or_else(|| "`droidlint rule` lists them".into()))
        })
    }

    /// Checks that `selector` names some rule.
    pub fn check_selector(&self, selector: &str) -> Result<()> {
        if self.iter().any(|rule| specificity(selector, &rule.id).is_some()) {
            Ok(())
        } else {
            self.get(selector).map(drop)
        }
    }

    /// As in Ruff, the more specific selector wins, and `ignore` wins a tie. No `select` is all.
    pub fn choose(&self, select: Option<&[String]>, ignore: &[String]) -> Result<Vec<Arc<Rule>>> {
        select
            .into_iter()
            .flatten()
            .chain(ignore)
            .try_for_each(|selector| self.check_selector(selector))?;
        let best = |selectors: &[String], id: &str| {
            selectors.iter().filter_map(|selector| specificity(selector, id)).max()
        };
        let chosen = |rule: &&Arc<Rule>| {
            select.map_or(Some(0), |select| best(select, &rule.id)) > best(ignore, &rule.id)
        };
        Ok(self.iter().filter(chosen).cloned().collect())
    }
}

/// Whether some selector other than `ALL` names the rule.
pub(crate) fn names_rule(selectors: &[String], id: &str) -> bool {
    selectors.iter().any(|selector| specificity(selector, id) > Some(0))
}

/// A selector is `ALL`, an id, or the first words of some ids.
fn specificity(selector: &str, id: &str) -> Option<usize> {
    let is_prefix = words::starts_with_parts(id, selector);
    if selector == "ALL" { Some(0) } else { is_prefix.then_some(selector.len()) }
}

fn rule_files(folder: &Path) -> Result<Vec<PathBuf>> {
    if folder.is_file() {
        return Ok(vec![folder.to_owned()]);
    }
    let unreadable = |error| Error::io("read the rules in", folder, &error);
    let mut paths = Vec::new();
    for entry in folder.read_dir().map_err(unreadable)? {
        let path = entry.map_err(unreadable)?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        if name.ends_with(".toml")
            && !name.starts_with('.')
            && name != "droidlint.toml"
            && path.is_file()
        {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}
