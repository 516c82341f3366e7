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
        cuts.sort_unstable();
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
        Self::new(
            nfa.universe,
            nfa.sets.iter().chain(&Look::distinctions(&nfa.looks)),
        )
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
        let ranges = self.class_ranges(set).into_iter();
        ranges
            .flat_map(|(first, end)| first..end)
            .map(ClassId)
            .collect()
    }

    /// [`classes_in`](Self::classes_in), as ranges `first..end` that do not touch.
    pub(crate) fn class_ranges(&self, set: &CharSet) -> Vec<ClassRange> {
        let (ranges, mut classes) = (&self.ranges[..], Vec::new());
        for &(first, last) in set.ranges() {
            let mut index = ranges.partition_point(|range| range.1 < first);
            while index < ranges.len() && ranges[index].0 <= last {
                let class = ranges[index].2.0;
                if classes.last() != Some(&class) {
                    classes.push(class);
                }
                index += 1;
            }
        }
        classes.sort_unstable();
        let ranges = classes.chunk_by(|a, b| b - a <= 1);
        ranges
            .map(|range| (range[0], range[range.len() - 1] + 1))
            .collect()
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
