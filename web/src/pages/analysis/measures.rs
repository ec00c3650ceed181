//! Named variants of the site.

use std::sync::Arc;

use deponat_core::draft::{AnalysisField, Cover, Variant};
use deponat_core::{Draft, MAX_VARIANTS};
use deponat_report::text::{self, Label};
use leptos::prelude::*;

use super::{field, full_chart};
use crate::pages::{choice, edit_button};
use crate::store::{app, lang, t};
use crate::ui::{self, nothing, panel, row, stack, text_field, when};

pub fn content() -> Vec<AnyView> {
    let lead = t(
        "A variant is the site with a cover, another collection rate or an earlier stop to deposits; fill in any of them. From its year on, a measure replaces what is planned or measured. The site's own results stay as they are.",
        "Eine Variante ist die Deponie mit einer Abdeckung, einem anderen Gaserfassungsgrad oder früherem Ende der Ablagerung; füllen Sie aus, was gilt. Ab ihrem Jahr ersetzt eine Maßnahme das Geplante oder Gemessene. Die Ergebnisse der Deponie selbst bleiben, wie sie sind.",
    );
    let count = |draft: &Draft| draft.analysis.variants.len();
    let add = |room: bool| match room {
        true => row(vec![edit_button(t("Add a variant", "Variante hinzufügen"), |draft| {
            draft.analysis.variants.push(Variant::default())
        })]),
        false => nothing(),
    };
    vec![
        panel(
            t("Measures", "Maßnahmen"),
            lead,
            vec![ui::repeat(count, variant), when(move || app().draft(count) < MAX_VARIANTS, add)],
        ),
        when(move || app().draft(count) > 0, |any| if any { ui::with_results(comparison) } else { nothing() }),
    ]
}

fn variant(index: usize) -> AnyView {
    let sections = move |names: Vec<String>| {
        let all = [(None, t("all sections", "alle Abschnitte").to_string())];
        let options = all.into_iter().chain(names.into_iter().enumerate().map(|(section, name)| (Some(section), name)));
        choice(
            t("Cover and stop apply to", "Abdeckung und Ende gelten für"),
            options.collect(),
            move |draft| Some(draft.analysis.variants.get(index)?.section),
            move |draft| Some(&mut draft.analysis.variants.get_mut(index)?.section),
        )
    };
    let names = || {
        app().draft(|draft| {
            (0..draft.sections.len()).map(|section| text::section_name(draft, section, lang())).collect()
        })
    };
    let head = row(vec![
        text_field(
            t("Name of the variant", "Name der Variante"),
            move |draft| Some(&draft.analysis.variants.get(index)?.name),
            move |draft| Some(&mut draft.analysis.variants.get_mut(index)?.name),
        ),
        when(names, sections),
        ui::remove_button(move |draft| {
            if index < draft.analysis.variants.len() {
                draft.analysis.variants.remove(index);
            }
        }),
    ]);
    let measures = row(vec![
        cover(index),
        field(AnalysisField::CoverFrom(index)),
        field(AnalysisField::Rate(index)),
        field(AnalysisField::RateFrom(index)),
        field(AnalysisField::LastDeposits(index)),
    ]);
    view! { <div class="outlet">{stack(vec![head, measures])}</div> }.into_any()
}

/// Choosing a cover suggests a year, and "as it is" clears it.
fn cover(index: usize) -> AnyView {
    let options = [(None, t("as it is", "wie bisher"))]
        .into_iter()
        .chain(Cover::ALL.iter().map(|cover| (Some(*cover), cover.label(lang()))));
    let get = move || {
        app().draft(|draft| draft.analysis.variants.get(index).filter(|found| found.covers()).map(|found| found.cover))
    };
    let set = move |cover: Option<Cover>| {
        app().edit(|draft| {
            let next_year = draft.reporting_year.year().map(|year| (year + 1).into()).unwrap_or_default();
            let Some(variant) = draft.analysis.variants.get_mut(index) else { return };
            variant.cover = cover.unwrap_or_default();
            if cover.is_none() || variant.cover_from.is_empty() {
                variant.cover_from = cover.map(|_| next_year).unwrap_or_default();
            }
        });
    };
    ui::select(t("Cover", "Abdeckung"), options, get, set)
}

fn comparison() -> AnyView {
    let compared = Memo::new(|_| app().context(|context| context.variants()));
    let table = ui::live_blocks(Arc::new(move || compared.get().map(|both| both.1).unwrap_or_default()));
    panel(
        t("Compared with the site as it is", "Im Vergleich mit der Deponie wie bisher"),
        "",
        vec![table, full_chart(Arc::new(move || Some(compared.get()?.0)))],
    )
}
