//! The figures of Going fast, and of the benchmark page.

use super::{coefficient, number, real::denominators};
use crate::svg::{BLUE, GREEN, INK, ORANGE, PURPLE, Point, Svg};

use surds::Ratio;

pub fn wrapping() -> Svg {
    let mut svg = Svg::new(
        150,
        "A two by three table of coefficients, before and after every entry moves one cell right and one cell down",
    );
    let before = number("1 + 10∛3 + 100∛9 + 7√2");
    for (left, x) in [(65.0, before.clone()), (340.0, before * number("√2·∛3"))] {
        for (column, row) in (0..6).map(|k| (k % 3, k / 3)) {
            let at = (left + 58.0 * f64::from(column), 60.0 + 42.0 * f64::from(row));
            let c = coefficient(&x, &number(&format!("∛3^{column}·√2^{row}")));
            svg.cell(at, (58.0, 42.0), BLUE, if c == number("0") { 0.0 } else { 0.2 });
            svg.text(at, c, INK);
            match row {
                0 => svg.text((at.0, 24.0), number(&format!("∛3^{column}")), ORANGE),
                _ => svg.text(
                    (left - 45.0, 60.0 + 21.0 * f64::from(column)),
                    ["1", "", "√2"][column as usize],
                    ORANGE,
                ),
            }
        }
    }
    svg.arrow((222.0, 81.0), (272.0, 81.0), INK);
    svg
}

pub fn norms() -> Svg {
    let mut svg = Svg::new(
        300,
        "Bars showing that the number of terms rises and then halves at each step, while the digits of the coefficients double",
    );
    svg.text((160.0, 14.0), "terms", BLUE);
    svg.text((330.0, 14.0), "digits in the longest", ORANGE);
    for (row, d) in denominators(
        "1+√2+√3+√5+√7+√11+√13+√17+√19",
        &[19, 17, 13, 11, 7, 5, 3, 2].map(|p| (p, 2)),
    )
    .iter()
    .enumerate()
    {
        let digits = d
            .terms()
            .map(|t| t.coefficient().numer().magnitude().to_string().len())
            .max();
        let y = 44.0 + 29.0 * row as f64;
        for (size, scale, colour) in
            [(d.terms().len(), -3.0, BLUE), (digits.unwrap(), 1.4, ORANGE)]
        {
            let width = size as f64 * scale;
            svg.cell((235.0 + width / 2.0, y), (width.abs(), 20.0), colour, 0.5);
            svg.text((235.0 + width + 18.0 * scale.signum(), y), size, INK);
        }
    }
    svg
}

/// Plots the table on the benchmark page, so that the figures are stated only there.
pub fn speed() -> Svg {
    let mut svg = Svg::new(
        330,
        "Time against degree for sums of square roots, on logarithmic scales; from degree 64 up, the line for surds lies below those of the four other systems",
    );
    let page = std::fs::read_to_string("book/reference/benchmarks.md").unwrap();
    let rows = page.lines().filter(|line| line.starts_with("| squares-"));
    let read = |cell: &str| cell.trim().replace(',', "").parse::<f64>().ok();
    let rows: Vec<Vec<_>> =
        rows.map(|row| row.split('|').map(read).collect()).collect();
    let at = |degree: f64, time: f64| {
        (70.0 + 43.0 * (degree.log2() - 4.0), 218.0 - 40.0 * time.log10())
    };
    for (time, label) in [
        (0.01, "10 µs"),
        (0.1, "0.1 ms"),
        (1.0, "1 ms"),
        (10.0, "10 ms"),
        (1e2, "0.1 s"),
        (1e3, "1 s"),
        (1e4, "10 s"),
        (1e5, "100 s"),
    ] {
        svg.guide(&[at(16.0, time), at(4096.0, time)]);
        svg.text((35.0, at(16.0, time).1), label, INK);
    }
    rows.iter()
        .filter_map(|row| row[2])
        .for_each(|degree| svg.text((at(degree, 1.0).0, 318.0), degree, INK));
    svg.text((470.0, 318.0), "degree", INK);
    let peers = [
        (3, "surds", BLUE),
        (5, "PARI/GP", ORANGE),
        (6, "Maxima", GREEN),
        (7, "FLINT", PURPLE),
        (8, "SymPy", INK),
    ];
    for (column, name, colour) in peers {
        let nudge = if name == "FLINT" { -8.0 } else { 4.0 };
        let points: Vec<Point> =
            rows.iter().filter_map(|row| Some(at(row[2]?, row[column]?))).collect();
        svg.line(&points, colour);
        points.iter().for_each(|&point| svg.dot(point, colour));
        points
            .last()
            .into_iter()
            .for_each(|end| svg.text((end.0 + 40.0, end.1 + nudge), name, colour));
    }
    svg
}

