//! The pipeline up to `check`, on a Rust file, for tools that show a grammar instead of compiling it.

use crate::check::{self, Automata, Overlap};
use crate::grammar::Grammar;
use crate::{Diagnostic, parse, plan};

/// What is known of a grammar.
#[derive(Debug)]
pub struct Analysis {
    /// The grammar, as far as it could be read.
    pub grammar: Grammar,
    /// The macro's diagnostics, in the order of their places.
    pub diagnostics: Vec<Diagnostic>,
    /// The automata of the rules that could be read, unless they are too large.
    pub automata: Option<Automata>,
    /// What `#[derive(Logos)]` warns of.
    oddities: Vec<Diagnostic>,
}

/// Reads and checks the token enum in the text of a Rust file, at any depth of modules and
/// functions. `name` picks among several, and may be qualified by modules.
///
/// # Errors
///
/// If the text is not Rust, or does not hold exactly one such enum.
pub fn analyze(source: &str, name: Option<&str>) -> Result<Analysis, Box<Diagnostic>> {
    let (item, derive) = parse::find_enum(source, name)?;
    let mut diagnostics = Vec::new();
    let (grammar, _) = parse::parse(&item, derive, &mut diagnostics);
    let automata = check::check(&grammar, &mut diagnostics);
    Ok(Analysis {
        oddities: check::take_oddities(&grammar, &mut diagnostics),
        grammar,
        diagnostics,
        automata,
    })
}

impl Analysis {
    /// What compiles but is unlikely to be what was meant, in the order of the places.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let mut warnings = check::warnings(&self.grammar);
        warnings.extend(self.oddities.iter().cloned());
        warnings.sort_by_key(|warning| warning.place.start);
        warnings
    }

    /// Each pair of rules that tie on some input which one of them wins.
    pub fn overlaps(&self) -> Vec<Overlap> {
        self.automata.as_ref().map_or_else(Vec::new, |automata| {
            check::overlaps(&self.grammar, automata)
        })
    }

    /// What the runtime's `Interpreter` reads, whose tokens are the indices of rules.
    pub fn interpreter_table(&self) -> Option<Vec<u8>> {
        Some(plan::interpreter_table(
            &self.grammar,
            self.automata.as_ref()?,
        ))
    }

    /// The plan that the derive emits, printed.
    pub fn printed_plan(&self) -> Option<String> {
        let plan = plan::plan(&self.grammar, self.automata.as_ref()?);
        Some(format!("{plan:#?}\n"))
    }

    /// The size in bytes of the table that the derive emits.
    pub fn table_size(&self) -> Option<usize> {
        Some(
            plan::plan(&self.grammar, self.automata.as_ref()?)
                .table
                .bytes
                .len(),
        )
    }
}
