//! Reads and prints specs.

use std::fmt;

use super::{Catalog, Config, Key};
use crate::support::error::{Error, Result};

impl Config {
    pub fn parse(spec: &str, catalog: &Catalog) -> Result<Self> {
        // Every `part` is a slice of `spec`, so its address gives its place.
        let at = |part: &str, error: Error| {
            let start = part.as_ptr().addr() - spec.as_ptr().addr();
            error.at("spec", spec, start..start + part.len())
        };
        let (name, pairs) = spec.split_once(':').unwrap_or((spec, ""));
        let name = name.trim();
        let mut config = Self::new(catalog.widget(name).map_err(|error| at(name, error))?);
        for pair in pairs.split(',').map(str::trim).filter(|pair| !pair.is_empty()) {
            let Some((name, value)) = pair.split_once('=') else {
                let error = Error::new(format!("`{pair}` has no value"));
                return Err(at(pair, error.help("a spec is WIDGET:key=value,key=value")));
            };
            let (name, value) = (name.trim(), value.trim());
            let key = config.widget.key(name).map_err(|error| at(name, error))?;
            if config.given.get(key).is_some() {
                return Err(at(name, Error::new(format!("`{name}` is given twice"))));
            }
            let value =
                key.parse_value(value, config.widget.stack).map_err(|error| at(value, error))?;
            config.given.set(key, value);
        }
        Ok(config)
    }

    /// The same config with nothing spelled out but its API level and what differs from the default.
    pub fn simplified(&self) -> Self {
        let api = self.given.get(Key::Api).map(|api| (Key::Api, api));
        api.into_iter()
            .chain(self.changes())
            .fold(Self::new(self.widget.clone()), |config, (key, value)| config.with(key, value))
    }
}

impl fmt::Display for Config {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.widget.name)?;
        for (index, (key, value)) in self.given.iter().enumerate() {
            write!(f, "{}{}={value}", if index == 0 { ':' } else { ',' }, key.name())?;
        }
        Ok(())
    }
}
