//! Tells what a file is by its content: a project, a report with its project attached, or a table.

use crate::import::{MAX_FILE_BYTES, Refusal, Workbook};

pub enum Input {
    /// The text of what should be a project file.
    Project(String),
    Table(Workbook),
}

impl Input {
    /// `progress` is told from time to time how many rows have been read.
    pub fn read(bytes: &[u8], progress: &mut dyn FnMut(usize)) -> Result<Self, Refusal> {
        if bytes.len() > MAX_FILE_BYTES {
            return Err(Refusal::TooLarge);
        }
        if bytes.starts_with(b"%PDF") {
            return Ok(Self::Project(attached_project(bytes).unwrap_or_default()));
        }
        if Workbook::decode(&bytes[..bytes.len().min(200)]).trim_start().starts_with('{') {
            return Ok(Self::Project(Workbook::decode(bytes).into()));
        }
        Workbook::read(bytes, progress).map(Self::Table)
    }
}

fn find(bytes: &[u8], wanted: &[u8]) -> Option<usize> {
    bytes.windows(wanted.len()).position(|window| window == wanted)
}

/// Looks through a PDF's streams for the project. This needs no PDF parser, and survives tools that rewrite the file.
fn attached_project(mut pdf: &[u8]) -> Option<String> {
    use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit as inflate;
    let is_project =
        |start: &[u8]| start.starts_with(b"{") && find(&start[..start.len().min(64)], b"deponat-project").is_some();
    loop {
        let start = find(pdf, b"stream")? + b"stream".len();
        let end = start + find(&pdf[start..], b"endstream")?;
        let stream = pdf[start..end].trim_ascii_start();
        if is_project(&inflate(stream, 64).unwrap_or_else(|error| error.output)) {
            return String::from_utf8(inflate(stream, MAX_FILE_BYTES).ok()?).ok();
        }
        if is_project(stream) {
            return String::from_utf8(stream.to_vec()).ok();
        }
        pdf = &pdf[end + b"endstream".len()..];
    }
}
