//! Partition refinement by subsets, which finds the classes of an alphabet, and then the classes
//! that one DFA state treats alike.

/// A partition of `0..len` that is split by one subset after another. Groups are never renumbered,
/// so they form a tree: group 0 is the root, and each other group was split off its parent.
pub(crate) struct Refinement {
    pub group_of: Box<[usize]>,
    groups: Vec<Group>,
    split: usize,
    /// The last parent and child, which the next element is likely to share.
    recent: (usize, usize),
}

#[derive(Clone, Copy)]
struct Group {
    parent: usize,
    born_in: usize,
    /// The last split that took from this group, and the group that it made.
    taken_in: usize,
    child: usize,
}

const NO_GROUP: usize = usize::MAX;

impl Refinement {
    pub fn new(len: usize) -> Self {
        let root = Group {
            parent: NO_GROUP,
            born_in: 0,
            taken_in: 0,
            child: NO_GROUP,
        };
        Self {
            group_of: vec![0; len].into(),
            groups: vec![root],
            split: 0,
            recent: (NO_GROUP, NO_GROUP),
        }
    }

    pub fn count(&self) -> usize {
        self.groups.len()
    }

    pub fn begin_split(&mut self) {
        self.split += 1;
        self.recent = (NO_GROUP, NO_GROUP);
    }

    /// Puts an element in the subset of the current split. It may be put there once.
    #[inline(always)]
    pub fn split_off(&mut self, element: usize) {
        let parent = self.group_of[element];
        if parent != self.recent.0 {
            self.recent = (parent, self.child_of(parent));
        }
        self.group_of[element] = self.recent.1;
    }

    fn child_of(&mut self, parent: usize) -> usize {
        let fresh = self.groups.len();
        let group = &mut self.groups[parent];
        if group.taken_in == self.split {
            return group.child;
        }
        (group.taken_in, group.child) = (self.split, fresh);
        self.groups.push(Group {
            parent,
            born_in: self.split,
            taken_in: 0,
            child: NO_GROUP,
        });
        fresh
    }

    /// Shows `visit` the splits, counted from 0, whose subsets hold this group: the last one first.
    pub fn splits_of(&self, mut group: usize, mut visit: impl FnMut(usize)) {
        let groups = &self.groups[..];
        while group != 0 {
            visit(groups[group].born_in - 1);
            group = groups[group].parent;
        }
    }
}
