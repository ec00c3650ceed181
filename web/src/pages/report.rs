//! The report and its exports.

use deponat_report::Report;
use leptos::prelude::*;

use crate::store::{app, lang, t};
use crate::ui::{self, button, primary, row};

pub fn page() -> Vec<AnyView> {
    let csv = || {
        let Some(computed) = untrack(|| app().current()) else { return };
        let text = deponat_report::csv::for_spreadsheet(&computed.results, lang());
        crate::host::offer(&ui::file_name(&computed.project.site, "csv"), text.as_bytes());
    };
    let html = || {
        app()
            .current()
            .map(|computed| Report::new(&computed.project, &computed.results, lang()).html())
            .unwrap_or_default()
    };
    vec![
        ui::problem_list(t(
            "Before the report can be made, please mend:",
            "Bevor der Bericht erstellt werden kann, bitte korrigieren:",
        )),
        row(vec![primary(t("Print", "Drucken"), || drop(window().print())), button("CSV", csv)]),
        view! { <div class="preview" inner_html=html></div> }.into_any(),
    ]
}
