//! Deponat's browser app. It collects text into a draft and shows what `deponat-report` makes of the results.

mod embed;
mod grid;
mod host;
mod import;
mod jobs;
mod offline;
mod pages;
mod route;
mod shell;
mod store;
mod ui;

fn main() {
    leptos::mount::mount_to_body(|| match route::fragment().strip_prefix(route::EMBEDDED) {
        Some(address) => embed::view(address),
        None => shell::shell(),
    });
    leptos::prelude::document().get_element_by_id("loading").inspect(|loading| loading.remove());
}
