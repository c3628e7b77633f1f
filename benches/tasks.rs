//! Times what the calculator cannot: single operations, and whole programs.
//! Each line of output is a task, its time in seconds, and its answer, for `tasks.py`.

use std::collections::HashSet;
use std::hint::black_box;
use std::time::Instant;
use surds::{Format, Ratio, Real, Style, Surd};

/// The best of ten batches, each of about a fiftieth of a second.
fn time<T>(mut action: impl FnMut() -> T) -> f64 {
    let mut count = 1;
    let mut batch = || {
        let began = Instant::now();
        (0..count).for_each(|_| drop(black_box(action())));
        let each = began.elapsed().as_secs_f64() / f64::from(count);
        count = (0.02 / each).ceil() as u32;
        each
    };
    (0..10).map(|_| batch()).fold(f64::INFINITY, f64::min)
}

macro_rules! operations {
    ($T:ty, $name:expr, $a:expr, $b:expr; $($operator:tt)*) => {
        let (a, b): ($T, $T) = ($a.parse().unwrap(), $b.parse().unwrap());
        let task = |operator| format!("{} {} {operator}", stringify!($T), $name);
        $(if wants(&task(stringify!($operator))) {
            let seconds = time(|| black_box(&a) $operator black_box(&b));
            let answer = (&a $operator &b).to_text(Format::Ascii);
            println!("{}\t{seconds}\t{answer}", task(stringify!($operator)));
        })*
        if wants(&task("<")) && a.partial_cmp(&b).is_some() {
            println!("{}\t{}\t{}", task("<"), time(|| black_box(&a) < black_box(&b)), a < b);
        }
    };
}

type Point = [Surd; 2];

/// Numbers of 53 bits, from the same generator as in `paths.cpp` and `tasks.py`.
fn random() -> impl FnMut() -> u64 {
    let mut state = 1u64;
    move || {
        state =
            state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        state >> 11
    }
}

fn floats(count: usize) -> Vec<[f64; 2]> {
    let mut next = random();
    let mut float = || next() as f64 / 2f64.powi(53);
    (0..count).map(|_| [float(), float()]).collect()
}

fn exact(points: &[[f64; 2]]) -> Vec<Point> {
    points.iter().map(|point| point.map(|x| Surd::try_from(x).unwrap())).collect()
}

fn length(path: &[Point]) -> Surd {
    let leg = |ends: &[Point]| {
        let (x, y) = (&ends[0][0] - &ends[1][0], &ends[0][1] - &ends[1][1]);
        (&x * &x + &y * &y).sqrt().unwrap()
    };
    path.windows(2).map(leg).sum()
}

fn sort_paths(count: usize) {
    let points = floats(4 * count);
    let sort = || {
        let lengths: Vec<Surd> =
            points.chunks(4).map(|path| length(&exact(path))).collect();
        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by(|&a, &b| lengths[a].partial_cmp(&lengths[b]).unwrap());
        order.iter().enumerate().map(|(rank, k)| rank * k).sum::<usize>()
    };
    println!("sort {count}\t{}\t{}", time(sort), sort());
}

fn cut_legs(legs: usize) {
    let (points, two) = (floats(legs + 1), Surd::from(2));
    let decide = || {
        let path = exact(&points);
        let middle =
            |ends: &[Point]| [0, 1].map(|k| (&ends[0][k] + &ends[1][k]) / &two);
        let halves = path.windows(2).flat_map(|ends| [middle(ends), ends[1].clone()]);
        length(&path)
            == length(&Vec::from_iter([path[0].clone()].into_iter().chain(halves)))
    };
    println!("cut {legs}\t{}\t{}", time(decide), u8::from(decide()));
}

