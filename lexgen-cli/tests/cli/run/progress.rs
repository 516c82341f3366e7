//! Progress, on a real pseudo-terminal.
//!
//! Each run is held up from outside until the delay has surely passed, so speed does not matter.

use crate::support::{Folder, WORDS};
use rustix::fs::{Mode, OFlags};
use rustix::pty::{self, OpenptFlags};
use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

fn outwait_the_delay() {
    std::thread::sleep(Duration::from_millis(600));
}

/// The end to read the screen from, and the end for the program.
fn terminal() -> (File, File) {
    let ours = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    rustix::io::fcntl_setfd(&ours, rustix::io::FdFlags::CLOEXEC).unwrap();
    pty::grantpt(&ours).unwrap();
    pty::unlockpt(&ours).unwrap();
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    let theirs = rustix::fs::open(pty::ptsname(&ours, []).unwrap(), flags, Mode::empty());
    (ours.into(), theirs.unwrap().into())
}

/// All that is sent to a terminal until the program leaves it, which Linux reports as an error.
fn sent(mut terminal: impl Read) -> String {
    let mut bytes = Vec::new();
    let _ = terminal.read_to_end(&mut bytes);
    String::from_utf8(bytes).unwrap()
}

/// What stays in sight, given that a carriage return goes back to overwrite its line.
fn screen(sent: &str) -> String {
    let line = |line: &str| {
        let overwrite = |old: String, new: &str| {
            new.chars()
                .chain(old.chars().skip(new.chars().count()))
                .collect()
        };
        line.split('\r')
            .fold(String::new(), overwrite)
            .trim_end()
            .to_owned()
    };
    Vec::from_iter(sent.split('\n').map(line)).join("\n")
}

fn run(folder: &Folder, options: &[&str]) -> Command {
    let mut command = folder.command(&[&["run", "g.rs"], options].concat());
    command.env("TERM", "xterm").env("NO_COLOR", "1");
    command
}

/// Sends more spaces than a pipe holds, so that the run has begun by the time they are taken. Then
/// it waits, and sends `rest`.
fn feed_slowly(child: &mut Child, rest: &[u8]) {
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(&slow_input(b"")).unwrap();
    outwait_the_delay();
    stdin.write_all(rest).unwrap();
}

fn slow_input(rest: &[u8]) -> Vec<u8> {
    [b"let x", " ".repeat(1_100_000).as_bytes(), rest].concat()
}

/// What a slow run sends to the terminal that has its standard error.
fn slow_run(mut command: Command, (ours, theirs): (File, File), rest: &[u8]) -> String {
    let mut child = command.stderr(theirs).spawn().unwrap();
    drop(command);
    let reader = std::thread::spawn(|| sent(ours));
    feed_slowly(&mut child, rest);
    child.wait_with_output().unwrap();
    reader.join().unwrap()
}

#[test]
fn a_pipe_has_bytes_alone_and_they_are_cleared_before_a_report() {
    let folder = Folder::with_grammar(WORDS);
    for rest in [&b"y\n"[..], b"y \xC3"] {
        let mut command = run(&folder, &[]);
        command.stdout(File::create(folder.path("out")).unwrap());
        let sent = slow_run(command, terminal(), rest);
        assert!(sent.contains("\rread 1.1 MB\r"), "{sent:?}");
        let plain = folder.pipe(&["run", "g.rs"], slow_input(rest));
        assert_eq!(screen(&sent), plain.stderr);
        assert_eq!(folder.read("out"), plain.stdout);
    }
}

#[test]
fn a_file_has_a_share_and_the_table_on_the_same_terminal_is_whole() {
    let folder = Folder::with_grammar(WORDS);
    // The rows are shorter than the progress, so they would not cover what is left of it.
    folder.write("long", format!("{:19}\n", "x").repeat(10_000));
    for options in [
        &["long"][..],
        &["-"],
        &["long", "--format", "jsonl"],
        &["long", "--trace"],
    ] {
        let (ours, theirs) = terminal();
        let mut child = run(&folder, options)
            .stdin(File::open(folder.path("long")).unwrap())
            .stdout(theirs.try_clone().unwrap())
            .stderr(theirs)
            .spawn()
            .unwrap();
        // A terminal that is not read holds up the program.
        let mut ours = BufReader::new(ours);
        ours.fill_buf().unwrap();
        outwait_the_delay();
        let sent = sent(ours);
        assert!(child.wait().unwrap().success());
        assert!(sent.contains(" of 200.0 kB (100%)"), "{options:?}");
        let plain = folder.pipe(&[&["run", "g.rs"], options].concat(), folder.read("long"));
        assert!(screen(&sent) == screen(&plain.stdout), "{options:?}");
    }
}

#[test]
fn nothing_is_shown_beside_a_pager_or_on_a_dumb_terminal() {
    let folder = Folder::with_grammar(WORDS);
    assert_eq!(slow_run(run(&folder, &[]), terminal(), b"y"), "");
    let mut command = run(&folder, &[]);
    command.env("TERM", "dumb").stdout(Stdio::null());
    assert_eq!(slow_run(command, terminal(), b"y"), "");
}

#[test]
fn nothing_is_shown_without_a_terminal() {
    let folder = Folder::with_grammar(WORDS);
    let mut child = run(&folder, &[]).stdout(Stdio::null()).spawn().unwrap();
    feed_slowly(&mut child, b"y");
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    assert_eq!(output.stderr, b"");
}

#[test]
fn nothing_is_shown_to_somebody_typing() {
    let (mut ours, theirs) = terminal();
    let folder = Folder::with_grammar(WORDS);
    let mut child = run(&folder, &[])
        .stdin(theirs.try_clone().unwrap())
        .stdout(theirs.try_clone().unwrap())
        .stderr(theirs)
        .spawn()
        .unwrap();
    ours.write_all(b"let x\n").unwrap();
    let mut rows = BufReader::new(ours.try_clone().unwrap());
    rows.skip_until(b'"').unwrap();
    outwait_the_delay();
    ours.write_all(b"y\n\x04").unwrap();
    let sent = sent(rows);
    assert!(child.wait().unwrap().success());
    assert!(
        sent.contains("3 tokens") && !sent.contains("read"),
        "{sent:?}"
    );
}

#[test]
#[cfg(target_os = "linux")]
fn nothing_is_shown_by_a_job_in_the_background() {
    let folder = Folder::with_grammar(WORDS);
    folder.write("long", slow_input(b""));
    for (end, is_shown) in [("", true), ("& wait", false)] {
        let job = format!(r#"(cat long; sleep 1; echo y) | "$0" run g.rs >/dev/null {end}"#);
        let (ours, theirs) = terminal();
        let shell = [
            "--ctty",
            "--wait",
            "bash",
            "-mc",
            &job,
            env!("CARGO_BIN_EXE_lexgen"),
        ];
        let mut child = (folder.program("setsid", &shell).env("TERM", "xterm"))
            .stdin(theirs.try_clone().unwrap())
            .stderr(theirs)
            .spawn()
            .unwrap();
        let sent = sent(ours);
        assert!(child.wait().unwrap().success());
        assert_eq!(sent.contains("read 1.1 MB"), is_shown, "{sent:?}");
    }
}
