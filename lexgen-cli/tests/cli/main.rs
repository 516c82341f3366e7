//! The binary, end to end.

mod support;

mod check;
mod declared;
mod derive;
mod encodings;
mod equiv;
mod explain;
mod generate;
mod graph;
mod logos;
#[cfg(unix)]
mod manual;
mod routes;
mod run;
mod shell;
mod view;
