//! One mode's automaton without its keywords, and what can be said of each state and symbol without
//! reading further.

use super::pending_contexts::PendingContexts;
use crate::check::{Automata, ContextId};
use crate::grammar::{Grammar, RuleId, StartId};
use crate::plan::actions::{ActionId, Actions};
use crate::plan::closing_pair::closing_byte;
use crate::plan::keywords::{Follower, HashedRules};
use crate::plan::overshoot;
use automata_core::{
    CharSet, ClassId, Dfa, DfaStateId, EntryId, Neighbor, SubsetOptions, Universe, determinize,
};
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

/// A way out of the hot path.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exit {
    /// The match ended `back` bytes ago. Its action may stand for `PendingContexts`.
    Match {
        action: ActionId,
        back: usize,
        may_be_keyword: bool,
    },
    /// The code that decodes non-ASCII characters has to scan this token.
    NonAscii,
    /// The table has to scan this token.
    Table,
}

impl Exit {
    /// What has been read is an error item.
    pub const NO_MATCH: Self = Self::Match {
        action: ActionId::NO_MATCH,
        back: 0,
        may_be_keyword: false,
    };
}

impl fmt::Debug for Exit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Match {
                action,
                back,
                may_be_keyword,
            } => {
                write!(f, "{action:?}")?;
                if back > 0 {
                    write!(f, " {back} back")?;
                }
                f.write_str(if may_be_keyword { " or a keyword" } else { "" })
            }
            Self::NonAscii => f.write_str("NonAscii"),
            Self::Table => f.write_str("Table"),
        }
    }
}

/// One of the table's first searches, whose failure a hot path is told of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SearchId(pub u32);

impl SearchId {
    const COUNT: usize = 32;
}

/// Where a symbol leads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    To(DfaStateId),
    Dead,
    /// This automaton may differ from the whole one here.
    Unknown,
}

/// The ASCII members of a class, or its others. A keyword can tell them apart where no rule does.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct ClassHalf {
    pub class: ClassId,
    pub is_ascii: bool,
}

pub struct HotDfa<'a> {
    automata: &'a Automata,
    actions: &'a Actions,
    pending_contexts: &'a PendingContexts,
    dfa: Dfa,
    /// In ascending order.
    pub halves: Vec<ClassHalf>,
    /// The states in which a keyword can end.
    keyword_ends: BTreeSet<DfaStateId>,
    /// The steps on which a keyword goes on beyond ASCII.
    non_ascii_branches: BTreeSet<(DfaStateId, ClassId)>,
    /// The states in which an attempt may be repeating one that overshot.
    overshooting: Vec<bool>,
}

impl<'a> HotDfa<'a> {
    pub fn new(
        grammar: &Grammar,
        automata: &'a Automata,
        actions: &'a Actions,
        pending_contexts: &'a PendingContexts,
        mode: StartId,
        keywords: Option<&HashedRules>,
    ) -> Option<Self> {
        let is_kept = |rule| keywords.is_none_or(|keywords| !keywords.rules.contains_key(&rule));
        let entry = automata.entry(grammar, mode, is_kept);
        let all = determinize(&automata.nfa, &[entry], &SubsetOptions::default())
            .ok()?
            .into_dfa();
        let candidates = |state, ahead| {
            automata
                .candidate_rules(all.accepts(state, ahead))
                .into_iter()
                .map(RuleId::pattern)
                .collect()
        };
        let dfa = all.relabel(candidates).minimize();

        let beyond_ascii = CharSet::from_ranges([(0x80, char::MAX.into())]);
        let halves = [
            (CharSet::from_ranges([(0, 0x7F)]), true),
            (beyond_ascii.clone(), false),
        ];
        let halves = halves.iter().flat_map(|(set, is_ascii)| {
            dfa.alphabet()
                .classes_in(set)
                .into_iter()
                .map(|class| ClassHalf {
                    class,
                    is_ascii: *is_ascii,
                })
        });
        let halves = BTreeSet::from_iter(halves).into_iter().collect();

        let mut follower = Follower::new(&dfa, EntryId::FIRST);
        let (mut keyword_ends, mut branching_sets) = (BTreeSet::new(), BTreeSet::new());
        for spellings in keywords.iter().flat_map(|keywords| keywords.rules.values()) {
            for word in &spellings.words {
                keyword_ends.extend(follower.after(word));
            }
            for (prefix, set) in &spellings.non_ascii_branches {
                branching_sets.extend(follower.after(prefix).iter().map(|&state| (state, *set)));
            }
        }
        let non_ascii_branches = branching_sets.into_iter().flat_map(|(state, set)| {
            let classes = dfa
                .alphabet()
                .classes_in(&automata.nfa.set(set).intersection(&beyond_ascii));
            classes.into_iter().map(move |class| (state, class))
        });
        let non_ascii_branches = non_ascii_branches.collect();
        let overshooting = overshoot::overshooting_states(automata, &dfa, |_| false);
        Some(Self {
            automata,
            actions,
            pending_contexts,
            dfa,
            halves,
            keyword_ends,
            non_ascii_branches,
            overshooting,
        })
    }

