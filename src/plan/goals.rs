//! What a plan is to achieve.

use clap::ValueEnum;

use crate::support::words::percent;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Goal {
    /// No default config cuts checked text
    Fit,
    /// Capitals sit in the middle of a TextView and of the line
    #[value(alias = "centre")]
    Center,
    /// The head box holds the checked text and the line, and no more
    Trim,
    /// Lines do not touch
    Spacing,
}

/// With none, a plan makes only the safe fixes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Goals<'a>(pub &'a [Goal]);

impl Goals<'_> {
    pub const FIT: Self = Self(&[Goal::Fit]);

    pub fn has(self, goal: Goal) -> bool {
        self.0.contains(&goal)
    }

    pub fn only_fit(self) -> bool {
        self.0.iter().all(|&goal| goal == Goal::Fit)
    }

    pub fn may_move_text(self) -> bool {
        !self.0.is_empty()
    }
}

/// What the user asks of a plan, and what it may cost.
#[derive(Clone, Copy)]
pub(crate) struct Terms<'a> {
    pub goals: Goals<'a>,
    /// As a share of the present line. Without it, no line passes 2 em.
    pub max_line_growth: Option<f64>,
}

impl<'a> Terms<'a> {
    pub fn of(goals: Goals<'a>) -> Self {
        Self { goals, max_line_growth: None }
    }

    /// What a line that is too tall is.
    pub(super) fn limit_in_words(self) -> String {
        match self.max_line_growth {
            Some(most) => format!("over --max-line-growth {}", percent(most)),
            None => "past 2 em, and so takes --max-line-growth".into(),
        }
    }
}
