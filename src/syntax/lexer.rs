//! Source text to the token text that the grammars read: no comments, no `@` margins, one space after each token.

use super::ast::Range;
use super::escapes::Unescaped;
use super::relexing::Rest;
use super::{Diagnostic, FileId, Span, pasted};
use crate::dialect::Dialect;

#[derive(Debug, Default)]
pub struct Tokens {
    pub text: String,
    /// For each byte of `text`, where its token starts and ends in the source.
    pub(super) bounds: Vec<(u32, u32)>,
    pub(super) rests: Vec<Rest>,
    pub diagnostics: Vec<Diagnostic>,
    /// An error leaves them too doubtful to parse.
    pub is_broken: bool,
    pub(super) has_escapes: bool,
    pub(super) dialect: Dialect,
}

/// Turns the ranges in one part of a file into spans.
#[derive(Clone, Copy, Debug)]
pub struct Locator<'a> {
    pub file: FileId,
    tokens: &'a Tokens,
    /// Where the part starts in the token text.
    offset: u32,
}

impl<'a> Locator<'a> {
    /// The tokens in a range.
    pub fn text(&self, range: Range) -> &'a str {
        let Range { start, end } = self.in_file(range);
        &self.tokens.text[start as usize..end as usize]
    }

    /// The range as [`Locator::of_file`] counts it.
    pub fn in_file(&self, range: Range) -> Range {
        Range { start: self.offset + range.start, end: self.offset + range.end }
    }

    pub fn of_file(self) -> Locator<'a> {
        Locator { offset: 0, ..self }
    }

    pub fn span(&self, range: Range) -> Span {
        let range = self.in_file(range);
        let bounds = &self.tokens.bounds;
        let at = |offset: u32| bounds.get(offset as usize).or(bounds.last()).copied().unwrap_or_default();
        let (start, end) = (at(range.start).0, at(range.end.saturating_sub(1).max(range.start)).1);
        Span { file: self.file, start, end }
    }
}

impl Tokens {
    pub(super) fn with_capacity(bytes: usize, dialect: Dialect) -> Tokens {
        Tokens { text: String::with_capacity(bytes), bounds: Vec::with_capacity(bytes), dialect, ..Tokens::default() }
    }

    /// For the part that starts at this offset of the token text.
    pub fn locator(&self, file: FileId, offset: usize) -> Locator<'_> {
        Locator { file, tokens: self, offset: offset as u32 }
    }
}

/// Longer ones first.
#[rustfmt::skip]
pub(super) const SYMBOLS: [&str; 62] = [
    "<=!=>", ">>>=", "<==>", "<<=", ">>=", ">>>", "==>", "<==", "<=>", "<:=", "...", "==", "<=", ">=", "!=", "&&", "||",
    "++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<", ">>", "->", "=>", "::", "..", "<:", "{|", "|}",
    "(", ")", "{", "}", "[", "]", ";", ",", ".", "@", "=", "<", ">", "!", "~", "?", ":", "+", "-", "*", "/", "%", "&",
    "|", "^", "\\",
];

/// In alphabetical order.
#[rustfmt::skip]
pub const RESERVED_WORDS: [&str; 51] = [
    "abstract", "assert", "boolean", "break", "byte", "case", "catch", "char", "class", "continue", "default", "do",
    "double", "else", "enum", "extends", "false", "final", "finally", "float", "for", "if", "implements", "import",
    "instanceof", "int", "interface", "long", "native", "new", "null", "package", "private", "protected", "public",
    "return", "short", "static", "strictfp", "super", "switch", "synchronized", "this", "throw", "throws", "transient",
    "true", "try", "void", "volatile", "while",
];

pub(super) struct Lexer<'a> {
    pub text: &'a str,
    pub jml_depth: u8,
    unescaped: &'a Unescaped<'a>,
    file: FileId,
    out: Tokens,
}

