//! The report as an A4 PDF, with the project file attached.

mod fonts;
mod shapes;
mod table;

use krilla::destination::XyzDestination;
use krilla::embed::{AssociationKind, EmbeddedFile, MimeType};
use krilla::geom::Point;
use krilla::metadata::Metadata;
use krilla::outline::{Outline, OutlineNode};
use krilla::page::PageSettings;
use plotters::prelude::IntoDrawingArea;

use super::ExportError;
use crate::chart::{self, Chart, Ink, Look};
use crate::document::Block;
use crate::{Report, tr};
use fonts::{Fonts, Style};
use shapes::{Backend, Colour, Shape, colour};

const PAGE: (f32, f32) = (595.28, 841.89);
const LEFT: f32 = 62.0;
const WIDTH: f32 = PAGE.0 - LEFT - 48.0;
const TOP: f32 = 58.0;
const BOTTOM: f32 = PAGE.1 - 62.0;
const CHART_HEIGHT: f32 = WIDTH * chart::SIZE.1 as f32 / chart::SIZE.0 as f32;
const TINT: Colour = (238, 244, 240);
const WARNING: (Colour, Colour) = ((255, 244, 220), (110, 67, 0));

const BODY: Style = Style { size: 9.2, bold: false, ink: Ink::Text };
const SMALL: Style = Style { size: 7.8, bold: false, ink: Ink::Muted };
const TITLE: Style = Style { size: 18.0, bold: true, ..BODY };
const HEADING: Style = Style { size: 13.0, bold: true, ..BODY };
const SUBHEADING: Style = Style { size: 10.0, bold: true, ..BODY };

/// Blocks flow down the pages.
struct Pages<'a> {
    fonts: &'a Fonts,
    lang: crate::Lang,
    done: Vec<Vec<Shape>>,
    page: Vec<Shape>,
    y: f32,
    outline: Outline,
}

impl Pages<'_> {
    fn add(&mut self, shape: Shape) {
        self.page.push(shape);
    }

    /// Starts a new page if less than `height` is left, and says whether it did.
    fn need(&mut self, height: f32) -> bool {
        let turn = self.y + height > BOTTOM && !self.page.is_empty();
        if turn {
            self.done.push(std::mem::take(&mut self.page));
            self.y = TOP;
        }
        turn
    }

    fn text(&mut self, text: &str, style: Style, indent: f32) {
        for line in self.fonts.wrap(text, style, WIDTH - indent) {
            self.need(style.leading());
            self.add(Shape::text(LEFT + indent, self.y, line, style));
            self.y += style.leading();
        }
    }

    /// Lines of text on a tinted ground, with a stripe at the left.
    fn boxed(&mut self, parts: &[(&str, Style)], (ground, stripe): (Colour, Colour)) {
        let fonts = self.fonts;
        let lines = parts.iter().flat_map(|&(text, style)| {
            fonts.wrap(text, style, WIDTH - 22.0).into_iter().map(move |line| (line, style))
        });
        let lines: Vec<_> = lines.take(40).collect();
        let height = lines.iter().map(|line| line.1.leading()).sum::<f32>() + 12.0;
        self.need(height + 3.0);
        self.y += 3.0;
        self.add(Shape::rectangle(LEFT, self.y, WIDTH, height, ground));
        self.add(Shape::rectangle(LEFT, self.y, 3.0, height, stripe));
        self.y += 6.0;
        for (line, style) in lines {
            self.add(Shape::text(LEFT + 12.0, self.y, line, style));
            self.y += style.leading();
        }
        self.y += 12.0;
    }

    fn chart(&mut self, chart: &Chart) {
        self.need(CHART_HEIGHT + 6.0);
        let size = (chart::SIZE.0 * chart::VECTOR_SCALE, chart::SIZE.1 * chart::VECTOR_SCALE);
        let backend = Backend {
            shapes: &mut self.page,
            fonts: self.fonts,
            origin: (LEFT, self.y + 6.0),
            size,
            points_per_pixel: WIDTH / size.0 as f32,
        };
        chart.draw(&backend.into_drawing_area(), Look::framed(chart::VECTOR_SCALE.into()));
        self.y += CHART_HEIGHT + 12.0;
    }

    /// The room that the start of `blocks` needs, so that no heading ends a page.
    fn start_of(&self, blocks: &[Block]) -> f32 {
        match blocks {
            [Block::Heading(_) | Block::Subheading(_), rest @ ..] => 34.0 + self.start_of(rest),
            [Block::Paragraph(_), Block::Table(table), ..] => 28.0 + self.table_start(table),
            [Block::Table(table), ..] => self.table_start(table),
            [Block::Chart(_), ..] => CHART_HEIGHT + 6.0,
            _ => 40.0,
        }
    }

    fn blocks(&mut self, blocks: &[Block]) {
        for (index, block) in blocks.iter().enumerate() {
            match block {
                Block::Heading(text) | Block::Subheading(text) => {
                    let is_main = matches!(block, Block::Heading(_));
                    self.need(self.start_of(&blocks[index..]));
                    self.y += if self.page.is_empty() {
                        0.0
                    } else if is_main {
                        13.0
                    } else {
                        7.0
                    };
                    if is_main {
                        self.outline.push_child(OutlineNode::new(
                            text.clone(),
                            XyzDestination::new(self.done.len(), Point::from_xy(0.0, self.y - 8.0)),
                        ));
                    }
                    self.text(text, if is_main { HEADING } else { SUBHEADING }, 0.0);
                    self.y += 2.0;
                }
                Block::Paragraph(text) | Block::Remark(text) => {
                    self.text(text, if matches!(block, Block::Remark(_)) { SMALL } else { BODY }, 0.0);
                    self.y += 3.0;
                }
                Block::Warning(text) => self.boxed(&[(text, BODY)], WARNING),
                Block::Answer([what, figure, verdict]) => {
                    let parts = [
                        (what.as_str(), BODY),
                        (figure, Style { size: 21.0, ..TITLE }),
                        (verdict, Style { bold: true, ..BODY }),
                    ];
                    self.boxed(&parts, (TINT, colour(Ink::Method(deponat_core::Method::ThreePhase))));
                }
                Block::List(items) => {
                    for item in items {
                        self.need(2.0 * BODY.leading());
                        self.add(Shape::text(LEFT + 1.0, self.y, "•".into(), BODY));
                        self.text(item, BODY, 11.0);
                        self.y += 3.0;
                    }
                    self.y += 3.0;
                }
                Block::Table(table) => self.table(table),
                Block::Chart(chart) => self.chart(chart),
                // An overlong first page runs on without leaving the second nearly empty.
                Block::PageBreak => drop(self.done.is_empty().then(|| self.need(PAGE.1))),
            }
        }
    }
}

