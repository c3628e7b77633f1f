//! The released interface. A program that uses every public name must go on compiling, and
//! what was printed must go on being printed. Add to this file and its data; change neither.

use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub, Inv, One, Pow, Zero};
use num_traits::{FromPrimitive, ToPrimitive};
use std::cmp::Ordering;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{AddAssign, DivAssign, MulAssign, Neg, Range, SubAssign};
use surds::*;

type R<T> = Result<T, Error>;

fn is_value<T: Clone + Debug + Eq + Hash + Send + Sync + 'static>() {}

fn is_number<T>()
where
    T: Default
        + Display
        + PartialOrd
        + std::str::FromStr<Err = Error>
        + Neg<Output = T>,
    T: Zero + One + Inv + Pow<i32> + Pow<BigRational> + FromPrimitive + ToPrimitive,
    T: CheckedAdd + CheckedSub + CheckedMul + CheckedDiv,
    T: AddAssign
        + SubAssign
        + MulAssign
        + DivAssign
        + std::iter::Sum
        + std::iter::Product,
    T: From<i8> + From<u128> + From<BigInt> + From<BigUint> + From<BigRational>,
    T: TryFrom<f64> + TryInto<BigInt> + TryInto<BigRational>,
    T: serde::Serialize + serde::de::DeserializeOwned,
    for<'a> &'a T: std::ops::Mul<&'a T, Output = T> + std::ops::Sub<T, Output = T>,
{
}

/// Names each function with its type.
macro_rules! pin {
    ($($($function:path),+: $signature:ty;)*) => { $($(let _: $signature = $function;)+)* };
}

macro_rules! pin_number {
    ($T:ident) => {
        is_value::<$T>();
        is_number::<$T>();
        pin! {
            $T::i: fn() -> $T;
            $T::zeta: fn(u64) -> R<$T>;
            $T::turn, $T::cos_pi, $T::sin_pi, $T::tan_pi: fn(&BigRational) -> R<$T>;
            $T::try_add, $T::try_sub, $T::try_mul, $T::try_div: fn(&$T, &$T) -> R<$T>;
            $T::recip, $T::sqrt, $T::cbrt, $T::abs, $T::conj, $T::re, $T::im: fn(&$T) -> R<$T>;
            $T::root: fn(&$T, u64) -> R<$T>;
            $T::try_pow: fn(&$T, &BigRational) -> R<$T>;
            $T::try_powi: fn(&$T, i64) -> R<$T>;
            $T::is_real: fn(&$T) -> R<bool>;
            $T::sign: fn(&$T) -> R<Ordering>;
            $T::try_cmp: fn(&$T, &$T) -> R<Ordering>;
            $T::floor, $T::ceil, $T::round: fn(&$T) -> R<BigInt>;
            $T::to_f64: fn(&$T) -> R<f64>;
            $T::to_decimal: fn(&$T, Precision) -> R<String>;
            $T::degree: fn(&$T) -> R<u64>;
            $T::minpoly: fn(&$T) -> R<Polynomial>;
            $T::trace, $T::norm: fn(&$T) -> R<BigRational>;
            $T::to_text: fn(&$T, Format) -> String;
            $T::to_styled_text: fn(&$T, Format, Style) -> String;
        }
    };
}

