//! Evaluates lines, and sends answers and errors where they belong.

use crate::long_answers::{Advice, cut_to_screen};
use crate::options::{LIMITS, Options, Output};
use crate::progress::Progress;
use std::io::{self, BufWriter, StdoutLock, Write};
use std::time::Instant;
use surds::{Answer, Calculator, Error, ErrorKind, Limit, Limits, Verdict};

/// A calculator, and where its answers go.
pub struct Session<'a> {
    options: &'a Options,
    calculator: Calculator,
    limits: Limits,
    progress: Progress,
    out: BufWriter<StdoutLock<'static>>,
    /// Whether definitions show their values, as they do at the prompt.
    pub echo: bool,
    /// Whether a person typed the line, and would like to hear of a shorter answer.
    pub typed: bool,
    /// Whether any line has failed, other than at the prompt.
    pub failed: bool,
}

impl<'a> Session<'a> {
    pub fn new(options: &'a Options) -> Session<'a> {
        let set = |limits: Limits, &(limit, value): &_| limits.with(limit, value);
        let limits = options.limit.iter().fold(Limits::default(), set);
        Session {
            options,
            calculator: Calculator::new()
                .with_steps(options.steps)
                .with_decimal_solutions(options.precision().is_some())
                .with_style(options.style()),
            limits: limits.watched_by(Progress::record),
            progress: Progress::new(limits.get(Limit::Work)),
            out: BufWriter::new(io::stdout().lock()),
            echo: false,
            typed: false,
            failed: false,
        }
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    fn tell(&mut self, text: String) -> io::Result<()> {
        self.flush()?;
        io::stderr().write_all((text + "\n").as_bytes())
    }

    fn render(&self, line: &str, answer: &Answer) -> Result<Vec<String>, Error> {
        let precision = self.options.precision();
        if answer.name().is_some() && !self.echo && !self.options.steps {
            return Ok(vec![]);
        } else if self.options.format == Output::Json {
            return Ok(vec![answer.to_json(line, precision)?]);
        }
        let format = self.options.notation();
        let mut lines = answer.steps(format);
        lines.push(match precision {
            Some(precision) => answer.to_decimal(precision, format)?,
            None => answer.to_text(format),
        });
        Ok(lines)
    }

    /// Runs one line. `place` names it in messages.
    pub fn run(
        &mut self,
        line: &str,
        fault: Option<&str>,
        place: &dyn Fn() -> String,
    ) -> io::Result<()> {
        if self.progress.is_shown() {
            self.flush()?;
        }
        if let Some(answer) = &self.options.mark {
            return self.mark(line, answer, fault, &place());
        }
        let ticker = self.progress.begin();
        let began = Instant::now();
        let answer = self.limits.apply(|| self.calculator.evaluate(line));
        let elapsed = began.elapsed();
        let Some(answer) = answer.transpose() else { return Ok(()) };
        let rendered =
            self.limits.apply(|| answer.and_then(|a| Ok((self.render(line, &a)?, a))));
        drop(ticker);

        match rendered {
            Ok((lines, answer)) => self.show(lines, &answer, place)?,
            Err(error) => self.complain(line, &error, fault, &place())?,
        }
        if self.options.time {
            self.tell(format!("{:.6} s", elapsed.as_secs_f64()))?;
        }
        Ok(())
    }

    fn mark(
        &mut self,
        line: &str,
        answer: &str,
        fault: Option<&str>,
        place: &str,
    ) -> io::Result<()> {
        let start =
            line.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        if start.is_empty() || start.starts_with('#') {
            return Ok(());
        }
        let verdict = match self.limits.apply(|| Verdict::of(line, answer)) {
            Ok(verdict) => verdict,
            Err(error) => return self.complain(line, &error, fault, place),
        };
        if self.options.format == Output::Json {
            writeln!(self.out, "{}", verdict.to_json(line))?;
        } else {
            writeln!(self.out, "{verdict}")?;
        }
        verdict
            .notes()
            .iter()
            .try_for_each(|note| self.tell(format!("{place}note: {note}")))
    }

    /// Writes the lines of an answer, of which the last is the answer itself, and any notes.
    fn show(
        &mut self,
        mut lines: Vec<String>,
        answer: &Answer,
        place: &dyn Fn() -> String,
    ) -> io::Result<()> {
        let mut notes = answer.notes().to_vec();
        if let Some(text) = lines.last_mut() {
            let advice = Advice { options: self.options, answer, is_typed: self.typed };
            notes.extend(self.limits.apply(|| advice.notes(text)));
            if self.options.may_cut_answers() {
                notes.extend(cut_to_screen(text));
            }
        }
        lines.iter().try_for_each(|line| writeln!(self.out, "{line}"))?;
        notes.iter().try_for_each(|note| self.tell(format!("{}note: {note}", place())))
    }

    fn complain(
        &mut self,
        line: &str,
        error: &Error,
        fault: Option<&str>,
        place: &str,
    ) -> io::Result<()> {
        self.failed |= !self.echo;
        if error.kind() == ErrorKind::Cancelled {
            return self.tell("\ncancelled".into());
        }
        if self.options.format == Output::Json {
            writeln!(self.out, "{}", error.to_json(line))?;
        }
        self.tell(format!("{place}error: {}", error.report(line)))?;
        let limit =
            LIMITS.iter().find(|(_, limit)| error.kind() == ErrorKind::Limit(*limit));
        match (fault, limit) {
            (Some(fault), _) => self.tell(format!("  note: {fault}")),
            (_, Some((name, _))) => self.tell(format!("  note: see --limit {name}=N")),
            _ => Ok(()),
        }
    }
}
