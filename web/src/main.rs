//! Deponat's browser app. It collects text into a draft and shows what `deponat-report` makes of the results.

mod banners;
mod embed;
mod grid;
mod host;
mod import;
mod jobs;
mod offline;
mod pages;
mod rest;
mod route;
mod shell;
mod store;
mod ui;

use leptos::prelude::*;

use store::{app, library};

fn mount(view: impl FnOnce() -> AnyView + 'static) {
    leptos::mount::mount_to_body(view);
    document().get_element_by_id("loading").inspect(|loading| loading.remove());
}

fn main() {
    let fragment = route::fragment();
    if let Some(address) = fragment.strip_prefix(route::EMBEDDED).map(String::from) {
        rest::with(|rest| mount(move || (rest.embed)(&address)));
    } else if (fragment.is_empty() || fragment == route::Page::Results.address()) && library::ids().is_empty() {
        mount(|| {
            app().show_example();
            shell::shell()
        });
        set_timeout(|| rest::with(|_| ()), std::time::Duration::ZERO);
    } else {
        rest::with(|rest| {
            mount(move || {
                (rest.start_from)(app(), library::current());
                (rest.open_shared)(app());
                shell::shell()
            })
        });
    }
}
