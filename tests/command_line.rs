//! The `surds` binary: its streams, its status, and the files that people give it.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

fn start(arguments: &[&str]) -> Child {
    let mut surds = Command::new(env!("CARGO_BIN_EXE_surds"));
    surds
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    surds.spawn().unwrap()
}

/// The status, standard output and standard error.
fn run(arguments: &[&str], input: &[u8]) -> (i32, String, String) {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn an_expression_may_start_with_a_minus_sign() {
    let arguments = [
        "-1/2",
        "--format",
        "ascii",
        "-floor(√5)",
        "-i",
        "--2",
        "--digits=1",
        "--",
        "-√4",
    ];
    assert_eq!(
        run(&arguments, b""),
        (0, "-0.5\n-2\n0 - 1*i\n2\n-2\n".into(), "".into())
    );
}

#[test]
fn bad_usage_is_status_two() {
    for arguments in [
        &["--bogus"][..],
        &["-z"],
        &["--format", "roman"],
        &["--digits", "0"],
        &["-f", "/no/such/file"],
        &["--limit", "x=1"],
    ] {
        let (status, out, err) = run(arguments, b"");
        assert!(
            status == 2 && out.is_empty() && err.starts_with("error"),
            "{arguments:?}"
        );
    }
}

#[test]
fn the_other_lines_still_run() {
    let (status, out, err) =
        run(&[], b"let a = 2\n1/(a - 2)\n\n# nothing\nsqrt(a)  # root\n");
    assert_eq!((status, &*out), (1, "√2\n"));
    assert_eq!(err, "line 2: error: division by zero\n  1/(a - 2)\n    ^^^^^^^\n");
}

#[test]
fn notes_and_times_go_to_standard_error() {
    let (status, out, err) = run(&["--time", "1/2√3"], b"");
    assert_eq!((status, &*out), (0, "√3/2\n"));
    let [note, time] = err.lines().collect::<Vec<_>>()[..] else { panic!("{err}") };
    assert!(note.starts_with("note: "));
    assert_eq!(time.replace(|c: char| c.is_ascii_digit(), "0"), "0.000000 s");
}

#[test]
fn json_has_one_object_for_each_line() {
    let (status, out, _) = run(
        &["--format", "json", "--digits", "3", "--steps", "1/√2", "√2 + \"", "1 < 2"],
        b"",
    );
    let objects: Vec<serde_json::Value> =
        out.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!((status, objects.len()), (1, 3));
    assert_eq!(objects[0]["ascii"], "sqrt(2)/2");
    assert_eq!(objects[0]["decimal"], "0.707");
    assert_eq!(
        objects[0]["steps"]["unicode"][0],
        "Multiply top and bottom by √2: 1/√2 = √2/(√2 × √2)"
    );
    assert_eq!(objects[1]["error"]["start"], 6);
    assert_eq!(objects[2]["kind"], "truth");
}

#[test]
fn files_are_read_however_they_were_saved() {
    let clean = "# café\n2×3\n\n1/√2\n";
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect()
    };
    let marked = format!("\u{feff}{}", clean.replace('\n', "\r\n"));
    let variants: [Vec<u8>; 8] = [
        clean.into(),
        marked.clone().into(),
        clean.replace('\n', "\r").into(),
        clean.replace('\n', " \u{a0}\n\t").trim_end().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(clean, u16::to_le_bytes),
        utf16(clean, u16::to_be_bytes),
    ];
    for bytes in variants {
        let mut file = tempfile::NamedTempFile::new().unwrap();
        file.write_all(&bytes).unwrap();
        let expected = (0, "6\n√2/2\n".into(), "".into());
        assert_eq!(
            run(&["-f", file.path().to_str().unwrap()], b""),
            expected,
            "{bytes:?}"
        );
        assert_eq!(run(&[], &bytes), expected, "{bytes:?}");
    }
}

#[test]
fn a_code_page_is_named_and_not_guessed() {
    let legacy = b"# caf\xe9\n1+1\n2\xd73\n";
    let (status, out, err) = run(&[], legacy);
    assert_eq!((status, &*out), (1, "2\n"));
    assert!(
        err.starts_with("line 3: ") && err.contains("--encoding windows-1252"),
        "{err}"
    );
    assert_eq!(
        run(&["--encoding", "windows-1252"], legacy),
        (0, "2\n6\n".into(), "".into())
    );
}

#[test]
fn a_pipe_is_answered_line_by_line_and_may_be_closed() {
    let mut child = start(&[]);
    let (mut input, mut output) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    let mut answer = String::new();
    input.write_all(b"1+1\r\n").unwrap();
    output.read_line(&mut answer).unwrap();
    assert_eq!(answer, "2\n");

    drop(output);
    input.write_all(b"2+2\n").unwrap();
    drop(input);
    let ending = child.wait_with_output().unwrap();
    assert!(ending.status.success() && ending.stderr.is_empty());
}

#[test]
fn a_short_first_line_is_answered_in_any_encoding() {
    for encoding in ["windows-1252", "utf-8", "shift_jis"] {
        let mut child = start(&["--encoding", encoding]);
        let mut input = child.stdin.take().unwrap();
        input.write_all(b"1\n").unwrap();
        let mut answer = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut answer).unwrap();
        drop(input);
        assert!(answer == "1\n" && child.wait().unwrap().success(), "{encoding}");
    }
}

