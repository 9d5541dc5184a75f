//! Puts the grammar's mistake rules into a student's words.

use super::ast::{Keyword, Range};
use super::lexer::RESERVED_WORDS;
use super::parser::Rule;
use super::spelling::nearest;
use super::{Diagnostic, Locator, Span};
use pest::iterators::Pair;

/// More than this in one file help nobody.
const MAX_MISTAKES: usize = 50;

#[rustfmt::skip]
const JML_WORDS: &[&str] = &[
    "requires", "ensures", "assignable", "invariant", "loop_invariant", "maintaining", "decreases", "decreasing",
    "signals", "signals_only", "diverges", "measured_by", "accessible", "represents", "assert", "assume", "set", "def",
    "requires_abs", "ensures_abs", "assignable_abs", "invariant_abs", "normal_behavior", "normal_behaviour", "also",
    "exceptional_behavior", "exceptional_behaviour", "behavior", "modifies", "ghost", "model", "pure", "strictly_pure",
    "helper", "nullable", "non_null", "spec_public", "public", "private", "protected", "static", "instance",
    "nullable_by_default", "loop_writes", "loop_modifies", "initially", "loop_invariant_abs", "decreases_abs",
    "requires_free", "ensures_free", "loop_invariant_free", "loop_contract", "two_state",
];

#[rustfmt::skip]
const OTHER_CLASS_CLAUSES: &[&str] = &[
    "constraint", "constraint_redundantly", "readable", "writable", "monitors_for", "maps", "represents_redundantly",
    "initializer", "static_initializer",
];

#[rustfmt::skip]
const OTHER_CLAUSES: &[&str] = &[
    "when", "working_space", "duration", "callable", "captures", "forall",
    "breaks", "continues", "determines", "separates",
    "loop_determines", "loop_separates", "merge_point", "merge_params", "merge_proc", "debug", "show", "print",
    "comment", "split", "havoc", "use", "nowarn", "choose", "choose_if", "extract", "model_program", "inline_loop",
    "begin", "end",
];

/// The kind of a clause that is real JML, and of which only the first word is read.
pub fn other_keyword(word: &str) -> Option<Keyword> {
    match word {
        "reachable" => Some(Keyword::Reachable),
        "halt" => Some(Keyword::Halt),
        _ if OTHER_CLASS_CLAUSES.contains(&word) => Some(Keyword::OtherOfClass),
        _ => OTHER_CLAUSES.contains(&word).then_some(Keyword::Other),
    }
}

/// Offsets here are in the whole file's token text.
pub struct Mistakes<'a> {
    text: &'a str,
    at: Locator<'a>,
    source: &'a str,
    pub diagnostics: Vec<Diagnostic>,
    /// With those that go unreported because they may follow from an earlier one.
    pub count: usize,
    pub is_fatal: bool,
    quiet_until: usize,
}

impl<'a> Mistakes<'a> {
    pub fn new(text: &'a str, at: Locator<'a>, source: &'a str) -> Self {
        Mistakes { text, at, source, diagnostics: Vec::new(), count: 0, is_fatal: false, quiet_until: 0 }
    }

    pub fn is_full(&self) -> bool {
        self.diagnostics.len() >= MAX_MISTAKES
    }

    pub fn span(&self, offset: usize, range: Range) -> Span {
        self.at.span(Range { start: range.start + offset as u32, end: range.end + offset as u32 })
    }

    fn token(&self, at: usize) -> (&'a str, Span) {
        (self.text[at..].split(' ').next().unwrap_or(""), self.span(at, Range { start: 0, end: 1 }))
    }

    fn previous(&self, at: usize) -> usize {
        self.text[..at].strip_suffix(' ').unwrap_or(&self.text[..at]).rfind(' ').map_or(0, |space| space + 1)
    }

    fn starts_line(&self, at: usize) -> bool {
        let gap = self.token(self.previous(at)).1.end as usize..self.token(at).1.start as usize;
        self.source.get(gap).is_none_or(|gap| gap.contains(['\n', '\r']))
    }

