//! The crate's edges: fractions from outside, pasted text, and small gaps in the interface.

use num_traits::Pow;
use surds::{
    Angle, BigInt, BigRational, Calculator, Error, ErrorKind, Format, Power, Precision,
    Ratio, Real, Surd,
};

fn raw(top: i64, bottom: i64) -> BigRational {
    BigRational::new_raw(top.into(), bottom.into())
}

/// Every public function that takes a fraction and can fail, with its answer as text.
fn with_fraction(x: &BigRational) -> Vec<Result<String, ErrorKind>> {
    fn text(outcome: Result<impl std::fmt::Debug, Error>) -> Result<String, ErrorKind> {
        outcome.map(|x| format!("{x:?}")).map_err(|error| error.kind())
    }
    let nested: Surd = "√(1 + √3)".parse().unwrap();
    vec![
        text(Power::new(4, x.clone())),
        text(Ratio::turn(x)),
        text(Ratio::cos_pi(x)),
        text(Ratio::sin_pi(x)),
        text(Ratio::tan_pi(x)),
        text(Ratio::from(-4).try_pow(x)),
        text(Surd::turn(x)),
        text(Surd::cos_pi(x)),
        text(Surd::sin_pi(x)),
        text(Surd::tan_pi(x)),
        text(Surd::from(-4).try_pow(x)),
        text(nested.try_pow(x)),
        text(Real::cos_pi(x)),
        text(Real::sin_pi(x)),
        text(Real::tan_pi(x)),
        text(Real::from(4).try_pow(x)),
    ]
}

#[test]
fn a_fraction_need_not_be_in_lowest_terms() {
    assert_eq!(Surd::turn(&raw(1, -4)), Ok(-Surd::i()));
    for top in -4..=4 {
        for bottom in [-6, -4, -3, -2, -1, 2, 4, 6] {
            let loose = raw(top, bottom);
            let tidy = BigRational::new(top.into(), bottom.into());
            assert_eq!(with_fraction(&loose), with_fraction(&tidy), "{loose}");
            assert_eq!(
                Surd::from(3) * &loose,
                Surd::from(tidy.clone() * BigInt::from(3))
            );
            assert_eq!(Real::from(4).pow(&loose), Real::from(4).pow(&tidy));
            assert_eq!(Angle::pi() * loose, Angle::pi() * tidy);
        }
    }
}

#[test]
fn a_zero_denominator_is_an_error() {
    for top in [0, 1, -2] {
        for outcome in with_fraction(&raw(top, 0)) {
            assert_eq!(outcome, Err(ErrorKind::DivisionByZero));
        }
    }
}

#[test]
fn the_pow_trait_takes_zero_to_the_zero() {
    assert_eq!(Surd::from(0).pow(0u32), Surd::from(1));
    assert_eq!(Real::from(0).pow(raw(0, 5)), Real::from(1));
    assert_eq!(Ratio::from(0).pow(BigInt::from(0)), Ratio::from(1));
    assert_eq!(Surd::from(0).try_powi(0).unwrap_err().kind(), ErrorKind::ZeroToTheZero);
}

#[test]
fn the_types_work_together() -> Result<(), Error> {
    let root = Real::from(3).sqrt()?;
    let angle = root.atan2(&Real::from(-1))?;
    assert_eq!(angle, Angle::pi() * 2 / 3);
    assert_eq!(Ratio::from(1).atan2(&Ratio::from(0))?, Angle::pi() / 2);
    assert_eq!(Real::cos(&angle)? * 2, Real::from(-1));
    assert_eq!(Real::sin(&angle)? * 2, root);
    assert_eq!(Real::tan(&angle)?, -&root);

    let third = (Surd::i() * &root - 1) / 2;
    assert_eq!(third, Surd::zeta(3)?);
    assert!((&root * Surd::i() - Surd::i() * root.clone()).is_zero());
    assert!((Surd::i() + Ratio::i() - Ratio::from(2) * Surd::i()).is_zero());
    assert!(!root.is_zero() && Ratio::from(0).is_zero());

    let roots = third.minpoly()?.solve()?;
    let mut total = Surd::from(0);
    for (x, multiplicity) in &roots {
        total += x * multiplicity;
    }
    assert_eq!(total, Surd::from(-1));
    Ok(())
}

/// The ASCII answer to a line, and its notes.
fn answer(line: &str) -> (String, String) {
    let answer = Calculator::new().evaluate(line);
    let answer = answer.unwrap_or_else(|error| panic!("{line}: {error}")).unwrap();
    (answer.to_text(Format::Ascii), answer.notes().join("; "))
}

