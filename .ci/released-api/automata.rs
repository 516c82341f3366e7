//! `lexgen-automata-core`, with no feature.

use crate::{Auto, is};
use automata_core::{
    Alphabet, CharSet, ClassId, Dfa, DfaStateId, Edge, EntryId, Greed, Label, Look, Match,
    Neighbor, Nfa, NfaStateId, Pattern, PatternId, Preference, Regex, SetId, SubsetOptions,
    Subsets, Symbol, Syntax, SyntaxError, SyntaxErrorKind, TooLarge, Universe, determinize,
};
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Range;

fn alphabet() {
    implements!(Alphabet: Auto + Clone + Debug + PartialEq + Eq);
    let _: fn(&Nfa) -> Alphabet = Alphabet::of;
    let _: fn(&Alphabet) -> Universe = Alphabet::universe;
    let _: fn(&Alphabet) -> usize = Alphabet::class_count;
    let _: fn(&Alphabet, Symbol) -> Option<ClassId> = Alphabet::class_of;
    let _: fn(&Alphabet, ClassId) -> &CharSet = Alphabet::members;
    let _: fn(&Alphabet, ClassId) -> Neighbor = Alphabet::neighbor;
    let _: fn(&Alphabet) -> &[(Symbol, Symbol, ClassId)] = Alphabet::ranges;
}

fn alphabet_new<'a>(universe: Universe, sets: impl IntoIterator<Item = &'a CharSet>) -> Alphabet {
    Alphabet::new(universe, sets)
}

fn alphabet_classes(this: &Alphabet) -> impl Iterator<Item = ClassId> + use<> {
    Alphabet::classes(this)
}

fn char_set() {
    implements!(CharSet: Auto + Clone + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash);
    let _: fn(Symbol) -> CharSet = CharSet::single;
    let _: fn(&CharSet) -> &[(Symbol, Symbol)] = CharSet::ranges;
    let _: fn(&CharSet, Symbol) -> bool = CharSet::contains;
    let _: fn(&CharSet) -> bool = CharSet::is_empty;
    let _: fn(&CharSet, Universe) -> Option<Symbol> = CharSet::example;
    let _: fn(&CharSet, &CharSet) -> CharSet = CharSet::intersection;
}

fn char_set_from_ranges(ranges: impl IntoIterator<Item = (Symbol, Symbol)>) -> CharSet {
    CharSet::from_ranges(ranges)
}

fn char_set_iter(this: &CharSet) -> impl Iterator<Item = Symbol> + '_ {
    CharSet::iter(this)
}

fn universe(value: Universe) {
    implements!(Universe: Auto + Clone + Copy + Debug + Default + PartialEq + Eq);
    match value {
        Universe::Chars | Universe::Bytes => {}
        _ => {}
    }
    let _: fn(Universe) -> CharSet = Universe::all;
    let _: fn(Universe, &str) -> Vec<Symbol> = Universe::symbols;
    let _: fn(Universe, Symbol) -> bool = Universe::is_printable;
    let _: fn(Universe, &[Symbol]) -> String = Universe::quote;
}

fn dfa() {
    implements!(Dfa: Auto + Clone + Debug + PartialEq + Eq);
    let _: fn(&Dfa) -> &Alphabet = Dfa::alphabet;
    let _: fn(&Dfa) -> usize = Dfa::state_count;
    let _: fn(&Dfa) -> &'static [Neighbor] = Dfa::neighbors;
    let _: fn(&Dfa, EntryId, Neighbor) -> Option<DfaStateId> = Dfa::start;
    let _: fn(&Dfa, DfaStateId, ClassId) -> Option<DfaStateId> = Dfa::next;
    let _: fn(&Dfa, DfaStateId, &mut Vec<(ClassId, usize, DfaStateId)>) = Dfa::transitions;
    let _: fn(&Dfa, DfaStateId, Neighbor) -> &[PatternId] = Dfa::accepts;
    let _: for<'x> fn(&'x Dfa, &str) -> &'x [PatternId] = Dfa::matches;
    let _: fn(&Dfa) -> Dfa = Dfa::minimize;
}

fn dfa_states(this: &Dfa) -> impl Iterator<Item = DfaStateId> + use<> {
    Dfa::states(this)
}

fn dfa_entries(this: &Dfa) -> impl Iterator<Item = EntryId> + use<> {
    Dfa::entries(this)
}

fn dfa_relabel(this: &Dfa, label: impl FnMut(DfaStateId, Neighbor) -> Vec<PatternId>) -> Dfa {
    Dfa::relabel(this, label)
}

