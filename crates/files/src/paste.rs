//! A block of cells copied from a spreadsheet, pasted into the deposition table by position.

use deponat_core::draft::{Deposits, Entry, Row};

use crate::number::{Decimal, Reading, strip_estimate, typed, typed_amount};

/// A cell of the grid. Column 0 holds the years.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pasted {
    pub rows: usize,
    /// Whether some number could be read two ways, and the interface language decided.
    pub by_language: bool,
}

/// Pastes tab-separated numbers at `at`, adding rows as needed. Returns `None` and changes nothing if the text is more
/// than that (headers, other separators, too many columns, years in an amount column), so that the import can read it.
pub fn paste(deposits: &mut Deposits, at: Position, text: &str, language: Decimal) -> Option<Pasted> {
    let block: Vec<Vec<&str>> =
        text.trim_end_matches(['\r', '\n']).lines().map(|line| line.split('\t').collect()).collect();
    let width = block.iter().map(Vec::len).max()?;
    if at.column + width > deposits.columns.len() + 1 || block.len() > deponat_core::YEARS.count() {
        return None;
    }
    let readings = || block.iter().flatten().map(|cell| Reading::of(strip_estimate(cell).unwrap_or(cell)));
    let evidence = readings().find_map(Reading::evidence);
    let by_language = evidence.is_none() && readings().any(Reading::is_ambiguous);
    if readings().any(|reading| reading.evidence().is_some_and(|other| Some(other) != evidence))
        || (by_language && at.column == 0)
    {
        return None;
    }
    let decimal = evidence.unwrap_or(language);
    let entry = |(offset, cell): (usize, &&str)| {
        let entry = if at.column + offset == 0 { typed(cell, decimal) } else { typed_amount(cell, decimal) };
        let fits = match at.column + offset {
            0 => entry.is_empty() || entry.year().is_some(),
            _ => !matches!(entry, Entry::Text(_)) || entry.is_unknown(),
        };
        fits.then_some(entry)
    };
    let entries: Vec<Vec<Entry>> =
        block.iter().map(|cells| cells.iter().enumerate().map(entry).collect()).collect::<Option<_>>()?;
    if at.column > 0 && holds_years(&entries) {
        return None;
    }
    for (offset, entries) in entries.into_iter().enumerate() {
        let row = row_at(deposits, at.row + offset, at.column > 0);
        for (column, entry) in (at.column..).zip(entries) {
            *if column == 0 { &mut row.year } else { row.amount_mut(column - 1) } = entry;
        }
    }
    Some(Pasted { rows: block.len(), by_language })
}

/// Whether the first column counts years up or down, also as the whole part of `1960,20665`.
fn holds_years(entries: &[Vec<Entry>]) -> bool {
    let year = |row: &Vec<Entry>| Entry::Number(row.first()?.number()?.trunc()).year();
    let years: Option<Vec<_>> = entries.iter().map(year).collect();
    let ordered =
        |years: Vec<i32>| years.is_sorted_by(|one, next| one < next) || years.is_sorted_by(|one, next| one > next);
    entries.len() > 1 && years.is_some_and(ordered)
}

/// The row at `index`, added if need be. A missing year follows the one above, if `continue_years`.
pub fn row_at(deposits: &mut Deposits, index: usize, continue_years: bool) -> &mut Row {
    if deposits.rows.len() <= index {
        deposits.rows.resize(index + 1, Row::default());
    }
    let next = index.checked_sub(1).and_then(|above| deposits.rows[above].year.year()).map(|year| year + 1);
    let next = next.filter(|year| continue_years && !deposits.rows.iter().any(|row| row.year.year() == Some(*year)));
    let row = &mut deposits.rows[index];
    if let Some(year) = next.filter(|_| row.year.is_empty()) {
        row.year = year.into();
    }
    row
}

#[cfg(test)]
mod tests {
    use deponat_core::{Basis, Class};

    use super::*;

    fn grid() -> Deposits {
        let mut deposits = Deposits::default();
        deposits.column_for(Class::Msw, Basis::Wet);
        deposits.column_for(Class::Inert, Basis::Wet);
        deposits.row_for(1999);
        deposits
    }

    #[test]
    fn a_block_extends_the_years_and_its_own_evidence_beats_the_language() {
        let mut deposits = grid();
        paste(&mut deposits, Position { row: 0, column: 1 }, "12.500\t-\r\n7,5\tk. A.\r\n", Decimal::Point).unwrap();
        let first = Row { year: 1999.into(), amounts: vec![12_500.into(), Entry::Empty] };
        let second = Row { year: 2000.into(), amounts: vec![7.5.into(), Entry::Text("k. A.".into())] };
        assert_eq!(deposits.rows, [first, second]);
    }

    #[test]
    fn anything_but_a_plain_block_is_left_to_the_import() {
        let cases = [
            (0, "Jahr\tt\n2000\t5"),
            (0, "1960,20665\n1961,20665"),
            (1, "1960,20665\n1961,20665"),
            (1, "2000\t5\n2001\t6"),
            (0, "2000\t1\t2\t3"),
            (0, "1999\t12.500\n2000\t13.250"),
            (1, "1,5\n2.5"),
        ];
        for (column, text) in cases {
            let mut deposits = grid();
            assert_eq!(paste(&mut deposits, Position { row: 0, column }, text, Decimal::Comma), None, "{text}");
            assert_eq!(deposits, grid());
        }
    }
}
