//! What the feature `toolbox` adds to `lexgen-automata-core`.

use crate::{Auto, is};
use automata_core::toolbox::{
    BuildError, DfaBuilder, Difference, DirectDfa, DirectError, Language, NfaBuilder, Node,
    PairTable, Partition, Position, Positions,
};
use automata_core::{
    Alphabet, CharSet, ClassId, Dfa, DfaStateId, Look, Nfa, NfaStateId, Regex, SubsetOptions,
    Subsets, Symbol, Syntax, SyntaxError, TooLarge, Universe,
};
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;

fn build_error(value: BuildError) {
    implements!(BuildError: Auto + Clone + Debug + PartialEq + Eq + Display + Error);
    match value {
        BuildError::UnknownState(a) => is::<usize>(a),
        BuildError::UnknownSymbol(a) => is::<char>(a),
        BuildError::SecondTarget(a, b) => {
            is::<DfaStateId>(a);
            is::<char>(b)
        }
        _ => {}
    }
}

fn dfa_builder() {
    implements!(DfaBuilder: Auto + Clone + Debug);
    let _: fn(&str) -> DfaBuilder = DfaBuilder::new;
    let _: fn(&mut DfaBuilder) -> DfaStateId = DfaBuilder::state;
    let _: fn(&mut DfaBuilder, DfaStateId) -> Result<(), BuildError> = DfaBuilder::accept;
    let _: fn(&mut DfaBuilder, DfaStateId, char, DfaStateId) -> Result<(), BuildError> =
        DfaBuilder::edge;
    let _: fn(&DfaBuilder, DfaStateId) -> Result<Dfa, BuildError> = DfaBuilder::build;
}

fn nfa_builder() {
    implements!(NfaBuilder: Auto + Clone + Debug);
    let _: fn(&str) -> NfaBuilder = NfaBuilder::new;
    let _: fn(&mut NfaBuilder) -> NfaStateId = NfaBuilder::state;
    let _: fn(&mut NfaBuilder, NfaStateId) -> Result<(), BuildError> = NfaBuilder::accept;
    let _: fn(&mut NfaBuilder, NfaStateId, char, NfaStateId) -> Result<(), BuildError> =
        NfaBuilder::edge;
    let _: fn(&mut NfaBuilder, NfaStateId, NfaStateId) -> Result<(), BuildError> =
        NfaBuilder::epsilon;
    let _: fn(&NfaBuilder, NfaStateId) -> Result<Nfa, BuildError> = NfaBuilder::build;
}

fn direct_dfa() {
    implements!(DirectDfa: Auto + Clone + Debug);
    let _: fn(&DirectDfa) -> &Dfa = DirectDfa::dfa;
    let _: fn(&DirectDfa, DfaStateId) -> &[Position] = DirectDfa::members;
}

fn direct_error(value: DirectError) {
    implements!(DirectError: Auto + Clone + Debug + PartialEq + Eq + Display + Error);
    match value {
        DirectError::Assertion | DirectError::TooLarge => {}
        _ => {}
    }
}

