//! The parts that pages and reports are put together from. Each is a method of [`crate::Context`].

mod answer;
mod balance;
mod course;
mod difference;
mod field;
mod inputs;
mod outreach;
mod sheet;

pub use answer::Card;
pub use course::Stack;
pub use field::{campaign_findings, map_legend};
pub use outreach::{ASSUMED_RATE, Story};
