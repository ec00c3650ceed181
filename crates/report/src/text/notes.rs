//! The notes that accompany results.

use deponat_core::{Draft, Method, Note};

use super::{Label, class_name, place_name, range, section_name, source};
use crate::{Lang, tr};

pub fn note(draft: &Draft, note: &Note, lang: Lang) -> String {
    let sections = |indices: &[usize]| {
        indices.iter().map(|index| section_name(draft, *index, lang)).collect::<Vec<_>>().join(", ")
    };
    match note {
        Note::ModelTooLow(Method::Tier1, years) => {
            let years = lang.years(years);
            tr!(
                lang,
                "Tier 1 is too low in {years}: more methane was collected than it generates. For that time it cannot show that the site is below the threshold.",
                "Tier 1 ist {years} zu niedrig: Es wurde mehr Methan erfasst, als die Formel bildet. Eine Unterschreitung des Schwellenwerts lässt sich damit für diese Zeit nicht belegen."
            )
        }
        Note::ModelTooLow(method, years) => {
            let (method, years) = (method.label(lang), lang.years(years));
            tr!(
                lang,
                "{method} is too low in {years}: more methane was collected than the model generates, so the emission is not determined. Check deposits and gas figures, or enter a collection rate to take generation from the collected gas.",
                "{method} ist {years} zu niedrig: Es wurde mehr Methan erfasst, als das Modell bildet; die Emission ist daher nicht ermittelt. Prüfen Sie Ablagerungen und Gasmengen, oder geben Sie einen Gaserfassungsgrad an, um die Bildung aus dem erfassten Gas abzuleiten."
            )
        }
        Note::Rescaled(method, years) => {
            let (method, years) = (method.label(lang), lang.years(years));
            tr!(
                lang,
                "{method}, {years}: the model is too low, so generation is the collected methane divided by the entered collection rate.",
                "{method}, {years}: Das Modell ist zu niedrig; als Bildung gilt das erfasste Methan geteilt durch den eingegebenen Gaserfassungsgrad."
            )
        }
        Note::DefaultRate(years) => {
            let years = lang.years(years);
            tr!(
                lang,
                "Gas is collected in {years}, but neither amount nor rate is given. FOD and the three-phase model use the default collection rate (IPCC: 20 %).",
                "Für {years} ist Gaserfassung angegeben, aber weder Menge noch Erfassungsgrad. FOD und Dreiphasenmodell rechnen mit dem vorgegebenen Erfassungsgrad (IPCC: 20 %)."
            )
        }
        Note::ReportedByDefaultRate => tr!(
            lang,
            "The reporting year has no figure for the collected gas, so its result rests on the default collection rate. Enter the amount or the rate under Site.",
            "Für das Berichtsjahr fehlt die erfasste Gasmenge; sein Ergebnis beruht auf dem vorgegebenen Erfassungsgrad. Tragen Sie Menge oder Erfassungsgrad unter Deponie ein."
        ),
        Note::NoLongerMetered => tr!(
            lang,
            "Measured gas is entered for the year before, but not for the reporting year. If you have the figure, enter it under Site.",
            "Für das Vorjahr ist gemessenes Gas eingetragen, für das Berichtsjahr nicht. Liegt Ihnen die Menge vor, tragen Sie sie unter Deponie ein."
        ),
        Note::TinyArea(section) => {
            let area = lang.entry(draft.entry(deponat_core::draft::Place::Area(*section)));
            let section = section_name(draft, *section, lang);
            tr!(
                lang,
                "The area of {section} is read as {area} m². For one hectare, enter 10000.",
                "Die Fläche von {section} wird als {area} m² gelesen. Für einen Hektar geben Sie 10000 ein."
            )
        }
        Note::MeteredWithoutCollection(years) => {
            let years = lang.years(years);
            tr!(
                lang,
                "Collected gas is entered for {years} without a gas collection being marked. Those years count as years with collection, and no others.",
                "Für {years} ist erfasstes Gas eingetragen, ohne dass eine Gaserfassung vermerkt ist. Nur diese Jahre gelten als Jahre mit Gaserfassung."
            )
        }
        Note::DoubtfulPercentage(place) => {
            let (name, value) = (place_name(draft, *place, lang), lang.entry(draft.entry(*place)));
            tr!(
                lang,
                "{name} is read as {value} %. For one half, enter 50.",
                "{name} wird als {value} % gelesen. Für die Hälfte geben Sie 50 ein."
            )
        }
        Note::OutsideRange(parameter) => {
            let name = place_name(draft, deponat_core::draft::Place::Parameter(parameter.key, parameter.class), lang);
            let value = lang.rounded(parameter.value, 4);
            let (range, source) = parameter
                .published
                .map(|found| (range(found.range, lang), source(found.source, lang)))
                .unwrap_or_default();
            tr!(
                lang,
                "{name} is {value}, outside the published range of {range} (default from {source}).",
                "{name} ist {value} und liegt außerhalb des veröffentlichten Bereichs von {range} (Vorgabe nach {source})."
            )
        }
        Note::OrganicOnMineralSite(class) => {
            let class = class.id();
            tr!(
                lang,
                "Gas-forming waste is unusual on a {class} site. Check the landfill class and the deposit classes.",
                "Gasbildender Abfall ist auf einer Deponie der {class} ungewöhnlich. Prüfen Sie Deponieklasse und Abfallarten."
            )
        }
        Note::UntreatedAfter2005(years) => {
            let years = lang.years(years);
            tr!(
                lang,
                "Untreated organic waste is entered for {years}. In Germany its landfilling ended on 1 June 2005: check the class, or mark the site as outside Germany.",
                "Für {years} ist unbehandelter organischer Abfall eingetragen. In Deutschland endete dessen Ablagerung am 1. Juni 2005: Prüfen Sie die Abfallart, oder vermerken Sie, dass die Deponie im Ausland liegt."
            )
        }
        Note::MbtOnOtherClass(class) => {
            let class = class.id();
            tr!(
                lang,
                "MBT output belongs on a DK II site, but this one is {class}. Check both entries.",
                "MBA-Abfall gehört auf eine Deponie der DK II, diese ist {class}. Prüfen Sie beide Angaben."
            )
        }
        Note::Estimated(years) => {
            let years = lang.years(years);
            tr!(
                lang,
                "Amounts for {years} are estimated (marked ~).",
                "Mengen für {years} sind geschätzt (mit ~ markiert)."
            )
        }
        Note::Planned(years) => {
            let years = lang.years(years);
            tr!(
                lang,
                "Deposits in {years} lie after the reporting year and bear on the forecast only.",
                "Ablagerungen in {years} liegen nach dem Berichtsjahr und wirken nur auf die Prognose."
            )
        }
        Note::CompositionReplacesBulk => tr!(
            lang,
            "Values entered for household waste do not hold in years with a composition; there the fractions' values do.",
            "Für Hausmüll eingegebene Werte gelten nicht in Jahren mit Zusammensetzung; dort gelten die Werte der Fraktionen."
        ),
        Note::Tier1Fading { section, class, last_year } => {
            let (section, class) = (section_name(draft, *section, lang), class_name(draft, *class, lang));
            tr!(
                lang,
                "Tier 1, {section}, {class}: the mass fades from the last year of deposition, {last_year}. This generalises Cuhls' example 4 and is Deponat's own rule.",
                "Tier 1, {section}, {class}: Die Masse klingt ab dem letzten Ablagerungsjahr {last_year} ab. Das verallgemeinert Beispiel 4 bei Cuhls und ist eine eigene Regel von Deponat."
            )
        }
        Note::Transferred(classes) => {
            let classes = classes.iter().map(|class| class_name(draft, *class, lang)).collect::<Vec<_>>().join(", ");
            tr!(
                lang,
                "The three-phase model is published for MBT output only. For other waste ({classes}) it is transferred from MBT waste by Deponat's own rule.",
                "Das Dreiphasenmodell ist nur für MBA-Abfall veröffentlicht. Für andere Abfälle ({classes}) ist es nach einer eigenen Regel von Deponat von MBA-Abfall übertragen."
            )
        }
        Note::NoArea(indices) => {
            let sections = sections(indices);
            tr!(
                lang,
                "No area is given for {sections}. The three-phase model takes the oxidation for loads under 4 l/(m²·h), by Deponat's own rule.",
                "Für {sections} fehlt die Fläche. Das Dreiphasenmodell nimmt die Oxidation für Belastungen unter 4 l/(m²·h), nach einer eigenen Regel von Deponat."
            )
        }
        Note::HighLoad(section, years) => {
            let (section, years) = (section_name(draft, *section, lang), lang.years(years));
            tr!(
                lang,
                "{section}, {years}: the surface load is 4 l/(m²·h) or more, beyond the published oxidation table. The three-phase model's oxidation there is Deponat's own rule.",
                "{section}, {years}: Die Flächenbelastung liegt mit 4 l/(m²·h) oder mehr außerhalb der veröffentlichten Oxidationstabelle. Die Oxidation im Dreiphasenmodell folgt dort einer eigenen Regel von Deponat."
            )
        }
        Note::Sealed(indices) => {
            let sections = sections(indices);
            tr!(
                lang,
                "{sections}: no oxidation factor is published for a sealed surface; the one used is Deponat's own rule. A liner lowers the result only through the gas that is collected.",
                "{sections}: Für abgedichtete Flächen ist kein Oxidationsfaktor veröffentlicht; der verwendete ist eine eigene Regel von Deponat. Eine Abdichtung senkt das Ergebnis nur über das erfasste Gas."
            )
        }
        Note::OxidationWithCollection => tr!(
            lang,
            "The three-phase model's oxidation table was derived for sites without gas collection; here it is applied to the methane that is not collected.",
            "Die Oxidationstabelle des Dreiphasenmodells wurde für Deponien ohne Gaserfassung abgeleitet; hier gilt sie für das nicht erfasste Methan."
        ),
        Note::SecondHandSet => tr!(
            lang,
            "The IPCC values were read in a transcription, not in the original. Check them before filing.",
            "Die IPCC-Werte stammen aus einer Abschrift, nicht aus dem Original. Prüfen Sie sie vor der Abgabe."
        ),
    }
}

/// What holds for every report.
pub fn limits(lang: Lang) -> Vec<String> {
    vec![
        tr!(
            lang,
            "The results are model estimates, not measurements. The methods can differ by a factor of two on the same site.",
            "Die Ergebnisse sind Modellschätzungen, keine Messungen. Die Methoden können für dieselbe Deponie um den Faktor zwei auseinanderliegen."
        ),
        tr!(
            lang,
            "Results are rounded to three significant digits and compared with thresholds before rounding. Gas volumes are at 0 °C and 101.325 kPa.",
            "Ergebnisse sind auf drei signifikante Stellen gerundet und werden vor dem Runden mit Schwellenwerten verglichen. Gasvolumina gelten bei 0 °C und 101,325 kPa."
        ),
    ]
}
