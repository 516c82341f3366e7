//! The alphabet: the coarsest partition of the symbols that keeps some given sets apart.

use crate::pieces::ClassRange;
use crate::refinement::Refinement;
use crate::{CharSet, ClassId, Look, Neighbor, Nfa, Symbol, Universe};

/// A partition of a [`Universe`] into classes, numbered in the order of their lowest symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    universe: Universe,
    /// Inclusive ranges that tile the universe, ascending.
    ranges: Vec<(Symbol, Symbol, ClassId)>,
    classes: Vec<CharSet>,
    neighbors: Vec<Neighbor>,
}

impl Alphabet {
    /// The fewest classes such that each of the sets is a union of classes.
    pub fn new<'a>(universe: Universe, sets: impl IntoIterator<Item = &'a CharSet>) -> Self {
        let all = universe.all();
        let sets: Vec<&CharSet> = sets.into_iter().collect();
        let mut cuts = Vec::new();
        for &(first, last) in sets.iter().flat_map(|set| set.ranges()).chain(all.ranges()) {
            cuts.extend([first, last.saturating_add(1)]);
        }
        // Each set's cuts are in order already, and the stable sort merges such runs.
        cuts.sort();
        cuts.dedup();

        // Piece `i` goes from `cuts[i]` up to `cuts[i + 1]`. Each set splits the groups it touches.
        let mut groups = Refinement::new(cuts.len());
        for set in sets {
            groups.begin_split();
            for &(first, last) in set.ranges() {
                let (cuts, mut piece) = (&cuts[..], cuts.partition_point(|&cut| cut < first));
                while piece + 1 < cuts.len() && cuts[piece] <= last {
                    groups.split_off(piece);
                    piece += 1;
                }
            }
        }

        let mut class_of_group = vec![None; groups.count()];
        let mut members: Vec<Vec<(Symbol, Symbol)>> = Vec::new();
        let mut ranges: Vec<(Symbol, Symbol, ClassId)> = Vec::new();
        for (piece, bounds) in cuts
            .windows(2)
            .enumerate()
            .filter(|(_, b)| all.contains(b[0]))
        {
            let class = *class_of_group[groups.group_of[piece]].get_or_insert_with(|| {
                members.push(Vec::new());
                ClassId::new(members.len() - 1)
            });
            members[class.index()].push((bounds[0], bounds[1] - 1));
            ranges.push((bounds[0], bounds[1] - 1, class));
        }
        let neighbors = members
            .iter()
            .map(|set| Neighbor::of(Some(set[0].0), universe))
            .collect();
        let classes = members.into_iter().map(CharSet::from_ranges).collect();
        Self {
            universe,
            ranges,
            classes,
            neighbors,
        }
    }

    /// The classes that the edges and assertions of an NFA tell apart.
    pub fn of(nfa: &Nfa) -> Self {
        let alphabet = nfa.alphabet.get_or_init(|| {
            let distinctions = Look::distinctions(&nfa.looks);
            Self::new(nfa.universe, nfa.sets.iter().chain(&distinctions))
        });
        alphabet.clone()
    }

    /// What is partitioned.
    pub fn universe(&self) -> Universe {
        self.universe
    }

    /// The number of classes.
    pub fn class_count(&self) -> usize {
        self.classes.len()
    }

    /// Every class, in order.
    pub fn classes(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len()).map(ClassId::new)
    }

    /// The class of a symbol, unless it is outside the universe.
    pub fn class_of(&self, symbol: Symbol) -> Option<ClassId> {
        let index = self.ranges.partition_point(|&(_, last, _)| last < symbol);
        self.ranges
            .get(index)
            .filter(|range| range.0 <= symbol)
            .map(|range| range.2)
    }

    /// The symbols of a class.
    pub fn members(&self, class: ClassId) -> &CharSet {
        &self.classes[class.index()]
    }

    /// The classes that share a symbol with the set, in ascending order.
    pub fn classes_in(&self, set: &CharSet) -> Vec<ClassId> {
        let (ranges, mut classes) = (&self.ranges[..], Vec::new());
        for &(first, last) in set.ranges() {
            let mut index = ranges.partition_point(|range| range.1 < first);
            while index < ranges.len() && ranges[index].0 <= last {
                classes.push(ranges[index].2);
                index += 1;
            }
        }
        classes.sort_unstable();
        classes.dedup();
        classes
    }

    /// The classes of a set that splits none, as ranges `first..end` that do not touch. They are
    /// those whose lowest symbols it has, so each of its ranges gives neighboring classes.
    pub(crate) fn class_ranges(&self, set: &CharSet) -> Vec<ClassRange> {
        let before = |symbol| {
            self.classes
                .partition_point(|class| class.ranges()[0].0 < symbol) as u32
        };
        let mut ranges: Vec<ClassRange> = Vec::new();
        for &(first, last) in set.ranges() {
            let (first, end) = (before(first), before(last.saturating_add(1)));
            match ranges.last_mut() {
                _ if first == end => {}
                Some(previous) if previous.1 == first => previous.1 = end,
                _ => ranges.push((first, end)),
            }
            if end as usize == self.classes.len() {
                break;
            }
        }
        ranges
    }

    /// How an assertion sees a class: as it sees the lowest member. The alphabet of an NFA keeps
    /// apart whatever its assertions do.
    pub fn neighbor(&self, class: ClassId) -> Neighbor {
        self.neighbors[class.index()]
    }

    /// Inclusive ranges that tile the universe in ascending order, each with its class.
    pub fn ranges(&self) -> &[(Symbol, Symbol, ClassId)] {
        &self.ranges
    }
}
