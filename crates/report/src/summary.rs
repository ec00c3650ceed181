//! Results for programs: the JSON of `deponat calc` and the value of the JavaScript API. Its names are a promise.

use deponat_core::{Method, Quantity, Year};
use serde::Serialize;

use crate::{Context, text};

#[derive(Serialize)]
pub struct Summary {
    pub program: &'static str,
    pub reporting_year: Year,
    pub suggested_method: Method,
    pub results: Vec<Row>,
    pub notes: Vec<String>,
}

/// The columns of the CSV. A value that a method lacks, or that cannot be determined, is `None`.
#[derive(Serialize)]
pub struct Row {
    pub year: Year,
    pub method: Method,
    pub generated_t: Option<f64>,
    pub recovered_t: Option<f64>,
    pub oxidised_t: Option<f64>,
    pub emitted_t: Option<f64>,
    pub gas_m3_per_h: Option<f64>,
    pub co2e_t: Option<f64>,
}

impl Summary {
    pub fn of(context: Context, years: std::ops::RangeInclusive<Year>) -> Self {
        let results = context.results;
        let row = |year: Year, method: Method| {
            let value = |quantity| results.value(method, year, quantity);
            Row {
                year,
                method,
                generated_t: value(Quantity::Generated),
                recovered_t: value(Quantity::Recovered),
                oxidised_t: value(Quantity::Oxidised),
                emitted_t: value(Quantity::Emitted),
                gas_m3_per_h: value(Quantity::GasFlow),
                co2e_t: value(Quantity::Co2e),
            }
        };
        Self {
            program: deponat_files::project::PROGRAM_VERSION,
            reporting_year: context.year(),
            suggested_method: results.suggested_method(),
            results: years.flat_map(|year| Method::ALL.iter().map(move |method| row(year, *method))).collect(),
            notes: results.notes().iter().map(|note| text::note(context.draft, note, context.lang)).collect(),
        }
    }
}
