//! Regular expressions to NFAs, DFAs and minimal DFAs, over classes of characters.
