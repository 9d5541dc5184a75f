//! Limits on size and nesting, and the balance of braces: what must hold before the grammar's recursion is safe.

use super::ast::Range;
use super::{Diagnostic, Locator, Span};

/// The size of one file, in bytes of UTF-8.
pub const MAX_SOURCE_BYTES: usize = 1 << 20;

/// How many brackets, unfinished `?`s and quantifiers may be open at once, and how long a line of superclasses may be.
pub const MAX_NESTING: usize = 256;

/// The height of a method's tree, in which an `else if`, a `.` and an `==>` each count as a level too.
pub const MAX_DEPTH: usize = 700;

/// An open bracket, with what is unfinished directly inside it.
#[derive(Default)]
struct Level<'a> {
    opener: &'a str,
    span: Span,
    questions: usize,
    binders: usize,
    /// How many more `;` may belong to quantifiers without parentheses.
    semicolons: usize,
    angles: usize,
    /// The depth outside the bracket.
    outside: usize,
}

impl Level<'_> {
    fn depth(&self) -> usize {
        self.outside + 1 + self.questions + self.binders + self.angles
    }
}

pub fn check_nesting(text: &str, at: Locator, source: &str) -> Result<(), Diagnostic> {
    let (mut outer, mut level) = (Vec::<Level>::new(), Level::default());
    let mut braces = Vec::new();
    let (mut offset, mut previous) = (0_u32, "");
    while let Some(length) = text.as_bytes()[offset as usize..].iter().position(|byte| *byte == b' ') {
        let (token, rest) = text[offset as usize..].split_at(length);
        let next = &rest[1..];
        let span = || at.span(Range { start: offset, end: offset + 1 });
        match token {
            "(" | "[" | "{" | "/*@" => {
                let inner = Level { opener: token, span: span(), outside: level.depth(), ..Level::default() };
                outer.push(std::mem::replace(&mut level, inner));
            }
            ")" | "]" if level.opener == if token == ")" { "(" } else { "[" } => {
                level = outer.pop().unwrap_or_default()
            }
            "}" | "@*/" => {
                while matches!(level.opener, "(" | "[") {
                    level = outer.pop().unwrap_or_default();
                }
                match (level.opener, token) {
                    ("{", "}") => braces.push((level.span, span())),
                    ("{", _) => return Err(unclosed(level.span)),
                    (_, "}") => return Err(surplus(span(), &braces, source)),
                    _ => {}
                }
                level = outer.pop().unwrap_or_default();
            }
            "?" => level.questions += 1,
            ":" => level.questions = level.questions.saturating_sub(1),
            "<" => level.angles += 1,
            ";" if level.semicolons > 0 => level.semicolons -= 1,
            ";" => (level.questions, level.binders, level.angles) = (0, 0, 0),
            "&&" | "||" | "==>" | "==" => level.angles = 0,
            _ if token.starts_with('>') => level.angles = level.angles.saturating_sub(token.len()),
            _ if starts_word(next) && previous != "(" && may_bind(token) => {
                level.binders += 1;
                level.semicolons += 2;
            }
            _ => {}
        }
        if level.depth() > MAX_NESTING + 1 {
            return Err(Diagnostic::error(span(), format!("this is nested more than {MAX_NESTING} levels deep")));
        }
        offset += token.len() as u32 + 1;
        previous = token;
    }
    match outer.iter().chain([&level]).rfind(|level| level.opener == "{") {
        Some(open) => {
            let misaligned =
                braces.iter().find(|(open, close)| indentation(source, *close) < indentation(source, *open));
            Err(unclosed(misaligned.map_or(open.span, |(open, _)| *open)))
        }
        None => Ok(()),
    }
}

/// Whether a quantifier or a label without parentheses may start with this token, if a word follows.
fn may_bind(token: &str) -> bool {
    token.starts_with('\\') || matches!(token, "forall" | "exists" | "sum" | "product" | "num_of" | "min" | "max")
}

fn starts_word(text: &str) -> bool {
    matches!(text.as_bytes(), [b'a'..=b'z' | b'A'..=b'Z' | b'#' | b'\\' | b'_' | b'$' | 128.., ..])
}

fn unclosed(span: Span) -> Diagnostic {
    Diagnostic::error(span, "this `{` is never closed with `}`")
}

/// The layout usually shows which brace is the odd one.
fn surplus(last: Span, braces: &[(Span, Span)], source: &str) -> Diagnostic {
    let misaligned = braces.iter().find(|(open, close)| {
        let stands_first = source[..close.start as usize].trim_end_matches([' ', '\t']).ends_with(['\n', '\r']);
        stands_first && indentation(source, *close) > indentation(source, *open)
    });
    Diagnostic::error(misaligned.map_or(last, |(_, close)| *close), "this `}` has no `{` to close")
}

/// Of the line that holds the span. A very long line counts as not indented.
fn indentation(source: &str, span: Span) -> usize {
    let before = &source.as_bytes()[..span.start as usize];
    let near = &before[before.len().saturating_sub(400)..];
    let line = near.rsplit(|byte| matches!(byte, b'\n' | b'\r')).next().unwrap_or_default();
    line.iter().map_while(|byte| [(b' ', 1), (b'\t', 4)].iter().find(|(own, _)| own == byte)).map(|(_, n)| n).sum()
}
