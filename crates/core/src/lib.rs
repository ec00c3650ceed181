//! Landfill methane models. Pure: no I/O, clock, locale or browser.
//!
//! Data flows one way: a [`Draft`] holds what was typed, [`Site::check`] turns it into a valid [`Site`] or a list of
//! [`Problem`]s, and [`Results::of`] runs the models. `docs/methods.md` has the equations.

#[macro_use]
mod ids;

mod balance;
pub mod calculators;
pub mod calibration;
mod class;
mod decay;
pub mod derivation;
mod difference;
pub mod draft;
mod explain;
pub mod field;
mod methods;
mod models;
mod notes;
pub mod parameters;
mod problem;
pub mod reporting;
mod results;
pub mod site;
pub mod uncertainty;
pub mod units;
mod variant;

pub use class::{Basis, Class, Phase};
pub use difference::{Cause, Difference};
pub use draft::Draft;
pub use methods::{Factor, Method, Pool, three_phase, tier1};
pub use models::{Curve, Model};
pub use notes::Note;
pub use problem::{Fault, Problem};
pub use results::{Quantity, Results, Verdict};
pub use site::Site;
pub use variant::Measures;

/// A calendar year.
pub type Year = i32;

/// The years that an input may name.
pub const YEARS: std::ops::RangeInclusive<Year> = 1850..=2500;
/// The most sections that a site may have.
pub const MAX_SECTIONS: usize = 200;
/// The most classes that a site may have, built-in ones included.
pub const MAX_CLASSES: usize = 100;
/// The most variants that a site may have; each needs a colour of its own.
pub const MAX_VARIANTS: usize = 8;
