//! What crosses the border between JavaScript and Rust: the jobs that the app hands to its worker.

pub mod protocol;
