//! A speed means nothing unless the engines do the same work.

use anyhow::{Context, Result, bail, ensure};

use crate::subject::{Describe, Engine, Side, Subject};

/// The texts to time, and what a reader of the figures should know about them.
pub struct Agreed {
    pub texts: Vec<&'static str>,
    pub notes: Vec<String>,
}

/// Compares each side with the last, which is the newest Logos that was built.
///
/// A text in which that one finds an error is left out, since test suites hold broken files. lexgen
/// must agree with the newest Logos. A difference from an older one is only noted, since Logos's
/// versions differ among themselves.
pub fn check(subject: &Subject, mut texts: Vec<&'static str>) -> Result<Agreed> {
    let name = subject.title();
    let (reference, others) = subject.sides.split_last().context("no engine")?;
    let mut notes = Vec::new();

    let all = texts.len();
    texts.retain(|text| (reference.describe)(text).iter().all(Result::is_ok));
    ensure!(!texts.is_empty(), "every file has an error");
    if texts.len() < all {
        let broken = all - texts.len();
        notes.push(format!(
            "{name}: {broken} of {all} files have an error, and are left out."
        ));
    }

    for side in others {
        let mut differences = (texts.iter()).filter_map(|text| difference(side, reference, text));
        let Some(first) = differences.next() else {
            continue;
        };
        let count = 1 + differences.count();
        let (engine, base) = (label(subject, side), label(subject, reference));
        let note = format!("{engine} differs from {base} on {count} files, first with {first}.");
        if side.engines == [Engine::Lexgen] && reference.engines.contains(&Engine::Newest) {
            bail!(note);
        }
        notes.push(format!("{name}: {note}"));
    }
    Ok(Agreed { texts, notes })
}

fn label(subject: &Subject, side: &Side) -> String {
    match side.engines[0] {
        Engine::Lexgen => "lexgen".into(),
        Engine::Own => format!("Logos {}", subject.own_logos),
        Engine::Newest => "the newest Logos".into(),
    }
}

/// Token arrays must hold the iterator's items, in broken files too.
pub fn check_refill(side: &Side, texts: &[&'static str]) -> Result<()> {
    let Some(refill) = &side.refill else {
        return Ok(());
    };
    for text in texts {
        if let Some(first) = other_line(refill.describe, side.describe, text) {
            bail!("the arrays differ from the iterator, first with {first}.");
        }
    }
    Ok(())
}

fn other_line(found: Describe, expected: Describe, text: &'static str) -> Option<String> {
    let (found, expected) = (found(text), expected(text));
    let lines = found.len().max(expected.len());
    let at = (0..lines).find(|&at| found.get(at) != expected.get(at))?;
    let [found, expected] = [&found, &expected].map(|lines| match lines.get(at) {
        Some(Ok(line) | Err(line)) => line,
        None => "the end",
    });
    Some(format!("`{found}` for `{expected}`"))
}

fn difference(side: &Side, reference: &Side, text: &'static str) -> Option<String> {
    if let Some(line) = other_line(side.describe, reference.describe, text) {
        return Some(line);
    }
    // The timed functions are other copies of the lexer than the one that describes.
    let mut runs = side.runs.iter().zip(reference.runs);
    let ((consumer, _), _) = runs.find(|((_, run), (_, base))| run(text) != base(text))?;
    Some(format!("another checksum from {consumer:?}"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::subject::{Consumer, Refill};

    type Lines = Vec<Result<String, String>>;

    fn words(text: &str) -> Lines {
        let item = |word: &str| match word {
            "?" => Err(word.into()),
            _ => Ok(word.into()),
        };
        text.split(' ').map(item).collect()
    }

    fn first_word(text: &str) -> Lines {
        words(text)[..1].to_vec()
    }

    const fn side(engines: &'static [Engine], describe: Describe) -> Side {
        Side {
            engines,
            describe,
            runs: &[(Consumer::Parser, |text| text.len() as u64)],
            refill: None,
        }
    }

    const NEWEST: Side = side(&[Engine::Newest], words);

    fn check_sides(sides: [Side; 2], texts: &[&'static str]) -> Result<Agreed> {
        let subject = Subject {
            name: "words",
            own_logos: "0.12",
            input: "",
            no_arrays: None,
            sides: Box::leak(Box::new(sides)),
        };
        check(&subject, texts.to_vec())
    }

    #[test]
    fn files_with_errors_are_left_out_and_counted() {
        let sides = || [side(&[Engine::Lexgen], words), NEWEST];
        let agreed = check_sides(sides(), &["a b", "a ?"]).unwrap();
        assert_eq!(agreed.texts, ["a b"]);
        assert_eq!(
            agreed.notes,
            ["words: 1 of 2 files have an error, and are left out."]
        );
        assert!(check_sides(sides(), &["?"]).is_err());
    }

    #[test]
    fn lexgen_must_agree_with_the_newest_logos() {
        let sides = [side(&[Engine::Lexgen], first_word), NEWEST];
        let error = check_sides(sides, &["a", "a b"]).err().unwrap();
        assert_eq!(
            error.to_string(),
            "lexgen differs from the newest Logos on 1 files, first with `the end` for `b`."
        );
    }

    #[test]
    fn the_timed_functions_must_agree_too() {
        let lexgen = Side {
            runs: &[(Consumer::Parser, |_| 0)],
            ..side(&[Engine::Lexgen], words)
        };
        let error = check_sides([lexgen, NEWEST], &["a"]).err().unwrap();
        assert!(error.to_string().contains("another checksum from Parser"));
    }

    #[test]
    fn the_arrays_must_agree_with_the_iterator() {
        let refilling = |describe| Side {
            refill: Some(Refill {
                run: |_| 0,
                describe,
            }),
            ..side(&[Engine::Lexgen], words)
        };
        assert!(check_refill(&refilling(words), &["a ?"]).is_ok());
        let error = check_refill(&refilling(first_word), &["a", "a ?"]).unwrap_err();
        assert!(error.to_string().ends_with("first with `the end` for `?`."));
    }

    #[test]
    fn an_older_logos_may_differ() {
        let agreed = check_sides([side(&[Engine::Own], first_word), NEWEST], &["a b"]).unwrap();
        assert_eq!(agreed.texts, ["a b"]);
        assert!(agreed.notes[0].starts_with("words: Logos 0.12 differs"));
    }
}
