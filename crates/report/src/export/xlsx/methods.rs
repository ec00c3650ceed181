//! One sheet of live formulas per method. Each starts with the site's totals; sections and classes follow.

use deponat_core::draft::Cover;
use deponat_core::parameters::Key;
use deponat_core::site::Stream;
use deponat_core::units::{HOURS_PER_YEAR, Unit};
use deponat_core::{Method, Pool, Quantity, Year, three_phase, tier1};

use super::inputs::{METERED, Parameters, RATE, SHARED, SectionColumns};
use super::sheet::{Column, Content, YearSheet};
use crate::export::ExportError;
use crate::text::{self, Label};
use crate::{Context, csv, tr};

pub struct MethodSheet {
    pub sheet: YearSheet,
    /// In the order of [`csv::COLUMNS`].
    pub totals: Vec<Column>,
}

#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub context: Context<'a>,
    pub parameters: &'a Parameters,
    pub sections: &'a [SectionColumns],
    pub method: Method,
}

type Columns = Result<Vec<Column>, ExportError>;

/// Methane and gas by year.
type Generation = Vec<(f64, f64)>;

impl Writer<'_> {
    pub fn write(self) -> Result<MethodSheet, ExportError> {
        let (lang, method) = (self.context.lang, self.method);
        let name = [("Tier_1", "Tier_1"), ("FOD", "FOD"), ("Three_phase", "Dreiphasen")][method as usize];
        let mut sheet = YearSheet::new(lang.pick(name.0, name.1), lang.pick("Year", "Jahr"), self.context.site())?;
        let totals: Vec<Column> = csv::COLUMNS.iter().map(|_| sheet.reserve()).collect::<Result<_, _>>()?;
        let parts = if method == Method::Tier1 { self.tier1(&mut sheet)? } else { self.decay(&mut sheet)? };
        for (&column, (_, quantity)) in totals.iter().zip(csv::COLUMNS) {
            let parts = parts.iter().find(|parts| parts.0 == quantity).map(|parts| &parts.1);
            sheet.fill(column, quantity.label(lang), quantity.unit().label(lang), |_, index, year| {
                let formula = match (quantity, parts) {
                    (Quantity::Co2e, _) => format!(
                        "IF(ISNUMBER({0}),{0}*{1},{2})",
                        totals[3].at(index),
                        self.parameters.key(Key::Gwp),
                        self.unknown()
                    ),
                    (_, Some(parts)) => format!(
                        "IF(COUNT({0})<{1},{2},SUM({0}))",
                        Column::across(parts, index),
                        parts.len(),
                        self.unknown()
                    ),
                    (_, None) => return Content::Empty,
                };
                self.result(formula, self.context.results.value(method, year, quantity))
            })?;
        }
        Ok(MethodSheet { sheet, totals })
    }

    /// The text of a figure that cannot be determined, as it stands in a formula.
    fn unknown(self) -> String {
        format!("\"{}\"", self.context.lang.not_determined())
    }

    fn result(self, formula: String, value: Option<f64>) -> Content {
        match value {
            Some(value) => Content::Formula(formula, value),
            None => Content::TextFormula(formula, self.context.lang.not_determined().into()),
        }
    }

    /// One column per section, side by side. `cell` gets the section, the year's index and the year.
    fn per_section(
        self,
        sheet: &mut YearSheet,
        what: &str,
        unit: Unit,
        cell: impl Fn(usize, usize, Year) -> (String, Option<f64>),
    ) -> Columns {
        let column = |(number, section): (usize, &SectionColumns)| {
            sheet.column(&format!("{}: {what}", section.name), unit.label(self.context.lang), |_, index, year| {
                let (formula, value) = cell(number, index, year);
                self.result(formula, value)
            })
        };
        self.sections.iter().enumerate().map(column).collect()
    }

    fn quantity(
        self,
        sheet: &mut YearSheet,
        quantity: Quantity,
        formula: impl Fn(usize, usize) -> String,
    ) -> Result<(Quantity, Vec<Column>), ExportError> {
        let cell = |section, index, year| {
            (formula(section, index), self.context.results.section_value(self.method, section, year, quantity))
        };
        Ok((quantity, self.per_section(sheet, quantity.label(self.context.lang), quantity.unit(), cell)?))
    }

    fn stream_name(self, section: usize, stream: &Stream) -> String {
        let (lang, material) = (self.context.lang, self.context.site().materials[stream.material].class);
        let fraction = if material == stream.class { String::new() } else { format!(", {}", material.label(lang)) };
        format!(
            "{}: {}{fraction}",
            self.sections[section].name,
            text::class_name(self.context.draft, stream.class, lang)
        )
    }

    fn tier1(self, sheet: &mut YearSheet) -> Result<Vec<(Quantity, Vec<Column>)>, ExportError> {
        let (lang, site, parameters, years) = (self.context.lang, self.context.site(), self.parameters, sheet.year);
        let (rule, fraction) = (parameters.mass_rule(), parameters.key(Key::Tier1MethaneFraction));
        let mut generated = Vec::new();
        for (number, section) in site.sections.iter().enumerate() {
            let mut masses = Vec::new();
            for (stream, &(whole, own)) in section.streams.iter().zip(&self.sections[number].streams) {
                let (name, ends, mass) = (
                    self.stream_name(number, stream),
                    tier1::window_ends(site, section, stream),
                    tier1::mass(site, section, stream),
                );
                let end = sheet.column(&format!("{name}, TE"), "", |end, index, _| {
                    let (year, entered) = (years.at(index), end.constant(0));
                    let earlier = if index == 0 { year.clone() } else { end.at(index - 1) };
                    let found = format!("IF({}>={}*MAX({}),{year},{earlier})", whole.at(index), tier1::RELEVANT_SHARE, whole.up_to(index));
                    let formula = format!("IF({rule}<>\"decay\",{year},IF(AND(ISNUMBER({entered}),{year}>={entered}),MAX({entered},{}),{found}))", years.at(0));
                    Content::Formula(formula, site.year(ends[index]).into())
                })?;
                sheet.constant(
                    end,
                    0,
                    lang.pick("TE as entered", "TE laut Eingabe"),
                    stream.last_year.map_or(Content::Empty, |year| Content::Input(year.into())),
                )?;
                let column = sheet.column(&format!("{name}, M"), "t/a", |_, index, _| {
                    let (all, end, window) = (years.all(), end.at(index), tier1::WINDOW);
                    let mean = format!("SUMPRODUCT(({all}>{end}-{window})*({all}<={end})*{})/{window}", own.all());
                    let fading = format!("0.5^(({}-{end})/{})", years.at(index), parameters.key(Key::Tier1HalfLife));
                    Content::Formula(format!("IF({rule}=\"annual\",{},{mean}*{fading})", own.at(index)), mass[index])
                })?;
                masses.push((stream, name, column, mass));
            }
            let column = |(stream, name, column, mass): (&Stream, String, Column, Vec<f64>)| {
                let material = &site.materials[stream.material];
                let factors = format!(
                    "{}*{}*{}*{fraction}",
                    parameters.of(material.doc),
                    parameters.of(material.docf),
                    tier1::METHANE_FACTOR
                );
                let cell = |_, index: usize, _| {
                    Content::Formula(
                        format!("{}*{factors}", column.at(index)),
                        mass[index] * tier1::yield_per_tonne(site, stream),
                    )
                };
                sheet.column(
                    &format!("{name}, {}", Quantity::Generated.label(lang)),
                    Quantity::Generated.unit().label(lang),
                    cell,
                )
            };
            generated.push(masses.into_iter().map(column).collect::<Columns>()?);
        }
        let generated = self.quantity(sheet, Quantity::Generated, |section, index| {
            format!("SUM({})", Column::across(&generated[section], index))
        })?;
        let of = |section: usize, index| generated.1[section].at(index);
        let emitted = self.quantity(sheet, Quantity::Emitted, |section, index| {
            format!("{}*{}", of(section, index), self.sections[section].d.at(index))
        })?;
        let gas = self.quantity(sheet, Quantity::GasFlow, |section, index| {
            format!("{}/{}/{fraction}/{HOURS_PER_YEAR}", of(section, index), parameters.density())
        })?;
        Ok(vec![generated, emitted, gas])
    }

    /// Writes a section's pools. Returns the columns of generated methane, which stand side by side with each pool's
    /// methane share as their first constant, and the methane and gas that they add up to.
    fn pools(self, sheet: &mut YearSheet, number: usize) -> Result<(Vec<Column>, Generation), ExportError> {
        let (lang, site, parameters, years) = (self.context.lang, self.context.site(), self.parameters, sheet.year);
        let (section, columns) = (&site.sections[number], &self.sections[number]);
        let mut pools = Vec::new();
        for (stream, &(_, wet)) in section.streams.iter().zip(&columns.streams) {
            for pool in Pool::all(site, self.method, &site.materials[stream.material]) {
                let name = [self.stream_name(number, stream)]
                    .into_iter()
                    .chain(pool.phase.map(|phase| phase.label(lang).into()))
                    .collect::<Vec<_>>()
                    .join(", ");
                let (values, mcf) = (pool.potential(site, section, stream), parameters.of(pool.mcf));
                let potential = sheet.column(
                    &tr!(lang, "{name}, potential deposited", "{name}, abgelagertes Potenzial"),
                    "t CH₄",
                    |own, index, _| {
                        let mcf = if pool.mcf_by_year {
                            format!("IF(ISNUMBER({0}),{0},{mcf})", columns.mcf.at(index))
                        } else {
                            mcf.clone()
                        };
                        Content::Formula(
                            format!("{}*{mcf}*{}", wet.at(index), own.constant(0)),
                            values.get(index).copied().unwrap_or(0.0),
                        )
                    },
                )?;
                let factors: Vec<String> = pool.factors.iter().map(|factor| parameters.factor(*factor)).collect();
                sheet.constant(
                    potential,
                    0,
                    lang.pick("t CH₄/t; or F", "t CH₄/t bzw. F"),
                    Content::Formula(factors.join("*"), pool.yield_per_tonne()),
                )?;
                pools.push((stream, pool, name, potential));
            }
        }
        let (mut generated, mut sums) = (Vec::new(), vec![(0.0, 0.0); site.span()]);
        for (stream, pool, name, potential) in pools {
            let mut values = Vec::new();
            pool.run(site, section, stream, |_, methane, _| values.push(methane));
            for (sum, methane) in sums.iter_mut().zip(&values) {
                *sum = (
                    sum.0 + methane,
                    sum.1 + deponat_core::units::Methane(*methane).gas(pool.methane_fraction.value).0 / HOURS_PER_YEAR,
                );
            }
            let column = sheet.column(
                &format!("{name}, {}", Quantity::Generated.label(lang)),
                Quantity::Generated.unit().label(lang),
                |own, index, _| {
                    // The share that is left after `age` years, or all of it before the decay starts.
                    let left = |offset: &str| {
                        let age = format!("({}{offset}-{}-{})", years.at(index), years.up_to(index), own.constant(1));
                        format!("0.5^(({age}>0)*{age}/{})", parameters.of(pool.half_life))
                    };
                    Content::Formula(
                        format!("SUMPRODUCT({}*({}-{}))", potential.up_to(index), left(""), left("+1")),
                        values[index],
                    )
                },
            )?;
            sheet.constant(
                column,
                0,
                lang.pick("t CH₄/t; or F", "t CH₄/t bzw. F"),
                Content::Formula(parameters.of(pool.methane_fraction), pool.methane_fraction.value),
            )?;
            let start =
                Content::Formula(format!("0.5+{}/12", parameters.of(pool.delay)), 0.5 + pool.delay.value / 12.0);
            sheet.constant(column, 1, lang.pick("Start of decay, a", "Abbaubeginn, a"), start)?;
            generated.push(column);
        }
        Ok((generated, sums))
    }

    fn decay(self, sheet: &mut YearSheet) -> Result<Vec<(Quantity, Vec<Column>)>, ExportError> {
        let (lang, site, parameters, results) =
            (self.context.lang, self.context.site(), self.parameters, self.context.results);
        let pools = (0..self.sections.len()).map(|number| self.pools(sheet, number)).collect::<Result<Vec<_>, _>>()?;
        let modelled = self.per_section(
            sheet,
            lang.pick("methane by the model", "Methan laut Modell"),
            Unit::TonnesMethanePerYear,
            |section, index, _| {
                (format!("SUM({})", Column::across(&pools[section].0, index)), Some(pools[section].1[index].0))
            },
        )?;
        let modelled_gas = self.per_section(
            sheet,
            lang.pick("gas by the model", "Gas laut Modell"),
            Unit::CubicMetresPerHour,
            |section, index, _| {
                let (columns, sums) = &pools[section];
                let gas = format!(
                    "SUMPRODUCT({}/{})/{}/{HOURS_PER_YEAR}",
                    Column::across(columns, index),
                    Column::constants_across(columns),
                    parameters.density()
                );
                (if columns.is_empty() { "0".into() } else { gas }, Some(sums[index].1))
            },
        )?;
        let rules: Vec<Column> = self.sections.iter().map(|section| section.rule).collect();
        let sharing = |index: usize| format!("({}=\"{SHARED}\")", Column::across(&rules, index));
        let shared = |index: usize| format!("SUMPRODUCT({}*{})", sharing(index), Column::across(&modelled, index));
        let given = |section: usize, index| {
            (
                self.sections[section].rule.at(index),
                self.sections[section].recovery.at(index),
                modelled[section].at(index),
            )
        };
        let recovered = self.quantity(sheet, Quantity::Recovered, |section, index| {
            let ((rule, amount, own), all) = (given(section, index), shared(index));
            let part = format!("IF({all}>0,{own}/{all},1/SUMPRODUCT(1*{}))", sharing(index));
            format!("IF({rule}=\"{RATE}\",{own}*{amount}/100,IF({rule}=\"{METERED}\",{amount},IF({rule}=\"{SHARED}\",{amount}*{part},0)))")
        })?;
        let too_low = |section: usize, index| {
            let (rule, amount, own) = given(section, index);
            format!("OR(AND({rule}=\"{METERED}\",{amount}>{own}),AND({rule}=\"{SHARED}\",{amount}>{}))", shared(index))
        };
        let assumed = site.optional(Key::AssumedRate).map(|rate| parameters.of(rate));
        let generated = self.quantity(sheet, Quantity::Generated, |section, index| match &assumed {
            Some(rate) => format!(
                "IF({},{}/{rate}*100,{})",
                too_low(section, index),
                recovered.1[section].at(index),
                modelled[section].at(index)
            ),
            None => modelled[section].at(index),
        })?;
        let surface = |section: usize, index| {
            format!("MAX(0,{}-{})", generated.1[section].at(index), recovered.1[section].at(index))
        };
        let ox = self.per_section(sheet, "OX", Unit::None, |section, index, year| {
            (self.ox(section, index, &surface(section, index)), results.oxidation_factor(self.method, section, year))
        })?;
        let known = |section, index, formula: String| {
            if assumed.is_some() {
                formula
            } else {
                format!("IF({},{},{formula})", too_low(section, index), self.unknown())
            }
        };
        let oxidised = self.quantity(sheet, Quantity::Oxidised, |section, index| {
            known(section, index, format!("{}*{}", surface(section, index), ox[section].at(index)))
        })?;
        let emitted = self.quantity(sheet, Quantity::Emitted, |section, index| {
            known(section, index, format!("{}*(1-{})", surface(section, index), ox[section].at(index)))
        })?;
        let gas = self.quantity(sheet, Quantity::GasFlow, |section, index| {
            let (own, generated) = (modelled[section].at(index), generated.1[section].at(index));
            let fraction = site.value(Key::MethaneFraction);
            format!(
                "IF({own}>0,{}*{generated}/{own},{generated}/{}/{fraction}/{HOURS_PER_YEAR})",
                modelled_gas[section].at(index),
                parameters.density()
            )
        })?;
        Ok(vec![generated, recovered, oxidised, emitted, gas])
    }

    fn ox(self, section: usize, index: usize, surface: &str) -> String {
        let (site, parameters, columns) = (self.context.site(), self.parameters, &self.sections[section]);
        if self.method == Method::Fod {
            return parameters.key(Key::Ox);
        }
        let area = columns.rule.constant(0);
        let load = format!("{surface}/{}*1000/{HOURS_PER_YEAR}/{area}", parameters.density());
        let column = format!(
            "IF(ISNUMBER({area}),MATCH({load},{{0,{}}}),3)",
            three_phase::LOAD_LIMITS.map(|limit| limit.to_string()).join(",")
        );
        let factors: Vec<String> = Cover::ALL
            .iter()
            .flat_map(|cover| three_phase::oxidation_keys(site, *cover))
            .map(|key| parameters.key(key))
            .collect();
        let covers: Vec<String> = Cover::ALL.iter().map(|cover| format!("\"{}\"", cover.id())).collect();
        format!(
            "CHOOSE(4*(MATCH({},{{{}}},0)-1)+{column},{})",
            columns.cover.at(index),
            covers.join(","),
            factors.join(",")
        )
    }
}
