//! The values of literals.

use crate::ieee::Format;
use crate::syntax::ast::{ExprKind, IntegerLiteral};
use crate::syntax::escapes::code_unit;
use num_bigint::BigInt;

const MAX_DIGITS: usize = 1000;

pub fn literal(text: &str) -> Result<ExprKind, String> {
    Ok(match text {
        "true" => ExprKind::Boolean(true),
        "false" => ExprKind::Boolean(false),
        "null" => ExprKind::Null,
        "\"\"\"" => ExprKind::Unsupported("a text block"),
        _ if text.starts_with('"') => ExprKind::String(characters(&text[1..text.len() - 1])?.into()),
        _ if text.starts_with('\'') => match characters(&text[1..text.len() - 1])?[..] {
            [unit] => ExprKind::Character(unit),
            _ => return Err("single quotes hold exactly one character; a string takes double quotes".into()),
        },
        _ => number(text).ok_or("this is not a well-formed number")?,
    })
}

fn number(text: &str) -> Option<ExprKind> {
    let text = text.to_ascii_lowercase();
    let is_hexadecimal = text.starts_with("0x");
    if text.contains('.') || text.contains(if is_hexadecimal { &['p'][..] } else { &['e', 'f', 'd'] }) {
        return if is_hexadecimal { Some(ExprKind::Unsupported("a hexadecimal fraction")) } else { fraction(&text) };
    }
    let digits = text.strip_suffix('l').unwrap_or(&text);
    let (radix, digits) = match digits.as_bytes() {
        [b'0', b'x', ..] => (16, &digits[2..]),
        [b'0', b'b', ..] => (2, &digits[2..]),
        [b'0', _, ..] => (8, digits),
        _ => (10, digits),
    };
    if digits.starts_with('_') || digits.ends_with('_') || digits.len() > MAX_DIGITS {
        return None;
    }
    let value = BigInt::parse_bytes(digits.as_bytes(), radix)?;
    Some(ExprKind::Integer(Box::new(IntegerLiteral { value, is_long: text.ends_with('l'), is_decimal: radix == 10 })))
}

/// Java has no literal that rounds to infinity, or to zero without being zero.
fn fraction(text: &str) -> Option<ExprKind> {
    let format = if text.ends_with('f') { Format::Single } else { Format::Double };
    let digits = text.strip_suffix(['f', 'd']).unwrap_or(text).replace('_', "");
    let is_zero = digits.chars().take_while(|c| *c != 'e').all(|c| matches!(c, '0' | '.'));
    let code = format.parse(&digits).filter(|code| *code < format.infinity() && (*code > 0 || is_zero))?;
    Some(ExprKind::Float(format, code))
}

fn characters(text: &str) -> Result<Vec<u16>, String> {
    let mut units = Vec::with_capacity(text.len());
    let mut rest = text;
    while let Some((plain, escape)) = rest.split_once('\\') {
        units.extend(plain.encode_utf16());
        let (unit, length) = match escape.as_bytes() {
            [first @ b'0'..=b'7', ..] => {
                let digits = escape.bytes().take(if *first <= b'3' { 3 } else { 2 });
                let digits = digits.take_while(|digit| (b'0'..=b'7').contains(digit));
                digits.fold((0, 0), |(value, length), digit| (value * 8 + u16::from(digit - b'0'), length + 1))
            }
            [b'u', ..] => {
                let digits = escape.trim_start_matches('u');
                let unit = code_unit(digits).ok_or("`\\u` must be followed by four hexadecimal digits")?;
                (unit, escape.len() - digits.len() + 4)
            }
            _ => match escape.get(..1).and_then(|letter| "btnfrs\"'\\".find(letter)) {
                Some(index) => (b"\x08\t\n\x0c\r \"'\\"[index].into(), 1),
                None => return Err("this has an escape that Java does not know; a backslash is written `\\\\`".into()),
            },
        };
        units.push(unit);
        rest = &escape[length..];
    }
    units.extend(rest.encode_utf16());
    Ok(units)
}
