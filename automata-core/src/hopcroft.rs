//! Hopcroft's minimization.
//!
//! States start in blocks by what they accept, which keeps a lexer's tokens apart. A block is then
//! split whenever some of its states, and not others, enter another block on the same class. Only
//! the smaller half of a split needs to split others in turn, which gives `O(k n log n)`.
//!
//! The work list holds blocks rather than pairs of a block and a class: one pass over the edges
//! into a block serves every class. Dead states are found first and left out, so the many missing
//! edges of a lexer cost nothing. They stand for the one first block that need not be a splitter.

use crate::Dfa;
use crate::dfa::DEAD;
use std::collections::BTreeMap;

impl Dfa {
    /// The equivalent automaton with the fewest states, by Hopcroft's algorithm. It has no
    /// unreachable or dead state, and is numbered breadth first.
    #[must_use]
    pub fn minimize(&self) -> Self {
        let incoming = Incoming::new(self);
        let mut blocks = Blocks::new(self, &incoming.live_states(self));
        let mut work: Vec<usize> = (0..blocks.count).collect();

        // For each class, the edges into the splitter, as a list linked through `link`.
        let mut heads = vec![DEAD; self.alphabet.class_count()].into_boxed_slice();
        let mut link = vec![DEAD; incoming.sources.len()].into_boxed_slice();
        let mut classes = Vec::new();
        while let Some(splitter) = work.pop() {
            let mut position = blocks.first[splitter];
            while position < blocks.end[splitter] {
                let state = blocks.states[position];
                let mut edge = incoming.first[state];
                while edge < incoming.first[state + 1] {
                    let class = incoming.classes[edge] as usize;
                    if heads[class] == DEAD {
                        classes.push(class);
                    }
                    link[edge] = heads[class];
                    heads[class] = edge as u32;
                    edge += 1;
                }
                position += 1;
            }
            while let Some(class) = classes.pop() {
                while heads[class] != DEAD {
                    let edge = heads[class] as usize;
                    blocks.mark(incoming.sources[edge] as usize);
                    heads[class] = link[edge];
                }
                blocks.split_marked(&mut work);
            }
        }
        self.quotient(&blocks.block_of)
    }
}

/// The edges, sorted by the state that they enter.
struct Incoming {
    /// The edges into a state are `first[state]..first[state + 1]`.
    first: Box<[usize]>,
    sources: Box<[u32]>,
    classes: Box<[u32]>,
}

impl Incoming {
    fn new(dfa: &Dfa) -> Self {
        let (next, width) = (&dfa.next[..], dfa.alphabet.class_count());
        let mut first = vec![0; dfa.state_count() + 1].into_boxed_slice();
        let mut cell = 0;
        while cell < next.len() {
            if next[cell] != DEAD {
                first[next[cell] as usize] += 1;
            }
            cell += 1;
        }
        for state in 1..first.len() {
            first[state] += first[state - 1];
        }
        // Each entry is now where its edges end; filling them in backwards moves it to their start.
        let mut sources = vec![0; first[first.len() - 1]].into_boxed_slice();
        let mut classes = sources.clone();
        while cell > 0 {
            cell -= 1;
            if next[cell] != DEAD {
                let edge = &mut first[next[cell] as usize];
                *edge -= 1;
                sources[*edge] = (cell / width) as u32;
                classes[*edge] = (cell % width) as u32;
            }
        }
        Self {
            first,
            sources,
            classes,
        }
    }

    /// Whether each state can reach one that accepts.
    fn live_states(&self, dfa: &Dfa) -> Box<[bool]> {
        let accepts = |lists: &[u32]| lists.iter().any(|&list| list != 0);
        let mut live: Box<[bool]> = dfa.accepts.chunks(dfa.sides).map(accepts).collect();
        let mut stack: Vec<usize> = (0..live.len()).filter(|&state| live[state]).collect();
        while let Some(state) = stack.pop() {
            let mut edge = self.first[state];
            while edge < self.first[state + 1] {
                let source = self.sources[edge] as usize;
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
        for (state, lists) in dfa.accepts.chunks(dfa.sides).enumerate() {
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
