//! Making an item of a match by more than its variant: what callbacks return and how they move the
//! scanner, payloads that are made from the text, and error types of the user's own.

mod moves;
pub mod own_error;
pub mod payload;
pub mod returns;
