//! Tables as operators keep them, read into deposits or collected gas.
//!
//! A file and the user's [`Options`] give a [`Preview`]. It says what was understood and what is still open; only when
//! no [`Question`] is left may its [`Imported`] data be applied to a draft. The readers need the `import` feature.

mod apply;
mod options;
mod preview;
#[cfg(feature = "import")]
mod read;

pub use apply::Merge;
pub use options::{Gaps, Kind, Options, Periods, Role, SheetChoice, TableUnit};
pub use preview::{
    At, CellFault, ColumnView, Decided, Evidence, Imported, Label, LeftOut, Preview, Question, Readings, Reason,
    Refusal, Remark,
};
#[cfg(feature = "import")]
pub use read::{Workbook, waste};

pub const MAX_FILE_BYTES: usize = 50_000_000;
pub const MAX_UNPACKED_BYTES: u64 = 500_000_000;
pub const MAX_ROWS: usize = 1_000_000;
pub const MAX_COLUMNS: usize = 1_000;

/// A column's name in a spreadsheet: A, B, …, AA.
pub fn column_letters(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    if column < 26 { letter.into() } else { format!("{}{letter}", column_letters(column / 26 - 1)) }
}