    /// The index of the half of each byte that is a whole symbol.
    pub fn byte_halves(&self) -> Vec<usize> {
        let alphabet = self.dfa.alphabet();
        let bytes = 0..if alphabet.universe() == Universe::Chars {
            0x80
        } else {
            0x100
        };
        let half = |byte| {
            Some(ClassHalf {
                class: alphabet.class_of(byte)?,
                is_ascii: byte < 0x80,
            })
        };
        bytes
            .filter_map(|byte| self.halves.binary_search(&half(byte)?).ok())
            .collect()
    }

    /// Whether the half's symbols take several bytes.
    pub fn is_multibyte(&self, half: ClassHalf) -> bool {
        !half.is_ascii && self.dfa.alphabet().universe() == Universe::Chars
    }

    /// The step on the first symbol of a token, after each kind of symbol that the grammar tells apart.
    pub fn first_steps(&self, half: ClassHalf) -> Vec<Step> {
        let starts =
            (self.dfa.neighbors().iter()).map(|&behind| self.dfa.start(EntryId::FIRST, behind));
        Vec::from_iter(
            starts.map(|start| start.map_or(Step::Unknown, |start| self.step(start, half))),
        )
    }

    /// The kinds of symbol that can end in this byte.
    pub fn neighbors_ending_in(&self, byte: u8) -> [Neighbor; 2] {
        match self.dfa.alphabet().universe() {
            Universe::Chars if !byte.is_ascii() => [Neighbor::UnicodeWord, Neighbor::Other],
            universe => [Neighbor::of(Some(byte.into()), universe); 2],
        }
    }

    pub fn step(&self, state: DfaStateId, half: ClassHalf) -> Step {
        if !half.is_ascii && self.non_ascii_branches.contains(&(state, half.class)) {
            return Step::Unknown;
        }
        self.dfa
            .next(state, half.class)
            .map_or(Step::Dead, Step::To)
    }

    /// Whether every step from this state is dead.
    pub fn is_dead_end(&self, state: DfaStateId) -> bool {
        let mut ranges = Vec::new();
        self.dfa.transitions(state, &mut ranges);
        let mut non_ascii_branches = self.non_ascii_branches.range((state, ClassId::new(0))..);
        ranges.is_empty()
            && non_ascii_branches
                .next()
                .is_none_or(|branch| branch.0 != state)
    }

