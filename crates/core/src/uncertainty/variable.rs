//! What is uncertain, and by how much (IFAS 2012, tables 5.4, 6.1 and 6.2).

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::draft::{AnalysisField, Place};
use crate::parameters::{Key, Parameter};
use crate::site::Recovery;
use crate::units::{Bounds, Unit};
use crate::{Class, Draft, Site};

/// Something that gets one draw for all years and sections.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub enum Variable {
    Mass,
    /// Collected gas that was measured.
    Metered,
    /// Collection rates that were stated or assumed.
    Rate,
    /// DOC and half-life are drawn for each class; the other parameters once for all classes.
    Parameter(Key, Option<Class>),
}

const NAMED: [(Variable, &str); 3] =
    [(Variable::Mass, "mass"), (Variable::Metered, "recovery.metered"), (Variable::Rate, "recovery.rate")];

impl Variable {
    pub fn of(parameter: &Parameter) -> Self {
        Self::Parameter(parameter.key, parameter.class.filter(|_| matches!(parameter.key, Key::Doc | Key::HalfLife)))
    }

    pub fn from_id(id: &str) -> Option<Self> {
        if let Some(named) = NAMED.iter().find(|named| named.1 == id) {
            return Some(named.0);
        }
        Some(match id.split_once('@') {
            Some((key, class)) => Self::Parameter(Key::from_id(key)?, Some(Class::from_id(class)?)),
            None => Self::Parameter(Key::from_id(id)?, None),
        })
    }

    /// For a variable that is shifted rather than scaled, because it may be zero: the unit and bounds of the shift.
    pub fn shift_domain(self) -> Option<(Unit, Bounds)> {
        match self {
            Self::Parameter(key, _) if key.is_oxidation() || matches!(key, Key::Delay | Key::MbtDelay) => {
                Some(key.domain())
            }
            _ => None,
        }
    }
}

impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Parameter(key, Some(class)) => write!(f, "{}@{class}", key.id()),
            Self::Parameter(key, None) => f.write_str(key.id()),
            _ => f.write_str(NAMED.iter().find(|named| named.0 == *self).map_or("", |named| named.1)),
        }
    }
}

impl From<Variable> for String {
    fn from(variable: Variable) -> Self {
        variable.to_string()
    }
}

impl TryFrom<String> for Variable {
    type Error = String;

    fn try_from(id: String) -> Result<Self, String> {
        Self::from_id(&id).ok_or_else(|| format!("unknown variable `{id}`"))
    }
}

#[cfg(feature = "schema")]
impl schemars::JsonSchema for Variable {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Variable".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({"type": "string", "pattern": "^[a-z0-9_.]+(@[a-z0-9-]+)?$"})
    }
}

/// A triangular distribution that peaks at the value in use. Each pair is the distance below and above that value,
/// in percent of it, or in the variable's own unit where it has a [`Variable::shift_domain`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub variable: Variable,
    /// The value in use, where the variable stands for a single one.
    pub value: Option<f64>,
    /// What is drawn from: the entry or else the default, cut to the values that are possible.
    pub spread: [f64; 2],
    /// The published range, cut alike.
    pub default: [f64; 2],
    pub entered: bool,
}

impl Range {
    /// The ends as they act on the value: factors, or else shifts.
    pub(super) fn ends(&self) -> [f64; 2] {
        let [below, above] = self.spread;
        if self.variable.shift_domain().is_some() {
            [-below, above]
        } else {
            [1.0 - below / 100.0, 1.0 + above / 100.0]
        }
    }

    /// The factor or shift that changes nothing.
    pub(super) fn peak(&self) -> f64 {
        if self.variable.shift_domain().is_some() { 0.0 } else { 1.0 }
    }

    /// The lowest and the highest value that is drawn.
    pub fn bounds(&self) -> Option<Bounds> {
        let (value, shifted) = (self.value?, self.variable.shift_domain().is_some());
        let [min, max] = self.ends().map(|end| if shifted { value + end } else { value * end });
        Some(Bounds::new(min, max))
    }
}

