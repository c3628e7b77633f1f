//! The flags.

use clap::{CommandFactory, Parser, ValueEnum};
use encoding_rs::Encoding;
use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use surds::{Format, Limit, Limits, Mark, Precision, Style};

const EXAMPLES: &str = r"Examples:
  surds '1/(1+sqrt(2))'                  √2 − 1
  surds --digits 30 'cos(pi/7)'          a correctly rounded decimal
  surds --steps '1/(1+√2+√3)'            the working
  surds --style radicals 'cos(pi/10)'    √(10 + 2√5)/4
  surds --format latex '\frac{1}{\sqrt[3]{2}}'
  surds 'let x = 1+√5' 'minpoly(x/2)'    names last for the whole run
  surds 'solve(x^3 = 15x + 4)'           every solution
  surds --mark '6√2' '2√18'              what a teacher would say
  surds -f answers.txt                   one expression on each line

With no expression and no file, surds reads a pipe, or else opens a prompt.
Exit status: 0 if all were answered, 1 if any failed, 2 for bad usage.";

/// An exact calculator for radicals and roots of unity.
#[derive(Parser)]
#[command(name = "surds", version, after_help = EXAMPLES)]
pub struct Options {
    /// Expressions to evaluate, in ASCII, Unicode or LaTeX
    #[arg(value_name = "EXPRESSION")]
    pub expressions: Vec<String>,

    /// Read expressions from a file first, one on each line ('-' is standard input)
    #[arg(short, long)]
    pub file: Vec<PathBuf>,

    /// How to write answers
    #[arg(long, value_enum, default_value = "unicode")]
    pub format: Output,

    /// Which way of writing a number to prefer [default: readable on a terminal, and
    /// otherwise standard]
    #[arg(long, value_enum)]
    style: Option<Preference>,

    /// Give a decimal with N significant digits
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    digits: Option<u32>,

    /// Give a decimal with N digits after the point
    #[arg(long, value_name = "N", conflicts_with = "digits")]
    places: Option<u32>,

    /// Show the working, as a textbook would
    #[arg(long)]
    pub steps: bool,

    /// Mark each expression as an attempt at this answer
    #[arg(long, value_name = "ANSWER", value_parser = answer, conflicts_with_all = ["steps", "digits", "places"])]
    pub mark: Option<String>,

    /// Report each evaluation's time on standard error
    #[arg(long)]
    pub time: bool,

    /// The encoding of input that is not Unicode, such as windows-1252
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,

