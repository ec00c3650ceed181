//! What an import understood, and what it must ask.

use std::fmt;

use deponat_core::draft::{Deposits, Recovery};
use deponat_core::{Class, Year};
use serde::{Deserialize, Serialize};

use super::{Role, TableUnit, column_letters};
use crate::number::Decimal;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub sheets: Vec<String>,
    /// The sheet that was read, or the first of several.
    pub sheet: Option<String>,
    /// Counted from 1; 0 for none.
    pub header_row: usize,
    /// The sheet's first rows as they stand, each with its number.
    pub excerpt: Vec<(usize, Vec<String>)>,
    pub columns: Vec<ColumnView>,
    pub units: Vec<TableUnit>,
    /// Known only if some number depends on it.
    pub decimal: Option<(Decimal, Evidence)>,
    pub labels: Vec<Label>,
    pub rows_read: usize,
    pub left_out: Vec<LeftOut>,
    pub remarks: Vec<Remark>,
    pub questions: Vec<Question>,
    pub data: Imported,
}

/// The data by section; an empty name means that the table names none.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Imported {
    pub deposits: Vec<(String, Deposits)>,
    pub gas: Vec<(String, Vec<Recovery>)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnView {
    pub index: usize,
    pub heading: String,
    pub role: Role,
    /// For a filter column, the values that occur.
    pub values: Vec<String>,
}

/// A waste name or code, and the class that it gets.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Label {
    /// The spelling under which answers are kept. Empty for amounts that name no class.
    pub key: String,
    pub text: String,
    pub at: At,
    pub class: Option<Class>,
    pub decided: Decided,
    pub tonnes: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Decided {
    ByName,
    ByCode,
    ByUser,
    Remembered,
    AsRest,
    Open,
}

/// What decided the number style.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Evidence {
    User,
    OtherCells,
    SumRow,
    Separator,
    HeaderLanguage,
}

/// A cell. Rows count from 1 and columns from 0.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct At {
    /// Empty unless several sheets are read.
    pub sheet: String,
    pub row: usize,
    pub column: usize,
}

impl fmt::Display for At {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}{}{}{}",
            self.sheet,
            if self.sheet.is_empty() { "" } else { "!" },
            column_letters(self.column),
            self.row
        )
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LeftOut {
    pub reason: Reason,
    pub count: usize,
    /// The first few.
    pub rows: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reason {
    Title,
    /// Footnotes, repeated headers and the like.
    Text,
    Sum,
    Mean,
    Outgoing,
    Filtered,
    Skipped,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Remark {
    UnitAssumed,
    UnitFromText(At, TableUnit),
    /// This many sums agree with their parts.
    SumsAgree(usize),
    /// The rows were trusted over this sum.
    SumOverruled(At),
    /// A column was left out, as a total or for another reason.
    ColumnLeftOut(usize, String, Role),
    ShortYears,
    MethaneAsShare,
    Spread,
    /// This cell's mark is not that of the others, which makes a factor of a thousand.
    OddMark(At, String),
    /// This column is read as methane itself, so the methane content beside it is not applied.
    PureMethane(usize, String),
    /// This year's gas comes from so many rows, which are not all its months, weeks, days or hours.
    PartOfYear(Year, usize),
    /// This name became inert with all the rest, although a word in it points to waste that forms gas.
    RestMayFormGas(String),
    /// This text speaks of a running total, or of amounts per day, week or month.
    NotYearly(At, String),
    /// This title or footnote speaks of dry mass.
    MentionsDry(At, String),
    /// This remark may change what its row's amount means.
    UnreadRemark(At, String),
    /// This column is a gross weight, and there is no net weight.
    GrossWeight(usize, String),
    /// These columns of gas are added up.
    GasAdded(Vec<(usize, String)>),
    /// This name's amounts are a part of another's, or equal the sum of its neighbours'.
    MayCountTwice(String),
    /// These years lie between the table's, but have no amount.
    YearsWithout(Vec<Year>),
}

impl Remark {
    /// Whether a figure may be wrong, so that the user should look before going on.
    pub fn is_caution(&self) -> bool {
        use Remark::*;
        !matches!(
            self,
            UnitAssumed
                | UnitFromText(..)
                | SumsAgree(_)
                | SumOverruled(_)
                | ColumnLeftOut(..)
                | ShortYears
                | MethaneAsShare
                | Spread
        )
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Question {
    Sheet,
    NoSuchSheet(String),
    NoSuchColumn(String),
    NoAmounts,
    Year,
    /// These columns may state the same amounts twice.
    AmountColumn(Vec<(usize, String)>),
    Filter(usize, String),
    NumberStyle(At, String),
    /// The text that is no usable unit; empty if there is none at all.
    Unit(At, String),
    Density(At),
    /// An index into [`Preview::labels`].
    Class(usize),
    Period(At, String, f64),
    Gaps(At, Vec<Year>),
    /// Unknown amounts that have no known year on both sides.
    CannotInterpolate(At, Vec<Year>),
    Repeats(At, Year),
    Sum {
        at: At,
        stated: f64,
        computed: f64,
    },
    Cell(At, String, CellFault),
    /// A year's sum is negative or absurdly large.
    Impossible(At, Year),
    TooManySections,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CellFault {
    NotANumber,
    NotAYear,
    Negative,
    NotADirection,
    NotABasis,
    /// The row is longer than the header, as when a decimal comma splits a number.
    BeyondHeader,
    /// Text between the data that may start another table.
    Interruption,
}

/// Why a file is not read at all.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Refusal {
    TooLarge,
    UnpacksTooLarge,
    TooManyRows,
    TooManyColumns,
    Empty,
    NotATable,
    /// A quotation mark in this row is never closed.
    OpenQuote(usize),
    /// The reader's own words.
    Damaged(String),
}

/// What a table of FID readings gave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Readings {
    /// The points in ppm. Unless they are `placed` by the table, they are in rows in the table's order.
    Grid {
        points: Vec<Vec<deponat_core::draft::Entry>>,
        placed: bool,
    },
    Ask(Question),
    /// No column of ppm and no plain matrix, or more points than a walk may have.
    NotUnderstood,
}
