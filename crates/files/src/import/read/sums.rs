//! Holds sum rows against the rows that they sum.

use std::collections::BTreeMap;

use deponat_core::Year;

/// A running sum of one column, as the table states it, before any unit is applied.
#[derive(Clone, Copy, Default)]
struct Running {
    /// Over the rows that are read.
    kept: f64,
    /// Over the outgoing and the filtered rows, which a sum row may or may not include.
    left_out: f64,
    count: f64,
}

struct Stated {
    row: usize,
    value: f64,
    year: Option<Year>,
    before: Running,
}

#[derive(Default)]
pub struct ColumnSums {
    running: Running,
    by_year: BTreeMap<Year, Running>,
    stated: Vec<Stated>,
    /// The last digit that the amounts show.
    resolution: Option<f64>,
    has_unknown: bool,
}

/// The place value of a number's last digit, down to thousandths.
fn resolution(value: f64) -> f64 {
    [1.0, 0.1, 0.01].into_iter().find(|step| ((value / step).round() * step - value).abs() < 1e-7).unwrap_or(0.001)
}

/// Whether `count` parts, each rounded to `resolution`, can explain the difference. Rounding never explains over 2 %.
pub fn agrees(stated: f64, computed: f64, count: f64, parts_resolution: f64) -> bool {
    let rounding = 0.5 * (count * parts_resolution + resolution(stated));
    (stated - computed).abs() <= rounding.min(0.02 * stated.abs()) + 1e-9 * stated.abs()
}

/// The finest resolution among some values.
pub fn finest(values: impl Iterator<Item = f64>) -> f64 {
    values.map(resolution).fold(1.0, f64::min)
}

impl Running {
    fn add(&mut self, value: f64, kept: bool) {
        *if kept { &mut self.kept } else { &mut self.left_out } += value;
        self.count += 1.0;
    }

    fn since(self, earlier: Self) -> Self {
        Self {
            kept: self.kept - earlier.kept,
            left_out: self.left_out - earlier.left_out,
            count: self.count - earlier.count,
        }
    }
}

impl ColumnSums {
    pub fn add(&mut self, value: f64, year: Option<Year>, kept: bool) {
        self.running.add(value, kept);
        year.inspect(|year| self.by_year.entry(*year).or_default().add(value, kept));
        self.resolution = Some(resolution(value).min(self.resolution.unwrap_or(1.0)));
    }

    pub fn add_unknown(&mut self) {
        self.has_unknown = true;
    }

    pub fn state(&mut self, row: usize, value: f64, year: Option<Year>) {
        self.stated.push(Stated { row, value, year, before: self.running });
    }

    /// For each sum row: its number, its value, and the sum of its rows if nothing explains that value.
    /// A sum may cover the rows since the last sum, all rows so far, all rows, the rows up to the next sum, or its year.
    pub fn check(&self) -> impl Iterator<Item = (usize, f64, Option<f64>)> + '_ {
        self.stated.iter().enumerate().map(|(index, stated)| {
            let previous = index.checked_sub(1).map_or(Running::default(), |previous| self.stated[previous].before);
            let next = self.stated.get(index + 1).map_or(self.running, |next| next.before);
            let of_year = stated.year.and_then(|year| self.by_year.get(&year)).copied();
            let spans = [
                of_year,
                Some(stated.before.since(previous)),
                Some(stated.before),
                Some(self.running),
                Some(next.since(stated.before)),
            ];
            let spans = || spans.into_iter().flatten().filter(|span| span.count > 0.0);
            let explains = |span: Running| {
                let sums = [span.kept, span.kept + span.left_out, span.kept - span.left_out, span.left_out];
                // A sum may include amounts that are withheld.
                (self.has_unknown && stated.value > span.kept)
                    || sums.iter().any(|sum| agrees(stated.value, *sum, span.count, self.resolution.unwrap_or(1.0)))
            };
            let explained = stated.value == 0.0 && spans().next().is_none() || spans().any(explains);
            (stated.row, stated.value, (!explained).then(|| spans().next().map_or(0.0, |span| span.kept)))
        })
    }
}
