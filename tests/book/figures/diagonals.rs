//! The figure that the chapter's own program draws, and the counts that the chapter gives.

include!(concat!(env!("OUT_DIR"), "/book/applied/diagonals.md.rs"));

pub fn figure() -> String {
    let corners = corners(12).unwrap();
    drawing(&corners, &tally(&corners))
}

#[test]
fn the_counts_are_those_of_the_chapter() {
    let _ = main;
    let counts = |n| Vec::from_iter(tally(&corners(n).unwrap()).into_values());
    assert_eq!([4, 5, 6, 7, 8, 12].map(|n| counts(n).len()), [1, 5, 13, 35, 49, 301]);
    let twelve = counts(12);
    let with = |count| twelve.iter().filter(|&&each| each == count).count();
    assert_eq!([1, 3, 6, 15].map(with), [228, 60, 12, 1]);
    assert!(count_with_floats(12) > 450);
}