pub fn lex(file: FileId, source: &str, dialect: Dialect) -> Tokens {
    let unescaped = &Unescaped::new(source);
    let out = Tokens { has_escapes: source.contains("\\u"), ..Tokens::with_capacity(source.len(), dialect) };
    let mut lexer = Lexer { text: &unescaped.text, jml_depth: 0, unescaped, file, out };
    let mut at = 0;
    while at < lexer.text.len() {
        at = lexer.tokens(at, lexer.text.len());
    }
    lexer.out
}

fn is_reserved(word: &str) -> bool {
    let first = RESERVED_WORDS.partition_point(|own| own.as_bytes().first() < word.as_bytes().first());
    RESERVED_WORDS[first..]
        .iter()
        .take_while(|own| own.as_bytes().first() == word.as_bytes().first())
        .any(|own| *own == word)
}

fn is_name_part(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$' | '€' | '£' | '\u{300}'..='\u{36f}')
}

impl Lexer<'_> {
    pub fn dialect(&self) -> Dialect {
        self.out.dialect
    }

    fn span(&self, start: usize, end: usize) -> Span {
        Span { file: self.file, start: self.unescaped.source_offset(start), end: self.unescaped.source_offset(end) }
    }

    pub fn fail(&mut self, start: usize, end: usize, message: impl Into<String>) {
        self.out.is_broken = true;
        self.out.diagnostics.push(Diagnostic::error(self.span(start, end), message));
    }

    pub fn warn(&mut self, start: usize, end: usize, message: impl Into<String>, fix: Option<String>) {
        let span = self.span(start, end);
        let fix = fix.map(|text| super::Fix { span, text });
        self.out.diagnostics.push(Diagnostic { fix, ..Diagnostic::warning(span, message) });
    }

    fn warn_pasted(&mut self, start: usize, end: usize, plain: &str) {
        let message = format!("`{}` is not Java; it is read as `{plain}`", &self.text[start..end]);
        self.warn(start, end, message, Some(plain.to_string()));
    }

    pub fn emit(&mut self, token: &str, start: usize, end: usize) {
        let span = self.span(start, end);
        self.out.text.push_str(token);
        self.out.text.push(' ');
        self.out.bounds.resize(self.out.text.len(), (span.start, span.end));
    }

    /// Annotations with no Java between them are one.
    pub fn open_annotation(&mut self, start: usize, end: usize) {
        match self.out.text.strip_suffix("@*/ ").map(str::len) {
            Some(length) => {
                self.out.text.truncate(length);
                self.out.bounds.truncate(length);
            }
            None => self.emit("/*@", start, end),
        }
    }

    /// Goes on from `start` until a `;` of Java after which `is_known` holds, and says where it stopped.
    pub fn resume(
        file: FileId,
        source: &str,
        out: Tokens,
        start: usize,
        is_known: impl Fn(usize) -> bool,
    ) -> (Tokens, usize) {
        let mut lexer = Lexer { text: source, jml_depth: 0, unescaped: &Unescaped::verbatim(source), file, out };
        let mut at = start;
        loop {
            at = lexer.tokens(at, source.len());
            if at >= source.len() || is_known(at) {
                return (lexer.out, at.min(source.len()));
            }
        }
    }

    /// Stops after a `;` of Java, or at the limit, and says where.
    pub fn tokens(&mut self, mut at: usize, limit: usize) -> usize {
        while at < limit {
            let rest = &self.text[at..limit];
            at = match rest.as_bytes() {
                [b' ' | b'\t' | b'\n' | b'\r' | 0x0b | 0x0c | 0x1a, ..] => at + 1,
                [b'@', ..] if self.jml_depth > 0 => at + 1,
                [b'/', b'/' | b'*', ..] => self.comment(at, limit),
                [b'(', b'*', ..] if self.jml_depth > 0 => {
                    let end = rest[2..].find("*)").map_or(limit, |length| at + length + 4);
                    self.emit("\\informal", at, end);
                    end
                }
                [b';', ..] if self.jml_depth == 0 => {
                    self.emit(";", at, at + 1);
                    self.out.rests.push(Rest { source: at as u32 + 1, tokens: self.out.text.len() as u32 });
                    return at + 1;
                }
                [b'(' | b')' | b';' | b',' | b'[' | b']' | b'}', ..] => {
                    self.emit(&rest[..1], at, at + 1);
                    at + 1
                }
                [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => self.number(at, rest),
                [b'"', b'"', b'"', ..] => self.text_block(at, rest),
                [b'\\', b'a'..=b'z' | b'A'..=b'Z', ..] => self.word(at, rest, 1),
                _ => match rest.chars().next().unwrap_or(' ') {
                    c if is_name_part(c) => self.word(at, rest, 0),
                    c if c.is_whitespace() || pasted::is_invisible(c) => at + c.len_utf8(),
                    c if c == '"' || c == '\'' || pasted::quote(c).is_some() => self.quoted(at, rest, c),
                    c => self.symbol(at, rest, c),
                },
            };
        }
        at
    }

    fn word(&mut self, at: usize, rest: &str, skip: usize) -> usize {
        let plain = skip + rest.bytes().skip(skip).take_while(u8::is_ascii_alphanumeric).count();
        let length = rest[plain..].find(|c| !is_name_part(c) && !pasted::is_invisible(c));
        let mut word = &rest[..length.map_or(rest.len(), |length| length + plain)];
        let end = at + word.len();
        let mut cleaned = String::new();
        if !word.is_ascii() {
            for character in word.chars().filter(|c| !pasted::is_invisible(*c)) {
                cleaned.push_str(pasted::ligature(character).unwrap_or(character.encode_utf8(&mut [0; 4])));
            }
            if word.chars().any(|c| pasted::ligature(c).is_some()) {
                self.warn(
                    at,
                    end,
                    format!("`{word}` has a ligature; it is read as `{cleaned}`"),
                    Some(cleaned.clone()),
                );
            }
            word = &cleaned;
        }
        if is_reserved(word) {
            self.out.text.push('#');
        }
        self.emit(word, at, end);
        end
    }

    fn number(&mut self, at: usize, rest: &str) -> usize {
        let bytes = rest.as_bytes();
        let exponents: &[u8] = if rest.starts_with("0x") || rest.starts_with("0X") { b"pP" } else { b"eE" };
        let ends = |&i: &usize| match bytes[i] {
            b'.' => bytes.get(i + 1) == Some(&b'.'),
            b'+' | b'-' => !exponents.contains(&bytes[i - 1]),
            byte => !byte.is_ascii_alphanumeric() && byte != b'_',
        };
        let length = (1..bytes.len()).find(ends).unwrap_or(bytes.len());
        if bytes[0] == b'.' {
            self.out.text.push('0');
        }
        self.emit(&rest[..length], at, at + length);
        at + length
    }

    /// Its content is dropped, since text blocks are unsupported.
    fn text_block(&mut self, at: usize, rest: &str) -> usize {
        let mut index = 3;
        while index < rest.len() {
            if rest.as_bytes()[index..].starts_with(b"\"\"\"") {
                self.emit("\"\"\"", at, at + index + 3);
                return at + index + 3;
            }
            index += if rest.as_bytes()[index] == b'\\' { 2 } else { 1 };
        }
        self.fail(at, at + 3, "this text block is never closed");
        at + rest.len()
    }

    /// A space in the literal is written as an octal escape, so that no token holds one.
    fn quoted(&mut self, at: usize, rest: &str, opener: char) -> usize {
        let quote = pasted::quote(opener).unwrap_or(opener);
        let (mut token, mut is_escaped) = (String::from(quote), false);
        let mut end = at + rest.len();
        for (offset, character) in rest.char_indices().skip(1) {
            let closes = character == quote || (opener != quote && pasted::quote(character) == Some(quote));
            if closes && !is_escaped {
                end = at + offset + character.len_utf8();
                token.push(quote);
                self.emit(&token, at, end);
                if opener != quote {
                    let straight = format!("{quote}{}{quote}", &rest[opener.len_utf8()..offset]);
                    let message = format!("the curly quote `{opener}` is not Java; it is read as `{quote}`");
                    self.warn(at, end, message, Some(straight));
                }
                return end;
            }
            match character {
                '\n' | '\r' => {
                    end = at + offset;
                    break;
                }
                ' ' => token.push_str(if is_escaped { "?" } else { "\\040" }),
                _ => token.push(character),
            }
            is_escaped = character == '\\' && !is_escaped;
        }
        let what = if quote == '"' { "string" } else { "character" };
        self.fail(at, end, format!("this {what} is not closed with `{quote}` on its line"));
        end
    }

    fn symbol(&mut self, at: usize, rest: &str, first: char) -> usize {
        let longest = |text: &str| {
            let fits = |symbol: &&str| symbol.as_bytes()[0] == text.as_bytes()[0] && text.starts_with(*symbol);
            SYMBOLS.into_iter().find(fits)
        };
        if let Some((arrow, plain)) = pasted::ARROWS.into_iter().find(|(arrow, _)| rest.starts_with(arrow)) {
            return self.pasted(at, at + arrow.len(), plain);
        }
        if let Some(plain) = pasted::plain(first) {
            // `−=` and `−−` are one operator each.
            let second = rest[first.len_utf8()..].chars().next().filter(|c| *c == '=' || *c == first);
            let joined = second.map(|c| format!("{plain}{}", pasted::plain(c).unwrap_or("=")));
            return match (joined.filter(|joined| SYMBOLS.contains(&joined.as_str())), second) {
                (Some(joined), Some(second)) => self.pasted(at, at + first.len_utf8() + second.len_utf8(), &joined),
                _ => self.pasted(at, at + first.len_utf8(), plain),
            };
        }
        let Some(symbol) = longest(rest) else {
            let shown = if first.is_control() { String::new() } else { format!("`{first}` ") };
            let message = format!("the character {shown}(U+{:04X}) has no meaning in Java or JML", first as u32);
            self.fail(at, at + first.len_utf8(), message);
            return at + first.len_utf8();
        };
        let end = at + symbol.len();
        let token = match symbol {
            "=>" if self.jml_depth > 0 => self.slip(at, end, "an implication is written `==>`", "==>"),
            "->" if self.jml_depth > 0 && !self.has_other_arrow() => {
                self.slip(at, end, "an implication is written `==>`", "==>")
            }
            "=>" => self.slip(at, end, "\"greater or equal\" is written `>=`", ">="),
            "<=>" => self.slip(at, end, "an equivalence is written `<==>`", "<==>"),
            "<:=" => "<:",
            "\\" => {
                self.fail(at, end, "a `\\` must be followed at once by a JML word, as in `\\result`");
                return end;
            }
            _ => symbol,
        };
        self.emit(token, at, end);
        end
    }

    /// Whether the tokens since the last `;` leave an arrow in JML a meaning of its own.
    fn has_other_arrow(&self) -> bool {
        let mut recent = self.out.text.rsplit(' ').take(32).take_while(|token| *token != ";");
        recent.any(|token| matches!(token, "#case" | "#default" | "merge_params"))
    }

    fn pasted(&mut self, start: usize, end: usize, plain: &str) -> usize {
        self.warn_pasted(start, end, plain);
        self.emit(plain, start, end);
        end
    }

    fn slip(&mut self, start: usize, end: usize, message: &str, meant: &'static str) -> &'static str {
        let span = self.span(start, end);
        self.out.diagnostics.push(Diagnostic::error(span, message).with_fix(span, meant));
        meant
    }
}
