//! Keeps the reference tables in `docs/` equal to the code.

#[path = "../../../tests/support/generated.rs"]
mod generated;

use deponat_core::Class;
use deponat_core::parameters::{Climate, Key, ParameterSet, Published, default};
use deponat_files::import::waste::{CODES, NAMES, spaced};
use deponat_report::Lang::En;
use deponat_report::text::{self, Label};

const MARKER: &str = "<!-- The rest is written by crates/cli/tests/reference.rs. -->\n";

fn cells(published: Option<Published>) -> String {
    published.map_or("none | |".into(), |found| {
        format!(
            "{} | {} | {}",
            En.rounded(found.value, 4),
            text::range(found.range, En),
            text::source(found.source, En)
        )
    })
}

/// What a set says for every key and class. Keys that do not depend on the class stand once.
fn defaults(set: ParameterSet, climate: Climate) -> Vec<(String, Option<Published>)> {
    let mut all = Vec::new();
    for &key in Key::ALL.iter().filter(|key| **key != Key::DecayConstant) {
        let general = default(key, None, set, climate);
        all.push((key.id().into(), general));
        for class in Class::BUILT_IN.into_iter().filter(|class| key.is_per_class() && *class != Class::Inert) {
            all.push((
                format!("{}@{class}", key.id()),
                default(key, Some(class), set, climate).filter(|own| Some(*own) != general),
            ));
        }
    }
    all
}

/// The defaults of one set that differ from those of another in value or range.
fn table(title: &str, set: (ParameterSet, Climate), against: (ParameterSet, Climate)) -> String {
    let numbers = |published: Option<Published>| published.map(|found| (found.value, found.range));
    let pairs = defaults(set.0, set.1).into_iter().zip(defaults(against.0, against.1));
    let rows = pairs
        .filter(|(own, other)| own.1.is_some() && numbers(own.1) != numbers(other.1))
        .map(|(own, _)| format!("| `{}` | {} |\n", own.0, cells(own.1)));
    format!("\n### {title}\n\n| Key | Default | Range | Source |\n|---|--:|--:|---|\n{}", rows.collect::<String>())
}

#[test]
fn the_parameter_reference_is_current() {
    use ParameterSet::*;
    let wet = Climate::TemperateWet;
    let mut out = String::from(
        "\n## Keys\n\n| Key | Meaning | Unit | Possible | Default | Range | Source |\n|---|---|---|--:|--:|--:|---|\n",
    );
    for &key in Key::ALL {
        let ((unit, bounds), published) = (key.domain(), default(key, None, Nir2019, wet));
        let cells = if key.is_per_class() && published.is_none() { "by class | |".into() } else { cells(published) };
        out += &format!(
            "| `{}` | {} | {} | {} | {cells} |\n",
            key.id(),
            key.label(En),
            unit.label(En),
            text::range(bounds, En)
        );
    }
    out += "\n## Defaults by class, `nir-2019`\n\n| Key | Default | Range | Source |\n|---|--:|--:|---|\n";
    for (name, published) in
        defaults(Nir2019, wet).into_iter().filter(|(name, published)| name.contains('@') && published.is_some())
    {
        out += &format!("| `{name}` | {} |\n", cells(published));
    }
    out += "\n## Other parameter sets\n";
    out += &table("`ifas-ruk`, where it differs from `nir-2019`", (IfasRuk, wet), (Nir2019, wet));
    out += &table("`ipcc-2006`, `temperate-wet`, where it differs from `nir-2019`", (Ipcc2006, wet), (Nir2019, wet));
    out += &table("`ipcc-2019`, where it differs from `ipcc-2006`", (Ipcc2019, wet), (Ipcc2006, wet));
    for &climate in Climate::ALL.iter().filter(|climate| **climate != wet) {
        out += &table(&format!("Both IPCC sets, `{}`", climate.id()), (Ipcc2006, climate), (Ipcc2006, wet));
    }
    generated::assert_current("docs/parameters.md", MARKER, &out);
}

#[test]
fn the_waste_mapping_is_current() {
    let mut out = String::from("\n| Class | Codes and groups of codes | Words |\n|---|---|---|\n");
    for (class, words) in NAMES {
        let codes =
            CODES.iter().filter(|entry| entry.0 == class).flat_map(|entry| entry.1.split_whitespace()).map(spaced);
        let words = words.split_whitespace().collect::<Vec<_>>().join(", ");
        out += &format!("| `{class}` | {} | {words} |\n", codes.collect::<Vec<_>>().join(", "));
    }
    generated::assert_current("docs/import.md", MARKER, &out);
}
