//! Checks the parts of the book that are not Rust: order, formulas, exercises, transcripts,
//! figures and indexes. `scripts/book refresh` regenerates the last three.

mod definitions;
mod exercises;
mod figures;
mod formulas;
mod habits;
mod links;
mod names;
mod order;
mod pages;
mod svg;
#[cfg(unix)]
mod transcripts;
