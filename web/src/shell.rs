//! The frame around the pages: header, navigation, the state of saving, and what listens to the whole window.

use std::sync::Arc;

use deponat_files::import::Kind;
use deponat_report::{Lang, text};
use leptos::ev;
use leptos::prelude::*;

use crate::route::Page;
use crate::store::library::{self, Failure};
use crate::store::{app, lang, t};
use crate::ui::{self, button, nothing, primary, styled_button, when};
use crate::{import, offline, pages, route};

pub fn shell() -> AnyView {
    app().start_from(library::current());
    listen();
    app().open_shared();
    let offline = offline::watch();
    Effect::new(|| {
        let (language, page) = (app().language.get(), app().page.get());
        document().document_element().map(|root| root.set_attribute("lang", language.tag()));
        document().set_title(&format!("{} – Deponat", page.title(language)));
    });
    when(|| app().language.get(), move |_| frame(offline))
}

fn listen() {
    window_event_listener(ev::hashchange, |_| {
        if route::fragment().starts_with(route::EMBEDDED) {
            return drop(window().location().reload());
        }
        app().open_shared();
        app().show(Page::current());
    });
    window_event_listener(ev::storage, |_| app().check_other_tabs());
    window_event_listener(ev::click, |event| ui::act_on_figure(&event));
    window_event_listener(ev::focusout, |_| app().history.write_untracked().end_run());
    window_event_listener(ev::beforeunload, |event| {
        if app().keeping.read_untracked().is_at_risk() {
            event.prevent_default();
        }
    });
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, |event| {
        if let Some(file) = event.data_transfer().and_then(|transfer| transfer.files()?.get(0)) {
            event.prevent_default();
            import::open_file(file, Kind::Deposits);
        }
    });
    window_event_listener(ev::paste, |event| import::on_paste(&event));
    window_event_listener(ev::keydown, |event| {
        if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || app().modal.read_untracked().is_some() {
            return;
        }
        match (event.key().to_ascii_lowercase().as_str(), event.shift_key()) {
            ("z", false) => app().undo(),
            ("z", true) | ("y", _) => app().redo(),
            ("s", _) => app().save_to_file(),
            _ => return,
        }
        event.prevent_default();
    });
}

fn frame(offline: offline::Watch) -> AnyView {
    let other = lang().pick(Lang::De, Lang::En);
    let link = |page: Page| {
        let current = move || (app().page.get() == page).then_some("page");
        view! { <a href=page.address() aria-current=current>{page.title(lang())}</a> }
    };
    let page = |page: Page| {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        pages::page(page)
    };
    view! {
        <header class="top">
            <div class="bar-one">
                {styled_button("button skip", t("Skip to content", "Zum Inhalt").into(), Arc::new(|| crate::host::reveal("content")))}
                <a class="brand" href="#/results">"Deponat"</a>
                <a class="site-switch" href=Page::Projects.address()>
                    <small>{Page::Projects.title(lang())}</small>
                    <span>{|| app().draft(|draft| text::site_name(draft, lang()))}</span>
                </a>
                {saving()}
                <button type="button" class="button quiet" lang=other.tag() on:click=move |_| app().switch_language(other)>
                    {other.pick("English", "Deutsch")}
                </button>
            </div>
            <nav aria-label=t("Pages", "Seiten")>
                <div class="path">{Page::PATH.map(link)}</div>
                <div class="off-path">{Page::ASIDE.map(link)}</div>
            </nav>
        </header>
        <main id="content" tabindex="-1">
            {offline.update_banner()}
            {when(|| app().keeping.read().is_shared_link(), shared_banner)}
            {when(|| app().keeping.read().failure, storage_banner)}
            {when(|| app().project.read().example && !app().keeping.read().is_shared_link() && app().page.get() != Page::Projects, example_banner)}
            {when(|| app().page.get(), page)}
        </main>
        <footer>
            {t("Deponat calculates in your browser. Your data stay on this device.", "Deponat rechnet in Ihrem Browser. Ihre Daten bleiben auf diesem Gerät.")}
            {format!(" Version {}. ", deponat_files::project::PROGRAM_VERSION)}
            {offline.status()}
        </footer>
        {ui::notice_host()}
        {ui::modal_host()}
    }
    .into_any()
}

