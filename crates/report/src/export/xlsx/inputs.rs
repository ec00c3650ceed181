//! The sheets that an auditor may change: parameters, deposits and what the sections do each year.

use deponat_core::draft::{Cover, Place};
use deponat_core::parameters::{Key, Parameter};
use deponat_core::site::{Metering, Recovery, Section};
use deponat_core::units::{METHANE_DENSITY, Unit};
use deponat_core::{Basis, Class, Factor, Year, tier1};
use rust_xlsxwriter::Worksheet;

use super::sheet::{Column, Content, YearSheet, heading, put};
use crate::export::ExportError;
use crate::text::{self, Label};
use crate::{Context, tr};

pub struct Parameters {
    pub worksheet: Worksheet,
    name: &'static str,
    rows: Vec<(Key, Option<Class>)>,
}

/// The rows above the parameters.
const DENSITY_ROW: usize = 1;
const MASS_RULE_ROW: usize = 2;
const FIRST_ROW: usize = 3;

impl Parameters {
    pub fn write(context: Context) -> Result<Self, ExportError> {
        let (lang, site) = (context.lang, context.site());
        let name = lang.pick("Parameters", "Parameter");
        let mut worksheet = Worksheet::new();
        worksheet.set_name(name)?.set_freeze_panes(1, 0)?;
        let head = lang.pick(
            ["Parameter", "Value", "Unit", "Range", "Origin and source"],
            ["Parameter", "Wert", "Einheit", "Bereich", "Herkunft und Quelle"],
        );
        for (column, (title, width)) in (0..).zip(head.into_iter().zip([60, 14, 12, 14, 60])) {
            heading(worksheet.set_column_width(column, width)?, 0, column, title)?;
        }
        // The oxidation factors of all covers are listed, so that a cover can be changed in the sheet.
        let mut parameters = site.parameters_in_use();
        parameters.retain(|parameter| parameter.class.is_some());
        parameters.extend(
            Key::ALL
                .iter()
                .filter(|key| !key.is_per_class() && key.model().is_none() && ![Key::Tier1D, Key::OxOpen].contains(key))
                .filter_map(|key| site.optional(*key)),
        );
        let text = |text: &str| Content::Text(text.into());
        let fixed = [
            [
                text(lang.pick("Density of methane", "Dichte von Methan")),
                Content::Formula("16/22.414/1000".into(), METHANE_DENSITY),
                text("t/m³"),
                Content::Empty,
                text("0 °C, 1013 hPa"),
            ],
            [
                text(lang.pick("Mass for Tier 1", "Masse für Tier 1")),
                text(site.mass_rule.id()),
                Content::Empty,
                Content::Empty,
                text("annual, mean, decay"),
            ],
        ];
        let row = |parameter: &Parameter| {
            [
                Content::Text(text::place_name(context.draft, Place::Parameter(parameter.key, parameter.class), lang)),
                Content::Input(parameter.value),
                text(parameter.key.domain().0.label(lang)),
                parameter
                    .published
                    .map_or(Content::Empty, |published| Content::Text(text::range(published.range, lang))),
                Content::Text(text::origin(context.draft, parameter, lang)),
            ]
        };
        for (row, cells) in (1..).zip(fixed.into_iter().chain(parameters.iter().map(row))) {
            (0..).zip(cells).try_for_each(|(column, cell)| put(&mut worksheet, row, column, cell))?;
        }
        Ok(Self {
            worksheet,
            name,
            rows: parameters.iter().map(|parameter| (parameter.key, parameter.class)).collect(),
        })
    }

    fn cell(&self, row: usize) -> String {
        format!("{}!$B${}", self.name, row + 1)
    }

    fn find(&self, key: Key, class: Option<Class>) -> String {
        self.rows.iter().position(|row| *row == (key, class)).map_or("NA()".into(), |row| self.cell(FIRST_ROW + row))
    }

    pub fn of(&self, parameter: Parameter) -> String {
        self.find(parameter.key, parameter.class)
    }

    pub fn key(&self, key: Key) -> String {
        self.find(key, None)
    }

    pub fn density(&self) -> String {
        self.cell(DENSITY_ROW)
    }

    pub fn mass_rule(&self) -> String {
        self.cell(MASS_RULE_ROW)
    }

