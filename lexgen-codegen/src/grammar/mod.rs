//! A grammar as a plain value, with no Rust tokens in it.

mod roles;

pub use roles::{After, Role, Start, StartId, Starts};

use crate::Place;
use automata_core::{Folding, PatternId, Syntax, Universe};

/// A token enum's settings and rules.
#[derive(Clone, Debug)]
pub struct Grammar {
    /// The enum's name.
    pub name: Name,
    /// Characters, or bytes under `utf8 = false`.
    pub universe: Universe,
    /// Which code to generate.
    pub backend: Backend,
    /// Which derive reads the enum.
    pub derive: Derive,
    /// Whose conventions hold.
    pub dialect: Dialect,
    /// Whether `#[allow]` silences the warnings of `#[derive(Logos)]`.
    pub allows_oddities: bool,
    /// Whether a tie that only order settles is an error.
    pub deny_overlap: bool,
    /// `Main`, then the declared modes.
    pub modes: Vec<Name>,
    /// The named pieces of patterns.
    pub subpatterns: Vec<Subpattern>,
    /// The enum's variants.
    pub variants: Vec<Variant>,
    /// The enum's skips, then the rules on its variants: the order that breaks ties.
    pub rules: Vec<Rule>,
    /// The sets of rules that are active together.
    pub starts: Starts,
    /// A tab goes on to the next multiple of this.
    pub tab: u8,
    /// Whether a setting could not be read. What it might have explained then goes unreported.
    pub has_bad_setting: bool,
    /// Whether some rule could not be read, and is missing or incomplete.
    pub has_bad_rule: bool,
    /// Where a `cfg_attr` on the enum holds settings or the derive. Only raw source has any.
    pub conditional: Option<Place>,
}

/// Which code to generate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    /// A hot path in front of the table.
    HotPath,
    /// The table alone.
    Table,
}

/// Which derive reads an enum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Derive {
    /// `Lexer`. Under `compat = logos`, it refuses what Logos reads oddly.
    Lexer,
    /// The `Logos` of lexgen-logos, which does as Logos does there, and warns.
    Logos,
}

impl Derive {
    /// What it is called in `#[derive(..)]`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lexer => "Lexer",
            Self::Logos => "Logos",
        }
    }
}

/// Whose conventions hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Ours.
    Lexgen,
    /// Those of Logos 0.16.
    Logos,
}

/// An identifier, and where it stands.
#[derive(Clone, Debug)]
pub struct Name {
    /// The identifier, without any `r#`.
    pub text: String,
    /// Where it stands.
    pub place: Place,
}

/// An index into [`Grammar::rules`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RuleId(pub usize);

/// An index into [`Grammar::variants`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct VariantId(pub usize);

/// An index into [`Grammar::modes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ModeId(pub u8);

impl RuleId {
    /// The rule's pattern in the grammar's NFA, where the rules come first and in order.
    pub fn pattern(self) -> PatternId {
        PatternId::new(self.0)
    }
}

impl ModeId {
    /// The mode in which lexing starts.
    pub const MAIN: Self = Self(0);
}

/// A variant of the enum.
#[derive(Clone, Debug)]
pub struct Variant {
    /// Its name.
    pub name: Name,
    /// What it holds.
    pub shape: Shape,
    /// The type of its payload, as text.
    pub payload: Option<String>,
    /// Its fields.
    pub fields: Vec<Field>,
    /// Its role.
    pub role: Option<Role>,
    /// What `#[lexer(name = "..")]` calls it.
    pub description: Option<String>,
    /// Where a `cfg` is on it or on a field, or a `cfg_attr` that holds rules. Only raw source has any.
    pub conditional: Option<Place>,
}

/// What a variant holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Nothing.
    Unit,
    /// One unnamed field.
    Payload,
    /// Named fields, or several unnamed ones.
    Fields,
    /// Brackets with nothing in them.
    Other,
}

/// A field of a variant.
#[derive(Clone, Debug)]
pub struct Field {
    /// Its name, if it has one.
    pub name: Option<Name>,
    /// Its type as text, without any `Option` around it.
    pub made: String,
    /// Whether it has that.
    pub is_option: bool,
    /// Where the type stands.
    pub place: Place,
}

/// A group that a rule has to find.
#[derive(Clone, Debug)]
pub struct Capture {
    /// Its name, in `capture` or as a field's.
    pub group: Name,
    /// The index of the field that it fills, unless it goes to a callback.
    pub field: Option<usize>,
}

/// `until` or `nested_until`.
#[derive(Clone, Debug)]
pub struct RuleCloser {
    /// Its pattern.
    pub pattern: Literal,
    /// Which of the two it is.
    pub nesting: Nesting,
}

/// Whether a further opener needs a closer of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nesting {
    /// No: `until`.
    Flat,
    /// Yes: `nested_until`.
    Nested,
}

/// The two rules that `unmatched` adds to a mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unmatched {
    /// Any one symbol.
    Symbol,
    /// A run of those that start no rule.
    Run,
}

/// A string or byte-string literal in an attribute.
#[derive(Clone, Debug)]
pub struct Literal {
    /// Its value.
    pub value: Vec<u8>,
    /// Whether it is a byte string, whose pattern starts with Unicode off.
    pub is_byte_string: bool,
    /// As it is written, quotes and all.
    pub written: String,
    /// Where it stands.
    pub place: Place,
}

