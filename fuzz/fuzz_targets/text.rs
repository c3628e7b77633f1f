//! Any text gives an answer or an error, and every number, solution and angle reads back.
//! Each line is also marked against itself, or against what follows an `@`.
#![no_main]

use surds::{
    Angle, Answer, Calculator, ErrorKind, Format, Limit, Limits, Precision, Style,
    Surd, Verdict,
};

fn check_reading(answer: &Answer, limits: Limits, format: Format) {
    let text = limits.apply(|| answer.to_text(format));
    if let Some(angle) = answer.angle() {
        let back: Angle = text.parse().unwrap();
        assert!(
            limits.apply(|| back.try_cmp(&angle)).map_or(true, |order| order.is_eq())
        );
    }
    let solutions = answer.roots().into_iter().flat_map(|roots| roots.iter());
    let numbers = answer.surd().into_iter().chain(solutions.map(|(x, _)| x));
    for (x, text) in numbers.zip(text.split(';')) {
        let back = match text.parse::<Surd>() {
            // As the manual warns, a text may name a higher order than its number holds.
            Err(error) if error.kind() == ErrorKind::Limit(Limit::RootOrder) => {
                continue;
            }
            outcome => outcome.unwrap(),
        };
        assert_ne!(limits.apply(|| back.try_eq(x)), Ok(false));
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let limits = Limits::default().with(Limit::Work, 5_000_000).with(Limit::Terms, 500);
    let styles = [Style::Standard, Style::Radicals, Style::Short, Style::Readable];
    let mut calculator = Calculator::new()
        .with_steps(text.len().is_multiple_of(4))
        .with_decimal_solutions(text.len().is_multiple_of(3))
        .with_style(styles[text.len() / 4 % 4]);
    for line in text.lines() {
        if let Some((attempt, model)) = line.split_once('@') {
            let _ = limits.apply(|| Verdict::of(attempt, model));
            continue;
        }
        let _ = limits.apply(|| Verdict::of(line, line));
        match limits.apply(|| calculator.evaluate(line)) {
            Err(error) => {
                assert!(line.get(error.span().unwrap()).is_some());
                let is_unsafe = |c: char| c.is_control() && c != '\n';
                assert!(!error.report(line).contains(is_unsafe));
            }
            Ok(None) => {}
            Ok(Some(answer)) => {
                let _ =
                    limits.apply(|| answer.to_json(line, Some(Precision::Digits(5))));
                for format in [Format::Unicode, Format::Ascii, Format::Latex] {
                    check_reading(&answer, limits, format);
                }
            }
        }
    }
});
