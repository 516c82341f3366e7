//! Lexers that a release generated go on compiling, and give the items that they gave then.
//! If one fails, mend the runtime: users have such code checked in.
//!
//! Each release has a folder, and in it a folder for each lexer:
//!
//! | File | |
//! |---|---|
//! | `grammar.rs` | what it was generated from |
//! | `lexer.rs` | the output of that release's `lexgen generate` |
//! | `inputs.txt` | an input on each line, with the escapes `\n`, `\r`, `\t`, `\\` and `\xNN` |
//! | `expected.txt` | the items from that release's runtime. If it is missing, a run writes it |
//!
//! None of these ever changes. The release's `checksums.txt` is the output of `cksum */*`.

mod checks;
mod checksums;
mod inputs;
mod items;
mod v1;
