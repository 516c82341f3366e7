//! The product construction: two DFAs run side by side, and a Boolean function of their verdicts
//! decides. Each question about languages is whether some product is empty.

use super::Language;
use super::search::Implicit;
use crate::{
    Alphabet, ClassId, Dfa, DfaStateId, EntryId, Neighbor, SubsetOptions, Symbol, TooLarge,
};

/// A string that is in just one of two languages.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Difference {
    /// It is in the language that [`Language::compare`] was called on.
    OnlyLeft(Vec<Symbol>),
    /// It is in the argument.
    OnlyRight(Vec<Symbol>),
}

impl Language {
    /// The strings in either language.
    ///
    /// # Errors
    ///
    /// If the product is too large.
    pub fn union(&self, other: &Self) -> Result<Self, TooLarge> {
        Product::new(self, other, |left, right| left || right).language()
    }

    /// The strings in both languages.
    ///
    /// # Errors
    ///
    /// If the product is too large.
    pub fn intersection(&self, other: &Self) -> Result<Self, TooLarge> {
        Product::new(self, other, |left, right| left && right).language()
    }

    /// The strings in this language and not in the other.
    ///
    /// # Errors
    ///
    /// If the product is too large.
    pub fn difference(&self, other: &Self) -> Result<Self, TooLarge> {
        Product::new(self, other, |left, right| left && !right).language()
    }

    /// Every other string of the whole [`Universe`](crate::Universe). For the complement over `a`
    /// and `b` alone, take the [`difference`](Self::difference) from `[ab]*`.
    #[must_use]
    pub fn complement(&self) -> Self {
        let complete = self.dfa().completed(&self.dfa().alphabet.universe().all());
        Self::of_dfa(
            &complete.relabel(|state, ahead| match complete.accepts(state, ahead) {
                [] => vec![super::ONLY_PATTERN],
                _ => Vec::new(),
            }),
        )
    }

    /// Emptiness: the shortest member, or `None` if there is none.
    pub fn shortest(&self) -> Option<Vec<Symbol>> {
        let unlimited = SubsetOptions {
            max_states: usize::MAX,
            max_work: usize::MAX,
            whole_closures: false,
        };
        Product::new(self, self, |left, _| left)
            .shortest(&unlimited)
            .ok()?
    }

    /// Inclusion: the shortest member that the other language lacks, or `None` if it has them all.
    ///
    /// # Errors
    ///
    /// If the product grows too large before the answer is known.
    pub fn shortest_not_in(&self, other: &Self) -> Result<Option<Vec<Symbol>>, TooLarge> {
        Product::new(self, other, |left, right| left && !right).shortest(&SubsetOptions::default())
    }

    /// Equivalence: the shortest string in just one of the languages, or `None` if they are equal.
    ///
    /// # Errors
    ///
    /// If the product grows too large before the answer is known.
    pub fn compare(&self, other: &Self) -> Result<Option<Difference>, TooLarge> {
        let product = Product::new(self, other, |left, right| left != right);
        Ok(product.shortest(&SubsetOptions::default())?.map(|witness| {
            if is_accepting(
                self.dfa(),
                self.dfa().trace(&witness).get(witness.len()).copied(),
            ) {
                Difference::OnlyLeft(witness)
            } else {
                Difference::OnlyRight(witness)
            }
        }))
    }
}

struct Product<'l> {
    sides: [&'l Dfa; 2],
    /// Keeps apart whatever either side does.
    alphabet: Alphabet,
    /// For each side, its own class for each class of `alphabet`.
    classes: [Vec<ClassId>; 2],
    /// It must reject where both sides do.
    verdict: fn(bool, bool) -> bool,
}

impl<'l> Product<'l> {
    fn new(left: &'l Language, right: &'l Language, verdict: fn(bool, bool) -> bool) -> Self {
        let sides = [left.dfa(), right.dfa()];
        let sets = sides.iter().flat_map(|dfa| dfa.alphabet.sets());
        let alphabet = Alphabet::new(sides[0].alphabet.universe(), sets);
        let classes = sides.map(|dfa| alphabet.within(&dfa.alphabet));
        Self {
            sides,
            alphabet,
            classes,
            verdict,
        }
    }

    fn language(&self) -> Result<Language, TooLarge> {
        Ok(Language::of_dfa(
            &self.tabulate(&SubsetOptions::default())?.0,
        ))
    }
}

impl Implicit for Product<'_> {
    /// `None` is a side's dead state.
    type State = [Option<DfaStateId>; 2];

    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn start(&self) -> Option<Self::State> {
        Some(
            self.sides
                .map(|dfa| dfa.start(EntryId::FIRST, Neighbor::Edge)),
        )
    }

    fn next(&self, state: &Self::State, class: ClassId) -> Option<Self::State> {
        let step =
            |side: usize| self.sides[side].next(state[side]?, self.classes[side][class.index()]);
        Some([step(0), step(1)]).filter(|&pair| pair != [None, None])
    }

    fn accepts(&self, state: &Self::State) -> bool {
        (self.verdict)(
            is_accepting(self.sides[0], state[0]),
            is_accepting(self.sides[1], state[1]),
        )
    }

    fn work(&self, _: &Self::State) -> usize {
        2
    }
}

fn is_accepting(dfa: &Dfa, state: Option<DfaStateId>) -> bool {
    state.is_some_and(|state| !dfa.accepts(state, Neighbor::Edge).is_empty())
}
