//! The workbook: inputs, parameters and live formulas for all three methods, so that an auditor needs only Excel.

mod inputs;
mod methods;
mod sheet;

use deponat_core::Method;
use rust_xlsxwriter::{Format, Workbook, Worksheet};

use super::ExportError;
use crate::document::Block;
use crate::text::Label;
use crate::{Context, Report, csv, tr};
use inputs::{Inputs, Parameters};
use methods::{MethodSheet, Writer};
use sheet::{Content, heading, put};

/// Excel has 16,384 columns, and a stream takes up to six in a sheet.
const MOST_STREAMS: usize = 2400;

pub fn write(context: Context, report: &Report) -> Result<Vec<u8>, ExportError> {
    if context.site().sections.iter().map(|section| section.streams.len().max(section.columns.len())).sum::<usize>()
        > MOST_STREAMS
    {
        return Err(ExportError(tr!(
            context.lang,
            "too many sections and classes for Excel's columns",
            "zu viele Abschnitte und Abfallarten für die Spalten von Excel"
        )));
    }
    let parameters = Parameters::write(context)?;
    let inputs = Inputs::write(context, &parameters)?;
    let write =
        |&method: &Method| Writer { context, parameters: &parameters, sections: &inputs.sections, method }.write();
    let methods: Vec<MethodSheet> = Method::ALL.iter().map(write).collect::<Result<_, _>>()?;
    let mut workbook = Workbook::new();
    let first = [
        overview(context, report, &methods)?,
        parameters.worksheet,
        inputs.deposits.worksheet,
        inputs.operation.worksheet,
    ];
    first
        .into_iter()
        .chain(methods.into_iter().map(|method| method.sheet.worksheet))
        .for_each(|sheet| workbook.push_worksheet(sheet));
    Ok(workbook.save_to_buffer()?)
}

/// The reporting year's figures, looked up in the methods' sheets, and the notes.
fn overview(context: Context, report: &Report, methods: &[MethodSheet]) -> Result<Worksheet, ExportError> {
    const YEAR_ROW: u32 = 3;
    const TABLE_ROW: u32 = 5;
    let (lang, year) = (context.lang, context.year());
    let mut sheet = Worksheet::new();
    sheet.set_name(lang.pick("Results", "Ergebnisse"))?.set_column_width(0, 34)?.set_column_range_width(1, 4, 18)?;
    sheet.write_string_with_format(
        0,
        0,
        report.title.chars().take(500).collect::<String>(),
        &Format::new().set_bold().set_font_size(15),
    )?;
    put(&mut sheet, 1, 0, Content::Text(report.footer.clone()))?;
    put(&mut sheet, YEAR_ROW, 0, Content::Text(lang.pick("Reporting year", "Berichtsjahr").into()))?;
    put(&mut sheet, YEAR_ROW, 1, Content::Input(year.into()))?;
    let head =
        ["", lang.pick("Unit", "Einheit")].into_iter().chain(Method::ALL.iter().map(|method| method.label(lang)));
    (0..).zip(head).try_for_each(|(column, title)| heading(&mut sheet, TABLE_ROW, column, title))?;
    for (position, (row, (_, quantity))) in (TABLE_ROW + 1..).zip(csv::COLUMNS).enumerate() {
        put(&mut sheet, row, 0, Content::Text(quantity.label(lang).into()))?;
        put(&mut sheet, row, 1, Content::Text(quantity.unit().label(lang).into()))?;
        for (column, (&method, written)) in (2..).zip(Method::ALL.iter().zip(methods)) {
            let formula = format!(
                "INDEX({},MATCH($B${},{},0))",
                written.totals[position].all(),
                YEAR_ROW + 1,
                written.sheet.year.all()
            );
            let content = match context.results.value(method, year, quantity) {
                Some(value) => Content::Formula(formula, value),
                None if method == Method::Tier1 => Content::Empty,
                None => Content::TextFormula(formula, lang.not_determined().into()),
            };
            put(&mut sheet, row, column, content)?;
        }
    }
    let guide = tr!(
        lang,
        "Blue numbers are inputs; all else is a formula. Change deposits, operation or parameters, and every result follows. The notes below describe the inputs as exported.",
        "Blaue Zahlen sind Eingaben, alles andere sind Formeln. Ändern Sie Ablagerungen, Betrieb oder Parameter, und alle Ergebnisse folgen. Die Hinweise darunter gelten für die exportierten Eingaben."
    );
    let warnings = report
        .blocks
        .iter()
        .take_while(|block| **block != Block::PageBreak)
        .filter_map(|block| if let Block::Warning(text) = block { Some(text.clone()) } else { None });
    for (row, text) in
        (TABLE_ROW + 2 + csv::COLUMNS.len() as u32..).zip([guide].into_iter().chain(warnings).chain(context.notes()))
    {
        let text: String = text.chars().take(2000).collect();
        sheet.set_row_height(row, 15 * (1 + text.len() as u32 / 105).min(25))?.merge_range(
            row,
            0,
            row,
            4,
            &text,
            &Format::new().set_text_wrap(),
        )?;
    }
    Ok(sheet)
}
