//! What lexgen-logos needs of a scanner's insides.

pub mod lead_bytes;
pub mod parts;
