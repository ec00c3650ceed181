//! Model parameters: each knows its value, unit, published range, source and origin.

mod defaults;
mod key;

use std::f64::consts::LN_2;

pub use defaults::{
    FAVOURABLE, GWP_VALUES, LANDGEM_PRESETS, MCF_VALUES, Moisture, Published, SiteKind, WESTERN_EUROPE, default,
};
pub use key::Key;

use crate::draft::Place;
use crate::units::Bounds;
use crate::{Class, Draft};

id_enum! {
    #[derive(Default)]
    ParameterSet { #[default] Nir2019 = "nir-2019", IfasRuk = "ifas-ruk", Ipcc2006 = "ipcc-2006", Ipcc2019 = "ipcc-2019" }
}

id_enum! {
    /// The IPCC's climate zones. Only the IPCC sets depend on them.
    #[derive(Default)]
    Climate {
        TemperateDry = "temperate-dry",
        #[default]
        TemperateWet = "temperate-wet",
        TropicalDry = "tropical-dry",
        TropicalWet = "tropical-wet",
    }
}

impl ParameterSet {
    pub fn is_ipcc(self) -> bool {
        matches!(self, Self::Ipcc2006 | Self::Ipcc2019)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// Cuhls, on the UBA's estimate for EPER.
    Cuhls,
    /// The German inventory, as IFAS/RUK print it.
    Inventory,
    /// The proposal of IFAS/RUK.
    IfasRuk,
    /// Heyer, Hupe and Stegmann 2012, with the section or table.
    Ifas2012(&'static str),
    Ipcc2006,
    Ipcc2019,
    Ar5,
    Tabasaran,
    /// Deponat's choice within the range that is published for Tabasaran's prognosis.
    WithinTabasaran,
    LandGem,
    /// In no publication: Deponat's own rule.
    Own,
}

impl Source {
    /// Whether the figure was read in a transcription rather than in the original.
    pub fn is_second_hand(self) -> bool {
        matches!(
            self,
            Self::Ipcc2006 | Self::Ipcc2019 | Self::Ar5 | Self::Tabasaran | Self::WithinTabasaran | Self::LandGem
        )
    }
}

/// A parameter as the models use it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameter {
    pub key: Key,
    pub class: Option<Class>,
    pub value: f64,
    /// The default, even where it is overridden.
    pub published: Option<Published>,
    /// The field that holds the value, if it was entered.
    pub entered: Option<Place>,
}

impl Parameter {
    /// The value that holds for `key`: the class's own entry, else the entry for all classes, else the default.
    /// Inert waste takes no entry but its own water content. `None` if there is neither entry nor default.
    pub fn resolve(draft: &Draft, key: Key, class: Option<Class>) -> Option<Self> {
        let class = class.filter(|_| key.is_per_class());
        let published = default(key, class, draft.parameter_set, draft.climate);
        let scopes = [class.map(Some), Some(None)];
        let entered = scopes.into_iter().flatten().find_map(|scope| {
            [Some(key), key.twin(), key.shorthand()].into_iter().flatten().find_map(|source| {
                let place = Place::Parameter(source, scope);
                let value = draft.entry(place).number().filter(|value| source.domain().1.contains(*value))?;
                Some((if Some(source) == key.twin() { LN_2 / value } else { value }, place))
            })
        });
        let entered = entered.filter(|_| class != Some(Class::Inert) || key == Key::WaterContent);
        let value = entered.map(|(value, _)| value).or(published.map(|published| published.value))?;
        Some(Self { key, class, value, published, entered: entered.map(|(_, place)| place) })
    }

    /// The published range, if the value lies outside it.
    pub fn left_range(&self) -> Option<Bounds> {
        const ROUNDING: f64 = 1e-9;
        let range = self.published?.range;
        (self.value < range.min - ROUNDING || self.value > range.max + ROUNDING).then_some(range)
    }
}