#[test]
fn pasted_text_is_read_with_any_note_that_it_needs() {
    for (line, value, note) in [
        ("1/2∠180°", "-1/2", "a/b∠θ"),
        ("4∠90°/2∠90°", "2", ""),
        ("(1/2)∠180°", "-1/2", ""),
        ("cos π(1/3)", "-1/3", "the angle ends"),
        ("sin π²", "0", "the angle ends"),
        ("sin π cos π", "0", ""),
        ("2^-3!", "1/64", "part of the exponent"),
        ("³√8!", "2", "outside the root"),
        ("3 !== 4", "false", "a factorial"),
        ("sympy.cbrt(-8)", "-2", "SymPy"),
        ("sp.root(-32, 5)", "-2", "SymPy"),
        ("sympy.cbrt(8)", "2", ""),
        ("sympy.real_root(-8, 3)", "-2", ""),
        ("Math.cbrt(-8)", "-2", ""),
        ("Math.round(-2.5)", "-3", "away from zero"),
        ("Math.round(2.5)", "3", ""),
        ("Round[5/2]", "3", "away from zero"),
        ("1 + np.round(0.5)", "2", "away from zero"),
        ("Round[7/2]", "4", ""),
        ("round(2.5)", "3", ""),
        ("Zeta[2]", "-1", "Riemann"),
        ("solve(x2 = 2)", "2", "for a power"),
        ("solve(x2 = 2, x2)", "2", ""),
        ("solve(x1 = 2)", "2", ""),
        ("solve(expand^3 = 0)", "0", ""),
        ("sin^-1(1/2)", "pi/6", "inverse"),
        ("cos⁻¹(1/2)", "pi/3", "inverse"),
        ("sec^(-1)(2)", "pi/3", "inverse"),
        (r"\tan^{-1}\sqrt3", "pi/3", "inverse"),
        (r"\sin^{-1}\left(\frac12\right)", "pi/6", "inverse"),
        ("sin(30°)^-1", "2", ""),
        ("〖tan〗^(-1) (1)", "pi/4", "inverse"),
        ("〖sin〗^2 (30°)", "1/4", ""),
        ("**73**", "73", ""),
        (r"**$\sqrt4$**.", "2", ""),
        ("`2**3`", "8", ""),
        ("*2.*", "2", ""),
        ("simplify(√8/√2)", "2", ""),
        ("FullSimplify[Sqrt[4]]", "2", ""),
        ("sympy.sqrtdenest(sqrt(3 + 2*sqrt(2)))", "1 + sqrt(2)", ""),
        ("acos(cos(0.01°))", "pi/18000", ""),
    ] {
        let (text, notes) = answer(line);
        assert_eq!(text, value, "{line}");
        assert!(
            notes.contains(note) && notes.is_empty() == note.is_empty(),
            "{line}: {notes}"
        );
    }
}

#[test]
fn an_error_says_what_is_really_wrong() {
    for (line, words) in [
        ("1,5", "1.5"),
        ("1, 5", "a list"),
        ("[1,5]", "a list"),
        ("1,2,3", "a list"),
        ("√2,√3", "a list"),
        ("x + y = 1, x = y", "systems"),
        ("x + y = 1; x < y", "systems"),
        ("x + y = 1 and x = y", "systems"),
        ("solve([x + y - 1, x - y], [x, y])", "systems"),
        ("solve({x + y == 1, x == y})", "systems"),
        ("solve(x + y = 1, x = y)", "systems"),
        ("solve(x2 + x = 2)", "for a power"),
        ("x2 = 2", "for a power"),
        ("x^2 = (2", "not closed"),
        ("solve((x+1)^1500=1)", "too long"),
        ("√2·atan(2) + atan(5)", "was found"),
    ] {
        let report = Calculator::new().evaluate(line).unwrap_err().report(line);
        assert!(report.contains(words), "{report}");
    }
}

#[test]
fn the_argument_of_a_sum_of_phasors_can_be_written() -> Result<(), Error> {
    let answer = Calculator::new().evaluate("arg(12∠36.9° + 5∠10°)")?.unwrap();
    let phasor = |length: f64, degrees: f64| {
        num_complex::Complex::from_polar(length, degrees.to_radians())
    };
    let expected = (phasor(12.0, 36.9) + phasor(5.0, 10.0)).arg();
    assert_eq!(
        answer.to_decimal(Precision::Places(10), Format::Ascii)?,
        format!("{expected:.10}")
    );
    for format in [Format::Ascii, Format::Unicode, Format::Latex] {
        let text = answer.to_text(format);
        assert!(text.len() < 80, "{text}");
        assert_eq!(text.parse().ok(), answer.angle(), "{text}");
    }
    Ok(())
}

#[test]
fn each_solution_of_a_quartic_gives_its_polynomial_back() {
    for polynomial in ["x^4 + 3*x^2 + x + 1", "x^4 - x - 1", "x^4 - 5*x^2 + x + 1"] {
        let (solutions, _) = answer(&format!("solve({polynomial})"));
        for solution in solutions.split(';') {
            let (text, _) = answer(&format!("minpoly({solution})"));
            assert_eq!(text, polynomial);
        }
    }
}
