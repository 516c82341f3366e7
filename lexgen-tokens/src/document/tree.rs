//! The chunks in order, in a B-tree. Beside each child stands what a search needs to know of it.

use super::Owned;
use super::chunk::Chunk;
use alloc::vec::Vec;
use core::slice;

const MOST: usize = 16;
const FEWEST: usize = MOST / 4;

/// Some chunks in a row, taken as one.
#[derive(Clone, Copy, Default)]
pub struct Summary {
    pub chunks: usize,
    pub len: usize,
    pub reach: usize,
    pub is_placed: bool,
    pub has_strays: bool,
}

impl Summary {
    fn of<T: Owned>(chunk: &Chunk<T>) -> Self {
        Self {
            chunks: 1,
            len: chunk.len,
            reach: chunk.reach,
            is_placed: chunk.is_placed,
            has_strays: chunk.has_strays,
        }
    }

    #[inline]
    fn then(self, next: Self) -> Self {
        Self {
            chunks: self.chunks + next.chunks,
            len: self.len + next.len,
            reach: self.reach.max(self.len.saturating_add(next.reach)),
            is_placed: self.is_placed | next.is_placed,
            has_strays: self.has_strays | next.has_strays,
        }
    }
}

/// Where a chunk is.
#[derive(Clone, Copy, Default)]
pub struct Position {
    pub index: usize,
    pub offset: usize,
}

impl Position {
    #[inline]
    fn pass(&mut self, summary: Summary) {
        (self.index, self.offset) = (self.index + summary.chunks, self.offset + summary.len);
    }
}

/// All leaves lie at one depth.
pub enum Tree<T: Owned> {
    Leaf(Vec<Chunk<T>>),
    Branch(Vec<(Summary, Tree<T>)>),
}

/// Cuts a list into parts of at most `MOST`, and about one length.
fn parts<V>(all: Vec<V>) -> impl Iterator<Item = Vec<V>> {
    let (count, mut all) = (all.len().div_ceil(MOST), all.into_iter());
    (1..=count).rev().map(move |left| {
        let len = all.len().div_ceil(left);
        all.by_ref().take(len).collect()
    })
}

impl<T: Owned> Tree<T> {
    pub fn new(chunks: Vec<Chunk<T>>) -> Self {
        let mut tree = Self::Leaf(chunks);
        tree.mend_root();
        tree
    }

    pub fn summary(&self) -> Summary {
        match self {
            Self::Leaf(chunks) => chunks
                .iter()
                .map(Summary::of)
                .fold(Summary::default(), Summary::then),
            Self::Branch(children) => children
                .iter()
                .map(|child| child.0)
                .fold(Summary::default(), Summary::then),
        }
    }

    fn width(&self) -> usize {
        match self {
            Self::Leaf(chunks) => chunks.len(),
            Self::Branch(children) => children.len(),
        }
    }

    /// The first chunk that `test` agrees to. It is asked of summaries too, each with where it starts, and has
    /// to agree to one that has such a chunk.
    pub fn find(
        &self,
        mut at: Position,
        test: &impl Fn(Position, Summary) -> bool,
    ) -> Option<(Position, &Chunk<T>)> {
        let mut pass = |summary| {
            let start = at;
            at.pass(summary);
            test(start, summary).then_some(start)
        };
        match self {
            Self::Leaf(chunks) => chunks
                .iter()
                .find_map(|chunk| Some((pass(Summary::of(chunk))?, chunk))),
            Self::Branch(children) => children
                .iter()
                .find_map(|(summary, child)| child.find(pass(*summary)?, test)),
        }
    }

