//! The interactive prompt.

use crate::session::Session;
use rustyline::{Behavior, Config, DefaultEditor, error::ReadlineError};
use std::sync::{Mutex, PoisonError};
use std::{env, io, path::PathBuf};
use surds::Cancel;

const HELP: &str = "\
Type an expression, such as 1/(1+sqrt(2)), cos(pi/5) or cbrt(10+sqrt(108)).
  let x = 1+sqrt(5)   name a number
  x^2 = x + 1         solve an equation or an inequality
  functions           sqrt cbrt root abs re im conj sign floor ceil round
                      cos sin tan acos asin atan arg zeta degree minpoly
  Ctrl-C              stop a calculation
  quit                leave, as Ctrl-D does";

/// Where history is kept. An empty `SURDS_HISTORY` turns the file off.
fn history_file() -> Option<PathBuf> {
    match env::var_os("SURDS_HISTORY") {
        Some(path) => (!path.is_empty()).then(|| path.into()),
        None => Some(env::home_dir()?.join(".surds_history")),
    }
}

/// The line that is being worked out, until Ctrl-C stops it.
static RUNNING: Mutex<Option<Cancel>> = Mutex::new(None);

fn replace_running(next: Option<Cancel>) -> Option<Cancel> {
    let mut running = RUNNING.lock().unwrap_or_else(PoisonError::into_inner);
    std::mem::replace(&mut running, next)
}

fn interrupt() {
    if let Some(cancel) = replace_running(None) {
        cancel.cancel();
    }
}

/// Runs one line, and says whether Ctrl-C was pressed meanwhile.
fn is_interrupted(session: &mut Session, line: &str) -> io::Result<bool> {
    let cancel = Cancel::default();
    replace_running(Some(cancel.clone()));
    cancel.apply(|| session.run(line, None, &String::new))?;
    session.flush()?;
    Ok(replace_running(None).is_none())
}

/// Reads and answers lines until the user leaves.
pub fn run(session: &mut Session) -> io::Result<()> {
    // The prompt belongs on the terminal, even when the answers go to a file.
    let config = Config::builder().behavior(Behavior::PreferTerm).build();
    let mut editor = DefaultEditor::with_config(config).map_err(io::Error::other)?;
    // The editor has just set a handler of its own, which it needs only while it reads.
    // There Ctrl-C is a key like any other, and raises no signal.
    ctrlc::set_handler(interrupt).map_err(io::Error::other)?;
    let file = history_file();
    // History is a convenience: a missing or unwritable file must not stop the sums.
    let _ = file.as_ref().map(|file| editor.load_history(file));
    eprintln!("surds {}. Type help, or quit.", env!("CARGO_PKG_VERSION"));
    session.echo = true;
    session.typed = true;
    loop {
        let typed = match editor.readline("> ") {
            Ok(typed) => typed,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(error) => return Err(io::Error::other(error)),
        };
        let _ = editor.add_history_entry(&typed);
        let _ = file.as_ref().map(|file| editor.append_history(file));
        for line in typed.lines() {
            match line.trim() {
                "quit" | "exit" => return Ok(()),
                "help" | "?" => eprintln!("{HELP}"),
                // Any lines that were pasted after it are dropped too.
                _ if is_interrupted(session, line)? => break,
                _ => {}
            }
        }
    }
}
