//! Attempts at an answer, and what a teacher would say of each.

use surds::{ErrorKind, Mark, Verdict};

/// Each row has a model answer, an attempt, its mark, and a word of the advice.
const TABLE: &str = include_str!("data/marking.tsv");

#[test]
fn each_attempt_gets_its_mark_and_its_advice() {
    let mut faults = Vec::new();
    for row in TABLE.lines().skip(1) {
        let fields = Vec::from_iter(row.split('\t'));
        let [model, attempt, mark] = [fields[0], fields[1], fields[2]];
        let verdict =
            Verdict::of(attempt, model).unwrap_or_else(|e| panic!("{row}: {e}"));
        let advice = verdict.advice().unwrap_or("");
        let is_advised = fields.get(3).is_none_or(|word| advice.contains(word));
        if format!("{:?}", verdict.mark()) != mark || !is_advised {
            faults.push(format!("{row}: {verdict}"));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn a_doubtful_reading_is_noted_on_either_side() {
    let verdict = Verdict::of("5/5sqrt5", "√5").unwrap();
    assert!(verdict.notes()[0].starts_with("a/bc"), "{verdict:?}");
    assert!(verdict.to_json("").contains("a/bc"));
    let verdict = Verdict::of("√3/2", "1/2√3").unwrap();
    assert!(verdict.notes()[0].starts_with("in the model answer"), "{verdict:?}");
    assert_eq!(Verdict::of("1 ± 1/2√3", "1 ± √3/2").unwrap().notes().len(), 1);
}

#[test]
fn what_cannot_be_marked_is_an_error_with_a_place() {
    for (attempt, model, kind) in [
        ("√2/", "√2/2", ErrorKind::Syntax),
        ("", "1", ErrorKind::Syntax),
        (";", "1", ErrorKind::Syntax),
        ("1,5", "3/2", ErrorKind::Syntax),
        ("1,000", "1000", ErrorKind::Syntax),
        ("(1, 2)", "1; 2", ErrorKind::Syntax),
        ("2x", "2", ErrorKind::Syntax),
        ("let x = 2", "2", ErrorKind::Syntax),
        ("√4 = 2", "2", ErrorKind::Domain),
        ("x = ±1/0", "2", ErrorKind::DivisionByZero),
    ] {
        let error = Mark::of(attempt, model).unwrap_err();
        assert_eq!(error.kind(), kind, "{attempt}");
        assert!(attempt.get(error.span().unwrap()).is_some(), "{attempt}");
    }
    for model in ["solve(x^2 > 1)", "solve(x = x)", "minpoly(√2)"] {
        assert_eq!(Mark::of("1", model).unwrap_err().kind(), ErrorKind::Domain);
    }
}