/// `subpattern name = ".."`.
#[derive(Clone, Debug)]
pub struct Subpattern {
    /// Its name.
    pub name: Name,
    /// Its pattern.
    pub pattern: Literal,
}

/// Wide enough for an `i32`, and for the `usize` that Logos takes.
pub type Priority = i128;

/// One `#[token]`, `#[regex]` or `skip`.
#[derive(Clone, Debug)]
pub struct Rule {
    /// Its variant, or none for a skip.
    pub variant: Option<VariantId>,
    /// Its pattern.
    pub pattern: Literal,
    /// How to read the pattern.
    pub notation: Notation,
    /// The priority that was given.
    pub priority: Option<Priority>,
    /// What `ignore(..)` says.
    pub case: Case,
    /// A context that must follow.
    pub followed_by: Option<Literal>,
    /// A context that must not follow.
    pub not_followed_by: Option<Literal>,
    /// The modes in which it is active.
    pub modes: Vec<ModeId>,
    /// What a match does to the modes.
    pub mode_action: Option<ModeAction>,
    /// What the token before has to be.
    pub after: Option<After>,
    /// What its item goes on to.
    pub closer: Option<RuleCloser>,
    /// The groups for its fields or its callback, in their order.
    pub captures: Vec<Capture>,
    /// Which of the rules for `unmatched` it is, unless it has been written.
    pub unmatched: Option<Unmatched>,
    /// Whether it has a callback.
    pub has_callback: bool,
    /// Whether that callback is known to do nothing but skip.
    pub only_skips: bool,
    /// Whether it is known to give the payload that the rule would have without it.
    pub only_slices: bool,
    /// Whether an option could not be read, so that the rule may not be what was meant.
    pub has_bad_option: bool,
}

/// Which letters of a pattern match in either case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Case {
    /// None.
    Exact,
    /// A to Z: `ignore(ascii_case)`.
    IgnoreAscii,
    /// All: `ignore(case)`, or `(?i)`.
    Ignore,
}

impl Case {
    /// Makes a pattern start this way.
    pub(crate) fn set(self, syntax: &mut Syntax) {
        syntax.ignore_case = self != Self::Exact;
        syntax.folding = match self {
            Self::IgnoreAscii => Folding::Ascii,
            Self::Exact | Self::Ignore => Folding::Unicode,
        };
    }
}

/// How to read a rule's pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// As the very text.
    Token,
    /// As a regular expression.
    Regex,
}

/// What a match does to the modes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeAction {
    /// Saves the current mode, and enters this one.
    Push(ModeId),
    /// Returns to the saved mode.
    Pop,
    /// Enters this mode, and leaves the stack alone.
    Switch(ModeId),
}

impl Rule {
    /// One with no option.
    pub(crate) fn new(variant: Option<VariantId>, pattern: Literal, notation: Notation) -> Self {
        Self {
            variant,
            pattern,
            notation,
            priority: None,
            case: Case::Exact,
            followed_by: None,
            not_followed_by: None,
            modes: vec![ModeId::MAIN],
            mode_action: None,
            after: None,
            closer: None,
            captures: Vec::new(),
            unmatched: None,
            has_callback: false,
            only_skips: false,
            only_slices: false,
            has_bad_option: false,
        }
    }

    /// Whether there is more to find once it has won: groups, or a closer.
    pub fn has_parts(&self) -> bool {
        self.closer.is_some() || !self.captures.is_empty()
    }

    /// Whether its item can go on past its match, other than by a callback.
    pub fn extends(&self) -> bool {
        self.closer.is_some() || self.unmatched.is_some()
    }
    /// Whether it has a trailing context of either sign.
    pub fn has_context(&self) -> bool {
        self.followed_by.is_some() || self.not_followed_by.is_some()
    }
}

impl Literal {
    /// As it is written, cut to a length that suits a message.
    pub fn brief(&self) -> String {
        const MOST: usize = 48;
        let shown: String = self
            .written
            .chars()
            .take_while(|c| !c.is_control())
            .take(MOST)
            .collect();
        if shown.len() < self.written.len() {
            shown + "…"
        } else {
            shown
        }
    }
}

impl Grammar {
    /// The most modes, `Main` included.
    pub const MAX_MODES: usize = 256;

    /// The most rules, and the most variants.
    pub const MAX_RULES: usize = 10_000;

    /// Every rule's id, in order.
    pub fn rule_ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.rules.len()).map(RuleId)
    }

    /// Every mode's id, in order.
    pub fn mode_ids(&self) -> impl Iterator<Item = ModeId> + use<> {
        (0..=u8::MAX).take(self.modes.len()).map(ModeId)
    }

    /// How many rules have been written.
    pub fn written_rules(&self) -> usize {
        self.rules
            .iter()
            .filter(|rule| rule.unmatched.is_none())
            .count()
    }

    /// A rule.
    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.0]
    }

    /// What a message calls a rule: its variant, with the pattern too if the variant has several.
    pub fn rule_name(&self, id: RuleId) -> String {
        let rule = self.rule(id);
        let Some(variant) = rule.variant else {
            return format!("the skip {}", rule.pattern.brief());
        };
        let name = &self.variants[variant.0].name.text;
        let is_sibling = |index: usize| {
            self.rules
                .get(index)
                .is_some_and(|r| r.variant == rule.variant && r.unmatched.is_none())
        };
        if is_sibling(id.0.wrapping_sub(1)) || is_sibling(id.0 + 1) {
            format!("the rule {} of `{name}`", rule.pattern.brief())
        } else {
            format!("`{name}`")
        }
    }
}
