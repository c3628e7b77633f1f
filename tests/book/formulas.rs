//! Reads every formula in the prose, and checks those between plain numbers exactly.

use crate::pages::{self, Page};
use pulldown_cmark::{Event, Parser, Tag};
use std::io::Write;
use surds::{Calculator, ErrorKind, Precision, Surd};

const RELATIONS: [&str; 10] =
    ["=", "<", ">", r"\ne", r"\neq", r"\le", r"\leq", r"\ge", r"\geq", r"\approx"];

/// Commands that stand for something other than one particular number.
const SYMBOLS: &[&str] = &[
    r"\alpha", r"\beta", r"\gamma", r"\delta", r"\omega", r"\equiv", r"\to", r"\theta",
    r"\varphi", r"\Phi", r"\dots", r"\cdots", r"\pm", r"\text", r"\sum", r"\rho",
];

/// Each formula with its offset in the page. Dollar signs in code do not count.
fn formulas(page: &Page) -> Vec<(usize, String)> {
    let mut prose = page.text.clone();
    for (event, range) in Parser::new(&page.text).into_offset_iter() {
        if matches!(event, Event::Code(_) | Event::Start(Tag::CodeBlock(_))) {
            prose.replace_range(range.clone(), &" ".repeat(range.len()));
        }
    }
    let (mut found, mut at) = (Vec::new(), 0);
    while let Some(gap) = prose[at..].find('$') {
        let fence = if prose[at + gap..].starts_with("$$") { "$$" } else { "$" };
        let start = at + gap + fence.len();
        let length = prose[start..].find(fence);
        let length =
            length.unwrap_or_else(|| panic!("{}: unclosed formula", page.place(start)));
        found.push((start, prose[start..start + length].to_string()));
        at = start + length + fence.len();
    }
    found
}

/// Splits TeX into commands and single characters.
fn atoms(tex: &str) -> Vec<&str> {
    let (mut atoms, mut rest) = (Vec::new(), tex);
    while let Some(first) = rest.chars().next() {
        let letters =
            |name: &str| name.bytes().take_while(u8::is_ascii_alphabetic).count();
        let length = rest
            .strip_prefix('\\')
            .map_or(first.len_utf8(), |name| 1 + letters(name).max(1));
        atoms.push(&rest[..length]);
        rest = &rest[length..];
    }
    atoms
}

fn is_numeric(side: &str) -> bool {
    let atoms = atoms(side);
    let letter = |atom: &str| atom != "i" && atom.starts_with(char::is_alphabetic);
    let symbol = |atom: &&str| letter(atom) || SYMBOLS.contains(atom);
    let is_point = side.trim().starts_with('(') && side.contains(", ");
    !is_point && !atoms.iter().any(symbol) && ![r"\zeta", ""].contains(&side.trim())
}

/// Rewrites `\turn{a}{b}`, which is drawn as a power of 1, as the root of unity it means.
fn expand_turns(tex: &str) -> String {
    let mut pieces = tex.split(r"\turn{");
    let first = pieces.next().unwrap_or("").to_string();
    pieces.fold(first, |done, piece| {
        let (top, rest) = piece.split_once("}{").expect(r"\turn takes two arguments");
        let (bottom, rest) = rest.split_once('}').expect(r"\turn takes two arguments");
        format!(r"{done}\zeta_{{{bottom}}}^{{{top}}}{rest}")
    })
}

/// Takes out each `\why{…}`, the reason that stands beside a line.
fn without_reasons(tex: &str) -> String {
    let mut pieces = tex.split(r"\why{");
    let first = pieces.next().unwrap_or("").to_string();
    pieces.fold(first, |done, piece| {
        done + piece.split_once('}').expect("a reason ends").1
    })
}

/// The chains of a formula: each side, with the relation that comes before it.
fn chains(tex: &str) -> Vec<Vec<(String, String)>> {
    let tex = expand_turns(&without_reasons(tex))
        .replace(r"\begin{aligned}", "")
        .replace(r"\end{aligned}", "");
    let tex = tex.replace('&', "");
    let (atoms, mut chains) = (atoms(&tex), vec![vec![<(String, String)>::default()]]);
    for (k, &atom) in atoms.iter().enumerate() {
        let next = atoms[k + 1..].iter().find(|atom| !atom.trim().is_empty());
        let continues = next
            .is_some_and(|next| RELATIONS.contains(next) || ["+", "-"].contains(next));
        let chain = chains.last_mut().unwrap();
        match atom {
            r"\\" if continues => {}
            r"\\" | r"\quad" | r"\qquad" => chains.push(vec![Default::default()]),
            _ if RELATIONS.contains(&atom) => chain.push((atom.into(), String::new())),
            _ => chain.last_mut().unwrap().1 += atom,
        }
    }
    for (_, side) in chains.iter_mut().flatten() {
        *side = side.trim().trim_end_matches(['.', ',']).into();
    }
    chains
}

