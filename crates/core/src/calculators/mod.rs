//! Side calculations whose result can be taken into a class. They change nothing by themselves.

mod buswell;
mod laboratory;

pub use buswell::{Atoms, BuswellFault, Digestion};
pub use laboratory::{Acceptance, Laboratory};

use crate::Draft;
use crate::units::{Bounds, Unit};

id_enum! {
    CalculatorInput {
        Carbon = "carbon_percent",
        Hydrogen = "hydrogen_percent",
        Oxygen = "oxygen_percent",
        Nitrogen = "nitrogen_percent",
        Sulphur = "sulphur_percent",
        Water = "water_percent",
        At4 = "at4",
        Gb21 = "gb21",
        Toc = "toc_percent",
        CalorificValue = "calorific_value",
        EluateDoc = "eluate_doc",
        InitialFactor = "mcf_initial",
        LongTermFactor = "mcf_long_term",
    }
}

impl CalculatorInput {
    /// An elemental analysis, in the order of [`Atoms`].
    pub const ELEMENTS: [Self; 5] = [Self::Carbon, Self::Hydrogen, Self::Oxygen, Self::Nitrogen, Self::Sulphur];
    pub const LABORATORY: [Self; 5] = [Self::At4, Self::Gb21, Self::Toc, Self::CalorificValue, Self::EluateDoc];
    pub const MCF: [Self; 2] = [Self::InitialFactor, Self::LongTermFactor];

    pub(crate) fn domain(self) -> (Unit, Bounds) {
        match self {
            Self::Carbon | Self::Hydrogen | Self::Oxygen | Self::Nitrogen | Self::Sulphur | Self::Toc => {
                (Unit::Percent, Bounds::PERCENT)
            }
            Self::Water => (Unit::Percent, Bounds::new(0.0, 99.0)),
            Self::At4 => (Unit::OxygenPerGram, Bounds::new(0.0, 150.0)),
            Self::Gb21 => (Unit::LitresPerKilogram, Bounds::new(0.0, 600.0)),
            Self::CalorificValue => (Unit::KilojoulesPerKilogram, Bounds::new(0.0, 50_000.0)),
            Self::EluateDoc => (Unit::MilligramsPerLitre, Bounds::new(0.0, 1e6)),
            Self::InitialFactor | Self::LongTermFactor => (Unit::Fraction, Bounds::new(0.5, 1.0)),
        }
    }
}

impl Draft {
    /// A calculator's input, if it is a possible number.
    pub fn calculator_input(&self, input: CalculatorInput) -> Option<f64> {
        self.analysis.calculators.get(&input)?.number().filter(|value| input.domain().1.contains(*value))
    }

    /// Whether any of these inputs is entered but is no possible number.
    fn has_bad_input(&self, inputs: &[CalculatorInput]) -> bool {
        inputs.iter().any(|input| {
            self.analysis.calculators.get(input).is_some_and(|entry| !entry.is_empty())
                && self.calculator_input(*input).is_none()
        })
    }

    /// IFAS/RUK's MCF for a site: the aerobic losses at the start and in the long term are added.
    pub fn site_mcf(&self) -> Option<f64> {
        let [initial, long_term] = CalculatorInput::MCF.map(|input| self.calculator_input(input));
        Some(1.0 - (1.0 - initial?) - (1.0 - long_term?))
    }
}
