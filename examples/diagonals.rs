//! Counts and draws the crossings of a polygon's diagonals. The program is the book's chapter
//! "Where the diagonals cross": `cargo run --example diagonals > diagonals.svg`.

include!(concat!(env!("OUT_DIR"), "/book/applied/diagonals.md.rs"));
