//! One mode's automaton without its keywords, and what can be said of each state and symbol without
//! reading further.

use super::keywords::{Keywords, Walker};
use super::{ActionId, Actions, far_runs};
use crate::check::Automata;
use crate::grammar::{Grammar, ModeId, RuleId};
use automata_core::{ClassId, Dfa, DfaStateId, EntryId, Neighbor, SubsetOptions, determinize};
use std::collections::BTreeSet;

/// A way out of the hot path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    /// The match ended `back` bytes ago.
    Match {
        action: ActionId,
        back: usize,
        may_be_keyword: bool,
    },
    /// The table has to scan this token.
    Table,
}

/// What a state accepts before some symbol.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Nothing,
    Known(Exit),
}

/// Where a symbol leads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    To(DfaStateId),
    Dead,
    /// This automaton may differ from the whole one here.
    Unknown,
}

pub struct HotDfa<'a> {
    automata: &'a Automata,
    actions: &'a Actions,
    pub dfa: Dfa,
    /// The states in which a keyword can end.
    keyword_ends: BTreeSet<DfaStateId>,
    /// The steps on which a keyword goes on beyond ASCII.
    escapes: BTreeSet<(DfaStateId, ClassId)>,
    /// The states in which a scan may be repeating one that read far and failed.
    far: Vec<bool>,
}

impl<'a> HotDfa<'a> {
    pub fn new(
        grammar: &Grammar,
        automata: &'a Automata,
        actions: &'a Actions,
        mode: ModeId,
        keywords: Option<&Keywords>,
    ) -> Option<Self> {
        let is_kept = |rule| keywords.is_none_or(|keywords| !keywords.rules.contains_key(&rule));
        let entry = automata.entry(grammar, mode, is_kept);
        let all = determinize(&automata.nfa, &[entry], &SubsetOptions::default())
            .ok()?
            .into_dfa();
        let candidates = |state, ahead| {
            automata
                .candidates(all.accepts(state, ahead))
                .into_iter()
                .map(RuleId::pattern)
                .collect()
        };
        let dfa = all.relabel(candidates).minimize();

        let walker = Walker::new(&dfa, EntryId::FIRST);
        let (mut keyword_ends, mut escaping_sets) = (BTreeSet::new(), BTreeSet::new());
        for spellings in keywords.iter().flat_map(|keywords| keywords.rules.values()) {
            keyword_ends.extend(spellings.words.iter().flat_map(|word| walker.after(word)));
            for (prefix, set) in &spellings.escapes {
                escaping_sets.extend(walker.after(prefix).into_iter().map(|state| (state, *set)));
            }
        }
        let escapes = escaping_sets.into_iter().flat_map(|(state, set)| {
            let wide = automata
                .nfa
                .set(set)
                .ranges()
                .iter()
                .map(|&(first, last)| (first.max(0x80), last));
            let classes = dfa
                .alphabet()
                .classes_in(&automata_core::CharSet::from_ranges(wide));
            classes.into_iter().map(move |class| (state, class))
        });
        let escapes = escapes.collect();
        let far = far_runs::after_matches(automata, &dfa, |_| false);
        Some(Self {
            automata,
            actions,
            dfa,
            keyword_ends,
            escapes,
            far,
        })
    }

    /// The step on the first symbol of a token, if it does not depend on the symbol behind.
    pub fn first_step(&self, class: ClassId) -> Step {
        let mut steps = self.dfa.neighbors().iter().map(|&behind| {
            self.dfa
                .start(EntryId::FIRST, behind)
                .map_or(Step::Unknown, |start| self.step(start, class))
        });
        let first = steps.next().unwrap_or(Step::Unknown);
        if steps.all(|step| step == first) {
            first
        } else {
            Step::Unknown
        }
    }

    pub fn step(&self, state: DfaStateId, class: ClassId) -> Step {
        if !self.escapes.is_empty() && self.escapes.contains(&(state, class)) {
            return Step::Unknown;
        }
        self.dfa.next(state, class).map_or(Step::Dead, Step::To)
    }

    /// What a state accepts before a symbol of this class, or at the end of the input.
    pub fn verdict(&self, state: DfaStateId, ahead: Option<ClassId>) -> Verdict {
        let contexts = &self.automata.contexts;
        let side = ahead.map_or(Neighbor::Edge, |class| self.dfa.alphabet().neighbor(class));
        for candidate in self.dfa.accepts(state, side) {
            let rule = RuleId(candidate.index());
            let facts = self.automata.rules[rule.0];
            if let Some(context) = facts.context {
                // A context can be settled here if this one symbol decides it, whatever is behind.
                let mut verdicts = contexts.neighbors().iter().map(|&behind| {
                    let start = contexts.start(context.entry(), behind);
                    match ahead.map(|class| start.and_then(|start| contexts.next(start, class))) {
                        None => Some(start.is_some_and(|start| {
                            !contexts.accepts(start, Neighbor::Edge).is_empty()
                        })),
                        Some(None) => Some(false),
                        Some(Some(next)) => far_runs::always_holds(contexts, next).then_some(true),
                    }
                });
                let first = verdicts.next().flatten();
                match first.filter(|_| verdicts.all(|verdict| verdict == first)) {
                    Some(false) => continue,
                    Some(true) if !facts.is_lazy => {}
                    _ => return Verdict::Known(Exit::Table),
                }
            }
            let may_be_keyword = self.keyword_ends.contains(&state);
            return Verdict::Known(Exit::Match {
                action: self.actions.of(rule),
                back: 0,
                may_be_keyword,
            });
        }
        Verdict::Nothing
    }

    /// Whether looping in this state could make lexing quadratic.
    pub fn can_run_far(&self, state: DfaStateId) -> bool {
        self.far[state.index()] && far_runs::may_fail(self.automata, &self.dfa, state)
    }
}