/// The running head and the foot of one page.
fn margins(report: &Report, fonts: &Fonts, number: usize, count: usize) -> Vec<Shape> {
    let right = |y: f32, text: String| Shape::text(LEFT + WIDTH - fonts.width(&text, SMALL), y, text, SMALL);
    let foot = BOTTOM + 20.0;
    let mut shapes = vec![
        Shape::rule(LEFT, foot - 4.0, WIDTH, Ink::Grid),
        Shape::text(LEFT, foot, report.footer.clone(), SMALL),
        right(foot, tr!(report.lang, "Page {number} of {count}", "Seite {number} von {count}")),
    ];
    if number > 1 {
        let lines = fonts.wrap(&report.title, SMALL, WIDTH - fonts.width(&report.subtitle, SMALL) - 30.0);
        let title = format!("{}{}", lines[0], if lines.len() > 1 { " …" } else { "" });
        shapes.extend([Shape::text(LEFT, TOP - 28.0, title, SMALL), right(TOP - 28.0, report.subtitle.clone())]);
    }
    shapes
}

pub fn write(report: &Report, project_file: &str) -> Result<Vec<u8>, ExportError> {
    let fonts = Fonts::load()?;
    let mut pages = Pages {
        fonts: &fonts,
        lang: report.lang,
        done: Vec::new(),
        page: Vec::new(),
        y: TOP - 8.0,
        outline: Outline::new(),
    };
    pages.text(&report.subtitle, Style { ink: Ink::Muted, ..SUBHEADING }, 0.0);
    pages.text(&report.title, if report.title.len() > 90 { HEADING } else { TITLE }, 0.0);
    pages.y += 4.0;
    pages.blocks(&report.blocks);
    pages.y += 6.0;
    let attached = tr!(
        report.lang,
        "The project file is attached to this PDF. Drop the PDF on Deponat to reopen it with every input.",
        "Die Projektdatei ist diesem PDF angehängt. Ziehen Sie das PDF auf Deponat, um es mit allen Eingaben wieder zu öffnen."
    );
    pages.text(&attached, SMALL, 0.0);
    pages.need(PAGE.1);

    let mut document = krilla::Document::new();
    for (index, shapes) in pages.done.iter().enumerate() {
        let mut page = document.start_page_with(PageSettings::from_wh(PAGE.0, PAGE.1).unwrap_or_default());
        let mut surface = page.surface();
        shapes
            .iter()
            .chain(&margins(report, &fonts, index + 1, pages.done.len()))
            .for_each(|shape| shape.draw(&mut surface, &fonts));
    }
    let title: String =
        format!("{}: {}", report.subtitle, report.title).chars().filter(|c| !c.is_control()).take(300).collect();
    document.set_metadata(Metadata::new().title(title).language(report.lang.tag().into()).creator("Deponat".into()));
    document.set_outline(pages.outline);
    document.embed_file(EmbeddedFile {
        path: "project.deponat.json".into(),
        mime_type: MimeType::new("application/json"),
        description: Some(report.footer.clone()),
        association_kind: AssociationKind::Source,
        data: project_file.as_bytes().to_vec().into(),
        modification_date: None,
        compress: Some(true),
        location: None,
    });
    document.finish().map_err(|error| ExportError(format!("{error:?}")))
}
