//! Decides from evidence whether `12.500` is twelve and a half or twelve thousand five hundred.

use super::amount::{self, Amount};
use super::layout::Layout;
use super::sheet::Sheet;
use super::words;
use crate::import::{Evidence, Role, TableUnit};
use crate::number::{Decimal, Reading};

/// What the cells of one or more sheets show.
#[derive(Default)]
pub struct Cells {
    /// The first cell that can be read two ways: sheet, row, column and text.
    pub ambiguous: Option<(usize, usize, usize, String)>,
    pub comma: bool,
    pub point: bool,
}

impl Cells {
    pub fn scan(&mut self, number: usize, sheet: &Sheet, layout: &Layout) {
        let counted = |role| matches!(role, Role::Amount | Role::Total | Role::Methane | Role::Hours);
        let columns: Vec<_> = layout
            .columns
            .iter()
            .filter(|column| counted(column.role) || (column.role == Role::Ignore && column.numeric))
            .collect();
        for row in sheet.rows_from(layout.header.first_data) {
            for column in &columns {
                let Amount::Value { reading, .. } = amount::read(row.get(column.index)) else { continue };
                // Outside the amounts, 1.2 may well be an item number; only a decimal comma is telling there.
                self.comma |= reading.evidence() == Some(Decimal::Comma);
                self.point |= reading.evidence() == Some(Decimal::Point) && counted(column.role);
                if reading.is_ambiguous() && counted(column.role) && self.ambiguous.is_none() {
                    self.ambiguous = Some((number, row.number, column.index, row.get(column.index).to_text()));
                }
            }
        }
    }

    pub fn verdict(&self) -> Option<Decimal> {
        (self.comma != self.point).then_some(if self.comma { Decimal::Comma } else { Decimal::Point })
    }
}

/// The separator and the header's language are weak evidence. They count only if they do not disagree and give the
/// likelier size: thousands for a year's tonnes or a load's kilograms, decimals for a load's tonnes. English CSV with
/// decimal points, as programs write it, always counts.
pub fn from_surroundings(
    sheet: &Sheet,
    layout: &Layout,
    sample: &str,
    unit: Option<TableUnit>,
) -> Option<(Decimal, Evidence)> {
    let by_separator = match sheet.separator {
        Some(b';') => Some(Decimal::Comma),
        Some(b',') => Some(Decimal::Point),
        _ => None,
    };
    let headings: Vec<String> = layout.columns.iter().map(|column| words::fold(&column.heading)).collect();
    let by_language = words::language(&headings.join(" "));
    let (decimal, evidence) = match (by_separator, by_language) {
        (Some(one), Some(other)) if one != other => return None,
        (Some(Decimal::Point), Some(_)) if sample.contains('.') => return Some((Decimal::Point, Evidence::Separator)),
        (Some(decimal), _) => (decimal, Evidence::Separator),
        (None, decimal) => (decimal?, Evidence::HeaderLanguage),
    };
    let Amount::Value { reading: Reading { comma, point }, .. } = amount::read(super::sheet::Cell::Text(sample)) else {
        return None;
    };
    let reads_thousands = (comma > point) == (decimal == Decimal::Comma);
    let expects_thousands = match unit {
        Some(TableUnit::Kilograms | TableUnit::Pounds) => true,
        Some(TableUnit::Kilotonnes | TableUnit::Megatonnes | TableUnit::MillionCubicMetres) => false,
        _ => !layout.within_years,
    };
    (reads_thousands == expects_thousands).then_some((decimal, evidence))
}