    /// Change a limit: nesting, terms, integer-bits, total-bits, root-order,
    /// factorising or work
    #[arg(long, value_name = "NAME=N", value_parser = limit)]
    pub limit: Vec<(Limit, u64)>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Output {
    Unicode,
    Ascii,
    Latex,
    Mathml,
    Json,
}

#[derive(Clone, Copy, ValueEnum)]
enum Preference {
    /// Without nested roots if possible, using cosines if need be
    Standard,
    /// With real radicals, i and square roots, if possible
    Radicals,
    /// The shortest of those and a multiple of one tangent
    Short,
    /// As the number is held; with --steps, shows the rules of the normal form
    Stored,
    /// Short, unless that is costly to find or far longer than the stored form
    Readable,
}

/// Each limit, with its name after `--limit`.
pub const LIMITS: [(&str, Limit); 7] = [
    ("nesting", Limit::Nesting),
    ("terms", Limit::Terms),
    ("integer-bits", Limit::IntegerBits),
    ("total-bits", Limit::TotalBits),
    ("root-order", Limit::RootOrder),
    ("factorising", Limit::Factorising),
    ("work", Limit::Work),
];

fn limit(text: &str) -> Result<(Limit, u64), String> {
    let (name, value) =
        text.split_once('=').ok_or("write NAME=N, such as terms=1000")?;
    let (_, limit) = LIMITS
        .iter()
        .find(|(known, _)| *known == name)
        .ok_or("no limit has that name")?;
    let value = value.parse().map_err(|_| "the value must be a whole number")?;
    match Limits::default().with(*limit, value).get(*limit) {
        most if most < value => Err(format!("this limit can be at most {most}")),
        _ => Ok((*limit, value)),
    }
}

fn answer(text: &str) -> Result<String, String> {
    Mark::of("0", text).map_err(|error| error.to_string())?;
    Ok(text.into())
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    let spellings =
        [label.into(), label.replace('_', "-"), label.replace(['-', '_'], "")];
    spellings
        .iter()
        .find_map(|label: &String| Encoding::for_label_no_replacement(label.as_bytes()))
        .ok_or("no encoding has that name")
}

/// Whether an argument such as `-1/2` or `-floor(x)` only looks like a flag.
fn is_negative_expression(argument: &str) -> bool {
    let name = argument.split('=').next().unwrap_or(argument);
    let long_flag = name.strip_prefix("--").is_some_and(|name| {
        name != "i" && name.chars().all(|c| c.is_ascii_alphabetic() || c == '-')
    });
    let short_flag = name.len() == 2
        && name.ends_with(|c: char| c.is_ascii_alphabetic() && !"iI".contains(c));
    let names_file = argument.strip_prefix("-f").is_some_and(|file| {
        let has_extension = file
            .rsplit_once('.')
            .is_some_and(|(_, end)| end.starts_with(char::is_alphabetic));
        file == "-"
            || !file.contains('(') && (has_extension || Path::new(file).is_file())
    });
    argument.starts_with('-')
        && argument != "-"
        && !long_flag
        && !short_flag
        && !names_file
}

impl Options {
    /// The program's flags. This ends the program if they are wrong.
    pub fn from_arguments() -> Options {
        // No real argument holds a NUL, so one can hide a minus sign from clap. The value
        // of a flag is joined to the flag instead.
        let mut command = Options::command();
        command.build();
        let takes_value = |flag: &str| {
            command.get_arguments().filter(|arg| arg.get_action().takes_values()).any(
                |arg| {
                    arg.get_long().is_some_and(|name| flag == format!("--{name}"))
                        || arg
                            .get_short()
                            .is_some_and(|name| flag == format!("-{name}"))
                },
            )
        };
        let mut arguments: Vec<OsString> = Vec::new();
        for argument in std::env::args_os() {
            match (arguments.last_mut(), argument.to_str()) {
                (Some(last), Some(text)) if is_negative_expression(text) => {
                    if last.to_str().is_some_and(takes_value) {
                        last.push(format!("={text}"));
                    } else {
                        arguments.push(format!("\0{text}").into());
                    }
                }
                _ => arguments.push(argument),
            }
        }
        let mut options = Options::parse_from(arguments);
        options.expressions.iter_mut().for_each(|text| text.retain(|c| c != '\0'));
        options
    }

    /// The notation for texts that are not in JSON.
    pub fn notation(&self) -> Format {
        match self.format {
            Output::Unicode | Output::Json => Format::Unicode,
            Output::Ascii => Format::Ascii,
            Output::Latex => Format::Latex,
            Output::Mathml => Format::MathMl,
        }
    }

    /// The style that was named, or else the one that suits the reader.
    pub fn style(&self) -> Style {
        let is_json = self.format == Output::Json;
        let at_prompt = self.file.is_empty()
            && self.expressions.is_empty()
            && io::stdin().is_terminal();
        match self.style {
            // Only a decimal will be shown, so no form need be found.
            _ if self.precision().is_some() && !is_json && !self.steps => Style::Stored,
            None if !is_json && (at_prompt || io::stdout().is_terminal()) => {
                Style::Readable
            }
            None | Some(Preference::Standard) => Style::Standard,
            Some(Preference::Radicals) => Style::Radicals,
            Some(Preference::Short) => Style::Short,
            Some(Preference::Stored) => Style::Stored,
            Some(Preference::Readable) => Style::Readable,
        }
    }

    /// Whether answers go to a screen, and nobody has asked for any particular text.
    pub fn may_cut_answers(&self) -> bool {
        self.style.is_none()
            && self.format != Output::Json
            && self.precision().is_none()
            && io::stdout().is_terminal()
    }

    /// The length of decimal that was asked for, if any.
    pub fn precision(&self) -> Option<Precision> {
        self.digits.map(Precision::Digits).or(self.places.map(Precision::Places))
    }
}
