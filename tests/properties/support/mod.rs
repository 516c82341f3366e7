//! What the properties share: lexers behind one interface, a reference, and inputs.

pub mod allocator;
pub mod case;
pub mod chunks;
#[macro_use]
pub mod compiled;
pub mod edges;
pub mod engine;
pub mod feed;
#[macro_use]
pub mod filling;
pub mod pipe;
pub mod places;
pub mod reference;
pub mod sample;
pub mod scraps;
mod walker;
