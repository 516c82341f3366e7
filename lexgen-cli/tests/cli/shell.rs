//! What every command owes to the shell around it.

use crate::support::{Folder, finish, lexgen};

#[test]
fn bad_usage() {
    for args in [
        &[][..],
        &["nonsense"],
        &["equiv", "a"],
        &["explain", "--verbose"],
        &["graph", "a", "--stage", "x"],
    ] {
        let ran = lexgen(args);
        assert!(
            ran.exits(2).stdout.is_empty() && !ran.stderr.is_empty(),
            "{args:?}"
        );
    }
    lexgen(&["explain", "--", "--verbose"]).exits(0);
}

#[test]
fn a_regex_that_blows_up_is_refused() {
    let nested = format!("{}a{}", "(".repeat(10_000), ")".repeat(10_000));
    for (regex, reason) in [
        ("[01]*1[01]{24}", "too large"),
        ("(a{1000}){1000}", "too large"),
        (&nested, "nested"),
    ] {
        for args in [
            &["explain", regex][..],
            &["equiv", "a", regex],
            &["graph", regex],
        ] {
            assert!(lexgen(args).exits(2).warns(&[reason]).stdout.is_empty());
        }
    }
}

#[test]
fn colour_is_for_terminals() {
    let is_coloured = |variables: &[&str]| {
        let folder = Folder::new();
        let mut command = folder.command(&["equiv", "a+?", "b"]);
        let ran = finish(command.envs(variables.iter().map(|name| (name, "1"))), b"");
        [ran.stdout, ran.stderr].map(|text| text.contains('\x1B'))
    };
    assert_eq!(is_coloured(&[]), [false; 2]);
    assert_eq!(is_coloured(&["CLICOLOR_FORCE"]), [true; 2]);
    assert_eq!(is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]), [false; 2]);
}

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    for (args, status) in [
        (&["explain", "a"][..], 0),
        (&["graph", "a"], 0),
        (&["completions", "bash"], 0),
        (&["equiv", "a", "b"], 1),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ran = finish(Folder::new().command(args).stdout(writer), b"");
        assert_eq!(ran.exits(status).stderr, "");
    }
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        lexgen(&["completions", shell])
            .exits(0)
            .prints(&["explain", "minimize"]);
    }
}
