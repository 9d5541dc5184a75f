//! Just enough of Java's and JML's lexical rules to compare two texts and to find where a part ends. Unlike the parser,
//! it accepts any text, since an exercise may start with its gaps empty.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    /// A word, a literal or one other character.
    pub text: &'a str,
    pub start: usize,
    pub line: u32,
    /// The JML comment that it stands in.
    pub annotation: Option<Annotation>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Annotation {
    /// Where the comment opens.
    pub start: usize,
    /// `//@`, not `/*@`.
    pub one_line: bool,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn is_jml(&self) -> bool {
        self.annotation.is_some()
    }

    pub fn is_java(&self, text: &str) -> bool {
        !self.is_jml() && self.text == text
    }

    /// How it changes the depth of brackets.
    pub fn nesting(&self) -> i32 {
        match self.text {
            "(" | "[" | "{" => 1,
            ")" | "]" | "}" => -1,
            _ => 0,
        }
    }
}

pub fn scan(text: &str) -> Vec<Token<'_>> {
    let mut scanner = Scanner { text, tokens: Vec::new(), line: 1, counted: 0 };
    scanner.scan(0..text.len(), None);
    scanner.tokens
}

struct Scanner<'a> {
    text: &'a str,
    tokens: Vec<Token<'a>>,
    /// The line of the offset `counted`.
    line: u32,
    counted: usize,
}

impl Scanner<'_> {
    fn scan(&mut self, range: Range<usize>, annotation: Option<Annotation>) {
        let mut at = range.start;
        while let Some(first) = self.text[at..range.end].chars().next() {
            let rest = &self.text[at..range.end];
            if let Some((inside, length)) = comment(rest) {
                if let Some(marker) = annotation_marker(&rest[inside.clone()]).filter(|_| annotation.is_none()) {
                    let annotation = Annotation { start: at, one_line: rest.starts_with("//") };
                    self.scan(at + inside.start + marker..at + inside.end, Some(annotation));
                }
                at += length;
            } else if first.is_whitespace() || first == '\u{feff}' || (first == '@' && annotation.is_some()) {
                at += first.len_utf8();
            } else {
                let passed = &self.text[self.counted..at];
                self.line += (passed.matches(['\n', '\r']).count() - passed.matches("\r\n").count()) as u32;
                self.counted = at;
                let text = &rest[..token_length(rest, first)];
                self.tokens.push(Token { text, start: at, line: self.line, annotation });
                at += text.len();
            }
        }
    }
}

/// The inside and the length of the comment that starts the text.
fn comment(text: &str) -> Option<(Range<usize>, usize)> {
    if text.starts_with("//") {
        let end = text.find(['\n', '\r']).unwrap_or(text.len());
        return Some((2..end, end));
    }
    let closed = text.strip_prefix("/*")?.find("*/");
    Some(closed.map_or((2..text.len(), text.len()), |end| (2..2 + end, 4 + end)))
}

/// The length of the `@` or `+KeY@` that makes a comment JML.
fn annotation_marker(inside: &str) -> Option<usize> {
    let keys = if inside.starts_with(['+', '-']) { inside.find(|c| !is_word(c) && c != '+' && c != '-')? } else { 0 };
    inside[keys..].starts_with('@').then_some(keys + 1)
}

fn is_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || character == '$'
}

fn token_length(text: &str, first: char) -> usize {
    let after = first.len_utf8();
    if is_word(first) || first == '\\' {
        return text[after..].find(|c| !is_word(c)).map_or(text.len(), |end| after + end);
    }
    if first == '"' || first == '\'' {
        let mut escaped = false;
        for (at, character) in text.char_indices().skip(1).take_while(|(_, c)| !matches!(c, '\n' | '\r')) {
            if character == first && !escaped {
                return at + 1;
            }
            escaped = character == '\\' && !escaped;
        }
    }
    after
}

pub const LOOP_CLAUSES: &[&str] = &[
    "loop_invariant",
    "maintaining",
    "decreases",
    "decreasing",
    "loop_variant",
    "loop_writes",
    "loop_modifies",
    "loop_assigns",
];
pub const FRAME_CLAUSES: &[&str] = &["assignable", "assigns", "modifies", "modifiable"];
pub const CONDITION_CLAUSES: &[&str] = &["requires", "pre", "ensures", "post", "invariant", "assert", "measured_by"];
const LOOP_GAPS: &[&str] = &["loop_invariant_abs", "decreases_abs", "assignable_abs", "def"];
const OTHER_STARTS: &[&str] = &[
    "def",
    "also",
    "public",
    "protected",
    "private",
    "static",
    "instance",
    "signals",
    "signals_only",
    "diverges",
    "accessible",
    "represents",
    "ghost",
    "model",
    "set",
    "assume",
    "axiom",
    "pure",
    "strictly_pure",
    "helper",
    "nullable",
    "spec_public",
    "requires_abs",
    "ensures_abs",
    "assignable_abs",
    "invariant_abs",
    "loop_invariant_abs",
    "decreases_abs",
    "normal_behavior",
    "exceptional_behavior",
    "|",
    "{",
];

/// The position of the `;` that ends the JML clause at the start of `tokens`, or of the token that cuts it off.
/// A quantifier without parentheses has one or two semicolons of its own.
pub fn clause_end(tokens: &[Token]) -> usize {
    let (mut depth, mut owned) = (0, 0);
    for (index, token) in tokens.iter().enumerate() {
        depth += token.nesting();
        if depth < 0 || !token.is_jml() {
            return index;
        }
        match token.text {
            "\\forall" | "\\exists" | "\\sum" | "\\product" | "\\num_of" | "\\min" | "\\max" if depth == 0 => owned = 2,
            ";" if depth == 0 => {
                let keywords = [LOOP_CLAUSES, FRAME_CLAUSES, CONDITION_CLAUSES, OTHER_STARTS];
                let starts_clause =
                    |next: &Token| !next.is_jml() || keywords.iter().any(|list| list.contains(&next.text));
                if owned == 0 || tokens.get(index + 1).is_none_or(starts_clause) {
                    return index;
                }
                owned -= 1;
            }
            _ => {}
        }
    }
    tokens.len()
}

/// The position of the bracket that closes the one just before `tokens`.
pub fn closing_bracket(tokens: &[Token]) -> usize {
    let mut depth = 0;
    let closes = |token: &Token| {
        depth += token.nesting();
        depth < 0
    };
    tokens.iter().position(closes).unwrap_or(tokens.len())
}

/// The JML clauses at the start of `tokens`, each with its `;`.
pub fn clauses<'a, 'text>(mut tokens: &'a [Token<'text>]) -> impl Iterator<Item = &'a [Token<'text>]> {
    std::iter::from_fn(move || {
        tokens.first().filter(|first| first.is_jml())?;
        let end = clause_end(tokens);
        let (clause, rest) = tokens.split_at(end + usize::from(tokens.get(end).is_some_and(Token::is_jml)));
        tokens = rest;
        Some(clause)
    })
}

pub fn is_loop_clause(clause: &[Token]) -> bool {
    clause
        .first()
        .is_some_and(|first| [LOOP_CLAUSES, FRAME_CLAUSES, LOOP_GAPS].iter().any(|list| list.contains(&first.text)))
}