fn class_id() {
    implements!(ClassId: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash);
}

const fn class_id_new(index: usize) -> ClassId {
    ClassId::new(index)
}

const fn class_id_index(this: ClassId) -> usize {
    ClassId::index(this)
}

fn dfa_state_id() {
    implements!(DfaStateId: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash);
}

const fn dfa_state_id_new(index: usize) -> DfaStateId {
    DfaStateId::new(index)
}

const fn dfa_state_id_index(this: DfaStateId) -> usize {
    DfaStateId::index(this)
}

fn entry_id() {
    implements!(EntryId: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash);
    let _: EntryId = EntryId::FIRST;
}

const fn entry_id_new(index: usize) -> EntryId {
    EntryId::new(index)
}

const fn entry_id_index(this: EntryId) -> usize {
    EntryId::index(this)
}

fn nfa_state_id() {
    implements!(NfaStateId: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash);
}

const fn nfa_state_id_new(index: usize) -> NfaStateId {
    NfaStateId::new(index)
}

const fn nfa_state_id_index(this: NfaStateId) -> usize {
    NfaStateId::index(this)
}

fn pattern_id() {
    implements!(PatternId: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash);
}

const fn pattern_id_new(index: usize) -> PatternId {
    PatternId::new(index)
}

const fn pattern_id_index(this: PatternId) -> usize {
    PatternId::index(this)
}

fn set_id() {
    implements!(SetId: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash);
}

const fn set_id_new(index: usize) -> SetId {
    SetId::new(index)
}

const fn set_id_index(this: SetId) -> usize {
    SetId::index(this)
}

fn look() {
    implements!(Look: Auto + Clone + Copy + Debug + PartialEq + Eq);
    let _: fn(Look, Neighbor, Neighbor) -> bool = Look::holds;
}

fn neighbor(value: Neighbor) {
    implements!(Neighbor: Auto + Clone + Copy + Debug + PartialEq + Eq + PartialOrd + Ord + Hash);
    match value {
        Neighbor::Edge
        | Neighbor::LineFeed
        | Neighbor::CarriageReturn
        | Neighbor::AsciiWord
        | Neighbor::UnicodeWord
        | Neighbor::Other => {}
        _ => {}
    }
    let _: &[Neighbor] = Neighbor::ALL;
    let _: fn(Option<Symbol>, Universe) -> Neighbor = Neighbor::of;
}

const fn neighbor_index(this: Neighbor) -> usize {
    Neighbor::index(this)
}

fn edge(value: Edge) {
    implements!(Edge: Auto + Clone + Copy + Debug + PartialEq + Eq);
    let Edge { label, to, .. } = value;
    is::<Label>(label);
    is::<NfaStateId>(to);
}

fn label(value: Label) {
    implements!(Label: Auto + Clone + Copy + Debug + PartialEq + Eq);
    match value {
        Label::Epsilon => {}
        Label::Look(a) => is::<Look>(a),
        Label::Set(a) => is::<SetId>(a),
        _ => {}
    }
}

fn nfa() {
    implements!(Nfa: Auto + Clone + Debug);
    let _: fn(Universe) -> Nfa = Nfa::new;
    let _: fn(&Nfa) -> Universe = Nfa::universe;
    let _: fn(&Nfa) -> usize = Nfa::state_count;
    let _: fn(&Nfa, PatternId) -> NfaStateId = Nfa::start;
    let _: fn(&Nfa) -> Vec<NfaStateId> = Nfa::starts;
    let _: fn(&Nfa, NfaStateId) -> &[Edge] = Nfa::edges;
    let _: fn(&Nfa, NfaStateId) -> PatternId = Nfa::owner;
    let _: fn(&Nfa, NfaStateId) -> bool = Nfa::accepts;
    let _: fn(&Nfa, SetId) -> &CharSet = Nfa::set;
    let _: fn(&Nfa) -> Nfa = Nfa::with_any_suffix;
    let _: usize = Nfa::MAX_PATTERN_SIZE;
    let _: usize = Nfa::MAX_STATES;
    let _: fn(&mut Nfa, &Pattern) -> Result<PatternId, TooLarge> = Nfa::add;
    let _: fn(&Nfa, &[NfaStateId]) -> Vec<NfaStateId> = Nfa::epsilon_closure;
    let _: fn(&Nfa, &[NfaStateId], &[Symbol], usize) -> Vec<Match> = Nfa::simulate;
    let _: fn(&Nfa, &str) -> Vec<PatternId> = Nfa::matches;
}