    /// The exit for what a state accepts before this symbol, or at the end of the input; `None` if
    /// it accepts nothing there.
    pub fn exit(&self, state: DfaStateId, ahead: Option<ClassHalf>) -> Option<Exit> {
        let neighbor = ahead.map_or(Neighbor::Edge, |half| {
            self.dfa.alphabet().neighbor(half.class)
        });
        let mut pending = Vec::new();
        let mut last = None;
        for candidate in self.dfa.accepts(state, neighbor) {
            let rule = RuleId(candidate.index());
            let facts = self.automata.rules[rule.0];
            // A lazy rule has one end only, and this may not be it.
            let action = match facts.context {
                Some(_) if facts.is_lazy => ActionId::UNDECIDED,
                _ => self.actions.of(rule),
            };
            match facts
                .context
                .map_or(Some(true), |context| self.holds(context, ahead))
            {
                Some(false) => {}
                None => pending.push((facts.context, action)),
                Some(true) => {
                    last = Some(action);
                    break;
                }
            }
        }
        let action = if pending.is_empty() {
            last?
        } else {
            // If every context fails, the table has to find a shorter match.
            pending.push((None, last.unwrap_or(ActionId::UNDECIDED)));
            self.pending_contexts
                .action(pending)
                .unwrap_or(ActionId::UNDECIDED)
        };
        Some(match action {
            ActionId::UNDECIDED => Exit::Table,
            _ => Exit::Match {
                action,
                back: 0,
                may_be_keyword: self.keyword_ends.contains(&state),
            },
        })
    }

    /// Whether a context holds, if one symbol decides it.
    fn holds(&self, context: ContextId, ahead: Option<ClassHalf>) -> Option<bool> {
        let contexts = &self.automata.contexts;
        for_any_neighbor(contexts, |behind| {
            let Some(start) = contexts.start(context.entry(), behind) else {
                return Some(false);
            };
            match ahead.map(|half| contexts.next(start, half.class)) {
                None => Some(!contexts.accepts(start, Neighbor::Edge).is_empty()),
                Some(None) => Some(false),
                Some(Some(next)) => overshoot::always_holds(contexts, next).then_some(true),
            }
        })
    }

    /// The states that stand for the first of the `searches` of the `stored` DFA.
    pub fn searches(
        &self,
        mode: StartId,
        stored: &Dfa,
        searches: &[DfaStateId],
    ) -> BTreeMap<DfaStateId, SearchId> {
        let searches = &searches[..searches.len().min(SearchId::COUNT)];
        if searches.is_empty() || !self.is_whole_where_it_may_fail() {
            return BTreeMap::new();
        }
        // Any one text that leads to a state tells its counterpart, since they find matches alike.
        let starts = |&behind| {
            self.dfa
                .start(EntryId::FIRST, behind)
                .zip(stored.start(mode.entry(), behind))
        };
        let mut stack = Vec::from_iter(self.dfa.neighbors().iter().filter_map(starts));
        let (mut counterparts, mut ranges) =
            (BTreeMap::from_iter(stack.iter().copied()), Vec::new());
        while let Some((state, counterpart)) = stack.pop() {
            self.dfa.transitions(state, &mut ranges);
            for &(class, _, target) in &ranges {
                if !counterparts.contains_key(&target)
                    && let Some(next) = stored.next(counterpart, class)
                {
                    counterparts.insert(target, next);
                    stack.push((target, next));
                }
            }
        }
        let search = |(state, counterpart)| {
            let index = searches.iter().position(|&search| search == counterpart)?;
            Some((state, SearchId(index as u32)))
        };
        counterparts.into_iter().filter_map(search).collect()
    }

    /// The byte that has to follow for the state's run to stop, if there is one.
    pub fn closing_byte(&self, state: DfaStateId) -> Option<u8> {
        closing_byte(&self.dfa, state).filter(|_| self.is_whole_where_it_may_fail())
    }

    /// Whether no keyword that this automaton lacks branches off where nothing is accepted.
    fn is_whole_where_it_may_fail(&self) -> bool {
        let may_fail = |state| overshoot::may_fail(self.automata, &self.dfa, state);
        !self
            .non_ascii_branches
            .iter()
            .any(|&(state, _)| may_fail(state))
    }

    /// Whether looping in this state could make lexing quadratic.
    pub fn can_overshoot(&self, state: DfaStateId) -> bool {
        self.overshooting[state.index()] && overshoot::may_fail(self.automata, &self.dfa, state)
    }
}

/// The answer, if it is the same whatever symbol is behind.
fn for_any_neighbor<T: PartialEq>(dfa: &Dfa, answer: impl Fn(Neighbor) -> Option<T>) -> Option<T> {
    let mut answers = dfa.neighbors().iter().map(|&behind| answer(behind));
    let first = answers.next()?;
    answers.all(|other| other == first).then_some(first)?
}