    pub fn factor(&self, factor: Factor) -> String {
        match factor {
            Factor::Parameter(parameter) => self.of(parameter),
            Factor::Dry(water_content) => format!("(1-{})", self.of(water_content)),
            Factor::MethanePerCarbon => "16/12".into(),
            Factor::MethaneDensity => self.density(),
            Factor::CarbonShare(share) => share.to_string(),
        }
    }
}

/// One section's columns in the input sheets.
pub struct SectionColumns {
    pub name: String,
    /// For each stream: the wet mass of its whole class, and its own.
    pub streams: Vec<(Column, Column)>,
    pub mcf: Column,
    pub cover: Column,
    /// The area is this column's first constant.
    pub rule: Column,
    pub recovery: Column,
    pub d: Column,
}

pub struct Inputs {
    pub deposits: YearSheet,
    pub operation: YearSheet,
    pub sections: Vec<SectionColumns>,
}

/// The words in the column that says how much is collected.
pub const RATE: &str = "rate";
pub const METERED: &str = "metered";
pub const SHARED: &str = "shared";

impl Inputs {
    pub fn write(context: Context, parameters: &Parameters) -> Result<Self, ExportError> {
        let (lang, site) = (context.lang, context.site());
        let year = lang.pick("Year", "Jahr");
        let mut deposits = YearSheet::new(lang.pick("Deposits", "Ablagerungen"), year, site)?;
        let mut operation = YearSheet::new(lang.pick("Operation", "Betrieb"), year, site)?;
        let names: Vec<String> =
            (0..site.sections.len()).map(|index| text::section_name(context.draft, index, lang)).collect();
        let mut entered = Vec::new();
        for (section, name) in site.sections.iter().zip(&names) {
            let column = |column: &deponat_core::site::Column| {
                let title = format!("{name}: {}", text::column_name(context.draft, column.class, column.basis, lang));
                let unit = if column.estimated.is_empty() {
                    "t".into()
                } else {
                    format!("t; ~ {}", lang.years(&column.estimated))
                };
                let amount = |_, index: usize, _| {
                    column
                        .tonnes
                        .get(index)
                        .filter(|tonnes| **tonnes > 0.0)
                        .map_or(Content::Empty, |tonnes| Content::Input(*tonnes))
                };
                Ok((column.class, column.basis, deposits.column(&title, &unit, amount)?))
            };
            entered.push(
                section
                    .columns
                    .iter()
                    .filter(|column| !column.tonnes.is_empty())
                    .map(column)
                    .collect::<Result<Vec<_>, ExportError>>()?,
            );
        }
        let rules: Vec<Column> = names.iter().map(|_| operation.reserve()).collect::<Result<_, _>>()?;
        let mut sections = Vec::new();
        for (((section, name), entered), rule) in site.sections.iter().zip(names).zip(entered).zip(rules) {
            let streams = wet_masses(context, parameters, &mut deposits, section, &name, &entered)?;
            let [mcf, cover, recovery, d] = operate(context, parameters, &mut operation, section, &name, rule)?;
            sections.push(SectionColumns { name, streams, mcf, cover, rule, recovery, d });
        }
        Ok(Self { deposits, operation, sections })
    }
}

fn wet_masses(
    context: Context,
    parameters: &Parameters,
    sheet: &mut YearSheet,
    section: &Section,
    name: &str,
    entered: &[(Class, Basis, Column)],
) -> Result<Vec<(Column, Column)>, ExportError> {
    let (lang, site) = (context.lang, context.site());
    let mut columns = Vec::new();
    for streams in section.streams.chunk_by(|one, other| one.class == other.class) {
        let class = streams[0].class;
        let (title, wet) =
            (format!("{name}: {}", text::class_name(context.draft, class, lang)), section.wet_mass(site, class));
        let whole = sheet.column(&format!("{title}, {}", Basis::Wet.label(lang)), "t", |_, index, _| {
            let part = |&(_, basis, column): &(Class, Basis, Column)| match basis {
                Basis::Wet => column.at(index),
                Basis::Dry => format!("{}/(1-{})", column.at(index), parameters.find(Key::WaterContent, Some(class))),
            };
            let parts: Vec<String> = entered.iter().filter(|column| column.0 == class).map(part).collect();
            Content::Formula(format!("0+{}", parts.join("+")), wet.get(index).copied().unwrap_or(0.0))
        })?;
        for stream in streams {
            let Some(share) = &stream.share else {
                columns.push((whole, whole));
                continue;
            };
            let title = format!("{title}, {}", site.materials[stream.material].class.label(lang));
            let share =
                sheet.column(&title, "%", |_, index, _| Content::Input(share.get(index).copied().unwrap_or(0.0)))?;
            let own = |_, index: usize, _| {
                Content::Formula(
                    format!("{}*{}/100", whole.at(index), share.at(index)),
                    stream.wet.get(index).copied().unwrap_or(0.0),
                )
            };
            columns.push((whole, sheet.column(&title, "t", own)?));
        }
    }
    Ok(columns)
}

