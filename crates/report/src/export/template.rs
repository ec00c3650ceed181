//! An empty workbook that imports without a question once it is filled in.

use deponat_core::{Class, Year};
use rust_xlsxwriter::{Format, Workbook};

use super::ExportError;
use crate::text::{Label, class_help};
use crate::{Lang, tr};

const YEARS_LISTED: Year = 50;

pub fn template(lang: Lang, last_year: Year) -> Result<Vec<u8>, ExportError> {
    let mut workbook = Workbook::new();
    let bold = Format::new().set_bold().set_text_wrap();
    let classes = Class::BUILT_IN.map(|class| format!("{} (t)", class.label(lang))).to_vec();
    let gas = lang.pick(["Gas (m³)", "Methane (%)"], ["Gas (m³)", "Methangehalt (%)"]).map(String::from).to_vec();
    for (name, headings) in
        [(lang.pick("Deposits", "Ablagerungen"), classes), (lang.pick("Collected gas", "Erfasstes Gas"), gas)]
    {
        let sheet = workbook.add_worksheet().set_name(name)?;
        sheet
            .write_with_format(0, 0, lang.pick("Year", "Jahr"), &bold)?
            .write_row_with_format(0, 1, &headings, &bold)?;
        sheet.write_column(1, 0, last_year - YEARS_LISTED + 1..=last_year)?;
        sheet.set_column_range_width(1, headings.len() as u16, 18)?.set_freeze_panes(1, 1)?;
    }
    let sheet = workbook.add_worksheet().set_name(lang.pick("Help", "Hilfe"))?;
    let help = tr!(
        lang,
        "Enter wet tonnes per year. An empty cell is no deposit; write ? for an unknown amount and ~400 for an estimate. Add or delete years as you need. For sections, add a column named Section.",
        "Tragen Sie Tonnen Feuchtmasse je Jahr ein. Eine leere Zelle heißt: keine Ablagerung; schreiben Sie ? für eine unbekannte Menge und ~400 für eine Schätzung. Ergänzen oder löschen Sie Jahre nach Bedarf. Für Abschnitte fügen Sie eine Spalte namens Abschnitt hinzu."
    );
    sheet
        .write_with_format(0, 0, help, &Format::new().set_text_wrap())?
        .set_column_width(0, 110)?
        .set_row_height(0, 50)?;
    sheet.write_column(
        2,
        0,
        Class::BUILT_IN.map(|class| format!("{}: {}", class.label(lang), class_help(class, lang))),
    )?;
    Ok(workbook.save_to_buffer()?)
}
