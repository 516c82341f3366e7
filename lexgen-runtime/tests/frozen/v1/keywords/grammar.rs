// A keyword table of each shape, one in each mode: with buckets, case folding and a rotation; with
// none of those; rotated by nothing; and rotated, with a keyword too long for a key.

#[derive(lexgen_runtime::Lexer, Debug)]
#[lexer(modes(Plain, Halves, Rotated))]
#[lexer(skip(r"[ \n]+", mode(*)))]
pub enum Token {
    #[token("aa", ignore(case))] #[token("ab", ignore(case))]
    #[token("ac", ignore(case))] #[token("ad", ignore(case))]
    #[token("ae", ignore(case))] #[token("af", ignore(case))]
    #[token("ag", ignore(case))] #[token("ah", ignore(case))]
    A,
    #[token("ba", ignore(case))] #[token("bb", ignore(case))]
    #[token("bc", ignore(case))] #[token("bd", ignore(case))]
    #[token("be", ignore(case))] #[token("bf", ignore(case))]
    #[token("bg", ignore(case))] #[token("bh", ignore(case))]
    B,
    #[token("ca", ignore(case))] #[token("cb", ignore(case))]
    #[token("cc", ignore(case))] #[token("cd", ignore(case))]
    #[token("ce", ignore(case))] #[token("cf", ignore(case))]
    #[token("cg", ignore(case))] #[token("ch", ignore(case))]
    C,
    #[token("da", ignore(case))] #[token("db", ignore(case))]
    #[token("dc", ignore(case))] #[token("dd", ignore(case))]
    #[token("de", ignore(case))] #[token("df", ignore(case))]
    #[token("dg", ignore(case))] #[token("dh", ignore(case))]
    D,
    #[token("ea", ignore(case))] #[token("eb", ignore(case))]
    #[token("ec", ignore(case))] #[token("ed", ignore(case))]
    #[token("ee", ignore(case))] #[token("ef", ignore(case))]
    #[token("eg", ignore(case))] #[token("eh", ignore(case))]
    E,
    #[token("fa", ignore(case))] #[token("fb", ignore(case))]
    #[token("fc", ignore(case))] #[token("fd", ignore(case))]
    #[token("fe", ignore(case))] #[token("ff", ignore(case))]
    #[token("fg", ignore(case))] #[token("fh", ignore(case))]
    F,
    #[token("ga", ignore(case))] #[token("gb", ignore(case))]
    #[token("gc", ignore(case))] #[token("gd", ignore(case))]
    #[token("ge", ignore(case))] #[token("gf", ignore(case))]
    #[token("gg", ignore(case))] #[token("gh", ignore(case))]
    G,
    #[token("ha", ignore(case))] #[token("hb", ignore(case))]
    #[token("hc", ignore(case))] #[token("hd", ignore(case))]
    #[token("he", ignore(case))] #[token("hf", ignore(case))]
    #[token("hg", ignore(case))] #[token("hh", ignore(case))]
    H,
    #[token("aaaaaaaab", ignore(case))]
    #[token("baaaaaaaa", ignore(case))]
    #[token("aaaaaaaac", ignore(case))]
    Long,
    #[token("Exact")]
    Exact,
    #[token("ok_1", ignore(case))]
    Kelvin,
    #[token("if", mode = Plain)]
    If,
    #[token("else", mode = Plain)]
    Else,
    #[token("deadbeefcafe", mode(Plain, Halves))]
    Cafe,
    #[token("deadbeefface", mode = Halves)]
    Face,
    #[token("aaaaaaaab", mode = Rotated)]
    #[token("baaaaaaaa", mode = Rotated)]
    Swapped,
    #[token("aaaaaaaaaaaaaab", mode = Rotated)]
    Fifteen,
    #[token("aaaaaaaaaaaaaacc", mode = Rotated)]
    Sixteen,
    #[regex("[a-zA-Z0-9_]+", mode(*))]
    Name,
    #[token("!", switch = Plain)]
    #[token("!", mode = Plain, switch = Halves)]
    #[token("!", mode = Halves, switch = Rotated)]
    Next,
}
