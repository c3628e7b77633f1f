//! Two habits of the library's code that clippy has no lint for.

use crate::names::words;
use crate::pages;
use std::collections::BTreeMap;

/// Each line of library code, with its place. A seam has the same names twice, on purpose.
fn library_lines(with_seams: bool) -> Vec<(String, String)> {
    let mut lines = Vec::new();
    for page in pages::all() {
        for block in page.blocks("rust,library") {
            let fence = page.text[..block.start].lines().last().unwrap_or("");
            if with_seams
                || !(fence.contains("seam=")
                    || page.text[block.clone()].contains("seam="))
            {
                let place = page.place(block.start);
                lines.extend(
                    page.text[block].lines().map(|line| (place.clone(), line.into())),
                );
            }
        }
    }
    lines
}

#[test]
fn no_two_types_or_thresholds_share_a_name() {
    let mut homes = BTreeMap::new();
    for (place, line) in library_lines(false) {
        let item = line.trim_start_matches("pub(crate) ").trim_start_matches("pub ");
        if !item.starts_with(' ')
            && let ["struct" | "enum" | "type" | "trait" | "const", name, ..] =
                words(item)[..]
            && let Some(other) = homes.insert(name.to_string(), place.clone())
        {
            panic!("{name} is defined at both {other} and {place}");
        }
    }
    assert!(homes.len() > 200);
}

#[test]
fn no_line_sets_two_names_from_two_expressions() {
    let lines = library_lines(true);
    for pair in lines.windows(2) {
        let [(place, line), (_, next)] = pair else { continue };
        let statement = format!("{} {}", line.trim(), next.trim());
        let Some((names, value)) = statement.split_once(") = (") else { continue };
        let is_tuple =
            names.trim_start_matches("let ").starts_with('(') && names.contains(',');
        let mut depth = 0;
        let mut first_bracket = value.chars().map_while(|c| {
            depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
            (depth >= 0).then_some((c, depth))
        });
        assert!(
            !(is_tuple && first_bracket.any(|at| at == (',', 0))),
            "{place}: {statement}"
        );
    }
}