/// The determinant of a 16 by 16 matrix with entries a + bα + cβ, by Gaussian elimination.
fn eliminate(name: &str, alpha: Surd, beta: Surd) {
    let mut next = random();
    let mut digit = || (next() % 19) as i64 - 9;
    let mut entry = |_| digit() + digit() * &alpha + digit() * &beta;
    let matrix: [[Surd; 16]; 16] =
        std::array::from_fn(|_| std::array::from_fn(&mut entry));
    let determinant = || {
        let (mut m, mut product) = (matrix.clone(), Surd::from(1));
        for k in 0..16 {
            let inverse = m[k][k].recip().unwrap();
            let (above, below) = m.split_at_mut(k + 1);
            for row in below {
                let factor = &row[k] * &inverse;
                for (x, y) in row.iter_mut().zip(&above[k]).skip(k + 1) {
                    *x -= &factor * y;
                }
            }
            product *= &m[k][k];
        }
        product
    };
    let answer = determinant().to_styled_text(Format::Ascii, Style::Stored);
    println!("eliminate {name}\t{}\t{answer}", time(determinant));
}

/// The first 5,000 products of two unit quaternions that generate an infinite group.
macro_rules! quaternions {
    ($T:ty) => {
        let generators = [
            ["sqrt(2)/2", "sqrt(2)/2", "0", "0"],
            ["(1+sqrt(5))/4", "0", "1/2", "(sqrt(5)-1)/4"],
        ]
        .map(|q| q.map(|text| text.parse::<$T>().unwrap()));
        let grow = || {
            let mut list = vec![[1, 0, 0, 0].map(<$T>::from)];
            let (mut seen, mut done) = (HashSet::<[$T; 4]>::from_iter(list.clone()), 0);
            while list.len() < 5000 {
                for [e, f, g, h] in &generators {
                    let [a, b, c, d] = &list[done];
                    let product = [
                        a * e - b * f - c * g - d * h,
                        a * f + b * e + c * h - d * g,
                        a * g - b * h + c * e + d * f,
                        a * h + b * g - c * f + d * e,
                    ];
                    list.extend(seen.insert(product.clone()).then_some(product));
                }
                done += 1;
            }
            done
        };
        println!("quaternions {}\t{}\t{}", stringify!($T), time(grow), grow());
    };
}

fn rows(table: &str) -> impl Iterator<Item = [&str; 3]> {
    table.lines().map(|row| Vec::from_iter(row.split('\t')).try_into().unwrap())
}

/// Puts 300 numbers of the form √(a + √b) in order.
fn sort_nested() {
    let mut next = random();
    let mut whole = || Real::from(next() % 1000 + 1);
    let numbers = Vec::from_iter(
        (0..300).map(|_| (whole() + whole().sqrt().unwrap()).sqrt().unwrap()),
    );
    let sort = || {
        let mut order = Vec::from_iter(0..numbers.len());
        order.sort_by_key(|&k| &numbers[k]);
        order.iter().enumerate().map(|(rank, k)| rank * k).sum::<usize>()
    };
    println!("sort nested\t{}\t{}", time(sort), sort());
}

/// We run the tasks that are named as arguments, or else all of them.
fn wants(task: &str) -> bool {
    let named = Vec::from_iter(std::env::args().skip(1).filter(|arg| arg != "--bench"));
    named.is_empty() || named.iter().any(|name| name == task)
}

fn main() {
    [1000, 10_000]
        .into_iter()
        .filter(|n| wants(&format!("sort {n}")))
        .for_each(sort_paths);
    [3, 20, 200].into_iter().filter(|n| wants(&format!("cut {n}"))).for_each(cut_legs);
    if wants("sort nested") {
        sort_nested();
    }
    for [name, a, b] in rows(include_str!("everyday.tsv")) {
        operations!(Ratio, name, a, b; + * /);
        operations!(Surd, name, a, b; + * /);
    }
    for [name, alpha, beta] in rows(include_str!("eliminations.tsv")) {
        if wants(&format!("eliminate {name}")) {
            eliminate(name, alpha.parse().unwrap(), beta.parse().unwrap());
        }
    }
    if wants("quaternions Ratio") {
        quaternions!(Ratio);
    }
    if wants("quaternions Surd") {
        quaternions!(Surd);
    }
}
