// Fills kept arrays from the iterator. Like lexgen-tokens, it keeps errors and payloads beside them.

#[inline(never)]
pub fn fill(text: &'static str) -> u64 {
    use consumers::harness::{Consumer, ERROR, Fill};
    type Stored = Vec<Result<Measured<'static>, Failure>>;
    thread_local!(static KEPT: std::cell::Cell<(Fill, Stored)> = Default::default());

    // In locals, the lengths can stay in registers.
    let (mut arrays, mut stored) = KEPT.take();
    arrays.clear();
    stored.clear();
    for (item, span) in tokens(text) {
        arrays.token(item.as_ref().map_or(ERROR, kind_of), 0, span);
        if item.as_ref().map_or(true, has_payload) {
            stored.push(item);
        }
    }
    let count = arrays.kinds.len() as u64;
    KEPT.set((arrays, stored));
    count
}
