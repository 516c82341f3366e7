//! Hopcroft's minimization.
//!
//! States start in blocks by what they accept, which keeps a lexer's tokens apart. A block is then
//! split whenever some of its states, and not others, enter another block on the same class. Only
//! the smaller half of a split needs to split others in turn, which gives `O(k n log n)`.
//!
//! The work list holds blocks rather than pairs of a block and a class: one pass over the edges
//! into a block serves every class. Dead states are found first and left out, so the many missing
//! edges of a lexer cost nothing. They stand for the one first block that need not be a splitter.
//!
//! Transitions are ranges of classes. Two states enter a block on the same classes exactly if those
//! classes begin and end at the same places, so blocks are split by such borders, and not by each class.

use crate::Dfa;
use crate::rows::DEAD;
use std::collections::BTreeMap;

impl Dfa {
    /// The equivalent automaton with the fewest states, by Hopcroft's algorithm. It has no
    /// unreachable or dead state, and is numbered breadth first.
    #[must_use]
    pub fn minimize(&self) -> Self {
        let incoming = Incoming::new(self);
        let mut blocks = Blocks::new(self, &incoming.live_states(self));
        let mut work: Vec<usize> = (0..blocks.count).collect();

        let transitions = &self.rows.all[..];
        let mut borders = Borders::new(self);
        while let Some(splitter) = work.pop() {
            let mut position = blocks.first[splitter];
            while position < blocks.end[splitter] {
                let state = blocks.states[position];
                let mut edge = incoming.first[state];
                while edge < incoming.first[state + 1] {
                    let index = incoming.edges[edge] as usize;
                    let (own, source) = (transitions[index], incoming.sources[index]);
                    let is_sibling = |other: usize| {
                        incoming.sources[other] == source
                            && blocks.block_of[transitions[other].target as usize]
                                == splitter as u32
                    };
                    // Where two ranges into the splitter meet, there is no border.
                    let (before, after) = (index > 0, index + 1 < transitions.len());
                    if !(before && transitions[index - 1].end == own.first && is_sibling(index - 1))
                    {
                        borders.add(own.first, 2 * index);
                    }
                    if !(after && transitions[index + 1].first == own.end && is_sibling(index + 1))
                    {
                        borders.add(own.end, 2 * index + 1);
                    }
                    edge += 1;
                }
                position += 1;
            }
            while let Some(place) = borders.places.pop() {
                while borders.heads[place] != DEAD {
                    let border = borders.heads[place] as usize;
                    blocks.mark(incoming.sources[border / 2] as usize);
                    borders.heads[place] = borders.link[border];
                }
                blocks.split_marked(&mut work);
            }
        }
        self.quotient(&blocks.block_of)
    }
}

/// For each place between two classes, the borders there, as a list linked through `link`. A
/// transition's two borders are numbered by twice its index, and one more.
struct Borders {
    heads: Box<[u32]>,
    link: Box<[u32]>,
    /// The places that have any.
    places: Vec<usize>,
}

impl Borders {
    fn new(dfa: &Dfa) -> Self {
        Self {
            heads: vec![DEAD; dfa.alphabet.class_count() + 1].into(),
            link: vec![DEAD; 2 * dfa.rows.all.len()].into(),
            places: Vec::new(),
        }
    }

    #[inline(always)]
    fn add(&mut self, place: u32, border: usize) {
        let head = &mut self.heads[place as usize];
        if *head == DEAD {
            self.places.push(place as usize);
        }
        self.link[border] = *head;
        *head = border as u32;
    }
}

/// The transitions, sorted by the state that they enter.
struct Incoming {
    /// The indices of those into a state are `edges[first[state]..first[state + 1]]`.
    first: Box<[usize]>,
    edges: Box<[u32]>,
    /// For each transition, the state that it leaves.
    sources: Box<[u32]>,
}

