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
struct Level {
    /// The first byte of the bracket.
    opener: u8,
    /// In the token text.
    offset: usize,
    questions: usize,
    binders: usize,
    /// How many more `;` may belong to quantifiers without parentheses.
    semicolons: usize,
    angles: usize,
    /// The depth outside the bracket.
    outside: usize,
}

impl Level {
    fn depth(&self) -> usize {
        self.outside + 1 + self.questions + self.binders + self.angles
    }
}

pub fn check_nesting(text: &str, at: Locator, source: &str) -> Result<(), Diagnostic> {
    let (mut outer, mut level) = (Vec::<Level>::new(), Level::default());
    let span = |offset: usize| at.span(Range { start: offset as u32, end: offset as u32 + 1 });
    let mut braces = Vec::new();
    let spans = |braces: &[(usize, usize)]| Vec::from_iter(braces.iter().map(|pair| (span(pair.0), span(pair.1))));
    let (mut offset, mut previous) = (0, &b""[..]);
    for end in memchr::memchr_iter(b' ', text.as_bytes()) {
        let token = &text.as_bytes()[offset..end];
        match token {
            [opener @ (b'(' | b'[' | b'{')] | [opener @ b'/', b'*', b'@'] => {
                let inner = Level { opener: *opener, offset, outside: level.depth(), ..Level::default() };
                outer.push(std::mem::replace(&mut level, inner));
            }
            b")" if level.opener == b'(' => level = outer.pop().unwrap_or_default(),
            b"]" if level.opener == b'[' => level = outer.pop().unwrap_or_default(),
            b"}" | b"@*/" => {
                while matches!(level.opener, b'(' | b'[') {
                    level = outer.pop().unwrap_or_default();
                }
                match (level.opener, token) {
                    (b'{', b"}") => braces.push((level.offset, offset)),
                    (b'{', _) => return Err(unclosed(span(level.offset))),
                    (_, b"}") => return Err(surplus(span(offset), &spans(&braces), source)),
                    _ => {}
                }
                level = outer.pop().unwrap_or_default();
                // No expression goes on here, and the `?` of a wildcard has no `:` to end it.
                let next = &text[end + 1..];
                if token == b"}" && (starts_word(next) || next.starts_with("/*@")) && !next.starts_with("#instanceof") {
                    (level.questions, level.angles) = (0, 0);
                }
            }
            b"?" => level.questions += 1,
            b":" => level.questions = level.questions.saturating_sub(1),
            b"<" => level.angles += 1,
            b";" if level.semicolons > 0 => level.semicolons -= 1,
            b";" => (level.questions, level.binders, level.angles) = (0, 0, 0),
            b"&&" | b"||" | b"==>" | b"==" => level.angles = 0,
            [b'>', ..] => level.angles = level.angles.saturating_sub(token.len()),
            _ if may_bind(token) && previous != b"(" && starts_word(&text[end + 1..]) => {
                level.binders += 1;
                level.semicolons += 2;
            }
            _ => {}
        }
        if level.depth() > MAX_NESTING + 1 {
            let message = format!("this is nested more than {MAX_NESTING} levels deep");
            return Err(Diagnostic::error(span(offset), message));
        }
        (offset, previous) = (end + 1, token);
    }
    let Some(open) = outer.iter().chain([&level]).rfind(|level| level.opener == b'{') else { return Ok(()) };
    let mut pairs = spans(&braces).into_iter();
    let misaligned = pairs.find(|(open, close)| indentation(source, *close) < indentation(source, *open));
    Err(unclosed(misaligned.map_or(span(open.offset), |(open, _)| open)))
}

/// Whether a quantifier or a label without parentheses may start with this token, if a word follows.
fn may_bind(token: &[u8]) -> bool {
    matches!(token, [b'\\', ..] | b"forall" | b"exists" | b"sum" | b"product" | b"num_of" | b"min" | b"max")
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
