//! What the documentation promises. That the items are right for any grammar is in `tests/properties`.

mod allocator;
mod building;
mod callbacks;
mod documents;
mod kinds;
mod logos;
mod memory;
mod payloads;
#[cfg(feature = "rayon")]
mod pools;
mod reading;
mod refilling;
mod slices;
mod support;
