//! What the reporting sheet needs beyond methane. All of it is optional.

use std::collections::BTreeMap;

use super::Entry;
use super::stored::stored;
use crate::Year;
use crate::reporting::{Medium, ThresholdList};
use crate::units::{Bounds, Unit};

stored! {
    pub struct Reporting {
        pub list: ThresholdList,
        /// Tonnes a day that the site may take.
        pub daily_capacity: Entry,
        /// Tonnes that the site can hold.
        pub total_capacity: Entry,
        /// Closed for good before 16 July 2001.
        pub closed_before_2001: bool,
        pub past_aftercare: bool,
        /// The user's own basis and method code, by `medium/pollutant`.
        pub codes: BTreeMap<String, Coding>,
        /// Measurements by reporting year, so that one year's never pass for another's.
        pub years: BTreeMap<Year, Releases>,
    }
}

stored! {
    pub struct Coding {
        pub basis: Option<Determination>,
        pub code: String,
    }
}

stored! {
    pub struct Releases {
        /// Concentrations in the raw landfill gas, mg/m³.
        pub trace_gases: Vec<Substance>,
        /// Total fluorine in the raw gas, mg/m³.
        pub fluorine: Entry,
        /// Total chlorine in the raw gas, mg/m³.
        pub chlorine: Entry,
        pub outlets: Vec<Outlet>,
        /// Tipping and placing steps in the year.
        pub dust_steps: Entry,
        /// Kilometres driven on the site in the year.
        pub dust_distance: Entry,
        /// The percentage of the dust that is PM10.
        pub pm10_share: Entry,
    }
}

stored! {
    /// An engine's or flare's exhaust, or a discharge of leachate.
    pub struct Outlet {
        pub kind: OutletKind,
        pub name: String,
        /// Exhaust in m³/h; leachate in m³ a year.
        pub flow: Entry,
        /// Operating hours, for exhaust.
        pub hours: Entry,
        /// In mg/m³ of exhaust or mg/l of leachate.
        pub substances: Vec<Substance>,
    }
}

stored! {
    pub struct Substance {
        /// An id from the pollutant list, or `cod`.
        pub pollutant: String,
        pub concentration: Entry,
        /// The percentage that leachate treatment removes.
        pub removal: Entry,
    }
}

id_enum! {
    #[derive(Default)]
    OutletKind { #[default] Exhaust = "exhaust", Leachate = "leachate" }
}

id_enum! {
    /// How a release was determined.
    Determination { Measured = "M", Calculated = "C", Estimated = "E" }
}

/// A field of [`Reporting`], or of the reporting year's [`Releases`]. Indices are outlet (`None` for the raw gas) and row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ReportingField {
    DailyCapacity,
    TotalCapacity,
    Fluorine,
    Chlorine,
    DustSteps,
    DustDistance,
    Pm10Share,
    Flow(usize),
    Hours(usize),
    Concentration(Option<usize>, usize),
    Removal(usize, usize),
}

impl OutletKind {
    pub fn medium(self) -> Medium {
        if self == Self::Leachate { Medium::Water } else { Medium::Air }
    }
}

impl Releases {
    pub fn substances(&self, outlet: Option<usize>) -> Option<&Vec<Substance>> {
        outlet.map_or(Some(&self.trace_gases), |outlet| Some(&self.outlets.get(outlet)?.substances))
    }

    pub fn substances_mut(&mut self, outlet: Option<usize>) -> Option<&mut Vec<Substance>> {
        match outlet {
            Some(outlet) => Some(&mut self.outlets.get_mut(outlet)?.substances),
            None => Some(&mut self.trace_gases),
        }
    }

    /// The same outlets and pollutants, without any figure.
    pub(super) fn blank(&self) -> Self {
        let blank = |substances: &[Substance]| {
            substances.iter().map(|old| Substance { pollutant: old.pollutant.clone(), ..Default::default() }).collect()
        };
        let outlet = |old: &Outlet| Outlet {
            kind: old.kind,
            name: old.name.clone(),
            substances: blank(&old.substances),
            ..Default::default()
        };
        Self {
            trace_gases: blank(&self.trace_gases),
            outlets: self.outlets.iter().map(outlet).collect(),
            ..Self::default()
        }
    }
}

impl super::Draft {
    /// The reporting year's measurements.
    pub fn releases(&self) -> Option<&Releases> {
        self.reporting.years.get(&self.reporting_year.year()?)
    }

    pub fn releases_mut(&mut self) -> Option<&mut Releases> {
        Some(self.reporting.years.entry(self.reporting_year.year()?).or_default())
    }
}

/// Generates shared and exclusive access from one list.
macro_rules! access {
    ($name:ident, $releases:ident, $substances:ident, $get:ident $(, $mutable:tt)?) => {
        pub(super) fn $name(self, draft: & $($mutable)? super::Draft) -> Option<& $($mutable)? Entry> {
            Some(match self {
                Self::DailyCapacity => & $($mutable)? draft.reporting.daily_capacity,
                Self::TotalCapacity => & $($mutable)? draft.reporting.total_capacity,
                Self::Fluorine => & $($mutable)? draft.$releases()?.fluorine,
                Self::Chlorine => & $($mutable)? draft.$releases()?.chlorine,
                Self::DustSteps => & $($mutable)? draft.$releases()?.dust_steps,
                Self::DustDistance => & $($mutable)? draft.$releases()?.dust_distance,
                Self::Pm10Share => & $($mutable)? draft.$releases()?.pm10_share,
                Self::Flow(outlet) => & $($mutable)? draft.$releases()?.outlets.$get(outlet)?.flow,
                Self::Hours(outlet) => & $($mutable)? draft.$releases()?.outlets.$get(outlet)?.hours,
                Self::Concentration(outlet, row) => & $($mutable)? draft.$releases()?.$substances(outlet)?.$get(row)?.concentration,
                Self::Removal(outlet, row) => & $($mutable)? draft.$releases()?.$substances(Some(outlet))?.$get(row)?.removal,
            })
        }
    };
}

impl ReportingField {
    access!(entry, releases, substances, get);
    access!(entry_mut, releases_mut, substances_mut, get_mut, mut);

    pub(super) fn domain(self, draft: &super::Draft) -> (Unit, Bounds) {
        let is_leachate = |outlet: usize| {
            draft
                .releases()
                .and_then(|year| year.outlets.get(outlet))
                .is_some_and(|found| found.kind == OutletKind::Leachate)
        };
        let unit = match self {
            Self::Pm10Share | Self::Removal(..) => return (Unit::Percent, Bounds::PERCENT),
            Self::Hours(_) => return (Unit::HoursPerYear, Bounds::HOURS),
            Self::DailyCapacity => Unit::TonnesPerDay,
            Self::TotalCapacity => Unit::Tonnes,
            Self::DustSteps => Unit::PerYear,
            Self::DustDistance => Unit::KilometresPerYear,
            Self::Flow(outlet) if is_leachate(outlet) => Unit::CubicMetresPerYear,
            Self::Flow(_) => Unit::CubicMetresPerHour,
            Self::Concentration(Some(outlet), _) if is_leachate(outlet) => Unit::MilligramsPerLitre,
            Self::Concentration(..) | Self::Fluorine | Self::Chlorine => Unit::MilligramsPerCubicMetre,
        };
        (unit, Bounds::AMOUNT)
    }
}