#[test]
fn every_public_name_keeps_its_type() -> R<()> {
    pin_number!(Ratio);
    pin_number!(Surd);
    pin! {
        Surd::is_rational: fn(&Surd) -> R<bool>;
        Surd::to_rational: fn(&Surd) -> R<Option<BigRational>>;
        Surd::try_eq: fn(&Surd, &Surd) -> R<bool>;
        Surd::acos_pi, Surd::asin_pi, Surd::atan_pi, Surd::arg_pi: fn(&Surd) -> R<BigRational>;
        Surd::from: fn(Ratio) -> Surd;
        Ratio::try_from: fn(Surd) -> R<Ratio>;
        Ratio::from: fn(Sum) -> Ratio;
        Ratio::new: fn(Sum, Sum) -> R<Ratio>;
        Ratio::numer: fn(&Ratio) -> &Sum;
        Ratio::denom: fn(&Ratio) -> &BigInt;
        Ratio::is_rational: fn(&Ratio) -> bool;
        Ratio::to_rational: fn(&Ratio) -> Option<BigRational>;
        Ratio::conjugates: fn(&Ratio) -> R<Vec<Ratio>>;
        Power::new: fn(i32, BigRational) -> R<Power>;
        Power::zero, Power::one, Power::minus_one: fn() -> Power;
        Power::base: fn(&Power) -> &BigUint;
        Power::exponent: fn(&Power) -> &BigRational;
        Power::is_rational: fn(&Power) -> bool;
        Power::to_integer: fn(&Power) -> R<BigInt>;
        Power::to_f64: fn(&Power) -> R<f64>;
        Product::zero, Product::one: fn() -> Product;
        Product::try_from: fn(Power) -> R<Product>;
        Product::is_zero, Product::is_rational, Product::is_prime: fn(&Product) -> bool;
        Product::to_integer: fn(&Product) -> R<BigInt>;
        Product::to_f64: fn(&Product) -> R<f64>;
        Sum::from: fn(BigInt) -> Sum;
        Sum::is_zero, Sum::is_rational: fn(&Sum) -> bool;
        Sum::try_add, Sum::try_sub, Sum::try_mul, Sum::divide_out: fn(&Sum, &Sum) -> R<Sum>;
        Sum::common_factor: fn(&Sum) -> R<Sum>;
        Sum::common_factor_with_remainder: fn(&Sum) -> R<(Sum, BigInt)>;
        Sum::split_rational: fn(&Sum) -> (BigRational, Sum);
        Sum::to_products: fn(&Sum) -> R<Vec<Product>>;
        Sum::to_f64: fn(&Sum) -> R<f64>;
        Polynomial::coefficients: fn(&Polynomial) -> &[BigInt];
        Polynomial::to_text: fn(&Polynomial, Format) -> String;
        Calculator::new: fn() -> Calculator;
        Calculator::with_steps: fn(Calculator, bool) -> Calculator;
        Calculator::with_style: fn(Calculator, Style) -> Calculator;
        Calculator::evaluate: fn(&mut Calculator, &str) -> R<Option<Answer>>;
        Answer::number: fn(&Answer) -> Option<&Ratio>;
        Answer::surd: fn(&Answer) -> Option<&Surd>;
        Answer::truth: fn(&Answer) -> Option<bool>;
        Answer::name: fn(&Answer) -> Option<&str>;
        Answer::notes: fn(&Answer) -> &[String];
        Answer::steps: fn(&Answer, Format) -> Vec<String>;
        Answer::shorter: fn(&Answer, Format) -> Option<String>;
        Answer::to_text: fn(&Answer, Format) -> String;
        Answer::to_decimal: fn(&Answer, Precision, Format) -> R<String>;
        Answer::to_json: fn(&Answer, &str, Option<Precision>) -> R<String>;
        Error::kind: fn(&Error) -> ErrorKind;
        Error::message: fn(&Error) -> &str;
        Error::hint: fn(&Error) -> Option<&str>;
        Error::span: fn(&Error) -> Option<Range<usize>>;
        Error::report, Error::to_json: fn(&Error, &str) -> String;
        Limits::with: fn(Limits, Limit, u64) -> Limits;
        Limits::get: fn(&Limits, Limit) -> u64;
        Limits::watched_by: fn(Limits, fn(u64)) -> Limits;
        Limits::apply: fn(Limits, fn() -> u8) -> u8;
        Cancel::cancel: fn(&Cancel);
        Cancel::apply: fn(&Cancel, fn() -> u8) -> u8;
    }
    is_value::<(Power, Product, Sum, Polynomial, ErrorKind, Limit, Format, Style)>();
    let _ = [Precision::Digits(1), Precision::Places(1)];
    let _ = [
        Style::Standard,
        Style::Radicals,
        Style::Short,
        Style::Stored,
        Style::Readable,
    ];
    let _: fn(&str, &str) -> Result<Mark, Error> = Mark::of;
    let _ = [
        Mark::Right,
        Mark::RootUnderBar,
        Mark::PowerUnderRoot,
        Mark::Unfinished,
        Mark::NotEqual,
    ];
    let _: fn(&Ratio, &Ratio) -> Result<bool, Error> = Ratio::try_eq;
    let _: fn(&Ratio, Format) -> Result<String, Error> = Ratio::try_to_text;
    let _: fn(&Surd, Format) -> Result<String, Error> = Surd::try_to_text;
    let _: fn(&Ratio, Format, Style) -> Result<String, Error> =
        Ratio::try_to_styled_text;
    let _: fn(&Surd, Format, Style) -> Result<String, Error> = Surd::try_to_styled_text;
    let _ = {
        use {ErrorKind::*, surds::Limit::*};
        let limits =
            [Nesting, Terms, IntegerBits, TotalBits, RootOrder, Factorising, Work];
        let kinds =
            [DivisionByZero, ZeroToTheZero, Domain, NotRational, NotReal, NotAFactor];
        (limits.map(ErrorKind::Limit), kinds, [RootNotFound, Syntax, Cancelled])
    };

    let product =
        Product::one() * &Product::try_from(Power::new(2, "1/2".parse().unwrap())?)?;
    let x = Ratio::from(Sum::try_from(&product)? + "1/2".parse::<Sum>()?);
    let term: Term = x.terms().last().unwrap();
    assert_eq!(
        (x.terms().len(), product.powers().count(), term.roots().count()),
        (2, 1, 1)
    );
    assert_eq!(
        (term.coefficient(), term.turn()),
        (BigRational::one(), BigRational::zero())
    );
    Ok(())
}

