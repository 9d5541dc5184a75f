//! Seeded fuzzing of the Java and JML front end. `LACUNA_FUZZ_SECONDS=600` runs it for that long.

use crate::loading::{FOREIGN, PLAIN, SPECIFIED, file};
use crate::stored_fuzz::{fuzz, mutate_bytes};
use fastrand::Rng;
use lacuna::dialect::Dialect;
use lacuna::program::{Frames, Loader, Loops, Scope, make_abstract, make_concrete};
use lacuna::syntax::{Severity, decode};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "(", ")", "{", "}", "[", "]", "{}", "()", "[]", ";", ",", ".", "?", ":", "<", ">", "=", "->", "::", "..", "*", "/*@", "@*/",
    "//@", "\n", "{|", "|}", "\"", "'", "\\u0041", "\\ud83d", "≤", "−", "“", "\u{feff}", "null", "this", "super", "void", "var",
    "static", "double", "1.5", "0", "\\result", "\\old", "\\nothing", "\\seq", "also", "def", "else", "case", "new", "class",
];

/// Words, and single other characters, each with the space after it.
fn tokens(source: &str) -> Vec<&str> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_' || c == '\\';
    let pairs = source.char_indices().skip(1).zip(source.chars());
    let starts =
        pairs.filter(|((_, c), before)| *c != ' ' && !(is_word(*c) && is_word(*before))).map(|((at, _), _)| at);
    let cuts: Vec<usize> = [0].into_iter().chain(starts).chain([source.len()]).collect();
    cuts.windows(2).map(|cut| &source[cut[0]..cut[1]]).collect()
}

fn mutate(original: &[&str], rng: &mut Rng) -> String {
    let mut tokens = original.to_vec();
    let is_word = |token: &str| token.starts_with(|c: char| c.is_alphanumeric() || c == '\\');
    for _ in 0..rng.usize(1..4) {
        let (at, other) = (rng.usize(..tokens.len()), rng.usize(..original.len()));
        match rng.u8(..8) {
            0 => drop(tokens.drain(at..tokens.len().min(at + rng.usize(1..4)))),
            1 => tokens.insert(at, rng.choice(PIECES).unwrap()),
            2 => drop(tokens.splice(at..at, original[other..].iter().take(rng.usize(1..12)).copied())),
            // A word for a word mostly parses, and so reaches the type checker.
            _ => {
                let word = original[other..].iter().find(|token| is_word(token)).unwrap_or(&"null ");
                tokens[at..].iter_mut().find(|token| is_word(token)).into_iter().for_each(|token| *token = word);
            }
        }
    }
    if rng.u8(..8) == 0 { decode(&mutate_bytes(tokens.concat().as_bytes(), rng)) } else { tokens.concat() }
}

#[test]
fn mutated_sources_load_or_get_located_errors() {
    let originals = [PLAIN, SPECIFIED, FOREIGN].map(tokens);
    let mut loaders: [Loader; 3] = Default::default();
    fuzz("sources", 600, |rng| {
        let choice = rng.usize(..originals.len());
        let files = [file("C.java", &mutate(&originals[choice], rng))];
        let loaded = loaders[choice].load(&files);
        for diagnostic in &loaded.diagnostics {
            for span in [diagnostic.span].into_iter().chain(diagnostic.fix.as_ref().map(|fix| fix.span)) {
                assert!(
                    span.file.0 == 0 && files[0].text.get(span.start as usize..span.end as usize).is_some(),
                    "{diagnostic:?}"
                );
            }
        }
        assert_eq!(loaded.program.is_none(), loaded.diagnostics.iter().any(|one| one.severity == Severity::Error));
        if rng.u8(..8) == 0 {
            // Reusing an earlier parse changes nothing.
            let fresh = Loader::default().load(&files);
            let user_methods = |program: &lacuna::program::Program| {
                format!("{:?}", program.methods().filter(|(_, own)| !program.is_library(own.class)).collect::<Vec<_>>())
            };
            assert_eq!(fresh.diagnostics, loaded.diagnostics);
            assert_eq!(fresh.program.as_ref().map(user_methods), loaded.program.as_ref().map(user_methods));
        }
        if loaded.program.is_some() {
            make_concrete(
                Dialect::Key,
                &make_abstract(Dialect::Key, &files, &Scope::All, Frames::Abstract, Loops::Included).unwrap(),
                &Scope::All,
            )
            .unwrap();
        }
        loaded.program.is_some()
    });
}
