//! The WebAssembly shell. JavaScript writes a line into a buffer, has it evaluated, and
//! reads JSON back from the same buffer.

// Exporting an unmangled name counts as unsafe; nothing here dereferences a pointer.
#![allow(unsafe_code)]

use crate::{Answer, Calculator, Error, Format, Precision, Style, Verdict};
use std::cell::RefCell;

thread_local! {
    static CALCULATOR: RefCell<Calculator> = RefCell::default();
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
}

/// Forgets all names, and sets whether the working is kept, and the style by its number.
#[unsafe(no_mangle)]
extern "C" fn surds_reset(steps: bool, style: usize) {
    let style = [
        Style::Readable,
        Style::Standard,
        Style::Radicals,
        Style::Short,
        Style::Stored,
    ][style.min(4)];
    CALCULATOR.set(Calculator::new().with_steps(steps).with_style(style));
}

/// Makes the buffer `length` bytes long, keeping its contents, and gives its address.
#[unsafe(no_mangle)]
extern "C" fn surds_buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// The answer's JSON, with any much shorter form added.
fn describe(answer: &Answer, line: &str, digits: u32) -> Result<String, Error> {
    let json = answer.to_json(line, Some(Precision::Digits(digits)))?;
    let mut object: serde_json::Value = serde_json::from_str(&json).unwrap_or_default();
    if let Some(latex) = answer.shorter(Format::Latex) {
        object["shorter"] = serde_json::json!({ "latex": latex, "unicode": answer.shorter(Format::Unicode) });
    }
    Ok(object.to_string())
}

/// Replaces the line in the buffer by its answer, and gives the answer's length.
#[unsafe(no_mangle)]
extern "C" fn surds_evaluate(digits: u32) -> usize {
    let line = String::from_utf8_lossy(&BUFFER.take()).into_owned();
    let json = match CALCULATOR.with_borrow_mut(|calculator| calculator.evaluate(&line))
    {
        Ok(Some(answer)) => describe(&answer, &line, digits),
        Ok(None) => Ok("null".into()),
        Err(error) => Err(error),
    };
    let json = json.unwrap_or_else(|error| error.to_json(&line));
    let length = json.len();
    BUFFER.set(json.into_bytes());
    length
}

/// The buffer holds a model answer on one line and an attempt after it. Replaces them by
/// the verdict or an error, as JSON, and gives its length.
#[unsafe(no_mangle)]
extern "C" fn surds_mark() -> usize {
    let text = String::from_utf8_lossy(&BUFFER.take()).into_owned();
    let (answer, attempt) = text.split_once('\n').unwrap_or_default();
    let json = match Verdict::of(attempt, answer) {
        Ok(verdict) => verdict.to_json(attempt),
        Err(error) => error.to_json(attempt),
    };
    let length = json.len();
    BUFFER.set(json.into_bytes());
    length
}
