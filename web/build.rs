//! Turns the operator's guides in `docs/` into HTML, so that the app and the repository show the same text.

use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for name in ["guide", "anleitung"] {
        let source = format!("../docs/{name}.md");
        println!("cargo::rerun-if-changed={source}");
        let markdown = fs::read_to_string(&source)?;
        // The page has its own title.
        let body = markdown.split_once('\n').map_or("", |(_title, body)| body);
        let mut html = String::new();
        pulldown_cmark::html::push_html(
            &mut html,
            pulldown_cmark::Parser::new_ext(body, pulldown_cmark::Options::ENABLE_TABLES),
        );
        fs::write(Path::new(&env::var("OUT_DIR")?).join(format!("{name}.html")), html)?;
    }
    Ok(())
}
