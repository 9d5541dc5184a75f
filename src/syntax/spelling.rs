//! Suggestions for misspelt words.

use super::{Diagnostic, Span};

/// The candidate nearest to `word`, if a slip of the fingers would explain the difference.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > 64 {
        return None;
    }
    let lower = |text: &str| text.to_lowercase().chars().collect::<Vec<_>>();
    let written = lower(word);
    let allowed = (written.len() / 3).min(2);
    let close = candidates.into_iter().filter(|other| *other != word && other.len().abs_diff(word.len()) <= 2);
    let scored = close.map(|other| (distance(&written, &lower(other)), other));
    scored.filter(|(distance, _)| *distance <= allowed).min().map(|(_, other)| other)
}

/// Insertions, deletions, replacements and swaps of neighbours.
fn distance(a: &[char], b: &[char]) -> usize {
    let width = b.len() + 1;
    let mut table = vec![0; (a.len() + 1) * width];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            let at = |i: usize, j: usize| table[i * width + j];
            let mut best = i + j;
            if i > 0 && j > 0 {
                best = (at(i - 1, j).min(at(i, j - 1)) + 1).min(at(i - 1, j - 1) + usize::from(a[i - 1] != b[j - 1]));
            }
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                best = best.min(at(i - 2, j - 2) + 1);
            }
            table[i * width + j] = best;
        }
    }
    table[table.len() - 1]
}

impl Diagnostic {
    /// An error about the word at `span`, which offers `suggestion` in its place.
    pub fn misspelt(span: Span, message: String, suggestion: Option<&str>) -> Diagnostic {
        match suggestion {
            Some(word) => Diagnostic::error(span, format!("{message}; did you mean `{word}`?")).with_fix(span, word),
            None => Diagnostic::error(span, message),
        }
    }
}
