//! Which comments are JML, and which only look like it.

use super::lexer::Lexer;
use crate::dialect::Dialect;

/// `//@Override` is a Java annotation or a documentation tag that was commented out.
#[rustfmt::skip]
const NOT_JML: [&str; 13] = [
    "Override", "SuppressWarnings", "Deprecated", "Test", "author", "param", "return", "version", "formatter", "TODO",
    "throws", "see", "since",
];

const CASE_STARTS: [&str; 4] = ["normal_behavior", "normal_behaviour", "exceptional_behavior", "exceptional_behaviour"];

#[rustfmt::skip]
const CLAUSE_STARTS: [&str; 34] = [
    "requires", "ensures", "assignable", "invariant", "loop_invariant", "maintaining", "decreases", "decreasing",
    "signals", "signals_only", "requires_abs", "ensures_abs", "assignable_abs", "invariant_abs", "def", "assert",
    "assume", "ghost", "model", "set", "represents", "accessible", "modifies", "pre", "post", "assigns", "constraint",
    "initially", "unreachable", "behavior", "behaviour", "measured_by", "loop_invariant_abs", "decreases_abs",
];

const MODIFIERS: [&str; 6] = ["pure", "strictly_pure", "helper", "nullable", "non_null", "spec_public"];

impl Lexer<'_> {
    /// Reads the comment at `start`, which may not go past `limit`, and returns its end.
    pub(super) fn comment(&mut self, start: usize, limit: usize) -> usize {
        let rest = &self.text[start + 2..limit];
        let (length, closer) = if self.text[start..].starts_with("//") {
            (rest.find(['\n', '\r']).unwrap_or(rest.len()), 0)
        } else if let Some(length) = rest.find("*/") {
            (length, 2)
        } else {
            if self.jml_depth == 0 {
                self.fail(start, start + 2, "this comment is never closed with `*/`");
            }
            return limit;
        };
        let (body, from, to) = (&rest[..length], start + 2, start + 2 + length);
        let keys = body.find(|c: char| !(c.is_ascii_alphanumeric() || "+-_".contains(c))).map(|end| body.split_at(end));
        match keys.filter(|(keys, rest)| rest.starts_with('@') && (keys.is_empty() || keys.starts_with(['+', '-']))) {
            Some((_, rest)) if NOT_JML.contains(&first_word(&rest[1..])) => self.check_tagged_comment(start, rest),
            Some((keys, _)) if !is_switched_on(keys, self.dialect()) => self.warn(
                start,
                from + keys.len() + 1,
                "this annotation is marked for another tool, and is ignored",
                None,
            ),
            // A further `//@` reaches as far as the one before it.
            Some((keys, _)) if self.jml_depth > 1 && to == limit && closer == 0 => return from + keys.len() + 1,
            Some((keys, _)) => {
                let legacy_end = usize::from(closer > 0 && body.ends_with("@+"));
                self.annotation(start, from + keys.len() + 1, to - legacy_end, to + closer)
            }
            None if self.jml_depth == 0 => self.check_plain_comment(start, body),
            None => {}
        }
        to + closer
    }

    fn annotation(&mut self, start: usize, from: usize, to: usize, end: usize) {
        match self.jml_depth {
            0 => self.open_annotation(start, from),
            1 => self.warn(start, from, "this is read as JML; to comment it out, put a space before the `@`", None),
            _ => return self.fail(start, from, "an annotation cannot stand inside another"),
        }
        self.jml_depth += 1;
        self.tokens(from, to);
        self.jml_depth -= 1;
        if self.jml_depth == 0 {
            self.emit("@*/", to, end);
        }
    }

    /// `body` starts with the `@` of the tag.
    fn check_tagged_comment(&mut self, start: usize, body: &str) {
        if body.split(['\n', '\r']).skip(1).any(reads_like_jml) {
            let tag = first_word(&body[1..]);
            let message = format!("a comment that starts with `@{tag}` is not JML, so its clauses are ignored");
            self.warn(start, start + "/*@".len() + tag.len(), message, None);
        }
    }

    fn check_plain_comment(&mut self, start: usize, body: &str) {
        let opener = &self.text[start..start + 2];
        let is_documentation = opener == "/*" && body.starts_with('*');
        let text = body.strip_prefix(['*', '/']).filter(|rest| rest.starts_with('@')).unwrap_or(body);
        let is_documentation = is_documentation && text.len() == body.len();
        if is_documentation || !reads_like_jml(text) {
            // Javadoc has tags such as `@requires`, but does not end in `@*/`.
            let is_clause = |line: &str| line.trim_start().starts_with('@') && reads_like_jml(line);
            if (!is_documentation || body.ends_with('@')) && body.split(['\n', '\r']).skip(1).any(is_clause) {
                let message = "this comment holds JML but does not start with `/*@`, so it is ignored";
                self.warn(start, start + 2, message, None);
            }
            return;
        }
        // `/* @` loses its gap. Otherwise the `@` is added.
        let gap = body.len() - text.trim_start_matches([' ', '\t']).len();
        let end = start + 2 + if body[gap..].starts_with('@') { gap + 1 } else { 0 };
        let message =
            format!("this reads like JML but is a plain comment, and is ignored; JML starts with `{opener}@`");
        self.warn(start, end, message, Some(format!("{opener}@")));
    }
}

fn first_word(text: &str) -> &str {
    text.split(|c: char| !(c.is_alphanumeric() || c == '_')).next().unwrap_or("")
}

fn is_switched_on(keys: &str, dialect: Dialect) -> bool {
    let signed = keys.match_indices(['+', '-']).map(|(at, sign)| (sign == "+", first_word(&keys[at + 1..])));
    let (mut is_asked_for, mut is_for_others) = (false, false);
    for (is_positive, key) in signed.filter(|(_, key)| !key.is_empty()) {
        match (is_positive, dialect.has_key(key)) {
            (false, true) => return false,
            (true, true) => is_asked_for = true,
            (true, false) => is_for_others = true,
            (false, false) => {}
        }
    }
    is_asked_for || !is_for_others
}

/// Prose may start with "requires" too, so without an `@` the comment must also have a clause's `;`.
fn reads_like_jml(body: &str) -> bool {
    let has_at = body.trim_start().starts_with('@');
    let words = body.split(|c: char| c.is_whitespace() || c == '@').filter(|word| !word.is_empty());
    let mut words =
        words.skip_while(|word| ["public", "private", "protected", "static", "instance", "also"].contains(word));
    let Some(first) = words.next() else { return false };
    let is_also_java_or_prose =
        ["assert", "set", "model", "def", "pre", "post", "initially", "constraint", "assigns"].contains(&first);
    let ends_clause = body.lines().any(|line| line.trim_end_matches([' ', '\t', '@']).ends_with(';'));
    CASE_STARTS.contains(&first)
        || (CLAUSE_STARTS.contains(&first) && (has_at || (ends_clause && !is_also_java_or_prose)))
        || (MODIFIERS.contains(&first) && has_at)
}