    fn describe(&self, at: usize) -> String {
        match self.token(at) {
            ("", _) => "the end of the file".into(),
            ("@*/", _) => "the end of the annotation".into(),
            ("/*@", _) => "a JML annotation".into(),
            (_, span) => {
                let written = self.source.get(span.start as usize..span.end as usize).unwrap_or("");
                format!("`{}`", written.chars().take(40).collect::<String>())
            }
        }
    }

    /// Records a mistake after which the tree still says what was meant.
    pub fn slip(&mut self, diagnostic: Diagnostic) {
        self.count += 1;
        if !self.is_full() {
            self.diagnostics.push(diagnostic);
        }
    }

    pub fn fatal(&mut self, diagnostic: Diagnostic) {
        self.is_fatal = true;
        self.slip(diagnostic);
    }

    pub fn unreadable(&mut self, at: usize) {
        if !self.is_fatal {
            self.fatal(Diagnostic::error(self.token(at).1, "this declaration cannot be read"));
        }
    }

    /// Reports the mistakes in a part, and says whether its tree can be built all the same.
    pub fn report(&mut self, tree: Pair<Rule>, offset: usize) -> bool {
        let mut is_sound = true;
        for pair in tree.into_inner().flatten() {
            let rule = pair.as_rule();
            let Some(expected) = expectation(rule) else { continue };
            let at = offset + pair.as_span().start();
            if rule == Rule::other_clause && other_keyword(self.token(at).0).is_some() {
                continue;
            }
            if at < self.quiet_until || self.is_full() {
                self.count += 1;
                (is_sound, self.is_fatal) = (false, true);
            } else if let Some(slip) = self.forgotten_semicolon(rule, at) {
                self.slip(slip);
            } else {
                is_sound = false;
                let diagnostic = self.misspelling(rule, at).unwrap_or_else(|| self.unexpected(rule, at, expected));
                self.fatal(diagnostic);
                self.quiet_until = self.next_fresh_start(at);
            }
        }
        is_sound
    }

    /// After the statement or clause at `at`. A `;` before the end of the line may be in a `for` or a quantifier.
    fn next_fresh_start(&self, at: usize) -> usize {
        let ends = self.text[at..].match_indices(' ').map(|(space, _)| at + space + 1);
        let mut ends = ends.filter(|end| matches!(self.token(self.previous(*end)).0, ";" | "{" | "}" | "@*/"));
        ends.find(|end| self.starts_line(*end) || JML_WORDS.contains(&self.token(*end).0)).unwrap_or(usize::MAX)
    }

    fn forgotten_semicolon(&self, rule: Rule, at: usize) -> Option<Diagnostic> {
        let next = self.token(at).0;
        let is_likely = matches!(next, "" | "}" | "@*/" | "|}" | "{|")
            || (JML_WORDS.contains(&next.trim_start_matches('#')) && self.is_in_jml(at))
            || (self.starts_line(at) && !matches!(next, ")" | "]" | "{" | "," | ":"));
        if rule != Rule::missing_semicolon || !is_likely {
            return None;
        }
        let last = self.token(self.previous(at)).1;
        let what = if self.is_in_jml(at) { "a JML clause must end with `;`" } else { "a `;` is missing after this" };
        // As in OpenJML, the end of a comment may stand for the last `;` in it.
        let gap = self.source.get(last.end as usize..self.token(at).1.start as usize).unwrap_or("");
        let starts_clause = JML_WORDS.contains(&next.trim_start_matches('#')) || other_keyword(next).is_some();
        let ends_comment =
            next == "@*/" || (starts_clause && self.is_in_jml(at) && (gap.contains("//@") || gap.contains("/*@")));
        let diagnostic = if ends_comment { Diagnostic::warning(last, what) } else { Diagnostic::error(last, what) };
        Some(diagnostic.with_fix(Span { start: last.end, ..last }, ";"))
    }

    fn is_in_jml(&self, at: usize) -> bool {
        self.text[..at].rfind("/*@ ") > self.text[..at].rfind("@*/ ")
    }