pub fn times_table() -> Svg {
    let mut svg = Svg::new(
        190,
        "A multiplication table for 1, root 5 and two fifth roots of unity, with some entries still empty",
    );
    let radicals = ["√5", "ζ₅", "ζ₅²"];
    for (row, column) in (0..9).map(|k| (k / 3, k % 3)) {
        let at = (130.0 + 146.0 * column as f64, 56.0 + 48.0 * row as f64);
        let product = number(radicals[row]) * number(radicals[column]);
        let terms = product.terms().len();
        let text =
            if terms > 1 { format!("{terms} terms") } else { product.to_string() };
        match row <= column {
            true => svg.boxed(
                at,
                (146.0, 48.0),
                text,
                if terms > 1 { ORANGE } else { BLUE },
            ),
            false => svg.boxed(at, (146.0, 48.0), "", INK),
        }
        if row == 0 {
            svg.text((at.0, 16.0), radicals[column], INK);
        }
        if column == 0 {
            svg.text((30.0, at.1), radicals[row], INK);
        }
    }
    svg
}

pub fn nodes() -> Svg {
    let mut svg = Svg::new(
        150,
        "A row of eleven boxes with two filled, and a row of four with two filled",
    );
    let terms = number("3 + 7√5").terms().len();
    for (y, name, room) in [(45.0, "tree", 11), (105.0, "list", 4)] {
        svg.text((28.0, y), name, INK);
        for k in 0..room {
            let (text, colour) =
                if k < terms { (["3", "7√5"][k], BLUE) } else { ("", INK) };
            svg.boxed((80.0 + 39.0 * k as f64, y), (39.0, 36.0), text, colour);
        }
    }
    svg
}

pub fn shares() -> Svg {
    let mut svg = Svg::new(
        210,
        "Two circles, with the conjugates of i and of a seventh root of unity, and the average of each",
    );
    for (order, x) in [(4, 130.0), (7, 370.0)] {
        let zero = (x, 92.0);
        svg.circle(zero, 76.0, INK, 0.0);
        svg.guide(&[(x, 16.0), (x, 168.0)]);
        let powers = (1..order).filter(|k| num_integer::gcd(*k, order) == 1);
        let all = Vec::from_iter(powers.map(|k| number(&format!("zeta({order})^{k}"))));
        all.iter().for_each(|root| svg.dot(super::plot(root, zero, 76.0), BLUE));
        let average = all.iter().sum::<Ratio>() / Ratio::from(all.len());
        svg.dot(super::plot(&average, zero, 76.0), ORANGE);
        svg.text((x, 194.0), format!("average {average}"), ORANGE);
    }
    svg
}

pub fn dyadic() -> Svg {
    let mut svg =
        Svg::new(150, "Three rows of binary digits: two fractions and their sum");
    let (a, b) = (number("11/32"), number("13/32"));
    let c = &a + &b;
    for (y, x, colour) in [(28.0, a, BLUE), (66.0, b, BLUE), (118.0, c, ORANGE)] {
        svg.text((90.0, y), &x, INK);
        svg.text((160.0, y), "0.", INK);
        for place in 1..=5 {
            let digit = (&x * Ratio::from(1 << place)).floor().unwrap() % 2;
            let is_kept = place < x.denom().bits();
            svg.boxed(
                (160.0 + 40.0 * place as f64, y),
                (36.0, 32.0),
                digit,
                if is_kept { colour } else { INK },
            );
        }
    }
    svg.line(&[(60.0, 92.0), (385.0, 92.0)], INK);
    svg
}

pub fn filter() -> Svg {
    let mut svg = Svg::new(
        150,
        "Two error bars that are far apart, and below them two that overlap",
    );
    for (y, pair, verdict) in [
        (40.0, ["(11 − 2√5)/3", "(3 + 7√5)/2"], "settled"),
        (110.0, ["99/14", "5√2"], "too close"),
    ] {
        svg.guide(&[(20.0, y), (390.0, y)]);
        for (text, (colour, lift)) in
            pair.into_iter().zip([(BLUE, -1.0), (ORANGE, 1.0)])
        {
            let x = 20.0 + 36.0 * super::float(&number(text));
            svg.cell((x, y + 4.0 * lift), (30.0, 8.0), colour, 0.6);
            svg.text((x, y + 21.0 * lift), text, colour);
        }
        svg.text((445.0, y), verdict, INK);
    }
    svg
}