#[test]
fn the_value_of_a_flag_may_start_with_a_minus_sign() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("-1.txt"), "√8").unwrap();
    for flag in ["--file", "-f"] {
        let mut surds = Command::new(env!("CARGO_BIN_EXE_surds"));
        let output = surds.current_dir(&folder).args([flag, "-1.txt", "-1"]).output();
        assert_eq!(output.unwrap().stdout, "2√2\n−1\n".as_bytes());
    }
    for flag in ["--digits", "--format", "--limit", "--encoding", "--style"] {
        let (status, _, err) = run(&[flag, "-1", "2"], b"");
        assert!(status == 2 && err.contains("'-1'") && !err.contains('\0'), "{err}");
    }
}

#[test]
fn attempts_are_marked() {
    let (status, out, _) = run(&["--mark", "6√2"], "6 sqrt(2)\n\n8.5\n".as_bytes());
    assert_eq!((status, &out[..]), (0, "right\nnot equal\n"));
    let (status, out, _) =
        run(&["--mark", "-6√2", "--format", "json", "-2√18", "("], b"");
    assert!(
        status == 1
            && out.contains(r#""mark":"PowerUnderRoot""#)
            && out.contains(r#""error""#)
    );
    assert_eq!(run(&["--mark", "(", "1"], b"").0, 2);
}

#[test]
fn a_file_can_be_joined_to_its_flag() {
    assert_eq!(run(&["-fbenches/textbook.txt"], b"").1.lines().count(), 20);
    assert_eq!(run(&["-fmissing.txt"], b"").0, 2);
    assert_eq!(run(&["-floor(1.5)", "-factorial(3)"], b"").1, "−1\n−6\n");
}

#[test]
fn encodings_have_their_usual_names() {
    for name in ["latin-1", "latin_1", "ISO-8859-1", "cp-1252"] {
        assert_eq!(run(&["--encoding", name], b"2\xb3").1, "8\n");
    }
}

#[test]
fn a_pipe_hears_only_of_a_far_shorter_form() {
    assert!(run(&["tan(1°)"], b"").2.contains("tan(π/180)"));
    assert!(run(&[], "tan(1°)".as_bytes()).2.contains("tan(π/180)"));
    assert!(
        run(&[], b"solve(x^4+x+1)").2.contains("with --style readable, this takes")
    );
    assert_eq!(run(&[], "tan(π/5)".as_bytes()).2, "");
    assert_eq!(
        run(&["--style", "short", "tan(1°)"], b""),
        (0, "tan(π/180)\n".into(), "".into())
    );
}

#[test]
fn a_long_answer_comes_with_its_decimal() {
    let (_, _, notes) = run(&["--style", "readable", "solve(x^3 = x + 1)"], b"");
    assert!(notes.contains("this is about 1.324717957; -0.6623589786 - "), "{notes}");
    assert_eq!(run(&["--style", "readable", "√2"], b"").2, "");
}

#[test]
fn mathml_is_one_element_on_one_line() {
    let (_, out, _) = run(&["--format", "mathml", "1/√2"], b"");
    assert!(
        out.ends_with("><mfrac><msqrt><mn>2</mn></msqrt><mn>2</mn></mfrac></math>\n")
    );
}

/// What the command shows on a pseudo-terminal.
#[cfg(unix)]
fn on_a_terminal(arguments: &[&str]) -> String {
    let mut surds = Command::new(env!("CARGO_BIN_EXE_surds"));
    surds.args(arguments);
    rexpect::session::spawn_command(surds, Some(60_000)).unwrap().exp_eof().unwrap()
}

#[test]
#[cfg(unix)]
fn an_answer_that_would_fill_the_screen_is_cut_unless_a_style_is_named() {
    let shown = on_a_terminal(&["10^5000"]);
    assert!(
        shown.len() < 1000 && shown.contains("--style readable shows all 5001"),
        "{shown}"
    );
    assert!(shown.contains("this is about 1.000000000e5000"), "{shown}");
    assert!(on_a_terminal(&["--style", "readable", "10^5000"]).len() > 5000);
    assert_eq!(run(&["10^5000"], b"").1.len(), 5002);
}

#[test]
#[cfg(unix)]
fn ctrl_c_stops_a_calculation_and_keeps_every_name() {
    let mut surds = Command::new(env!("CARGO_BIN_EXE_surds"));
    surds.args(["--limit", "work=1000000000000000"]);
    surds.env("SURDS_HISTORY", "").env("TERM", "xterm");
    let mut terminal = rexpect::session::spawn_command(surds, Some(60_000)).unwrap();
    terminal.exp_string("> ").unwrap();
    terminal.send_line("let x = 1111 * 3").unwrap();
    terminal.exp_string("3333").unwrap();
    // The second time, it is the definition of that very name that is stopped.
    for line in
        ["solve((t + 1)^9000 = t)", "let x = degree(1/(2 + ζ₂₀₀₃ + √2 + ∛3 + 5^(1/7)))"]
    {
        terminal.exp_string("> ").unwrap();
        terminal.send_line(line).unwrap();
        terminal.exp_string("working:").unwrap();
        terminal.send_control('c').unwrap();
        terminal.exp_string("cancelled").unwrap();
    }
    terminal.exp_string("> ").unwrap();
    terminal.send_line("2x").unwrap();
    terminal.exp_string("6666").unwrap();
}