/// Browsers may wipe their storage, Safari after a week without a visit, so only a file counts as saved.
fn saving() -> AnyView {
    when(
        || app().keeping.read().unfiled,
        |unfiled| {
            let label = if unfiled {
                t("Not yet in a file: save", "Noch nicht als Datei gesichert: speichern")
            } else {
                t("Save to file", "Als Datei speichern")
            };
            styled_button(
                if unfiled { "button unfiled" } else { "button quiet" },
                label.into(),
                Arc::new(|| app().save_to_file()),
            )
        },
    )
}

pub fn banner(class: &'static str, text: &'static str, actions: Vec<AnyView>) -> AnyView {
    view! { <div class=class role=class.contains("problem").then_some("alert")><p>{text}</p>{ui::row(actions)}</div> }
        .into_any()
}

fn storage_banner(failure: Option<Failure>) -> AnyView {
    let save = || primary(t("Save to file", "Als Datei speichern"), || app().save_to_file());
    let (text, actions) = match failure {
        None => return nothing(),
        Some(Failure::Blocked) => (
            t(
                "This browser blocks storage, so your entries are lost when you close the page. Save them to a file.",
                "Dieser Browser sperrt den Speicher; Ihre Eingaben gehen beim Schließen verloren. Speichern Sie sie als Datei.",
            ),
            vec![save()],
        ),
        Some(Failure::Full) => (
            t(
                "The browser's storage is full, so your latest changes are not stored. Save them to a file, or delete a site that you no longer need.",
                "Der Speicher des Browsers ist voll; Ihre letzten Änderungen sind nicht gespeichert. Speichern Sie sie als Datei oder löschen Sie eine nicht mehr benötigte Deponie.",
            ),
            vec![save()],
        ),
        Some(Failure::Conflict) => (
            t(
                "This site was changed in another tab. Nothing is overwritten: changes in this tab are not stored until you choose.",
                "Diese Deponie wurde in einem anderen Tab geändert. Nichts wird überschrieben: Änderungen in diesem Tab werden erst gespeichert, wenn Sie wählen.",
            ),
            vec![
                button(t("Load the other tab's version", "Stand des anderen Tabs laden"), || {
                    app().start_from(app().keeping.get_untracked().id)
                }),
                button(t("Keep this version as a copy", "Diesen Stand als Kopie behalten"), || app().keep_as_copy()),
            ],
        ),
    };
    banner("banner problem", text, actions)
}

fn example_banner(is_example: bool) -> AnyView {
    if !is_example {
        return nothing();
    }
    let adopt = |edited: bool| match edited {
        true => button(t("This is my own site now", "Das ist jetzt meine eigene Deponie"), || {
            app().edit_project(None, |project| project.example = false)
        }),
        false => nothing(),
    };
    banner(
        "banner",
        t(
            "This is an example. Deponat estimates a landfill's methane from its deposits, by three methods.",
            "Dies ist ein Beispiel. Deponat schätzt das Methan einer Deponie aus ihren Ablagerungen, mit drei Methoden.",
        ),
        vec![
            primary(t("Start with your own site", "Eigene Deponie anlegen"), || app().start_own_site()),
            when(|| app().page.get() == Page::Site, adopt),
        ],
    )
}

fn shared_banner(is_shared: bool) -> AnyView {
    if !is_shared {
        return nothing();
    }
    let text = t(
        "This site comes from a link. Your own sites are untouched; if you edit this one, it is stored beside them.",
        "Diese Deponie stammt aus einem Link. Ihre eigenen bleiben unberührt; wenn Sie diese bearbeiten, wird sie daneben gespeichert.",
    );
    let back = || {
        app().start_from(library::current());
        Page::Projects.go();
    };
    banner("banner", text, vec![button(t("To my own sites", "Zu meinen Deponien"), back)])
}
