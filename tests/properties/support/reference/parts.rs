//! A match's groups, which are regex-automata's, and its closer, which is tried at each offset in turn.

use crate::support::walker::{Walker, is_boundary};
use lexgen_runtime::LexErrorKind;
use lexgen_test_grammars::{Rule, Source};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};
use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

pub type Group = Option<Range<usize>>;

pub struct Parts {
    rule: Rule,
    source: Source,
    /// If the rule has groups.
    engine: Option<PikeVM>,
    /// By the text of `\k`.
    closers: RefCell<HashMap<Vec<u8>, Rc<Walker>>>,
}

impl Parts {
    pub fn new(rule: &Rule, source: Source) -> Self {
        let is_text = source == Source::Text;
        // `All` goes on to the end of the range that is searched, which anchors the match there. A
        // `\z` would do so too, but only on a text that is cut off, where assertions see no neighbor.
        let build = || {
            PikeVM::builder()
                .configure(PikeVM::config().match_kind(MatchKind::All))
                .syntax(syntax::Config::new().utf8(is_text))
                .thompson(thompson::Config::new().utf8(is_text))
                .build(&rule.as_regex())
                .unwrap()
        };
        Self {
            rule: rule.clone(),
            source,
            engine: rule.as_regex().contains("(?<").then(build),
            closers: RefCell::default(),
        }
    }

    /// A group of the rule's own pattern, if that matches just this span.
    fn group(&self, input: &[u8], span: Range<usize>, name: &str) -> Group {
        let engine = self.engine.as_ref()?;
        let mut captures = engine.create_captures();
        let search = Input::new(input)
            .range(span.clone())
            .anchored(Anchored::Yes);
        engine.search(&mut engine.create_cache(), &search, &mut captures);
        captures.get_match().filter(|whole| whole.range() == span)?;
        Some(captures.get_group_by_name(name)?.range())
    }

    /// The closer of this opener, with the text of its `\k` written out.
    pub fn closer(
        &self,
        input: &[u8],
        opener: Range<usize>,
    ) -> Option<Result<Rc<Walker>, LexErrorKind>> {
        let pattern = &self.rule.closer.as_ref()?.pattern;
        let text = &input[self.group(input, opener, "k").unwrap_or(0..0)];
        if text.len() > 255 {
            return Some(Err(LexErrorKind::LongDelimiter));
        }
        let mut closers = self.closers.borrow_mut();
        let closer = closers.entry(text.to_vec()).or_insert_with(|| {
            let escaped = match self.source {
                Source::Text => regex_syntax::escape(str::from_utf8(text).unwrap()),
                Source::Bytes => text
                    .iter()
                    .map(|byte| format!(r"(?-u:\x{byte:02X})"))
                    .collect(),
            };
            let pattern = pattern.replace(r"\k<k>", &format!("(?-i:{escaped})"));
            Rc::new(Walker::new(&pattern, self.source))
        });
        Some(Ok(closer.clone()))
    }

    /// Moves the end of a match to that of its item, and gives the groups that the rule captures.
    pub fn finish(
        &self,
        opener: &Walker,
        input: &[u8],
        start: usize,
        end: &mut usize,
    ) -> Result<Vec<Group>, LexErrorKind> {
        let (own, mut inside) = (start..*end, None);
        if let Some(closer) = self.closer(input, own.clone()).transpose()? {
            let found = self.search(opener, &closer, input, own.end);
            *end = found.as_ref().map_or(input.len(), |found| found.end);
            inside = Some(own.end..found.ok_or(LexErrorKind::Unclosed)?.start);
        }
        let group = |name: &String| match name.as_str() {
            "inside" => inside.clone(),
            name => self.group(input, own.clone(), name),
        };
        Ok(self.rule.captures.iter().map(group).collect())
    }

    fn search(&self, opener: &Walker, closer: &Walker, input: &[u8], mut offset: usize) -> Group {
        let (nests, mut depth) = (self.rule.closer.as_ref()?.nests, 0);
        while offset <= input.len() {
            let longest = |walker: &Walker| {
                is_boundary(self.source, input, offset)
                    .then(|| walker.walk(input, offset).ends.pop())?
            };
            (offset, depth) = match longest(closer) {
                Some(end) if depth == 0 => return Some(offset..end),
                Some(end) => (end, depth - 1),
                None => match nests.then(|| longest(opener)).flatten() {
                    Some(end) => (end, depth + 1),
                    None => (offset + 1, depth),
                },
            };
        }
        None
    }
}
