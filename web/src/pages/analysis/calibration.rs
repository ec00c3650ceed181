//! The fit to the measured collection.

use std::sync::Arc;

use deponat_core::Method;
use deponat_core::calibration::{Declined, Fit};
use deponat_core::draft::AnalysisField;
use leptos::prelude::*;

use super::{field, full_chart};
use crate::pages::{edit_button, labelled};
use crate::store::{app, t};
use crate::ui::{self, blocks, nothing, panel, primary, row, select, when};

pub fn content() -> Vec<AnyView> {
    let lead = t(
        "Fits gas potential and half-life to the gas that you measured (Site, Collected gas). State what share of the gas you believe was collected. Nothing changes until you apply the fit.",
        "Passt Gaspotenzial und Halbwertszeit an Ihr gemessenes Gas an (Deponie, Erfasstes Gas). Geben Sie an, welcher Anteil des Gases nach Ihrer Einschätzung erfasst wurde. Nichts ändert sich, bis Sie die Anpassung übernehmen.",
    );
    let method = select(
        t("Model", "Modell"),
        labelled(&[Method::Fod, Method::ThreePhase]),
        || app().context(|context| context.results.calibrated_method(context.draft)).unwrap_or(Method::Fod),
        |method| app().edit(|draft| draft.analysis.calibration.method = Some(method)),
    );
    let take_back = |applied: bool| match applied {
        true => {
            row(vec![edit_button(t("Take the fit back", "Anpassung zurücknehmen"), |draft| draft.take_back_fit())])
        }
        false => nothing(),
    };
    let settings = vec![
        row(vec![field(AnalysisField::CalibrationRate), method]),
        when(|| app().draft(|draft| !draft.analysis.calibration.applied.is_empty()), take_back),
    ];
    vec![panel(t("Calibration", "Kalibrierung"), lead, settings), ui::with_results(results)]
}

fn results() -> AnyView {
    let outcome = Memo::new(|_| app().context(|context| context.results.calibrate(context.draft)).flatten());
    let content = move |state: Option<Option<Declined>>| match state {
        None => blocks(|context| context.without_fit(None)),
        Some(declined @ Some(_)) => blocks(move |context| context.without_fit(declined)),
        Some(None) => fitted(Memo::new(move |_| outcome.get()?.ok())),
    };
    when(move || outcome.read().as_ref().map(|outcome| outcome.as_ref().err().copied()), content)
}

fn fitted(fit: Memo<Option<Fit>>) -> AnyView {
    let apply = move || {
        if let Some(fit) = fit.get_untracked() {
            app().edit(|draft| draft.apply_fit(&fit));
        }
    };
    let can_apply = move || {
        app().current().is_some()
            && fit.read().as_ref().is_some_and(|fit| !fit.is_applied() && fit.impossible().is_none())
    };
    let content = vec![
        blocks(move |context| fit.read().as_ref().map(|fit| context.calibration_findings(fit)).unwrap_or_default()),
        when(can_apply, move |can| {
            if can { row(vec![primary(t("Apply the fit", "Anpassung übernehmen"), apply)]) } else { nothing() }
        }),
        full_chart(Arc::new(move || {
            app().context(|context| fit.read().as_ref().map(|fit| context.calibration_chart(fit)))?
        })),
        blocks(move |context| fit.read().as_ref().map(|fit| context.calibration_tables(fit)).unwrap_or_default()),
    ];
    panel(t("The fit", "Die Anpassung"), "", content)
}
