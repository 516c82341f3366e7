//! After any edits a document has the items of a fresh scanner, and it has lexed little to get them.

mod callbacks;
mod editor;
mod languages;
mod long_attempts;
mod random;
mod steps;
