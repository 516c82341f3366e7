//! Lexers that a release generated work in documents and in arrays, though they tell the lanes nothing of their actions.
//! It needs no derive, so `.ci/vectors` also builds it for NEON, with rustc alone.

#[path = "../../../lexgen-runtime/tests/frozen/inputs.rs"]
mod inputs;
#[allow(dead_code)]
#[path = "../../../lexgen-runtime/tests/frozen/items.rs"]
mod items;

mod check;
mod v1;