impl Incoming {
    fn new(dfa: &Dfa) -> Self {
        let (transitions, bounds) = (&dfa.rows.all[..], &dfa.rows.bounds[..]);
        let mut first = vec![0; dfa.state_count() + 1].into_boxed_slice();
        let mut sources = vec![0; transitions.len()].into_boxed_slice();
        let (mut index, mut source) = (0, 0);
        while index < transitions.len() {
            while index >= bounds[source + 1] {
                source += 1;
            }
            sources[index] = source as u32;
            first[transitions[index].target as usize] += 1;
            index += 1;
        }
        for state in 1..first.len() {
            first[state] += first[state - 1];
        }
        // Each entry is now where its edges end; filling them in backwards moves it to their start.
        let mut edges = vec![0; transitions.len()].into_boxed_slice();
        while index > 0 {
            index -= 1;
            let edge = &mut first[transitions[index].target as usize];
            *edge -= 1;
            edges[*edge] = index as u32;
        }
        Self {
            first,
            edges,
            sources,
        }
    }

    /// Whether each state can reach one that accepts.
    fn live_states(&self, dfa: &Dfa) -> Box<[bool]> {
        let accepts = |lists: &[u32]| lists.iter().any(|&list| list != 0);
        let mut live: Box<[bool]> = dfa
            .accepts
            .chunks(dfa.neighbor_count)
            .map(accepts)
            .collect();
        let mut stack: Vec<usize> = (0..live.len()).filter(|&state| live[state]).collect();
        while let Some(state) = stack.pop() {
            let mut edge = self.first[state];
            while edge < self.first[state + 1] {
                let source = self.sources[self.edges[edge] as usize] as usize;
                if !live[source] {
                    live[source] = true;
                    stack.push(source);
                }
                edge += 1;
            }
        }
        live
    }
}

/// A partition of the live states. A block is the stretch `first..end` of `states`, and its marked
/// members are moved to the front of it.
struct Blocks {
    states: Box<[usize]>,
    position: Box<[usize]>,
    block_of: Box<[u32]>,
    first: Box<[usize]>,
    end: Box<[usize]>,
    marked: Box<[usize]>,
    count: usize,
    touched: Vec<usize>,
}

impl Blocks {
    fn new(dfa: &Dfa, live: &[bool]) -> Self {
        let mut by_accepts: BTreeMap<&[u32], Vec<usize>> = BTreeMap::new();
        for (state, lists) in dfa.accepts.chunks(dfa.neighbor_count).enumerate() {
            if live[state] {
                by_accepts.entry(lists).or_default().push(state);
            }
        }
        let zeros = || vec![0; live.len()].into_boxed_slice();
        let mut blocks = Self {
            states: zeros(),
            position: zeros(),
            block_of: vec![DEAD; live.len()].into(),
            first: zeros(),
            end: zeros(),
            marked: zeros(),
            count: by_accepts.len(),
            touched: Vec::new(),
        };
        let mut position = 0;
        for (block, members) in by_accepts.into_values().enumerate() {
            blocks.first[block] = position;
            for state in members {
                blocks.states[position] = state;
                blocks.position[state] = position;
                blocks.block_of[state] = block as u32;
                position += 1;
            }
            blocks.end[block] = position;
        }
        blocks
    }

    #[inline(always)]
    fn mark(&mut self, state: usize) {
        let block = self.block_of[state] as usize;
        if self.marked[block] == 0 {
            self.touched.push(block);
        }
        let (from, to) = (self.position[state], self.first[block] + self.marked[block]);
        let displaced = self.states[to];
        (self.states[from], self.position[displaced]) = (displaced, from);
        (self.states[to], self.position[state]) = (state, to);
        self.marked[block] += 1;
    }

    /// Parts the marked states from the others. The smaller part is a new block, and goes on the
    /// work list; the larger keeps its number, and so its place on the list if it had one.
    fn split_marked(&mut self, work: &mut Vec<usize>) {
        while let Some(block) = self.touched.pop() {
            let (first, end) = (self.first[block], self.end[block]);
            let middle = first + self.marked[block];
            self.marked[block] = 0;
            if middle == end {
                continue;
            }
            let new = self.count;
            self.count += 1;
            if middle - first <= end - middle {
                (self.first[new], self.end[new], self.first[block]) = (first, middle, middle);
            } else {
                (self.first[new], self.end[new], self.end[block]) = (middle, end, middle);
            }
            let mut position = self.first[new];
            while position < self.end[new] {
                self.block_of[self.states[position]] = new as u32;
                position += 1;
            }
            work.push(new);
        }
    }
}
