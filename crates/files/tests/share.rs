//! Share links.

#[path = "../../../tests/support/sites.rs"]
mod sites;

use base64::Engine;
use deponat_files::Project;
use deponat_files::share::{LinkError, pack, unpack};
use proptest::prelude::*;
use sites::{any_site, seeded};

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_link_opens_whole_or_not_at_all(site in any_site(), index in any::<prop::sample::Index>(), other in "[A-Za-z0-9%ü/]") {
        let project = Project::from(site);
        let link = pack(&project).unwrap();
        prop_assert_eq!(&unpack(&format!("{link}).")).unwrap().project, &project);
        let position = index.index(link.len());
        prop_assert_eq!(unpack(&link[..position]), Err(LinkError::CutOff));
        let altered = unpack(&[&link[..position], &other, &link[position + 1..]].concat());
        prop_assert!(altered.is_err() || altered.unwrap().project == project);
    }
}

#[test]
fn a_link_of_version_1_opens_whole() {
    let project = Project::open(include_str!("../../../tests/fixtures/project-v1.json"));
    assert_eq!(unpack(include_str!("../../../tests/fixtures/link-v1.txt").trim()).ok(), Some(project.unwrap()));
}

#[test]
fn oversized_and_newer_links_are_refused() {
    let bomb = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 6_000_000], 6);
    assert_eq!(
        unpack(&format!("1/{}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(bomb))),
        Err(LinkError::TooLarge)
    );
    assert_eq!(unpack(&"1/A".repeat(30_000)), Err(LinkError::TooLarge));
    assert_eq!(unpack("2/abc"), Err(LinkError::Newer));
    let mut project = Project::default();
    project.site.name = (0..40_000_u64).map(|number| (number * number * 7919 % 100_003).to_string()).collect();
    assert_eq!(pack(&project), Err(LinkError::TooLarge));
}
