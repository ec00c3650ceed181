//! The output of `deponat calc`.

use deponat_core::{Method, Results};
use deponat_files::Project;
use deponat_report::document::{Cell, Table};
use deponat_report::text::Label;
use deponat_report::{Context, Lang, csv};

use crate::Failure;
use crate::arguments::{Format, Years};

pub fn print(project: &Project, results: &Results, years: &Years, format: Format) -> Result<String, Failure> {
    let site = results.site();
    let (first, last) = (years.year.or(years.from), years.year.or(years.to).unwrap_or(site.horizon));
    let years = first.unwrap_or(site.first_year.min(last))..=last;
    if years.is_empty() {
        return Err(format!("--from {} lies after the last year, {last}. Give a later --to.", years.start()).into());
    }
    let context = Context::new(&project.site, results, Lang::En);
    Ok(match format {
        Format::Csv => csv::results(results, years, Lang::En),
        Format::Json => format!("{:#}\n", serde_json::json!(deponat_report::summary::Summary::of(context, years))),
        Format::Table => {
            let row = |year, method: Method| {
                let figures = csv::COLUMNS.iter().map(move |(_, quantity)| context.cell(method, year, *quantity));
                [Cell::from(year.to_string()), method.label(Lang::En).into()].into_iter().chain(figures).collect()
            };
            let head =
                ["Year", "Method", "Generated t", "Recovered t", "Oxidised t", "Emitted t", "Gas m³/h", "CO2e t"];
            let rows = years.flat_map(|year| Method::ALL.iter().map(move |method| row(year, *method)));
            aligned(&Table::new("", head.map(String::from).into(), rows.collect()))
        }
    })
}

/// A table in columns of spaces.
pub fn aligned(table: &Table) -> String {
    let rows = || std::iter::once(&table.head).chain(&table.rows);
    let width = |column: usize| {
        rows().filter_map(|row| row.get(column)).map(|cell| cell.text.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..table.head.len()).map(width).collect();
    let set = |(cell, &width): (&Cell, &usize)| {
        let text = cell.text.replace(char::is_control, " ");
        if cell.numeric { format!("{text:>width$}") } else { format!("{text:<width$}") }
    };
    rows()
        .map(|row| row.iter().zip(&widths).map(set).collect::<Vec<_>>().join("  ").trim_end().to_string() + "\n")
        .collect()
}