    fn misspelling(&self, rule: Rule, at: usize) -> Option<Diagnostic> {
        if rule == Rule::other_clause {
            let (word, span) = self.token(at);
            let message = match word {
                "ghost" | "model" => {
                    return Some(Diagnostic::error(span, format!("a declaration must follow `{word}`")));
                }
                "old" => return Some(Diagnostic::error(span, "`old` declares a variable, as in `old int n = size;`")),
                _ => format!("`{word}` is not a JML keyword"),
            };
            return Some(Diagnostic::misspelt(span, message, nearest(word, JML_WORDS.iter().copied())));
        }
        // `whlie (x) {` and `pubic void f()` go wrong only some tokens after the word.
        let mut start = at;
        while start > 0 && !matches!(self.token(self.previous(start)).0, ";" | "{" | "}" | "@*/" | "/*@") {
            start = self.previous(start);
        }
        let (word, span) = self.token(start);
        let second = self.token((start + word.len() + 1).min(self.text.len())).0;
        let is_keyword_place = (second == "(" && self.token(at).0 == "{") || second.starts_with(['#', '{']);
        let is_name = word.starts_with(char::is_alphabetic) && !self.is_in_jml(at);
        let meant = nearest(word, RESERVED_WORDS).filter(|_| is_name && is_keyword_place)?;
        Some(Diagnostic::misspelt(span, format!("`{word}` is not a Java keyword"), Some(meant)))
    }

    fn unexpected(&self, rule: Rule, at: usize, expected: &str) -> Diagnostic {
        let (next, span) = self.token(at);
        let last = self.token(self.previous(at)).1;
        let found = self.describe(at);
        let is_ended = matches!(next, ";" | "{" | "}" | "@*/" | "");
        match (rule, next) {
            (Rule::missing_semicolon | Rule::stray | Rule::stray_clause, ")" | "]") => {
                Diagnostic::error(span, format!("this {found} closes nothing")).with_fix(span, "")
            }
            (Rule::unclosed_parenthesis | Rule::unclosed_bracket, _) if is_ended => {
                let closer = if rule == Rule::unclosed_bracket { "]" } else { ")" };
                let message = format!("a `{closer}` is missing before {found}");
                Diagnostic::error(last, message).with_fix(Span { start: last.end, ..last }, closer)
            }
            (Rule::missing_equals, "==") => Diagnostic::error(span, "this takes a single `=`").with_fix(span, "="),
            (Rule::missing_binder_end, ":" | "." | "|") => {
                Diagnostic::error(span, "a `;` must follow a quantifier's variables").with_fix(span, ";")
            }
            (Rule::missing_name, _) if next.starts_with('#') => {
                Diagnostic::error(span, format!("expected a name, but {found} is a reserved word"))
            }
            (Rule::stray, "#catch" | "#finally") => Diagnostic::error(span, format!("this {found} follows no `try`")),
            (Rule::stray | Rule::stray_clause, _) => {
                Diagnostic::error(span, format!("{found} cannot start {expected}"))
            }
            _ => {
                let place = if matches!(next, "" | "@*/") { last } else { span };
                Diagnostic::error(place, format!("expected {expected}, but found {found}"))
            }
        }
    }
}

/// What should stand where a mistake rule matched. `None` for the other rules.
fn expectation(rule: Rule) -> Option<&'static str> {
    Some(match rule {
        Rule::missing_semicolon => "`;` or an operator",
        Rule::missing_name => "a name",
        Rule::missing_type => "a type",
        Rule::missing_block | Rule::missing_class_body => "`{`",
        Rule::missing_colon => "`:`",
        Rule::missing_equals => "`=`",
        Rule::missing_expression => "an expression",
        Rule::missing_arguments => "`(` or `[`",
        Rule::missing_parenthesis => "`(`",
        Rule::missing_declaration => "a declaration",
        Rule::missing_binder_end => "`;` after the quantifier's variables",
        Rule::unclosed_parenthesis => "`)`",
        Rule::unclosed_bracket => "`]`",
        Rule::unclosed_brace => "`,` or `}`",
        Rule::stray => "a declaration or a statement here",
        Rule::stray_clause | Rule::other_clause => "a JML clause",
        _ => return None,
    })
}
