//! The words and signs of a typed term.

use super::mistake::Mistake;
use num_bigint::BigInt;

const MOST_TOKENS: usize = 600;
const LONGEST_TEXT: usize = 4_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// With its backslash, subscript, primes and class, or a string literal with its quotes.
    Name(String),
    Number(BigInt),
    /// In its Java spelling, where it has one.
    Sign(&'static str),
    End,
}

/// Each spelling with the sign that it stands for. Longer ones come first.
#[rustfmt::skip]
const SIGNS: [(&str, &str); 47] = [
    ("<==>", "<==>"), ("==>", "==>"), ("<->", "<==>"), ("->", "==>"), ("&&", "&&"), ("||", "||"), ("==", "=="),
    ("!=", "!="), ("<=", "<="), (">=", ">="), ("..", ".."), ("↔", "<==>"), ("→", "==>"), ("∧", "&&"), ("∨", "||"),
    ("¬", "!"), ("=", "=="), ("≠", "!="), ("≤", "<="), ("≥", ">="), ("−", "-"), ("∈", "∈"), ("∪", "∪"), ("∩", "∩"),
    ("∖", "∖"), ("<", "<"), (">", ">"), ("+", "+"), ("-", "-"), ("*", "*"), ("/", "/"), ("%", "%"), ("&", "&"),
    ("!", "!"), ("?", "?"), (":", ":"), (";", ";"), (",", ","), (".", "."), ("@", "@"), ("(", "("), (")", ")"),
    ("[", "["), ("]", "]"), ("{", "{"), ("}", "}"), ("|", "|"),
];

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$' | '\'' | '#')
}

/// The length of the name at the start of the text.
fn name_length(text: &str) -> Option<usize> {
    let word = |from: usize| text[from..].find(|character| !is_in_name(character)).map_or(text.len(), |end| from + end);
    let mut end = word(text.starts_with('\\') as usize);
    if text[end..].starts_with("::") {
        end = word(end + 2);
    }
    // A class is part of these names, and may have spaces in it.
    match (&text[..end], text[end..].chars().next()) {
        ("\\invariant_for", Some('<')) => Some(word(text.find('>')? + 1)),
        ("\\type" | "\\static_invariant_for", Some('(')) => Some(text.find(')')? + 1),
        _ => Some(end),
    }
}

fn string_length(text: &str) -> Option<usize> {
    let mut is_escaped = true;
    let mut closes = |character: char| {
        let closes = character == '"' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        closes
    };
    text.char_indices().find(|(_, character)| closes(*character)).map(|(end, _)| end + 1)
}

fn number(word: &str) -> Option<BigInt> {
    let digits = word.trim_end_matches(['L', 'l']);
    match digits.strip_prefix("0x") {
        Some(hexadecimal) => BigInt::parse_bytes(hexadecimal.as_bytes(), 16),
        // Java would read a leading zero as octal.
        None => BigInt::parse_bytes(digits.as_bytes(), 10).filter(|_| digits == "0" || !digits.starts_with('0')),
    }
}

/// The token at the start of the text, and its length.
fn first(text: &str, initial: char) -> Result<(Token, usize), String> {
    let name = |length: usize| (Token::Name(text[..length].into()), length);
    Ok(match initial {
        '∀' => (Token::Name("\\forall".into()), initial.len_utf8()),
        '∃' => (Token::Name("\\exists".into()), initial.len_utf8()),

        '…' => return Err("`…` stands for a part that was too long to show, and must be written out".into()),
        '"' => name(string_length(text).ok_or("the string is not closed")?),
        '\'' => match text.chars().take(3).collect::<Vec<_>>()[..] {
            [_, character, '\''] => (Token::Number((character as u32).into()), character.len_utf8() + 2),
            _ => return Err("a character is written like `'a'`".into()),
        },
        '0'..='9' => {
            let word = text.split(|character: char| !character.is_ascii_alphanumeric()).next().unwrap_or(text);
            (Token::Number(number(word).ok_or_else(|| format!("`{word}` is not a number"))?), word.len())
        }
        _ if initial == '\\' || is_in_name(initial) => match name_length(text).ok_or("the bracket is not closed")? {
            3 if text.starts_with("\\in") => (Token::Sign("∈"), 3),
            length => name(length),
        },
        _ => {
            let sign = SIGNS.iter().find(|(spelling, _)| text.starts_with(spelling));
            let (spelling, sign) =
                sign.ok_or_else(|| format!("`{}` has no meaning in a term", initial.escape_debug()))?;
            (Token::Sign(sign), spelling.len())
        }
    })
}

/// Each token with its column. The last is `End`.
pub fn tokens(text: &str) -> Result<Vec<(Token, usize)>, Mistake> {
    let (mut tokens, mut rest, mut column) = (Vec::new(), text, 1);
    while let Some(initial) = rest.chars().next() {
        if (tokens.len() == MOST_TOKENS && !initial.is_whitespace()) || text.len() > LONGEST_TEXT {
            return Err(Mistake::new(column, "the term is too long"));
        }
        let mut length = initial.len_utf8();
        if !initial.is_whitespace() {
            let token;
            (token, length) = first(rest, initial).map_err(|message| Mistake::new(column, message))?;
            tokens.push((token, column));
        }
        column += rest[..length].chars().count();
        rest = &rest[length..];
    }
    tokens.push((Token::End, column));
    Ok(tokens)
}