    /// The chunks from the one with this index on, each with its offset.
    pub fn chunks_from(&self, index: usize) -> Chunks<'_, T> {
        Chunks {
            tree: self,
            leaf: [].iter(),
            next: Position { index, offset: 0 },
        }
    }

    /// The rest of the leaf that has the chunk with this index, and the offset of that.
    fn leaf_from(&self, mut index: usize) -> (&[Chunk<T>], usize) {
        let (mut tree, mut offset) = (self, 0);
        loop {
            match tree {
                Self::Leaf(chunks) => {
                    let (before, rest) = chunks.split_at(index.min(chunks.len()));
                    return (
                        rest,
                        offset + before.iter().map(|chunk| chunk.len).sum::<usize>(),
                    );
                }
                Self::Branch(children) => {
                    let (child, before) = child_with(children, index);
                    (tree, index, offset) = (
                        &children[child].1,
                        index - before.index,
                        offset + before.offset,
                    );
                }
            }
        }
    }

    /// Lets `change` do as it likes with the leaf that has the chunk with this index, given its index there.
    pub fn change(&mut self, index: usize, change: impl FnOnce(&mut Vec<Chunk<T>>, usize)) {
        self.change_below(index, change);
        self.mend_root();
    }

    /// It may leave this node itself too wide or too narrow.
    fn change_below(&mut self, index: usize, change: impl FnOnce(&mut Vec<Chunk<T>>, usize)) {
        let children = match self {
            Self::Leaf(chunks) => return change(chunks, index),
            Self::Branch(children) => children,
        };
        let (mut at, before) = child_with(children, index);
        children[at].1.change_below(index - before.index, change);
        if children[at].1.width() < FEWEST && children.len() > 1 {
            at = at.saturating_sub(1);
            let (_, next) = children.remove(at + 1);
            match (&mut children[at].1, next) {
                (Self::Leaf(first), Self::Leaf(next)) => first.extend(next),
                (Self::Branch(first), Self::Branch(next)) => first.extend(next),
                _ => unreachable!("all leaves lie at one depth"),
            }
        }
        if children[at].1.width() > MOST {
            let parts = core::mem::replace(&mut children[at].1, Self::Leaf(Vec::new())).split();
            children.splice(at..=at, parts);
        } else {
            children[at].0 = children[at].1.summary();
        }
    }

    fn split(self) -> Vec<(Summary, Self)> {
        let with_summary = |node: Self| (node.summary(), node);
        match self {
            Self::Leaf(chunks) => parts(chunks).map(Self::Leaf).map(with_summary).collect(),
            Self::Branch(children) => parts(children)
                .map(Self::Branch)
                .map(with_summary)
                .collect(),
        }
    }

    fn mend_root(&mut self) {
        loop {
            let width = self.width();
            *self = match self {
                Self::Branch(only) if width == 1 => only.remove(0).1,
                _ if width > MOST => {
                    Self::Branch(core::mem::replace(self, Self::Leaf(Vec::new())).split())
                }
                _ => return,
            };
        }
    }
}

/// The child that has the chunk with this index, or else the last; and where it starts.
fn child_with<T: Owned>(children: &[(Summary, Tree<T>)], index: usize) -> (usize, Position) {
    let (mut child, mut before) = (0, Position::default());
    while child + 1 < children.len() && before.index + children[child].0.chunks <= index {
        before.pass(children[child].0);
        child += 1;
    }
    (child, before)
}

pub struct Chunks<'t, T: Owned> {
    tree: &'t Tree<T>,
    leaf: slice::Iter<'t, Chunk<T>>,
    next: Position,
}

impl<'t, T: Owned> Iterator for Chunks<'t, T> {
    type Item = (usize, &'t Chunk<T>);

    fn next(&mut self) -> Option<Self::Item> {
        if self.leaf.len() == 0 {
            let (leaf, offset) = self.tree.leaf_from(self.next.index);
            (self.leaf, self.next.offset) = (leaf.iter(), offset);
        }
        let (offset, chunk) = (self.next.offset, self.leaf.next()?);
        self.next.pass(Summary::of(chunk));
        Some((offset, chunk))
    }
}

impl<T: Owned> Clone for Chunks<'_, T> {
    fn clone(&self) -> Self {
        Self {
            leaf: self.leaf.clone(),
            ..*self
        }
    }
}
