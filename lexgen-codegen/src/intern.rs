//! Numbering the distinct values of a short list.

/// The index of `item` in `known`, and whether it had to be added.
pub fn intern<T: PartialEq>(known: &mut Vec<T>, item: T) -> (usize, bool) {
    let index = known.iter().position(|other| *other == item);
    known.extend(index.is_none().then_some(item));
    (index.unwrap_or(known.len() - 1), index.is_none())
}
