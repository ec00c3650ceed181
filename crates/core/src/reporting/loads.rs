//! Loads from concentrations, and dust (Cuhls, section 2).

use super::{COD, Medium, Pollutant};
use crate::derivation::{Formula, Name, Origin, Scope};
use crate::draft::{Determination, OutletKind, Place, ReportingField as Field};
use crate::site::check::Checker;
use crate::units::Unit;
use crate::{Draft, Fault};

/// Grams of dust per tipping or placing step, and per metre driven (VDI 3790, as Cuhls quotes it).
const DUST_PER_STEP: f64 = 300.0;
const DUST_PER_METRE: f64 = 3.0;
const COD_PER_TOC: f64 = 3.0;

fn counts_as(id: &str) -> &str {
    if id == COD { "toc" } else { id }
}

/// A concentration needs its outlet's flow; a pollutant without a concentration is simply not determined.
pub fn check(check: &mut Checker) {
    use Field::*;
    for field in [DailyCapacity, TotalCapacity, Fluorine, Chlorine, DustSteps, DustDistance, Pm10Share] {
        check.optional(Place::Reporting(field));
    }
    let Some(releases) = check.draft.releases() else { return };
    let outlets =
        releases.outlets.iter().enumerate().map(|(index, outlet)| (Some(index), Some(outlet.kind), &outlet.substances));
    for (outlet, kind, substances) in outlets.chain([(None, None, &releases.trace_gases)]) {
        let medium = kind.map_or(Medium::Air, OutletKind::medium);
        for (row, substance) in substances.iter().enumerate() {
            let (place, id) = (Place::Reporting(Concentration(outlet, row)), counts_as(&substance.pollutant));
            check.optional(place);
            outlet.map(|outlet| check.optional(Place::Reporting(Removal(outlet, row))));
            // The models already give the carbon dioxide in the raw gas.
            if !Pollutant::find(id).is_some_and(|pollutant| pollutant.can_be_measured_in(medium))
                || (outlet.is_none() && id == "co2")
            {
                check.report(place, Fault::UnknownPollutant);
            } else if substances[..row].iter().any(|earlier| counts_as(&earlier.pollutant) == id) {
                check.report(place, Fault::RepeatedPollutant);
            }
        }
        let Some(outlet) = outlet else { continue };
        let needed = substances.iter().any(|substance| !substance.concentration.is_empty());
        for field in [Some(Flow(outlet)), (medium == Medium::Air).then_some(Hours(outlet))].into_iter().flatten() {
            if needed {
                check.required(Place::Reporting(field))
            } else {
                check.optional(Place::Reporting(field))
            };
        }
    }
}

fn entered(draft: &Draft, field: Field) -> Option<Formula> {
    let place = Place::Reporting(field);
    Some(Formula::given(
        Name::Field(place),
        Scope::default(),
        place.domain(draft).0,
        draft.entry(place).number()?,
        Origin::Entered,
    ))
}

/// Kilograms of total dust.
pub fn dust(draft: &Draft) -> Option<Formula> {
    let printed = |name, unit, value| Formula::given(name, Scope::default(), unit, value, Origin::Printed);
    let tipping = entered(draft, Field::DustSteps)? * printed(Name::DustPerStep, Unit::Grams, DUST_PER_STEP) / 1000.0;
    // Grams per metre are kilograms per kilometre.
    let driving =
        entered(draft, Field::DustDistance)? * printed(Name::DustPerMetre, Unit::GramsPerMetre, DUST_PER_METRE);
    Some((tipping + driving).named(Name::Dust, Scope::default(), Unit::KilogramsPerYear))
}

/// Each entered source of a pollutant in kg/a. `gas` gives the m³ of landfill gas that are not collected.
pub fn parts(
    draft: &Draft,
    medium: Medium,
    id: &str,
    gas: impl Fn() -> Option<Formula>,
) -> Vec<(Determination, Option<Formula>)> {
    let Some(releases) = draft.releases() else { return Vec::new() };
    let named =
        |load: Option<Formula>, outlet| Some(load?.named(Name::Load(outlet), Scope::default(), Unit::KilogramsPerYear));
    let mut parts = Vec::new();
    if let Some(row) = releases.trace_gases.iter().position(|gas| gas.pollutant == id).filter(|_| medium == Medium::Air)
    {
        let load = entered(draft, Field::Concentration(None, row))
            .zip(gas())
            .map(|(concentration, gas)| concentration * gas / 1e6);
        parts.push((Determination::Calculated, named(load, None)));
    }
    for (index, outlet) in releases.outlets.iter().enumerate().filter(|(_, outlet)| outlet.kind.medium() == medium) {
        let Some(row) = outlet.substances.iter().position(|substance| counts_as(&substance.pollutant) == id) else {
            continue;
        };
        let load = || {
            let load = entered(draft, Field::Concentration(Some(index), row))? * entered(draft, Field::Flow(index))?;
            if outlet.kind == OutletKind::Exhaust {
                return Some(load * entered(draft, Field::Hours(index))? / 1e6);
            }
            let load = match entered(draft, Field::Removal(index, row)) {
                Some(removal) => load * (Formula::from(1.0) - removal / 100.0) / 1000.0,
                None => load / 1000.0,
            };
            let ratio = Formula::given(Name::CodPerToc, Scope::default(), Unit::None, COD_PER_TOC, Origin::Printed);
            Some(if outlet.substances[row].pollutant == COD { load / ratio } else { load })
        };
        parts.push((Determination::Measured, named(load(), Some(index))));
    }
    if (medium, id) == (Medium::Air, "pm10")
        && [&releases.dust_steps, &releases.dust_distance, &releases.pm10_share].iter().any(|entry| !entry.is_empty())
    {
        parts.push((
            Determination::Estimated,
            dust(draft).zip(entered(draft, Field::Pm10Share)).map(|(dust, share)| dust * share / 100.0),
        ));
    }
    parts
}
