//! The view around some text: its padding, its height, and where the text sits in it.

use super::layout::Layout;
use super::limit::Limit;
use crate::support::units::PxSpan;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Gravity {
    Top,
    Center,
    Bottom,
}

/// What an app says of a view's height, padding included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Heights {
    pub exact: Option<f64>,
    pub max: Option<f64>,
    pub min: f64,
}

impl Heights {
    /// The height of a view that would like to be `wanted`. A minimum beats a maximum.
    pub fn of_view(&self, wanted: f64) -> f64 {
        self.exact.unwrap_or(wanted.min(self.max.unwrap_or(wanted)).max(self.min))
    }
}

/// Lengths are whole pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Frame {
    pub padding_top: f64,
    pub padding_bottom: f64,
    pub heights: Heights,
    pub gravity: Gravity,
    /// It scrolls to the bottom of its first line, where the cursor is.
    pub follows_cursor: bool,
    pub shadow_radius: f64,
}

impl Frame {
    /// The height between the paddings, for text that measures `height`.
    pub fn inner(&self, height: f64) -> f64 {
        let padding = self.padding_top + self.padding_bottom;
        self.heights.of_view(height + padding) - padding
    }

    /// TextView.getDesiredHeight, getVerticalOffset, bringTextIntoView and onDraw. The view would
    /// like to be as tall as text of `measured` height needs.
    pub fn clip_as_text_view(&self, layout: &mut Layout, measured: f64) {
        let inner = self.inner(measured);
        let (slack, hidden) = ((inner - layout.height).max(0.0), layout.height - inner);
        let offset = match self.gravity {
            Gravity::Top => 0.0,
            Gravity::Center => (slack / 2.0).floor(),
            Gravity::Bottom => slack,
        };
        let scroll = match layout.lines.first() {
            Some(first) if self.follows_cursor => {
                // bringPointIntoView keeps some room below the cursor's line.
                let room = (first.bottom / 2.0).trunc().min((inner / 4.0).trunc());
                (first.bottom + room - inner).min(hidden).max(0.0)
            }
            _ if self.gravity == Gravity::Bottom => hidden.max(0.0),
            _ => 0.0,
        };
        let content = PxSpan { top: scroll - offset, bottom: scroll - offset + inner };
        let view = PxSpan {
            top: content.top - self.padding_top,
            bottom: content.bottom + self.padding_bottom,
        };
        // Padding is drawn into only at an end to which the text is scrolled. A shadow widens the
        // clip, but the parent still cuts at the view.
        let top = if scroll == 0.0 { view.top } else { content.top - self.shadow_radius };
        let bottom =
            if scroll == hidden { view.bottom } else { content.bottom + self.shadow_radius };
        let clip = PxSpan { top: top.max(view.top), bottom: bottom.min(view.bottom) };
        let limit = if inner < measured { Limit::FixedHeight } else { Limit::ViewHeight };
        if clip.top > 0.0 {
            layout.limits.top = limit;
        }
        if clip.bottom < layout.height {
            layout.limits.bottom = limit;
        }
        (layout.view, layout.clip) = (view, Some(clip));
    }

    /// A Compose Row that centres its content: Alignment rounds half a pixel up. Text that is too
    /// tall keeps to the top.
    pub fn as_compose_row(&self, height: f64) -> PxSpan {
        let inner = self.inner(height);
        let offset = ((inner - height) / 2.0).ceil().max(0.0);
        PxSpan {
            top: 0.0 - self.padding_top - offset,
            bottom: inner - offset + self.padding_bottom,
        }
    }
}
