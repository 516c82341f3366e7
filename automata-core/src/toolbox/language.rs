//! A regular language as a value, apart from the automaton or the regex that gave it.

use crate::{Dfa, Nfa, Regex, SubsetOptions, TooLarge, Universe, determinize};

/// A set of whole strings, held as its minimal DFA.
///
/// Operations fail with [`TooLarge`] past the default limits of [`SubsetOptions`]. Those that take
/// two languages panic if one is of characters and the other of bytes.
///
/// ```
/// use automata_core::toolbox::{Difference, Language};
/// use automata_core::{Regex, Syntax, Universe};
///
/// let regex = |text| Regex::as_written(text, &Syntax::default());
/// let even = Language::new(&regex("(aa)*")?, Universe::Chars)?;
/// let any = Language::new(&regex("a*")?, Universe::Chars)?;
///
/// assert!(any.difference(&even)?.contains("aaa"));
/// assert_eq!(even.shortest_not_in(&any)?, None);
/// assert_eq!(even.compare(&any)?, Some(Difference::OnlyRight(vec!['a'.into()])));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Language {
    dfa: Dfa,
}

impl Language {
    /// The strings that a regex matches from end to end. Whether a repeat is lazy does not matter.
    ///
    /// # Errors
    ///
    /// If the automaton is too large.
    pub fn new(regex: &Regex, universe: Universe) -> Result<Self, TooLarge> {
        let mut nfa = Nfa::new(universe);
        nfa.add(&regex.clone().into())?;
        Self::of_nfa(&nfa)
    }

    /// The strings for which [`Nfa::matches`] finds some pattern.
    ///
    /// # Errors
    ///
    /// If the DFA is too large.
    pub fn of_nfa(nfa: &Nfa) -> Result<Self, TooLarge> {
        let subsets = determinize(nfa, &[nfa.starts()], &SubsetOptions::default())?;
        Ok(Self::of_dfa(subsets.dfa()))
    }

    /// The strings for which [`Dfa::matches`] finds some pattern.
    pub fn of_dfa(dfa: &Dfa) -> Self {
        Self {
            dfa: dfa.between_edges().minimize(),
        }
    }

    /// The minimal DFA, which has one entry, one pattern and no assertion.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// Whether the string is a member.
    pub fn contains(&self, text: &str) -> bool {
        !self.dfa.matches(text).is_empty()
    }

    /// Whether there is no member. [`shortest`](Self::shortest) gives the witness if there is one.
    pub fn is_empty(&self) -> bool {
        self.dfa.state_count() == 0
    }
}