/// Fills the section's rule column, and returns its columns for MCF, cover, the collected amount and D.
fn operate(
    context: Context,
    parameters: &Parameters,
    sheet: &mut YearSheet,
    section: &Section,
    name: &str,
    rule: Column,
) -> Result<[Column; 4], ExportError> {
    let (lang, site) = (context.lang, context.site());
    sheet.fill(
        rule,
        &tr!(lang, "{name}: how gas collection is stated", "{name}: Art der Angabe zur Gaserfassung"),
        "none, rate, metered, shared",
        |_, index, _| {
            let word = match section.recovery[index] {
                Recovery::None => "none",
                Recovery::DefaultRate | Recovery::Rate(_) => RATE,
                Recovery::Metered(_) => METERED,
                Recovery::Shared(_) => SHARED,
            };
            Content::Text(word.into())
        },
    )?;
    let area = format!("{}, {}", text::field_name(Place::Area(0), lang), Unit::SquareMetres.label(lang));
    sheet.constant(rule, 0, &area, section.area.map_or(Content::Empty, Content::Input))?;
    let measured = |metering: Option<&Metering>, tonnes: f64| match metering {
        Some(Metering::Volume { gas, methane_percent }) => {
            Content::Formula(format!("{gas}*{methane_percent}/100*{}", parameters.density()), tonnes)
        }
        Some(Metering::Flow { gas_per_hour, hours, methane_percent }) => {
            Content::Formula(format!("{gas_per_hour}*{hours}*{methane_percent}/100*{}", parameters.density()), tonnes)
        }
        _ => Content::Input(tonnes),
    };
    let recovery = sheet.column(
        &tr!(lang, "{name}: rate, or methane measured", "{name}: Erfassungsgrad oder gemessenes Methan"),
        "%, t CH₄",
        |_, index, year: Year| match section.recovery[index] {
            Recovery::None => Content::Empty,
            Recovery::DefaultRate => Content::Formula(parameters.key(Key::DefaultRate), site.value(Key::DefaultRate)),
            Recovery::Rate(percent) => Content::Input(percent),
            Recovery::Metered(tonnes) => measured(section.metering.get(&year), tonnes),
            Recovery::Shared(tonnes) => measured(site.metering.get(&year), tonnes),
        },
    )?;
    let d = sheet.column(&format!("{name}: D (Tier 1)"), "", |_, index, year| {
        match section.collection.at(year).tier1_d {
            Some(d) => Content::Input(d),
            None => {
                let [active, none] = [Key::Tier1DActive, Key::Tier1DNone].map(|key| parameters.key(key));
                // Collection without a figure counts even if the default rate is set to zero.
                let collects = if section.recovery[index] == Recovery::DefaultRate {
                    format!("{}<>\"none\"", rule.at(index))
                } else {
                    format!("{}>0", recovery.at(index))
                };
                Content::Formula(format!("IF({collects},{active},{none})"), tier1::d(site, section, index))
            }
        }
    })?;
    let covers = Cover::ALL.iter().map(|cover| cover.id()).collect::<Vec<_>>().join(", ");
    let cover = sheet.column(&tr!(lang, "{name}: cover", "{name}: Abdeckung"), &covers, |_, _, year| {
        Content::Text(section.cover.at(year).id().into())
    })?;
    let mcf = sheet.column(
        &tr!(
            lang,
            "{name}: MCF of that year's waste, if not the class's",
            "{name}: MCF des Ablagerungsjahres, falls abweichend"
        ),
        "",
        |_, _, year| section.mcf.at(year).map_or(Content::Empty, Content::Input),
    )?;
    Ok([mcf, cover, recovery, d])
}
