//! The files that need a large library. They are made in the worker and by the command line.

mod template;

pub use template::template;

/// A library refused to write the file; these are its own words.
#[derive(Debug)]
pub struct ExportError(pub String);

impl From<rust_xlsxwriter::XlsxError> for ExportError {
    fn from(error: rust_xlsxwriter::XlsxError) -> Self {
        Self(error.to_string())
    }
}
