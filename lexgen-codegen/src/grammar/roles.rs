//! The roles of variants, and the rules that depend on the token before.

use super::{Grammar, ModeId, Rule, VariantId};
use crate::intern::intern;
use automata_core::EntryId;

/// What `#[lexer(role)]` makes of a variant. `unmatched` is not among them: it is a pair of rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It comes last of all.
    End,
    /// `after` and the other roles look through it.
    Trivia,
    /// It ends a line.
    Newline,
    /// It opens a bracket.
    Opens,
    /// It closes one.
    Closes,
    /// It opens a block.
    Indent,
    /// It closes one.
    Dedent,
}

impl Role {
    /// Each, with its word.
    pub const ALL: [(Self, &str); 7] = [
        (Self::End, "end"),
        (Self::Trivia, "trivia"),
        (Self::Newline, "newline"),
        (Self::Opens, "opens"),
        (Self::Closes, "closes"),
        (Self::Indent, "indent"),
        (Self::Dedent, "dedent"),
    ];

    /// As it is written.
    pub fn word(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}

/// `after = [..]` or `not_after = [..]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum After {
    /// The last item is one of these.
    OneOf(Vec<VariantId>),
    /// It is none of them.
    NoneOf(Vec<VariantId>),
}

impl After {
    /// Those that are listed.
    pub fn variants(&self) -> &[VariantId] {
        let (Self::OneOf(variants) | Self::NoneOf(variants)) = self;
        variants
    }

    /// Whether it holds after this variant, or at the start and after an error.
    pub fn holds(&self, last: Option<VariantId>) -> bool {
        last.is_some_and(|last| self.variants().contains(&last)) == matches!(self, Self::OneOf(_))
    }
}

/// An index into [`Starts::all`]. The plan treats each as a mode of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct StartId(pub u8);

impl StartId {
    /// That of the first match.
    pub const MAIN: Self = Self(0);

    /// Its entry into the grammar's DFAs.
    pub fn entry(self) -> EntryId {
        EntryId::new(self.0.into())
    }
}

/// A set of rules that are active together.
#[derive(Clone, Copy, Debug)]
pub struct Start {
    /// Their mode.
    pub mode: ModeId,
    /// The first variant that they can follow, or none if they are those at the start of the text.
    pub last: Option<VariantId>,
}

/// The ways in which a match can start.
#[derive(Clone, Debug, Default)]
pub struct Starts {
    /// First comes one for each mode. Without `after` there are no more.
    pub all: Vec<Start>,
    /// By variant. Those that no `after` tells apart are in one class, and that of the start is zero.
    pub classes: Vec<u8>,
    /// By class, then by mode.
    pub by_class: Vec<StartId>,
}

impl Starts {
    /// The most starts, and the most classes.
    pub const MOST: usize = 256;

    /// Those of a grammar, unless they are too many.
    pub(crate) fn new(grammar: &Grammar) -> Option<Self> {
        let conditional = Vec::from_iter(grammar.rules.iter().filter(|rule| rule.after.is_some()));
        let mut lasts = vec![None];
        let mut classes = vec![0; grammar.variants.len()];
        let active = |last, mode: Option<ModeId>| {
            let is_active = |rule: &&Rule| {
                mode.is_none_or(|mode| rule.modes.contains(&mode)) && rule.follows(last)
            };
            Vec::from_iter(conditional.iter().map(is_active))
        };
        let mut listed = Vec::from_iter(
            conditional
                .iter()
                .flat_map(|rule| &rule.after)
                .flat_map(After::variants)
                .copied(),
        );
        listed.sort_unstable();
        listed.dedup();
        let mut known = vec![active(None, None)];
        for variant in listed {
            let (class, is_new) = intern(&mut known, active(Some(variant), None));
            lasts.extend(is_new.then_some(Some(variant)));
            classes[variant.0] = class.try_into().ok()?;
        }
        let (mut all, mut by_class, mut known) = (Vec::new(), Vec::new(), Vec::new());
        for last in lasts {
            for mode in grammar.mode_ids() {
                let (start, is_new) = intern(&mut known, (mode, active(last, Some(mode))));
                all.extend(is_new.then_some(Start { mode, last }));
                by_class.push(StartId(start.try_into().ok()?));
            }
        }
        Some(Self {
            all,
            classes,
            by_class,
        })
    }
}

impl Rule {
    /// Whether `after` lets it follow this variant, or the start or an error.
    pub fn follows(&self, last: Option<VariantId>) -> bool {
        self.after.as_ref().is_none_or(|after| after.holds(last))
    }

    /// Whether it is one of these rules.
    pub fn is_active(&self, start: Start) -> bool {
        self.modes.contains(&start.mode) && self.follows(start.last)
    }
}

impl Grammar {
    /// The first variant that has a role.
    pub fn with_role(&self, role: Role) -> Option<VariantId> {
        (self
            .variants
            .iter()
            .position(|variant| variant.role == Some(role)))
        .map(VariantId)
    }

    /// Whether any rule has `after` or `not_after`.
    pub fn has_after(&self) -> bool {
        self.rules.iter().any(|rule| rule.after.is_some())
    }

    /// Whether it has a role, `unmatched` or `after`.
    pub fn has_roles(&self) -> bool {
        self.has_after()
            || self.variants.iter().any(|variant| variant.role.is_some())
            || self.rules.iter().any(|rule| rule.unmatched.is_some())
    }

    /// Every start's id, in order.
    pub fn start_ids(&self) -> impl Iterator<Item = StartId> + use<> {
        (0..=u8::MAX).take(self.starts.all.len()).map(StartId)
    }

    /// A start.
    pub fn start(&self, id: StartId) -> Start {
        self.starts.all[usize::from(id.0)]
    }

    /// The start in a mode after a variant, or at the start and after an error.
    pub fn start_after(&self, mode: ModeId, last: Option<VariantId>) -> StartId {
        let class = last.map_or(0, |last| self.starts.classes[last.0]);
        self.starts.by_class[usize::from(class) * self.modes.len() + usize::from(mode.0)]
    }

    /// What a message says of the token before a start, if any rule asks.
    pub fn before(&self, start: Start) -> Option<String> {
        let asks = |rule: &Rule| rule.after.is_some() && rule.modes.contains(&start.mode);
        self.rules.iter().any(asks).then(|| match start.last {
            Some(last) => format!("after `{}`", self.variants[last.0].name.text),
            None => "at the start".to_owned(),
        })
    }
}