fn node<'r>(value: Node<'r>) {
    implements!(Node<'r>: Auto + Clone + Debug + PartialEq + Eq);
    let Node {
        regex,
        nullable,
        firstpos,
        lastpos,
        ..
    } = value;
    is::<&'r Regex>(regex);
    is::<bool>(nullable);
    is::<Vec<Position>>(firstpos);
    is::<Vec<Position>>(lastpos);
}

fn position() {
    implements!(Position: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash + Display);
}

fn positions<'r>() {
    implements!(Positions<'r>: Auto + Clone + Debug);
    let _: fn(&'r Regex) -> Result<Positions<'r>, DirectError> = Positions::<'r>::new;
    let _: fn(&Positions<'r>, Position) -> Option<&'r CharSet> = Positions::<'r>::symbols;
    let _: for<'x> fn(&'x Positions<'r>) -> &'x [Node<'r>] = Positions::<'r>::nodes;
    let _: fn(&Positions<'r>, Universe, &SubsetOptions) -> Result<DirectDfa, TooLarge> =
        Positions::<'r>::to_dfa;
}

fn positions_positions<'r>(this: &Positions<'r>) -> impl Iterator<Item = Position> + use<> {
    Positions::<'r>::positions(this)
}

fn positions_followpos<'r>(
    this: &Positions<'r>,
    position: Position,
) -> impl Iterator<Item = Position> {
    Positions::<'r>::followpos(this, position)
}

fn language() {
    implements!(Language: Auto + Clone + Debug);
    let _: fn(&Regex, Universe) -> Result<Language, TooLarge> = Language::new;
    let _: fn(&Nfa) -> Result<Language, TooLarge> = Language::of_nfa;
    let _: fn(&Dfa) -> Language = Language::of_dfa;
    let _: fn(&Language) -> &Dfa = Language::dfa;
    let _: fn(&Language, &str) -> bool = Language::contains;
    let _: fn(&Language) -> bool = Language::is_empty;
    let _: fn(&Language, &Language) -> Result<Language, TooLarge> = Language::union;
    let _: fn(&Language, &Language) -> Result<Language, TooLarge> = Language::intersection;
    let _: fn(&Language, &Language) -> Result<Language, TooLarge> = Language::difference;
    let _: fn(&Language) -> Language = Language::complement;
    let _: fn(&Language) -> Option<Vec<Symbol>> = Language::shortest;
    let _: fn(&Language, &Language) -> Result<Option<Vec<Symbol>>, TooLarge> =
        Language::shortest_not_in;
    let _: fn(&Language, &Language) -> Result<Option<Difference>, TooLarge> = Language::compare;
    let _: fn(&Language) -> Result<Language, TooLarge> = Language::reversed;
}

fn difference(value: Difference) {
    implements!(Difference: Auto + Clone + Debug + PartialEq + Eq);
    match value {
        Difference::OnlyLeft(a) => is::<Vec<Symbol>>(a),
        Difference::OnlyRight(a) => is::<Vec<Symbol>>(a),
    }
}

fn partition() {
    implements!(Partition: Auto + Clone + Debug + PartialEq + Eq);
    let _: fn(&Partition) -> Vec<Vec<DfaStateId>> = Partition::blocks;
}

fn pair_table<'d>() {
    implements!(PairTable<'d>: Auto + Clone + Debug);
    let _: usize = PairTable::<'d>::MAX_STATES;
    let _: fn(&'d Dfa) -> Result<PairTable<'d>, TooLarge> = PairTable::<'d>::new;
    let _: fn(&PairTable<'d>, DfaStateId, DfaStateId) -> Option<usize> = PairTable::<'d>::marked_in;
    let _: fn(&PairTable<'d>) -> Dfa = PairTable::<'d>::minimal_dfa;
}

fn dfa_partition_rounds(this: &Dfa) -> impl Iterator<Item = Partition> {
    Dfa::partition_rounds(this)
}

fn added_to_the_core_types() {
    implements!(Look: Display);
    let _: fn(&Alphabet, &CharSet) -> Vec<ClassId> = Alphabet::classes_in;
    let _: fn(&Dfa, &[Symbol]) -> Vec<DfaStateId> = Dfa::trace;
    let _: fn(&Dfa, &CharSet) -> Dfa = Dfa::completed;
    let _: fn(&Dfa) -> Dfa = Dfa::without_unreachable;
    let _: fn(&Dfa) -> Dfa = Dfa::without_dead;
    let _: fn(&Dfa) -> Dfa = Dfa::minimize_by_rounds;
    let _: fn(&Nfa, &[Symbol]) -> Vec<Vec<NfaStateId>> = Nfa::trace;
    let _: fn(&Nfa) -> Nfa = Nfa::without_epsilons;
    let _: fn(&str, &Syntax) -> Result<Regex, SyntaxError> = Regex::as_written;
    let _: fn(Subsets) -> Subsets = Subsets::for_whole_strings;
}
