//! What crosses the border between JavaScript and Rust: the public module, and the jobs of the app's worker.

#[cfg(feature = "api")]
mod api;
pub mod protocol;
