//! The parts that pages and reports are put together from. Each is a method of [`crate::Context`].

mod answer;
mod course;
mod inputs;

pub use answer::Card;
pub use course::Stack;
