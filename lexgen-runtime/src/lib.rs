//! Derive a fast, linear-time lexer from an enum of token patterns.