#[test]
fn reals_angles_and_roots() {
    fn is_ordered<
        T: Ord + Hash + num_traits::Signed + std::str::FromStr + Display + Send + Sync,
    >() {
    }
    is_ordered::<Real>();
    pin! {
        Real::sqrt, Real::cbrt, Real::recip: fn(&Real) -> R<Real>;
        Real::try_add, Real::try_sub, Real::try_mul, Real::try_div, Real::try_rem: fn(&Real, &Real) -> R<Real>;
        Real::abs: fn(&Real) -> Real;
        Real::root: fn(&Real, u64) -> R<Real>;
        Real::try_powi: fn(&Real, i64) -> R<Real>;
        Real::try_pow: fn(&Real, &BigRational) -> R<Real>;
        Real::cos_pi, Real::sin_pi, Real::tan_pi: fn(&BigRational) -> R<Real>;
        Real::floor, Real::ceil, Real::round: fn(&Real) -> R<BigInt>;
        Real::sign: fn(&Real) -> R<Ordering>;
        Real::try_cmp: fn(&Real, &Real) -> R<Ordering>;
        Real::try_eq: fn(&Real, &Real) -> R<bool>;
        Real::is_rational: fn(&Real) -> R<bool>;
        Real::to_rational: fn(&Real) -> R<Option<BigRational>>;
        Real::to_f64: fn(&Real) -> R<f64>;
        Real::to_decimal: fn(&Real, Precision) -> R<String>;
        Real::to_text: fn(&Real, Format) -> String;
        Real::to_styled_text: fn(&Real, Format, Style) -> String;
        Real::try_to_text: fn(&Real, Format) -> R<String>;
        Real::try_to_styled_text: fn(&Real, Format, Style) -> R<String>;
        Real::minpoly: fn(&Real) -> R<Polynomial>;
        Real::degree: fn(&Real) -> R<u64>;
        Real::trace, Real::norm: fn(&Real) -> R<BigRational>;
        Real::acos, Real::asin, Real::atan: fn(&Real) -> R<Angle>;
        Real::try_from: fn(Surd) -> R<Real>;
        Surd::from: fn(Real) -> Surd;
        Ratio::acos, Ratio::asin, Ratio::atan, Ratio::arg: fn(&Ratio) -> R<Angle>;
        Surd::acos, Surd::asin, Surd::atan, Surd::arg, Surd::asec, Surd::acsc, Surd::acot: fn(&Surd) -> R<Angle>;
        Surd::atan2: fn(&Surd, &Surd) -> R<Angle>;
        Angle::pi: fn() -> Angle;
        Angle::try_add, Angle::try_sub: fn(&Angle, &Angle) -> R<Angle>;
        Angle::try_mul, Angle::try_div: fn(&Angle, &Surd) -> R<Angle>;
        Angle::cos, Angle::sin, Angle::tan, Angle::cis: fn(&Angle) -> R<Surd>;
        Angle::try_cmp: fn(&Angle, &Angle) -> R<Ordering>;
        Angle::to_pi: fn(&Angle) -> R<Option<BigRational>>;
        Angle::to_f64: fn(&Angle) -> R<f64>;
        Angle::to_decimal: fn(&Angle, Precision) -> R<String>;
        Angle::to_text: fn(&Angle, Format) -> String;
        Angle::try_to_text: fn(&Angle, Format) -> R<String>;
        Answer::angle: fn(&Answer) -> Option<Angle>;
        Answer::roots: fn(&Answer) -> Option<&Roots>;
        Roots::is_every_number: fn(&Roots) -> bool;
        Mark::to_json: fn(&Mark, &str) -> String;
        surds::Verdict::of: fn(&str, &str) -> R<surds::Verdict>;
        surds::Verdict::mark: fn(&surds::Verdict) -> Mark;
        surds::Verdict::advice: fn(&surds::Verdict) -> Option<&str>;
        surds::Verdict::notes: fn(&surds::Verdict) -> &[String];
        surds::Verdict::to_json: fn(&surds::Verdict, &str) -> String;
        Real::cos, Real::sin, Real::tan: fn(&Angle) -> R<Real>;
        Real::atan2: fn(&Real, &Real) -> R<Angle>;
        Polynomial::solve: fn(&Polynomial) -> R<surds::Roots>;
        solve: fn(&[Surd]) -> R<Roots>;
    }
    let roots = solve(&[-1, 1].map(Surd::from)).unwrap();
    let (root, multiplicity): (&Surd, u64) = roots.iter().next().unwrap();
    let term: Term = root.terms().next().unwrap();
    let nested: Vec<(&Surd, BigRational)> = term.nested_roots().collect();
    assert_eq!((multiplicity, nested.len(), Real::from(1).terms().count()), (1, 0, 1));
}

#[test]
fn answers_are_printed_as_they_were() {
    for row in include_str!("data/printed.tsv").lines() {
        let (input, texts) = row.split_once('\t').unwrap();
        let answer = Calculator::new().evaluate(input).unwrap().unwrap();
        let formats = [Format::Unicode, Format::Ascii, Format::Latex];
        assert_eq!(
            formats.map(|format| answer.to_text(format)).join("\t"),
            texts,
            "{input}"
        );
    }
}
