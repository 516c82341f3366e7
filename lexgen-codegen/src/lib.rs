//! Checks a lexgen grammar and generates its scanner: the library behind the derive.
