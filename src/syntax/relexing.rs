//! Lexes only the statements around an edit, and takes the other tokens from the version before.
//!
//! After a `;` of Java the lexer has no state, and it never looks across one. So it can start after any such `;` that
//! lies before the edit, and stop at the first beyond the edit that was one before, too.

use super::edits::common_ends;
use super::lexer::{Lexer, Tokens};
use super::{Diagnostic, FileId, Fix, Span};

/// A place directly after a `;` of Java.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rest {
    pub source: u32,
    /// In the token text.
    pub tokens: u32,
}

/// `None` for a file with Unicode escapes, which are read before the tokens are.
pub(super) fn relex(file: FileId, source: &str, earlier_source: &str, earlier: &Tokens) -> Option<Tokens> {
    if earlier.has_escapes || earlier.is_broken || earlier.text.is_empty() {
        return None;
    }
    let (start, tail) = common_ends(earlier_source.as_bytes(), source.as_bytes());
    let kept = earlier.rests.partition_point(|rest| rest.source as usize <= start);
    let from = kept.checked_sub(1).map_or(Rest::default(), |last| earlier.rests[last]);
    let mut tokens = Tokens::with_capacity(earlier.text.len() + 256, earlier.dialect);
    tokens.extend(earlier, Rest::default(), Some(from), file);

    let distance = source.len() as i32 - earlier_source.len() as i32;
    let before = |at: usize| {
        let position = earlier.rests.binary_search_by_key(&(at as i32 - distance), |rest| rest.source as i32).ok()?;
        (at > source.len() - tail).then_some(earlier.rests[position])
    };
    let (mut tokens, end) = Lexer::resume(file, source, tokens, from.source as usize, |at| before(at).is_some());
    let lexed = &source.as_bytes()[from.source as usize..end];
    if memchr::memmem::find(lexed, b"\\u").is_some() {
        return None;
    }
    if let Some(rest) = before(end).filter(|_| tokens.rests.last().is_some_and(|last| last.source as usize == end)) {
        tokens.extend(earlier, rest, None, file);
    }
    Some(tokens)
}

impl Tokens {
    /// Appends what `other` has between two rests, or from one to its end. These tokens end where `from` is now.
    fn extend(&mut self, other: &Tokens, from: Rest, to: Option<Rest>, file: FileId) {
        let (here, to) = (
            self.rests.last().copied().unwrap_or_default(),
            to.unwrap_or(Rest { source: u32::MAX, tokens: other.text.len() as u32 }),
        );
        let moved = |offset: u32| offset - from.source + here.source;
        let range = from.tokens as usize..to.tokens as usize;
        self.text.push_str(&other.text[range.clone()]);
        self.bounds.extend(other.bounds[range].iter().map(|(start, end)| (moved(*start), moved(*end))));
        let rests = other.rests.iter().filter(|rest| from.source < rest.source && rest.source <= to.source);
        self.rests.extend(
            rests.map(|rest| Rest { source: moved(rest.source), tokens: rest.tokens - from.tokens + here.tokens }),
        );
        let span = |span: Span| Span { file, start: moved(span.start), end: moved(span.end) };
        for own in other.diagnostics.iter().filter(|own| (from.source..to.source).contains(&own.span.start)) {
            let fix = own.fix.as_ref().map(|fix| Fix { span: span(fix.span), text: fix.text.clone() });
            self.diagnostics.push(Diagnostic { span: span(own.span), fix, ..own.clone() });
        }
    }
}
