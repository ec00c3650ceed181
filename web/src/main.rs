//! Deponat's browser app. It collects text into a draft and shows what `deponat-report` makes of the results.

mod grid;
mod host;
mod import;
mod jobs;
mod pages;
mod route;
mod shell;
mod store;
mod ui;

fn main() {
    leptos::mount::mount_to_body(shell::shell);
}
