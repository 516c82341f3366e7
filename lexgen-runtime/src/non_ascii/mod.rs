//! For a grammar that tells characters beyond ASCII apart: their [`classes`] in the table, and the
//! [`steps`] of a hot path over them.

pub mod classes;
pub mod steps;
