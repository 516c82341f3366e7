//! The library on its own: what it reports and what it writes, without a compiler.

mod dead_after;
mod dead_rules;
mod generate;
mod keywords;
mod limits;
mod many_errors;
mod noise;
mod output_file;
mod warnings;
