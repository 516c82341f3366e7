//! The groups that a rule needs: whether it has them, and where each of their ends is found.

use super::program::Program;
use super::shapes::{fixed_len, group_names, in_turn, shortest};
use crate::diagnostic::nearest;
use crate::grammar::{Capture, Grammar, RuleId};
use crate::intern::intern;
use crate::{Diagnostic, DiagnosticKind, Place};
use automata_core::Regex;

/// The group between an opener and its closer.
pub const INSIDE: &str = "inside";

/// How many numbers the runtime may put on its stack to simulate a program.
pub const MOST_ROOM: usize = 16_384;

/// An end of a group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// So many bytes after the start of the match.
    FromStart(usize),
    /// So many before its end. For a rule with a closer, that is the opener's.
    FromEnd(usize),
    /// The program's mark with this index.
    Found(usize),
    /// The start (0) or the end (1) of `inside`.
    Inside(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Group {
    pub marks: [Mark; 2],
    /// Whether a match can leave it out.
    pub is_optional: bool,
}

#[derive(Debug)]
pub struct Groups {
    /// One for each of the rule's captures.
    pub captured: Vec<Group>,
    /// That of its closer's `\k`.
    pub referenced: Option<Group>,
    /// The program, with the number of its marks, unless all lie at constant distances.
    pub program: Option<(Program, usize)>,
}

/// `regex` is the rule's pattern with its groups, and `referenced` is one of them.
pub fn groups(
    grammar: &Grammar,
    id: RuleId,
    regex: &Regex,
    referenced: Option<&str>,
) -> Result<Groups, Vec<Diagnostic>> {
    let rule = grammar.rule(id);
    let mut names = group_names(regex);
    let takes_inside = |name: &str| rule.closer.is_some() && name == INSIDE;
    if names.iter().any(|name| takes_inside(name)) {
        let error = Diagnostic::misuse(
            rule.pattern.place,
            "a rule with a closer cannot have a group of its own called `inside`",
        );
        return Err(vec![
            error
                .note("that is the text between the opener and the closer")
                .help("rename the group"),
        ]);
    }
    names.extend(rule.closer.as_ref().map(|_| INSIDE));
    let errors = Vec::from_iter(
        rule.captures
            .iter()
            .filter_map(|capture| misfit(grammar, id, regex, &names, capture)),
    );
    if !errors.is_empty() {
        return Err(errors);
    }

    let (constant, mut found) = (constant_marks(regex, grammar), Vec::new());
    let mut group = |name| {
        let mut mark = |end| match constant.iter().find(|(of, _)| *of == (name, end)) {
            _ if takes_inside(name) => Mark::Inside(end),
            Some(&(_, mark)) => mark,
            None => Mark::Found(intern(&mut found, (name, end)).0),
        };
        Group {
            marks: [mark(0), mark(1)],
            is_optional: !takes_inside(name) && left_out_by(grammar, regex, name).is_some(),
        }
    };
    let captured = rule
        .captures
        .iter()
        .map(|capture| group(&capture.group.text))
        .collect();
    let referenced = referenced.map(group);
    if found.is_empty() {
        return Ok(Groups {
            captured,
            referenced,
            program: None,
        });
    }
    let (mut program, count) = (Program::default(), found.len());
    let marks = |name: &str| [0, 1].map(|end| found.iter().position(|&of| of == (name, end)));
    if count > u64::BITS as usize
        || program.add(regex, &marks).is_none()
        || program.states.len() * (2 * count + 3) > MOST_ROOM
    {
        let message = format!(
            "the pattern of {} is too large to find its groups in",
            grammar.rule_name(id)
        );
        let error = Diagnostic::new(DiagnosticKind::TooLarge, rule.pattern.place, message);
        return Err(vec![error.help("capture at most 32 groups, and write `+` or `*` for large counts; or cut the text up in a callback")]);
    }
    Ok(Groups {
        captured,
        referenced,
        program: Some((program, count)),
    })
}

/// The shortest input that leaves a group out, quoted.
fn left_out_by(grammar: &Grammar, regex: &Regex, name: &str) -> Option<String> {
    let input = shortest(regex, grammar.universe, &grammar.universe.all(), name)?;
    Some(grammar.universe.quote(&input))
}

fn misfit(
    grammar: &Grammar,
    id: RuleId,
    regex: &Regex,
    names: &[&str],
    capture: &Capture,
) -> Option<Diagnostic> {
    let (rule, name) = (grammar.rule(id), capture.group.text.as_str());
    if !names.contains(&name) {
        return Some(no_such_group(grammar, id, capture.group.place, name, names));
    }
    let field = &grammar.variants[rule.variant?.0].fields[capture.field?];
    let example = left_out_by(grammar, regex, name)
        .filter(|_| !field.is_option && (rule.closer.is_none() || name != INSIDE))?;
    let message = format!(
        "{} can leave the group `{name}` out, so its field needs an `Option`",
        grammar.rule_name(id)
    );
    let error =
        Diagnostic::misuse(field.place, message).note(format!("{example} matches without it"));
    Some(error.help("write `Option<..>` around the type"))
}

pub fn no_such_group(
    grammar: &Grammar,
    id: RuleId,
    place: Place,
    name: &str,
    names: &[&str],
) -> Diagnostic {
    let error = Diagnostic::misuse(
        place,
        format!(
            "the pattern of {} has no group `{name}`",
            grammar.rule_name(id)
        ),
    );
    match names {
        _ if name == INSIDE
            && grammar.rule(id).closer.is_none()
            && nearest(name, names).is_none() =>
        {
            error.help("only a rule with `until` or `nested_until` has that by itself")
        }
        [] => error.help(format!("put `(?<{name}>..)` around a part of a `#[regex]`")),
        _ => error.suggest(name, "groups", names),
    }
}

/// The ends of groups that every match has at one distance from its start or its end.
fn constant_marks<'r>(regex: &'r Regex, grammar: &Grammar) -> Vec<((&'r str, usize), Mark)> {
    let mut parts = Vec::new();
    in_turn(regex, &mut |part| {
        parts.push(part.map(|part| fixed_len(part, grammar.universe)))
    });
    let len =
        |parts: &[Result<Option<usize>, _>]| parts.iter().flatten().copied().sum::<Option<usize>>();
    let mark = |(index, part): (usize, &Result<_, _>)| {
        let of = part.err()?;
        Some((
            of,
            (len(&parts[..index]).map(Mark::FromStart))
                .or(len(&parts[index..]).map(Mark::FromEnd))?,
        ))
    };
    parts.iter().enumerate().filter_map(mark).collect()
}
