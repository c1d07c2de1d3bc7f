//! The configs of one run, with those that behave alike sharing a typesetter.

#![expect(clippy::indexing_slicing, reason = "ids are typed, and a miss must be loud")]

use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

use index_vec::IndexVec;
use rustc_hash::{FxHashMap, FxHashSet};

use super::device::Device;
use super::sides::Sides;
use super::typesetter::Typesetter;
use crate::android::config::{Config, Key, Length, Levels, NEWEST_API, Stack, Unit, Value};
use crate::font::Weight;
use crate::support::error::Error;
use crate::support::error::Result;
use crate::support::limits;

index_vec::define_index_type! {
    pub(crate) struct RowId = u32;
}

index_vec::define_index_type! {
    pub(crate) struct TypesetterId = u32;
}

index_vec::define_index_type! {
    pub(crate) struct SidesId = u32;
}

/// One config of a matrix.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub config: Config,
    pub spec: Arc<str>,
    pub typesetter: Typesetter,
    /// Equal for rows whose typesetters are.
    pub typesetter_id: TypesetterId,
    /// That of an earlier row which does the same with a font that has neither BASE extents nor
    /// MVAR; or else its own.
    typesetter_id_before_37: TypesetterId,
    pub device: Device,
    /// Only in the rows that are listed by level.
    pub sides_id: Option<SidesId>,
    /// The first row that differs from this one in its API level alone: one app on several devices.
    pub app: RowId,
    /// The newest API level that behaves as this config's does.
    pub last_api: u8,
    pub is_default: bool,
    /// Named with `--on`.
    pub requested: bool,
    /// Named with `--on`, or in a matrix file.
    pub is_users: bool,
    /// No other row is the same app on a later API level.
    pub is_newest: bool,
}

impl Row {
    /// Whether it shows how text mostly looks: it was asked for, or it is a default or the user's
    /// own on its newest API level.
    pub fn is_typical(&self) -> bool {
        self.requested || self.is_newest && (self.is_default || self.is_users)
    }

    /// Rows with the same id do the same with a font, which may or may not differ on API 37.
    pub fn typesetter_id_for(&self, differs_on_37: bool) -> TypesetterId {
        if differs_on_37 { self.typesetter_id } else { self.typesetter_id_before_37 }
    }

