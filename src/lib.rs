//! Exact arithmetic with radicals, nested roots and roots of unity.
//!
//! ```
//! use surds::Surd;
//!
//! let x: Surd = "1/(1 + √2)".parse()?;
//! assert_eq!(x, Surd::from(2).sqrt()? - Surd::from(1));
//! assert_eq!(x.to_string(), "√2 − 1");
//! # Ok::<(), surds::Error>(())
//! ```
//!
//! # Which type?
//!
//! | type | holds | use it when |
//! |---|---|---|
//! | [`Real`] | any real number made by arithmetic and roots | you need `Ord`, `Num` or `Signed`, as in geometry |
//! | [`Surd`] | the same, and complex numbers too | a square root may be of a negative number |
//! | [`Ratio`] | the surds that have no nested roots | you want one normal form, or a list of conjugates |
//! | [`Angle`] | multiples of π, and of inverse cosines and the like | you need `acos` or `arg` |
//!
//! [`solve`] finds the roots of a polynomial, and a [`Calculator`] evaluates lines of text.
//! [`Power`], [`Product`] and [`Sum`] are the steps by which the book builds a `Ratio`, and
//! most programs will not need them.
//!
//! ```
//! use surds::Real;
//!
//! let root = Real::from(2).sqrt()?;
//! let mut lengths = [&root * 2, Real::from(3), &root + 1];
//! lengths.sort();
//! assert_eq!(lengths.map(|x| x.to_string()), ["1 + √2", "2√2", "3"]);
//! # Ok::<(), surds::Error>(())
//! ```
//!
//! # Errors and panics
//!
//! Whatever can fail returns an [`Error`]. Operators cannot, so they panic, on division by
//! zero or at a limit, and each has a `try_` twin that does not. [`Limits`] bounds what any
//! calculation may cost, and [`Cancel`] stops one.
//!
//! # Features
//!
//! `serde` stores numbers as text, `json` adds `to_json`, and `parallel` uses threads for
//! large products. The default, `cli`, only builds the `surds` command, so a library should
//! turn it off.
//!
//! The source of this crate is a book, under `book/`. Each item here names its page.

// The habits that keep the book's code readable. `clippy.toml` has their settings.
#![warn(
    clippy::missing_docs_in_private_items,
    clippy::wildcard_enum_match_arm,
    clippy::match_wildcard_for_single_variants,
    clippy::match_bool,
    clippy::option_option,
    clippy::needless_for_each,
    clippy::fn_params_excessive_bools
)]

// One `mod` for each folder of the book, and inside it one for each page.
include!(concat!(env!("OUT_DIR"), "/modules.rs"));

#[cfg(feature = "browser")]
mod browser;

pub use applied::{
    angles::Angle, quartics::Roots, quartics::solve, real_equations::Interval,
};
pub use calculator::lines::{Answer, Calculator};
pub use calculator::marking::{Mark, Verdict};
pub use flat::decimals::Precision;
pub use foundations::errors::{Error, ErrorKind, Limit};
pub use foundations::{budgets::Cancel, limits::Limits};
pub use nested::nested_roots::Surd;
pub use real::{powers::Power, products::Product, ratios::Ratio, sums::Sum};
pub use traits::{real::Real, terms::Term};
pub use using::minimal_polynomials::Polynomial;
pub use writing::{printing::Format, styles::Style};

#[doc(no_inline)]
pub use {num_bigint::BigInt, num_bigint::BigUint, num_rational::BigRational};