/// One plus the square roots of the first few primes.
fn some_roots(count: usize) -> Ratio {
    [1, 2, 3, 5, 7, 11, 13, 17, 19][..=count]
        .iter()
        .map(|p| number(&format!("√{p}")))
        .sum()
}

/// A bar that stands on the line `y = 190`, with its value above it.
fn bar(svg: &mut Svg, x: f64, height: f64, value: usize, colour: &str) {
    svg.cell((x, 190.0 - height / 2.0), (30.0, height), colour, 0.5);
    svg.text((x, 178.0 - height), value, INK);
}

pub fn growth() -> Svg {
    let mut svg =
        Svg::new(240, "Eight bars that climb steadily on a logarithmic scale");
    for count in 1..=8 {
        let (length, x) = (
            some_roots(count).recip().unwrap().to_string().chars().count(),
            55.0 * count as f64,
        );
        bar(&mut svg, x, 15.0 * (length as f64).ln(), length, BLUE);
        svg.text((x, 205.0), count, INK);
    }
    svg.text((250.0, 228.0), "square roots", INK);
    svg.text((110.0, 40.0), "characters", BLUE);
    svg
}

pub fn remainders() -> Svg {
    let mut svg = Svg::new(
        200,
        "One very tall bar, and then a few short ones that shrink to nothing",
    );
    let polynomial = |terms: &[(usize, i32)]| {
        let coefficient =
            |k| terms.iter().find(|term| term.0 == k).map_or(0, |term| term.1);
        Vec::from_iter((0..=terms[0].0).map(|k| Ratio::from(coefficient(k))))
    };
    let mut pair =
        [polynomial(&[(101, 1), (0, -2)]), polynomial(&[(7, 5), (1, 1), (0, 3)])];
    for step in 0.. {
        let [long, short] = &mut pair;
        let Some(degree) = long.len().checked_sub(1) else { break };
        bar(
            &mut svg,
            50.0 + 50.0 * f64::from(step),
            1.0 + 1.6 * degree as f64,
            degree,
            if step < 2 { ORANGE } else { BLUE },
        );
        while let (Some(lead), Some(shift)) =
            (short.last(), long.len().checked_sub(short.len()))
        {
            let times = &long[long.len() - 1] / lead;
            long[shift..].iter_mut().zip(&*short).for_each(|(c, d)| *c -= &times * d);
            long.truncate(
                long.iter().rposition(|c| *c != number("0")).map_or(0, |last| last + 1),
            );
        }
        pair.swap(0, 1);
    }
    svg
}

pub fn arcs() -> Svg {
    let mut svg = Svg::new(
        210,
        "Two circles of seven places; three marks span four steps on the first, and two on the second",
    );
    for (s, x, arc) in [(1, 130.0, [3.0, 7.0]), (2, 370.0, [5.0, 7.0])] {
        let zero = (x, 98.0);
        svg.circle(zero, 66.0, INK, 0.0);
        svg.arc(zero, 52.0, arc.map(|k| k / 7.0), ORANGE);
        for k in 0..7 {
            let root = number(&format!("ζ₇^{k}"));
            let is_used = [0, 3, 6].iter().any(|e| e * s % 7 == k);
            svg.circle(super::plot(&root, zero, 66.0), 5.0, BLUE, f64::from(is_used));
            svg.text(super::plot(&root, zero, 84.0), k, INK);
        }
        svg.text((x, 198.0), format!("s = {s}"), INK);
    }
    svg
}

pub fn break_even() -> Svg {
    let mut svg = Svg::new(
        220,
        "Three groups of three bars: the cells of a grid, and the pairs of terms in a short and a full sum",
    );
    for (group, count) in (0..).zip([2, 4, 6]) {
        let (short, x) = (some_roots(count), 100.0 + 150.0 * f64::from(group));
        let pairs = |x: &Ratio| x.terms().len().pow(2);
        let cells = short.degree().unwrap() as usize;
        for (value, shift, colour) in [
            (pairs(&short), -36.0, BLUE),
            (cells, 0.0, GREEN),
            (pairs(&short.try_powi(count as i64).unwrap()), 36.0, ORANGE),
        ] {
            bar(&mut svg, x + shift, 19.0 * (value as f64).ln(), value, colour);
        }
        svg.text((x, 205.0), format!("{count} roots"), INK);
    }
    for (y, name, colour) in [
        (14.0, "■ pairs in a short sum", BLUE),
        (34.0, "■ cells", GREEN),
        (54.0, "■ pairs in a full sum", ORANGE),
    ] {
        svg.text((110.0, y), name, colour);
    }
    svg
}
