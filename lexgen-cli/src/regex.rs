//! A regex given as an argument, and the reports for one that cannot be used.

use crate::terminal::{Mark, Report, Source};
use automata_core::{
    Nfa, Pattern, Preference, Regex, SubsetOptions, Subsets, Syntax, SyntaxError, SyntaxErrorKind,
    Universe, determinize,
};
use std::path::Path;

#[derive(clap::Args)]
pub struct Options {
    /// Match a regex against bytes, not characters, as under `utf8 = false`
    #[arg(long)]
    pub bytes: bool,
}

/// Lets an argument such as `-?[0-9]+` through, but not a mistyped option.
pub fn not_an_option(text: &str) -> Result<String, &'static str> {
    let is_option = text.strip_prefix("--").is_some_and(|name| {
        name.starts_with(char::is_alphabetic)
            && name
                .chars()
                .all(|c| c.is_alphanumeric() || "-=".contains(c))
    });
    if is_option && !std::env::args_os().any(|argument| argument == "--") {
        return Err("there is no such option; if it is meant as text, put `--` before it");
    }
    Ok(text.to_owned())
}

/// For a command that takes only regexes, where others take a grammar.
pub fn warn_of_file_name(text: &str) {
    let is_rust = text.ends_with(".rs") && !text.ends_with(r"\.rs");
    if is_rust || (text.contains('.') && Path::new(text).is_file()) {
        Report::warning(format!("`{text}` is read as a regex, and not as a file"))
            .help("for a grammar, use `lexgen check` or `lexgen graph`; for a dot in a regex, write `\\.`")
            .emit();
    }
}

pub struct Argument<'t> {
    text: &'t str,
    pub universe: Universe,
    /// As a token's pattern would be read.
    pub pattern: Pattern,
    /// With every `|` and repeat where its author put it.
    pub written: Regex,
}

impl<'t> Argument<'t> {
    pub fn parse(text: &'t str, options: &Options) -> Result<Self, Report> {
        let mut syntax = Syntax::default();
        syntax.universe = if options.bytes {
            Universe::Bytes
        } else {
            Universe::Chars
        };
        let refuse = |error| malformed(text, &error);
        Ok(Self {
            text,
            universe: syntax.universe,
            pattern: Pattern::parse(text, &syntax).map_err(refuse)?,
            written: Regex::as_written(text, &syntax).map_err(refuse)?,
        })
    }

    pub fn is_lazy(&self) -> bool {
        self.pattern.preference == Preference::First
    }

    /// Thompson's NFA and the subset construction, just as the textbook does them.
    pub fn textbook(&self, preference: Preference) -> Result<(Nfa, Subsets), Report> {
        let mut pattern = Pattern::from(self.written.clone());
        pattern.preference = preference;
        let mut options = SubsetOptions::default();
        options.whole_closures = true;
        self.build(&pattern, &options)
    }

    pub fn build(
        &self,
        pattern: &Pattern,
        options: &SubsetOptions,
    ) -> Result<(Nfa, Subsets), Report> {
        let mut nfa = Nfa::new(self.universe);
        nfa.add(pattern).map_err(|_| {
            let most = Nfa::MAX_PATTERN_SIZE;
            self.too_large(format!(
                "with its repeats written out, it has over {most} parts"
            ))
        })?;
        let subsets = determinize(&nfa, &[nfa.starts()], options).map_err(|_| {
            let most = options.max_states;
            self.too_large(format!(
                "its DFA needs over {most} states, or too long to build"
            ))
        })?;
        Ok((nfa, subsets))
    }

    fn too_large(&self, label: String) -> Report {
        let whole = Mark {
            span: 0..self.text.len(),
            label,
            is_primary: true,
        };
        Report::error("the regex is too large")
            .at(Source::Argument(self.text.to_owned()), vec![whole])
    }
}

fn malformed(text: &str, error: &SyntaxError) -> Report {
    let mark = Mark {
        span: error.span.clone(),
        label: error.message.clone(),
        is_primary: true,
    };
    let report =
        Report::error("the regex does not parse").at(Source::Argument(text.to_owned()), vec![mark]);
    match error.kind {
        SyntaxErrorKind::InvalidUtf8 => report.help("to match bytes, pass `--bytes`"),
        SyntaxErrorKind::UnicodeBoundary => {
            report.help(r"for an ASCII one, put it in `(?-u:..)`, as in `(?-u:\b)`")
        }
        _ => report,
    }
}
