//! The German and English words that tell what a heading or a row means.

use crate::import::Role;
use crate::number::Decimal;

/// Lower case, umlauts written out, and single spaces for everything that is no letter or digit.
pub fn fold(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars().flat_map(char::to_lowercase) {
        match c {
            'ä' => out.push_str("ae"),
            'ö' => out.push_str("oe"),
            'ü' => out.push_str("ue"),
            'ß' => out.push_str("ss"),
            // The second half of a decomposed umlaut.
            '\u{308}' => out.push('e'),
            '³' => out.push('3'),
            '₄' => out.push('4'),
            '\u{ad}' => {}
            '%' => out.push_str(if out.is_empty() || out.ends_with(' ') { "% " } else { " % " }),
            '€' | '$' | '£' => out.push_str(if out.is_empty() || out.ends_with(' ') { "eur " } else { " eur " }),
            _ if c.is_alphanumeric() && !"¹²⁴".contains(c) => out.push(c),
            _ if !out.is_empty() && !out.ends_with(' ') => out.push(' '),
            _ => {}
        }
    }
    out.truncate(out.trim_end().len());
    out
}

/// Whether `word` is in the space-separated `list`.
pub fn listed(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Whether folded `text` has a word of the list.
pub fn has(text: &str, list: &str) -> bool {
    text.split(' ').any(|word| listed(list, word))
}

fn has_ending(text: &str, endings: &str) -> bool {
    text.split(' ').any(|word| endings.split(' ').any(|ending| word.ends_with(ending)))
}

pub const SUM: &str = "summe summen gesamt insgesamt zusammen gesamtsumme zwischensumme jahressumme monatssumme gesamtergebnis ergebnis total totals sum subtotal σ";
pub const MEAN: &str = "mittel mittelwert durchschnitt mean average minimum maximum ø";
pub const PART: &str = "davon darunter dar thereof which";
pub const GAS: &str = "gas deponiegas gasmenge gasvolumen gaserfassung methan methane ch4 methangehalt lfg";
pub const REMARK: &str =
    "bemerkung bemerkungen anmerkung anmerkungen hinweis kommentar note notes remark remarks comment comments";
pub const GROSS: &str = "brutto bruttogewicht gross";
/// In a table of gas: columns that are neither what was collected nor the hours in which it was.
pub const NOT_COLLECTED: &str = "generated generation produced emitted emission emissions emissionen emittiert oxidised oxidized oxidiert \
                                 modelled modeled forecast prognose gebildet bildung gasbildung methanbildung methanemission \
                                 downtime outage ausfall ausfallzeit stillstand stillstandszeit";
const DESCRIPTION: &str = "bezeichnung abfallbezeichnung beschreibung description desc";
const AMOUNT: &str = "menge mengen masse gewicht tonnage volumen netto nettogewicht amount amounts mass weight quantity qty volume net tonnes tons tonnen wert value";

pub fn is_amount_heading(folded: &str) -> bool {
    has(folded, AMOUNT) || has_ending(folded, "menge mengen masse gewicht")
}

pub fn is_net(folded: &str) -> bool {
    has(folded, "netto nettogewicht nettomenge net")
}

pub fn is_year_heading(folded: &str) -> bool {
    let first = folded.split(' ').next().unwrap_or_default();
    let yearly_amount = has(folded, "pro per je")
        || is_amount_heading(folded)
        || (folded.contains(' ') && !listed("jahr year", first) && has(folded, "t mg kg m3"));
    !yearly_amount
        && (has(folded, "year years yr jahre zeitraum period periode von from") || has_ending(folded, "jahr"))
}

pub fn is_date_heading(folded: &str) -> bool {
    has(folded, "date datetime timestamp zeitstempel tag day monat month quartal quarter")
        || has_ending(folded, "datum")
}

pub fn is_code_heading(folded: &str) -> bool {
    let names_codes =
        has(folded, "avv ewc eak asn low abfallcode") || has_ending(folded, "schluessel schluesselnummer");
    (names_codes || folded == "code" || folded.contains("waste code"))
        && !has(folded, DESCRIPTION)
        && !has(folded, "chapter kapitel gruppe")
}

/// Numbers that are never deposits.
pub fn is_other_number(folded: &str) -> bool {
    let others = "nr no id lfd pos number ticket wiegeschein beleg plz easting northing eur preis price kosten cost gebuehr dichte density \
                  flaeche area m2 ha kumuliert kumulativ kum cumulative aufsummiert einwohner population anzahl count tara tare kw woche week \
                  uhrzeit kapazitaet capacity restvolumen wassergehalt hoehe height";
    has(folded, others) || has_ending(folded, "nummer dichte preis")
}

/// The role that a heading names by itself. Years and amounts are told by their content too.
pub fn role(folded: &str) -> Option<Role> {
    let is = |list: &str| listed(list, &folded.replace(' ', "_"));
    Some(match () {
        () if is("bis to until bis_jahr to_year end_year endjahr") => Role::Until,
        () if is("einheit unit units masseinheit mengeneinheit me uom") => Role::Unit,
        () if is("basis bezug massenbezug") => Role::Basis,
        () if has(folded, "richtung direction")
            || is("e_a ein_aus in_out eingang_ausgang io bewegung bewegungsart") =>
        {
            Role::Direction
        }
        () if is("ba section sektion cell zelle phase bereich deponiebereich")
            || (has_ending(folded, "abschnitt") && !folded.contains(' ')) =>
        {
            Role::Section
        }
        () if is(
            "fate destination verbleib entsorgungsweg verfahren entsorgungsverfahren verwendung geo land country region kreis deponie anlage standort site site_name landfill facility permit status storno storniert",
        ) =>
        {
            Role::Filter
        }
        () if is_code_heading(folded) || (has(folded, DESCRIPTION) && has(folded, "avv ewc waste abfall")) => {
            Role::Class
        }
        () if is(
            "class klasse abfallklasse art abfallart abfallarten abfall sorte abfallsorte fraktion fraction stoff material waste waste_type type waste_class category kategorie bezeichnung abfallbezeichnung description waste_description",
        ) =>
        {
            Role::Class
        }
        () => return None,
    })
}

/// Whether a whole cell says that a load went elsewhere than into the landfill.
pub fn is_other_fate(folded: &str) -> bool {
    let is_recovery_code = folded.strip_prefix('r').is_some_and(|code| matches!(code.trim().parse(), Ok(1..=13_u8)));
    is_recovery_code
        || listed(
            "incinerator incineration verbrennung mva composting kompostierung recycling verwertung recovery",
            folded,
        )
}

pub fn is_section_name(folded: &str) -> bool {
    let mut words = folded.split(' ');
    let first = words.next().unwrap_or_default().trim_end_matches(|c: char| c.is_ascii_digit());
    listed("ba da abschnitt bauabschnitt deponieabschnitt section cell phase", first)
        && folded.len() > first.len()
        && words.all(|word| word.len() <= 4 && !listed("mba mbt", word))
}

/// Whether a row goes into the landfill.
pub fn is_incoming(folded: &str) -> Option<bool> {
    let word = folded.replace(' ', "");
    let incoming =
        listed("e ein eingang eingehend anlieferung annahme zugang in input inbound incoming received", &word);
    (incoming
        || listed(
            "a aus ausgang ausgehend abholung abgabe abgang auslieferung out output outbound outgoing removed",
            &word,
        ))
    .then_some(incoming)
}

/// The number style that goes with the language of these words, if they are all of one language.
pub fn language(folded: &str) -> Option<Decimal> {
    let german = has(folded, "jahr jahre zeitraum monat summe gesamt einheit netto tonnen abschnitt und richtung")
        || has_ending(folded, "menge mengen muell abfall abfaelle abfallart datum schlamm schutt gewicht schluessel");
    let english = has(
        folded,
        "year years date month period waste tonnes tons amount mass weight quantity class section unit and",
    );
    (german != english).then_some(if german { Decimal::Comma } else { Decimal::Point })
}