/// `\approx` claims that its right side is correctly rounded.
fn holds(left: &str, relation: &str, right: &str) -> Result<bool, surds::Error> {
    if relation == r"\approx" {
        let places = right.split_once('.').map_or(0, |(_, after)| after.len() as u32);
        return Ok(
            left.parse::<Surd>()?.to_decimal(Precision::Places(places))? == right
        );
    }
    let answer = Calculator::new().evaluate(&format!("{left} {relation} {right}"))?;
    Ok(answer.and_then(|answer| answer.truth()) == Some(true))
}

/// Checks one formula, and counts the relations in it that were between numbers.
fn check(tex: &str) -> Result<usize, String> {
    let marked =
        tex.trim().strip_prefix(r"\wrong{").and_then(|rest| rest.strip_suffix('}'));
    let (mut count, mut false_one) = (0, None);
    for chain in chains(marked.unwrap_or(tex)) {
        for (_, side) in chain.iter().filter(|(_, side)| is_numeric(side)) {
            // A number may be mentioned without having a value, as 0^0 is. It must be legible.
            match side.parse::<Surd>() {
                Err(e) if e.kind() == ErrorKind::Syntax => {
                    return Err(format!("unreadable: {e}"));
                }
                _ => {}
            }
        }
        for ((_, left), (relation, right)) in chain.iter().zip(&chain[1..]) {
            if is_numeric(left) && is_numeric(right) {
                count += 1;
                if !holds(left, relation, right)
                    .map_err(|e| format!("cannot be checked: {e}"))?
                {
                    false_one = Some(format!("false: {left} {relation} {right}"));
                }
            }
        }
    }
    match (false_one, marked) {
        (Some(complaint), None) => Err(complaint),
        (None, Some(_)) => Err("marked as wrong, but not false".into()),
        _ => Ok(count),
    }
}

fn check_page(page: &Page) -> Vec<Result<usize, String>> {
    let one = |(at, tex): (usize, String)| {
        check(&tex).map_err(|e| format!("{}: {e} in ${tex}$", page.place(at)))
    };
    formulas(page).into_iter().map(one).collect()
}

#[test]
fn every_numeric_formula_is_true() {
    let outcomes: Vec<_> = pages::all().iter().flat_map(check_page).collect();
    let faults: Vec<&str> =
        outcomes.iter().filter_map(|o| Some(o.as_ref().err()?.as_str())).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
    let checked: usize = outcomes.iter().flatten().sum();
    // The book has far more, so a fall to this means that the checker has gone blind.
    assert!(checked > 300, "only {checked} relations were checked");
    // Written directly, so that the test harness does not hide it.
    let report =
        format!("checked {checked} numeric relations in {} formulas\n", outcomes.len());
    std::io::stderr().write_all(report.as_bytes()).unwrap();
}

#[test]
fn the_checker_can_tell() {
    let aligned = |last| {
        format!(r"\begin{{aligned}} \sqrt8 &= 2\sqrt2 \\ &< {last}. \end{{aligned}}")
    };
    assert_eq!(check(&aligned("3")), Ok(2));
    assert_eq!(check(r"x = 1 + 1 = 2, \qquad \turn{1}{2} = -1"), Ok(2));
    assert_eq!(check(r"\wrong{1 + 1 = 3}"), Ok(1));
    assert_eq!(check(r"\sqrt2 \approx 1.414"), Ok(1));
    assert_eq!(check("a + b = 3"), Ok(0));
    for bad in [
        &aligned("2"),
        &aligned(r"3 && \why{a reason} \\ &= 4"),
        r"\wrong{1 = 1}",
        r"\log 1 = 0",
        "1 +",
        r"\sqrt2 \approx 1.415",
        "1/0 = 1",
    ] {
        assert!(check(bad).is_err(), "{bad}");
    }
    let page = Page { path: "page.md".into(), text: "`$`\n\nSo $2 + 2 = 5$.".into() };
    assert!(check_page(&page)[0].as_ref().unwrap_err().starts_with("page.md:3: false"));
}
