//! What can be told from a text that may not parse.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Region {
    Java,
    Jml,
    /// A plain comment or a literal.
    Prose,
}

pub fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || "_$".contains(character)
}

pub fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| !first.is_numeric()) && word.chars().all(is_in_name)
}

/// With its backslash. It may be empty.
pub fn word_at(text: &str, at: usize) -> Range<usize> {
    let before = text[..at].trim_end_matches(is_in_name);
    let after = if before.len() == at { text[at..].strip_prefix('\\').unwrap_or(&text[at..]) } else { &text[at..] };
    before.strip_suffix('\\').unwrap_or(before).len()..text.len() - after.trim_start_matches(is_in_name).len()
}

/// Without its line end.
pub fn line_at(text: &str, at: usize) -> Range<usize> {
    let start = text[..at].rfind(['\n', '\r']).map_or(0, |end| end + 1);
    start..text[at..].find(['\n', '\r']).map_or(text.len(), |length| at + length)
}

pub fn region_at(text: &str, at: usize) -> Region {
    let mut rest = &text[..at];
    while let Some(start) = rest.find(['/', '"', '\'']) {
        let (opener, body) = rest[start..].split_at(1);
        let length = match (opener, body.chars().next()) {
            ("/", Some('/')) => body.find(['\n', '\r']),
            ("/", Some('*')) => body[1..].find("*/").map(|end| end + 3),
            ("/", _) => Some(0),
            _ => literal_length(body, opener),
        };
        match length {
            Some(length) => rest = &body[length..],
            None if opener == "/" && body[1..].starts_with('@') => return Region::Jml,
            None => return Region::Prose,
        }
    }
    Region::Java
}

fn literal_length(body: &str, quote: &str) -> Option<usize> {
    let mut is_escaped = false;
    let end = body.find(|character| {
        let ends = character == '\n' || (!is_escaped && quote.starts_with(character));
        is_escaped = !is_escaped && character == '\\';
        ends
    });
    end.map(|end| end + 1)
}
