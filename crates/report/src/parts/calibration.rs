//! The fit to the measured collection, and what it can and cannot tell.

use deponat_core::calibration::{Declined, Estimate, FEWEST_YEARS, FEWEST_YEARS_FOR_HALF_LIFE, Fit, Point, Proposal};
use deponat_core::draft::Place;
use deponat_core::parameters::Parameter;
use deponat_core::units::Unit;
use deponat_core::{Quantity, Year};

use crate::chart::{Chart, Ink, Mark};
use crate::document::{Block, Cell, Table};
use crate::text::{self, Label};
use crate::{Context, texts, tr};

impl Context<'_> {
    /// Why there is no fit, where one was asked for, and any earlier fit that is still in force.
    pub fn without_fit(&self, declined: Option<Declined>) -> Vec<Block> {
        declined.map(|declined| self.calibration_declined(declined)).into_iter().chain(self.earlier_fit()).collect()
    }

    fn calibration_declined(&self, declined: Declined) -> Block {
        Block::Warning(match declined {
            Declined::TooFewYears(years) => tr!(
                self.lang,
                "No fit: it needs at least {FEWEST_YEARS} years with measured gas, and this site has {years}. Enter more under Site, Collected gas.",
                "Keine Anpassung: Sie braucht mindestens {FEWEST_YEARS} Jahre mit gemessenem Gas, diese Deponie hat {years}. Tragen Sie weitere unter Deponie, Erfasstes Gas ein."
            ),
            Declined::NothingModelled(year) => tr!(
                self.lang,
                "No fit: gas was measured in {year}, when the model has none in the collecting sections. Check the deposits and that year's gas.",
                "Keine Anpassung: {year} wurde Gas gemessen, das Modell hat in den erfassten Abschnitten aber keines. Prüfen Sie die Ablagerungen und das Gas dieses Jahres."
            ),
        })
    }

    /// The values that an applied fit has put in force, for when today's entries no longer give that fit.
    fn earlier_fit(&self) -> Option<Block> {
        let (lang, mut changes) = (self.lang, Vec::new());
        for parameter in self.site().parameters_in_use() {
            let Some(before) = self.draft.before_calibration(&parameter) else { continue };
            let name = text::place_name(self.draft, Place::Parameter(parameter.key, parameter.class), lang);
            let change = format!("{name} {} → {}", lang.rounded(before, 3), lang.rounded(parameter.value, 3));
            changes.extend((!changes.contains(&change)).then_some(change));
        }
        let changes = Some(changes.join("; ")).filter(|changes| !changes.is_empty())?;
        Some(Block::Warning(tr!(
            lang,
            "The results use an earlier fit, made with other entries: {changes}. Apply a new fit or take this one back to change that.",
            "Die Ergebnisse nutzen eine frühere Anpassung, die auf anderen Eingaben beruht: {changes}. Um das zu ändern, übernehmen Sie eine neue oder nehmen diese zurück."
        )))
    }

    /// What the fit found, with its cautions.
    pub fn calibration_findings(&self, fit: &Fit) -> Vec<Block> {
        let lang = self.lang;
        let (method, rate, years) = (fit.method.label(lang), lang.exact(fit.rate), fit.points.len());
        let factor = |estimate: Estimate| {
            let [factor, min, max] =
                [estimate.factor, estimate.range.min, estimate.range.max].map(|value| lang.rounded(value, 2));
            tr!(lang, "× {factor} (95 % range {min}–{max})", "× {factor} (95-%-Bereich {min}–{max})")
        };
        let [before, after] = fit.errors().map(|error| lang.amount(error, Unit::TonnesMethanePerYear));
        let earlier = self.earlier_fit().filter(|_| !fit.is_applied());
        let state = match (fit.is_applied(), &earlier) {
            (true, _) => lang.pick(
                "applied; the results use the fitted values",
                "übernommen; die Ergebnisse nutzen die angepassten Werte",
            ),
            (false, Some(_)) => lang.pick(
                "not applied; the results use an earlier fit",
                "nicht übernommen; die Ergebnisse nutzen eine frühere Anpassung",
            ),
            (false, None) => {
                lang.pick("not applied; the results do not use it", "nicht übernommen; die Ergebnisse nutzen sie nicht")
            }
        };
        let facts = vec![
            (
                lang.pick("Fitted", "Angepasst"),
                tr!(
                    lang,
                    "{method} to {years} measured years, at a collection rate of {rate} %",
                    "{method} an {years} Messjahre, bei einem Gaserfassungsgrad von {rate} %"
                ),
            ),
            (lang.pick("Gas potential", "Gaspotenzial"), factor(fit.potential)),
            (lang.pick("Half-life", "Halbwertszeit"), fit.half_life.map_or(lang.not_determined().into(), factor)),
            (
                lang.pick("Error (root mean square)", "Fehler (quadratisches Mittel)"),
                tr!(lang, "{before} before, {after} after", "vorher {before}, nachher {after}"),
            ),
            (lang.pick("The fit is", "Die Anpassung ist"), state.into()),
        ];
        let mut blocks = vec![Table::facts(lang.pick("Calibration", "Kalibrierung"), facts).into()];
        blocks.extend(earlier);
        let other_rate = if fit.rate > 50.0 { fit.rate / 2.0 } else { fit.rate * 2.0 };
        let (other_rate, other_factor) =
            (lang.exact(other_rate), lang.rounded(fit.potential.factor * fit.rate / other_rate, 2));
        blocks.push(Block::Warning(tr!(
            lang,
            "These data cannot tell gas potential and collection rate apart: a rate of {other_rate} % with a factor of {other_factor} fits just as well. The potential, and the emission that follows, are only as good as the stated rate.",
            "Diese Daten können Gaspotenzial und Gaserfassungsgrad nicht trennen: {other_rate} % mit dem Faktor {other_factor} passen genauso gut. Das Potenzial und die Emission daraus sind nur so gut wie der angegebene Erfassungsgrad."
        )));
        if fit.half_life.is_none() {
            blocks.push(Block::Warning(tr!(
                lang,
                "This series cannot fix a half-life, so the half-lives stay as they were. That needs at least {FEWEST_YEARS_FOR_HALF_LIFE} years with a clear decline and little scatter.",
                "Diese Messreihe legt keine Halbwertszeit fest; die Halbwertszeiten bleiben, wie sie waren. Dazu braucht es mindestens {FEWEST_YEARS_FOR_HALF_LIFE} Jahre mit klarem Rückgang und wenig Streuung."
            )));
        }
        blocks.extend(fit.impossible().map(|proposal| {
            let (name, value) = (self.proposal_name(proposal), lang.rounded(proposal.fitted, 3));
            Block::Warning(tr!(
                lang,
                "The fit cannot be applied, because it needs an impossible value ({name}: {value}). Check the deposits, the unit of the gas and the collection rate.",
                "Die Anpassung lässt sich nicht übernehmen, weil sie einen unmöglichen Wert braucht ({name}: {value}). Prüfen Sie Ablagerungen, Einheit des Gases und Erfassungsgrad."
            ))
        }));
        blocks
    }

    fn proposal_name(&self, proposal: &Proposal) -> String {
        text::place_name(self.draft, Place::Parameter(proposal.parameter.key, proposal.parameter.class), self.lang)
    }

    pub fn calibration_chart(&self, fit: &Fit) -> Chart {
        let lang = self.lang;
        let at = |year: Year| fit.points.iter().find(|point| point.year == year);
        let series =
            |label, ink, mark, value: fn(&Point) -> f64| self.series(label, ink, mark, |year| at(year).map(value));
        let series = vec![
            series(lang.pick("before", "vorher"), Ink::Muted, Mark::Line, |point| point.before),
            series(lang.pick("fitted", "angepasst"), Ink::Method(fit.method), Mark::Line, |point| point.after),
            series(lang.pick("measured", "gemessen"), Ink::Text, Mark::Points, |point| point.measured),
        ];
        let chart = self.chart_of(lang.pick("Collected methane", "Erfasstes Methan"), Quantity::Recovered, series);
        let [first, last] =
            [fit.points.first(), fit.points.last()].map(|point| point.map_or(self.year(), |point| point.year));
        Chart { last_year: last.min(chart.last_year), year_mark: None, ..chart }.since(first)
    }

    /// The parameters and the residuals.
    pub fn calibration_tables(&self, fit: &Fit) -> Vec<Block> {
        let lang = self.lang;
        let proposal = |proposal: &Proposal| {
            let unit = proposal.parameter.key.domain().0;
            let [before, fitted] = [proposal.before, proposal.fitted]
                .map(|value| Cell::number(lang.with_unit(lang.rounded(value, 3), unit)));
            let outside = Parameter { value: proposal.fitted, ..proposal.parameter }.left_range().map(|range| {
                let range = text::range(range, lang);
                tr!(lang, "outside the published {range}", "außerhalb der veröffentlichten {range}")
            });
            vec![self.proposal_name(proposal).into(), before, fitted.strong(), outside.unwrap_or("–".into()).into()]
        };
        let residual = |point: &Point| point.measured - point.after;
        let reach = fit.points.iter().map(|point| residual(point).abs()).fold(1e-9, f64::max);
        let point = |point: &Point| {
            let figures = [point.measured, point.before, point.after, residual(point)]
                .map(|tonnes| Cell::number(lang.figure(tonnes)));
            let bar = Cell::bar(0.5, 0.5 + residual(point) / reach / 2.0, Ink::Method(fit.method)).around(0.5);
            [point.year.to_string().into()].into_iter().chain(figures).chain([bar]).collect()
        };
        let parameters = lang.pick(
            texts!["Parameter", "Before", "Fitted", "Note"],
            texts!["Parameter", "Vorher", "Angepasst", "Hinweis"],
        );
        let years = lang.pick(
            texts!["Year", "Measured\nt CH₄", "Before\nt CH₄", "Fitted\nt CH₄", "Residual\nt CH₄", ""],
            texts!["Jahr", "Gemessen\nt CH₄", "Vorher\nt CH₄", "Angepasst\nt CH₄", "Residuum\nt CH₄", ""],
        );
        vec![
            Table::new(
                lang.pick("Fitted parameters", "Angepasste Parameter"),
                parameters,
                fit.proposals.iter().map(proposal).collect(),
            )
            .into(),
            Table::new(lang.pick("Residuals", "Residuen"), years, fit.points.iter().map(point).collect()).into(),
            Block::Remark(tr!(
                lang,
                "The fit is Deponat's own procedure: one factor for all potentials and one for all half-lives, by least squares on relative deviations, at a constant collection rate. A run of residuals with one sign points to a rate that has changed. A fitted DOC also changes the other methods' results.",
                "Die Anpassung ist ein eigenes Verfahren von Deponat: ein Faktor für alle Potenziale und einer für alle Halbwertszeiten, nach kleinsten Quadraten der relativen Abweichungen, bei gleichbleibendem Erfassungsgrad. Eine Folge von Residuen mit gleichem Vorzeichen deutet auf einen veränderten Erfassungsgrad. Ein angepasster DOC ändert auch die Ergebnisse der anderen Methoden."
            )),
        ]
    }

    pub(crate) fn calibration_chapter(&self) -> Vec<Block> {
        match self.results.calibrate(self.draft) {
            None => self.without_fit(None),
            Some(Err(declined)) => self.without_fit(Some(declined)),
            Some(Ok(fit)) => [
                self.calibration_findings(&fit),
                vec![self.calibration_chart(&fit).into()],
                self.calibration_tables(&fit),
            ]
            .concat(),
        }
    }
}
