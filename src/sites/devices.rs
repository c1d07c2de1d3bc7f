//! A site's look as a config on each API level.

use crate::android::config::{NEWEST_API, OLDEST_API, Value};
use crate::android::{Config, Device, Key, Typesetter};
use crate::app::Site;

pub(crate) struct OnDevice {
    pub config: Config,
    pub typesetter: Typesetter,
    pub device: Device,
    /// The same widget at the same size, with nothing else set.
    pub(super) plain: (Typesetter, Device),
}

/// `widget` holds the app's target.
pub(super) fn of(site: &Site, widget: &Config, font_scale: f32, is_wrapped: bool) -> Vec<OnDevice> {
    let on = |api: u8| {
        let base = widget
            .clone()
            .with(Key::Api, Value::Number(api.into()))
            .with(Key::FontScale, Value::Number(font_scale));
        let mut config = site
            .look
            .keys
            .iter()
            .fold(base.clone(), |config, &(key, value)| config.with(key, value));
        if is_wrapped && !config.widget.editable && Key::Layout.applies_to(config.widget.stack) {
            config = config.with(Key::Layout, Value::Word("static"));
        }
        let plain = [Key::Size, Key::Truncated]
            .into_iter()
            .fold(base, |it, key| it.with(key, config.get(key)));
        OnDevice {
            typesetter: Typesetter::of(&config),
            device: Device::of(&config),
            plain: (Typesetter::of(&plain), Device::of(&plain)),
            config: config.simplified(),
        }
    };
    (OLDEST_API..=NEWEST_API).filter(|&api| site.levels.contains(api)).map(on).collect()
}