    /// The API levels that it stands for.
    pub fn levels(&self) -> Levels {
        Levels::of(self.config.api()..=self.last_api)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Matrix {
    pub rows: IndexVec<RowId, Row>,
    /// The default rows and the user's, with one for each API level that they stand for. Sides and
    /// system fonts change at other levels than boxes do.
    pub by_level: IndexVec<RowId, Row>,
    pub typesetters: IndexVec<TypesetterId, Typesetter>,
    pub sides: IndexVec<SidesId, Sides>,
    /// The weights that may be faked, each once.
    pub weights: Vec<Weight>,
    /// Their text sizes in pixels, each once.
    pub sizes: Vec<f32>,
    /// The configs that were named with `--on`, repeats included.
    pub requested: Vec<Config>,
    unrounded: IndexVec<TypesetterId, OnceLock<Typesetter>>,
    defaults_at_any_density: [OnceLock<Vec<[Typesetter; 2]>>; 2],
}

impl Matrix {
    /// `requested` configs come first and are kept as they are. Of `listed` ones, those older than
    /// `min_sdk` are dropped, or moved up to it where that level behaves the same.
    pub fn new(requested: Vec<Config>, listed: Vec<Config>, min_sdk: u8) -> Result<Self> {
        if requested.len() + listed.len() > limits::CONFIGS {
            return Err(Error::new(format!(
                "the matrices are over the limit of {} configs",
                limits::CONFIGS
            )));
        }
        let mut matrix = Self { requested: requested.clone(), ..Self::default() };
        let min_sdk = min_sdk.min(NEWEST_API);
        let (mut seen, mut apps) = (FxHashSet::default(), FxHashMap::default());
        let requested = requested.into_iter().map(|config| (config, true));
        for (mut config, requested) in
            requested.chain(listed.into_iter().map(|config| (config, false)))
        {
            let typesetter = Typesetter::of(&config);
            let last_api = if requested { config.api() } else { last_alike(&config, &typesetter) };
            if !requested && config.api() < min_sdk {
                if last_api < min_sdk {
                    continue;
                }
                config = config.with(Key::Api, Value::Number(min_sdk.into()));
            }
            let spec: Arc<str> = config.to_string().into();
            if !seen.insert(spec.clone()) {
                continue;
            }
            let known = matrix.typesetters.rposition(|known| *known == typesetter);
            let without_api: Vec<&str> =
                spec.split([':', ',']).filter(|part| !part.starts_with("api=")).collect();
            let typesetter_id = known.unwrap_or_else(|| matrix.typesetters.push(typesetter));
            let plain = typesetter
                .reads_base()
                .then(|| matrix.typesetters.rposition(|known| *known == typesetter.as_before_37()));
            let row = Row {
                app: *apps.entry(without_api.join(",")).or_insert(matrix.rows.next_idx()),
                is_default: config.is_default(),
                device: Device::of(&config),
                sides_id: None,
                typesetter_id,
                typesetter_id_before_37: plain.flatten().unwrap_or(typesetter_id),
                config,
                spec,
                typesetter,
                last_api,
                requested,
                is_users: requested,
                is_newest: true,
            };
            matrix.rows.push(row);
        }
        let mut newest: FxHashMap<RowId, u8> = FxHashMap::default();
        for row in &matrix.rows {
            let known = newest.entry(row.app).or_default();
            *known = row.last_api.max(*known);
        }
        matrix.rows.iter_mut().for_each(|row| row.is_newest = row.last_api == newest[&row.app]);
        matrix.unrounded = matrix.typesetters.iter().map(|_| OnceLock::new()).collect();
        matrix.sizes = matrix.typesetters.iter().map(|it| it.size_px() as f32).collect();
        matrix.sizes.sort_by(f32::total_cmp);
        matrix.sizes.dedup();
        for weight in matrix.typesetters.iter().filter_map(|it| it.rendering().style.weight) {
            if !matrix.weights.contains(&weight) {
                matrix.weights.push(weight);
            }
        }
        Ok(matrix)
    }

    /// Marks as the user's every row that the `built_in` configs do not give.
    pub fn mark_all_but(&mut self, built_in: Vec<Config>, min_sdk: u8) -> Result<()> {
        let built_in = Self::new(Vec::new(), built_in, min_sdk)?.rows;
        let specs: FxHashSet<Arc<str>> = built_in.into_iter().map(|row| row.spec).collect();
        self.rows.iter_mut().for_each(|row| row.is_users |= !specs.contains(&row.spec));
        Ok(())
    }

    /// Fills in [`Self::by_level`].
    pub fn list_by_level(&mut self) {
        let mut seen = FxHashSet::default();
        for row in self.rows.iter().filter(|row| row.is_default || row.is_users) {
            // Flutter's sides are the same on every level, and its specs name none.
            let is_one = row.requested || row.config.widget.stack == Stack::Flutter;
            for api in row.config.api()..=row.last_api {
                let config = match is_one {
                    true => row.config.clone(),
                    false => row.config.clone().with(Key::Api, Value::Number(api.into())),
                };
                let spec: Arc<str> = config.to_string().into();
                if seen.insert(spec.clone()) {
                    let sides = Sides::of(&config, &row.typesetter);
                    let known = self.sides.rposition(|known| *known == sides);
                    self.by_level.push(Row {
                        sides_id: Some(known.unwrap_or_else(|| self.sides.push(sides))),
                        device: Device::of(&config),
                        last_api: if is_one { row.last_api } else { api },
                        config,
                        spec,
                        ..*row
                    });
                }
            }
        }
    }

    /// The typesetters of the rows that are `wanted`, each once.
    pub fn typesetters_of(&self, wanted: impl Fn(&Row) -> bool) -> Vec<&Typesetter> {
        let wanted = self.rows.iter().filter(|row| wanted(row));
        let ids: BTreeSet<TypesetterId> = wanted.map(|row| row.typesetter_id).collect();
        ids.into_iter().map(|id| &self.typesetters[id]).collect()
    }

    /// The config of `row` drawn so large that rounding to pixels plays no part.
    pub fn unrounded(&self, row: &Row) -> &Typesetter {
        self.unrounded[row.typesetter_id].get_or_init(|| {
            // Rows that share a typesetter must get the same, whichever is asked for first.
            let first = self.rows.iter().find(|other| other.typesetter_id == row.typesetter_id);
            Typesetter::of(&magnified(&first.unwrap_or(row).config))
        })
    }

    /// The default configs that clip, each as it is and then unrounded. Rounding takes less than a
    /// pixel, so text that fits those is cut at no density.
    pub fn defaults_at_any_density(&self, differs_on_37: bool) -> &[[Typesetter; 2]] {
        self.defaults_at_any_density[usize::from(differs_on_37)].get_or_init(|| {
            let mut distinct = Vec::new();
            for row in self.defaults().filter(|row| row.typesetter.can_clip()) {
                let pair = [row.typesetter, *self.unrounded(row)];
                let pair = if differs_on_37 { pair } else { pair.map(Typesetter::as_before_37) };
                if !distinct.contains(&pair) {
                    distinct.push(pair);
                }
            }
            distinct
        })
    }

    /// Warnings about the configs that the model has no evidence for.
    pub fn notices(&self) -> Vec<String> {
        let notices = self.rows.iter().filter_map(|row| row.config.beyond_evidence());
        notices.collect::<BTreeSet<_>>().into_iter().collect()
    }

    pub fn defaults(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.is_default)
    }
}

fn last_alike(config: &Config, typesetter: &Typesetter) -> u8 {
    let on = |api: u8| Typesetter::of(&config.clone().with(Key::Api, Value::Number(api.into())));
    let alike = (config.api() + 1..=NEWEST_API).take_while(|&api| on(api) == *typesetter);
    alike.last().unwrap_or(config.api())
}

fn magnified(config: &Config) -> Config {
    const TIMES: f32 = 64.0;
    if config.widget.stack != Stack::Flutter {
        return config
            .clone()
            .with(Key::Density, Value::Number(config.number(Key::Density) * TIMES));
    }
    // Flutter rounds to logical pixels, whatever the density.
    let keys = [Key::Size, Key::LineHeight, Key::Height, Key::MaxHeight];
    keys.into_iter().fold(config.clone(), |larger, key| {
        match config.length(key).filter(|length| length.unit != Unit::Em) {
            Some(length) => {
                larger.with(key, Value::Length(Length { value: length.value * TIMES, ..length }))
            }
            None => larger,
        }
    })
}
