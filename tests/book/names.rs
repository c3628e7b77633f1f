//! Builds the index of public names from the library blocks.

use crate::pages::{self, Page, keep_current};
use pulldown_cmark::{Event, Parser, Tag};
use std::collections::BTreeMap;

/// A link to the section that contains `offset`.
pub fn link(page: &Page, offset: usize) -> String {
    let events = Parser::new(&page.text[..offset]).into_offset_iter();
    let headings =
        events.filter(|(event, _)| matches!(event, Event::Start(Tag::Heading { .. })));
    let heading = page.text[headings.last().unwrap().1]
        .trim_start_matches('#')
        .trim()
        .to_lowercase();
    let anchor = heading
        .replace(' ', "-")
        .replace(|c: char| !c.is_alphanumeric() && c != '-', "");
    format!("../{}#{anchor}", page.path.trim_start_matches("book/"))
}

pub fn words(line: &str) -> Vec<&str> {
    line.split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| !word.is_empty())
        .collect()
}

#[test]
fn the_index_lists_every_public_name() {
    let mut types: BTreeMap<String, String> = BTreeMap::new();
    let mut members: BTreeMap<String, BTreeMap<String, String>> = BTreeMap::new();
    for page in pages::all() {
        for block in page.blocks("rust,library") {
            let (link, mut owner) = (link(&page, block.start), "");
            let mut add = |owner: &str, name: &str| {
                members
                    .entry(owner.into())
                    .or_default()
                    .insert(name.into(), link.clone());
            };
            for line in page.text[block].lines().filter(|line| {
                !line.starts_with("macro_rules") && !line.starts_with("use ")
            }) {
                match words(line)[..] {
                    ["pub", "struct" | "enum", name, ..] => {
                        _ = types.insert(name.into(), link.clone())
                    }
                    ["pub", "fn", name, ..] if line.starts_with("pub") => {
                        _ = types.insert(name.into(), link.clone())
                    }
                    ["pub", "fn", name, ..] if !line.contains('$') => add(owner, name),
                    ["impl", name, ..]
                        if name != "a"
                            && !line.contains(['$', '<'])
                            && !line.contains(" for ") =>
                    {
                        owner = name
                    }
                    ["impl", name, "_"] | ["impl", "a", name, "a"] => owner = name,
                    ["impl", name @ ("Real" | "Ratio"), ..] if line.ends_with(';') => {
                        owner = name
                    }
                    ["ring", owner, ..] if line.starts_with("ring!") => {
                        ["try_add", "try_sub", "try_mul"]
                            .into_iter()
                            .for_each(|twin| add(owner, twin))
                    }
                    ["operator", "Real", "Rem", ..] => add("Real", "try_rem"),
                    ["num_traits", ref owners @ ..]
                        if line.starts_with("num_traits!") =>
                    {
                        owners.iter().for_each(|owner| add(owner, "is_zero"))
                    }
                    ["field", owner, ..] if line.starts_with("field!") => {
                        add(owner, "try_div")
                    }
                    _ => {}
                }
            }
        }
    }
    let mut index = String::from(
        "# Index of names\n\nEach public type and method, linked to the place that defines it. \
         The traits that they\nimplement are listed in [The crate](crate.md#traits).\n\n\
         | type | methods |\n|---|---|\n",
    );
    for (name, link) in &types {
        let methods = members.get(name).into_iter().flatten();
        let methods: Vec<_> =
            methods.map(|(name, link)| format!("[`{name}`]({link})")).collect();
        index += &format!("| [`{name}`]({link}) | {} |\n", methods.join(", "));
    }
    assert_eq!(members.keys().find(|owner| !types.contains_key(*owner)), None);
    keep_current("book/reference/names.md", &index);
}