/// The default spread of a parameter, or `None` if it is not varied. A range that is published around a default keeps
/// its proportions around an entered value. `largest` is the largest value that the variable stands for.
fn published_spread(parameter: &Parameter, largest: f64) -> Option<[f64; 2]> {
    use Key::*;
    let shifted = Variable::of(parameter).shift_domain().is_some();
    let by_range = parameter.published.map_or([0.0; 2], |published| {
        let scale = if shifted { 1.0 } else { 100.0 / published.value };
        [published.value - published.range.min, published.range.max - published.value].map(|distance| distance * scale)
    });
    Some(match parameter.key {
        Doc if parameter.class == Some(Class::Mbt) => [40.0, 20.0],
        GasPotential => [40.0, 20.0],
        Doc => [20.0, 20.0],
        Mcf | MbtMcf if largest >= 1.0 => [10.0, 0.0],
        Mcf | MbtMcf => [20.0, 20.0],
        MethaneFraction => [5.0, 5.0],
        Delay => [2.0, 2.0],
        HalfLife | HalfLifeFast | HalfLifeMedium | HalfLifeSlow | MbtMethaneFraction | MbtDelay
        | Tier1MethaneFraction => by_range,
        _ if shifted => by_range,
        _ => return None,
    })
}

impl Site {
    /// Every variable that bears on this site. `draft` must be the one that the site was made from.
    pub fn ranges(&self, draft: &Draft) -> Vec<Range> {
        let mut groups: BTreeMap<Variable, (Parameter, Vec<f64>)> = BTreeMap::new();
        for parameter in self.parameters_in_use() {
            let (_, values) = groups.entry(Variable::of(&parameter)).or_insert((parameter, Vec::new()));
            values.push(parameter.value);
        }
        if let Some((_, values)) = groups.get_mut(&Variable::Parameter(Key::Mcf, None)) {
            values.extend(self.sections.iter().flat_map(|section| section.mcf.steps()).filter_map(|step| step.1));
        }
        let recoveries =
            || self.sections.iter().flat_map(|section| &section.recovery).filter(|recovery| recovery.is_active());
        let rate = |recovery: &Recovery| match recovery {
            Recovery::Rate(percent) => Some(*percent),
            Recovery::DefaultRate => Some(self.value(Key::DefaultRate)),
            _ => None,
        };
        let rates: Vec<f64> =
            recoveries().filter_map(rate).chain(self.optional(Key::AssumedRate).map(|rate| rate.value)).collect();

        let mut ranges = vec![range(draft, Variable::Mass, [10.0; 2], &[], Bounds::AMOUNT)];
        if recoveries().any(|recovery| rate(recovery).is_none()) {
            ranges.push(range(draft, Variable::Metered, [10.0; 2], &[], Bounds::AMOUNT));
        }
        if !rates.is_empty() {
            ranges.push(range(draft, Variable::Rate, [50.0; 2], &rates, Bounds::PERCENT));
        }
        for (variable, (parameter, values)) in groups {
            let spread = published_spread(&parameter, values.iter().copied().fold(0.0, f64::max));
            ranges.extend(spread.map(|spread| range(draft, variable, spread, &values, parameter.key.domain().1)));
        }
        ranges
    }
}

/// `values` are those that the variable stands for; no draw may take any of them out of `possible`.
fn range(draft: &Draft, variable: Variable, published: [f64; 2], values: &[f64], possible: Bounds) -> Range {
    let mut room = [f64::INFINITY; 2];
    for &value in values.iter().filter(|value| **value > 0.0 || variable.shift_domain().is_some()) {
        let scale = if variable.shift_domain().is_some() { 1.0 } else { 100.0 / value };
        room = [room[0].min((value - possible.min) * scale), room[1].min((possible.max - value) * scale)];
    }
    let cut = |spread: [f64; 2]| [0, 1].map(|side| spread[side].min(room[side]).max(0.0));
    let entries = [AnalysisField::Below(variable), AnalysisField::Above(variable)]
        .map(|field| draft.entry(Place::Analysis(field)).number());
    Range {
        variable,
        value: values.first().copied().filter(|first| values.iter().all(|value| value == first)),
        spread: cut([0, 1].map(|side| entries[side].unwrap_or(published[side]))),
        default: cut(published),
        entered: entries.iter().any(Option::is_some),
    }
}