fn nfa_states(this: &Nfa) -> impl Iterator<Item = NfaStateId> + use<> {
    Nfa::states(this)
}

fn too_large(value: TooLarge) {
    implements!(TooLarge: Auto + Clone + Debug + PartialEq + Eq + Display + Error);
    let TooLarge { pattern, alone, .. } = value;
    is::<PatternId>(pattern);
    is::<bool>(alone);
}

fn greed(value: Greed) {
    implements!(Greed: Auto + Clone + Copy + Debug + PartialEq + Eq);
    match value {
        Greed::Greedy | Greed::Lazy => {}
        _ => {}
    }
}

fn pattern(value: Pattern) {
    implements!(Pattern: Auto + Clone + Debug + PartialEq + Eq + From<Regex>);
    let Pattern {
        regex, preference, ..
    } = value;
    is::<Regex>(regex);
    is::<Preference>(preference);
    let _: fn(&str, &Syntax) -> Result<Pattern, SyntaxError> = Pattern::parse;
    let _: fn(&str, &Syntax) -> Pattern = Pattern::literal;
}

fn preference(value: Preference) {
    implements!(Preference: Auto + Clone + Copy + Debug + PartialEq + Eq);
    match value {
        Preference::Longest | Preference::First => {}
        _ => {}
    }
}

fn regex(value: Regex) {
    implements!(Regex: Auto + Clone + Debug + PartialEq + Eq);
    match value {
        Regex::Empty => {}
        Regex::Set(a) => is::<CharSet>(a),
        Regex::Look(a) => is::<Look>(a),
        Regex::Concat(a) => is::<Vec<Regex>>(a),
        Regex::Alternation(a) => is::<Vec<Regex>>(a),
        Regex::Repeat {
            inner,
            min,
            max,
            greed,
        } => {
            is::<Box<Regex>>(inner);
            is::<u32>(min);
            is::<Option<u32>>(max);
            is::<Greed>(greed)
        }
        _ => {}
    }
    let _: fn(&Regex) -> bool = Regex::is_nullable;
    let _: fn(&Regex) -> bool = Regex::is_unbounded;
    let _: fn(&Regex) -> usize = Regex::size;
}

fn a_match(value: Match) {
    implements!(Match: Auto + Clone + Debug + PartialEq + Eq);
    let Match { end, patterns, .. } = value;
    is::<usize>(end);
    is::<Vec<PatternId>>(patterns);
}

fn subset_options(value: SubsetOptions) {
    implements!(SubsetOptions: Auto + Clone + Debug + Default);
    let SubsetOptions {
        max_states,
        max_work,
        whole_closures,
        ..
    } = value;
    is::<usize>(max_states);
    is::<usize>(max_work);
    is::<bool>(whole_closures);
}

fn subsets() {
    implements!(Subsets: Auto + Clone + Debug);
    let _: fn(&Subsets) -> &Dfa = Subsets::dfa;
    let _: fn(Subsets) -> Dfa = Subsets::into_dfa;
    let _: fn(&Subsets, &Nfa, DfaStateId, Neighbor) -> Vec<NfaStateId> = Subsets::members;
}

const _: fn(&Nfa, &[Vec<NfaStateId>], &SubsetOptions) -> Result<Subsets, TooLarge> = determinize;

fn syntax(value: Syntax) {
    implements!(Syntax: Auto + Clone + Debug + Default);
    let Syntax {
        universe,
        unicode,
        ignore_case,
        ..
    } = value;
    is::<Universe>(universe);
    is::<bool>(unicode);
    is::<bool>(ignore_case);
    let _: u32 = Syntax::MAX_NESTING;
}

fn syntax_error(value: SyntaxError) {
    implements!(SyntaxError: Auto + Clone + Debug + PartialEq + Eq + Display + Error);
    let SyntaxError {
        kind,
        message,
        span,
        ..
    } = value;
    is::<SyntaxErrorKind>(kind);
    is::<String>(message);
    is::<Range<usize>>(span);
}

fn syntax_error_kind(value: SyntaxErrorKind) {
    implements!(SyntaxErrorKind: Auto + Clone + Copy + Debug + PartialEq + Eq);
    match value {
        SyntaxErrorKind::LookAround
        | SyntaxErrorKind::BackReference
        | SyntaxErrorKind::RangeOfClass
        | SyntaxErrorKind::TooDeep
        | SyntaxErrorKind::InvalidUtf8
        | SyntaxErrorKind::UnicodeBoundary
        | SyntaxErrorKind::Malformed => {}
        _ => {}
    }
}

const _: fn(Symbol) -> u32 = |symbol| symbol;
