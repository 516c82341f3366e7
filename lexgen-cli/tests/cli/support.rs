//! Runs the binary in a folder of its own.

use std::io::Write;
use std::process::{Command, Stdio};
use tempfile::TempDir;

pub const WORDS: &str = r#"#[derive(Lexer)]
#[lexer(skip r"[ \t\n]+")]
enum Token {
    #[token("let")] Let,
    #[regex(r"\p{L}+")] Name,
    #[regex("[0-9]+")] Byte(u8),
    #[token(".")] Dot,
    #[token("...")] Dots,
    #[regex("'[^']*'")] Quoted,
}
"#;

pub const CONFLICT: &str = r#"#[derive(Lexer)]
enum Token {
    #[regex("[a-zé]+")] Name,
    /* é */ #[token("let")] Let,
}
"#;

#[derive(Debug)]
pub struct Ran {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A folder with the file `g.rs`.
    pub fn with_grammar(source: impl AsRef<[u8]>) -> Self {
        let folder = Self::new();
        folder.write("g.rs", source);
        folder
    }

    pub fn path(&self, name: &str) -> std::path::PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.0.path().join(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    pub fn run(&self, args: &[&str]) -> Ran {
        self.pipe(args, "")
    }

    pub fn command(&self, args: &[&str]) -> Command {
        self.program(env!("CARGO_BIN_EXE_lexgen"), args)
    }

    pub fn program(&self, program: &str, args: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(args).current_dir(self.0.path());
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub fn pipe(&self, args: &[&str], input: impl AsRef<[u8]>) -> Ran {
        finish(&mut self.command(args), input.as_ref())
    }
}

pub fn finish(command: &mut Command, input: &[u8]) -> Ran {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A command that fails early does not read its input.
        scope.spawn(move || drop(stdin.write_all(input)));
        child.wait_with_output().unwrap()
    });
    Ran {
        status: output.status.code().expect("no signal"),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn lexgen(args: &[&str]) -> Ran {
    Folder::new().run(args)
}

impl Ran {
    /// Each line of standard output, as JSON.
    pub fn objects(&self) -> Vec<serde_json::Value> {
        self.stdout
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect()
    }

    #[track_caller]
    pub fn exits(&self, status: i32) -> &Self {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
        self
    }

    /// Standard output has these pieces in this order, however columns are padded.
    #[track_caller]
    pub fn prints(&self, pieces: &[&str]) -> &Self {
        assert_has(&self.stdout, pieces);
        self
    }

    /// The same, of standard error.
    #[track_caller]
    pub fn warns(&self, pieces: &[&str]) -> &Self {
        assert_has(&self.stderr, pieces);
        self
    }
}

#[track_caller]
fn assert_has(text: &str, pieces: &[&str]) {
    let squeeze = |text: &str| {
        let words = |line: &str| Vec::from_iter(line.split_whitespace()).join(" ");
        Vec::from_iter(text.split('\n').map(words)).join("\n")
    };
    let squeezed = squeeze(text);
    let mut rest = &squeezed[..];
    for piece in pieces {
        let Some((_, after)) = rest.split_once(&squeeze(piece)) else {
            panic!("{piece:?} is missing, or out of order, in:\n{text}");
        };
        rest = after;
    }
}
