//! Breaks a stream of tokens into lines.

use crate::logic::Term;
use std::borrow::Cow;

/// Wider than any line.
const ENDLESS: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RegionKind {
    Term,
    /// The name of a symbol that may have a definition.
    Name,
    Update,
    Program,
    Active,
}

/// A range of printed text, in UTF-16 units.
#[derive(Clone, Debug)]
pub struct Region {
    pub from: u32,
    pub to: u32,
    pub kind: RegionKind,
    /// The argument positions that lead to `term`.
    pub path: Vec<u32>,
    pub term: Term,
}

#[derive(Clone, Debug, Default)]
pub struct Printed {
    pub text: String,
    /// Nested, outer ones first.
    pub regions: Vec<Region>,
}

/// What a group does with its breaks when it does not fit on the line.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Breaks {
    All,
    AsNeeded,
}

pub(super) enum Token {
    Text(Cow<'static, str>),
    /// A space, or a new line.
    Break,
    /// A new line, unless all is printed on one.
    Line,
    /// Starts a group, whose further lines are indented by this much from where it starts.
    Begin(usize, Breaks),
    End,
    Open(Region),
    Close,
}

/// For a group its width on one line, and for a break the width up to the group's next.
fn widths(tokens: &[Token]) -> Vec<usize> {
    let (mut widths, mut total) = (vec![0; tokens.len()], 0usize);
    let mut pending: Vec<(usize, usize)> = Vec::new();
    for (position, token) in tokens.iter().enumerate() {
        if matches!(token, Token::Break | Token::Line | Token::End)
            && let Some((earlier, start)) = pending.pop_if(|(earlier, _)| matches!(tokens[*earlier], Token::Break))
        {
            widths[earlier] = total.wrapping_sub(start);
        }
        match token {
            Token::Text(text) => total = total.wrapping_add(text.chars().count()),
            Token::Line => total = total.wrapping_add(ENDLESS),
            Token::Begin(..) => pending.push((position, total)),
            Token::Break => {
                pending.push((position, total));
                total = total.wrapping_add(1);
            }
            Token::End => {
                pending.pop().into_iter().for_each(|(begin, start)| widths[begin] = total.wrapping_sub(start))
            }
            Token::Open(_) | Token::Close => {}
        }
    }
    widths
}

/// With no `width`, all goes on one line.
pub(super) fn lay_out(tokens: Vec<Token>, width: Option<usize>) -> Printed {
    let sizes = widths(&tokens);
    let (mut printed, mut column, mut units) = (Printed::default(), 0, 0);
    // The indentation of each open group, and how it breaks if it does.
    let mut groups: Vec<(usize, Option<Breaks>)> = Vec::new();
    let mut open = Vec::new();
    for (token, size) in tokens.into_iter().zip(sizes) {
        let overflows = width.is_some_and(|width| size > width.saturating_sub(column));
        let (indent, breaks) = groups.last().copied().unwrap_or((0, None));
        let is_new_line = match token {
            Token::Line => width.is_some(),
            Token::Break => breaks == Some(Breaks::All) || (breaks.is_some() && overflows && column > indent + 4),
            _ => false,
        };
        let text = match token {
            _ if is_new_line => format!("\n{}", " ".repeat(indent)).into(),
            Token::Break | Token::Line => " ".into(),
            Token::Text(text) => text,
            Token::Begin(more, breaks) => {
                // A group that starts far to the right falls back, so that it has room.
                let start = if column > indent + 12 { indent + 2 } else { column };
                groups.push(((start + more).min(width.unwrap_or(0) / 2), overflows.then_some(breaks)));
                continue;
            }
            Token::End => {
                groups.pop();
                continue;
            }
            Token::Open(region) => {
                open.push(printed.regions.len());
                printed.regions.push(Region { from: units, ..region });
                continue;
            }
            Token::Close => {
                open.pop().into_iter().for_each(|position| printed.regions[position].to = units);
                continue;
            }
        };
        column = if is_new_line { indent } else { column + text.chars().count() };
        units += text.encode_utf16().count() as u32;
        printed.text.push_str(&text);
    }
    printed
}
