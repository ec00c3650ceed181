//! The parts that pages and reports are put together from. Each is a method of [`crate::Context`].

mod answer;
mod balance;
mod course;
mod difference;
mod inputs;
mod sheet;

pub use answer::Card;
pub use course::Stack;
