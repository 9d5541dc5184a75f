//! Takes a student's work out of their files, and sets it into the exercise's own.

use super::tokens::{self, Annotation, Token};
use super::{Exercise, Region, RegionKind};
use crate::input::File;

impl Exercise {
    /// The program to prove for an answer, or the rules that the answer breaks.
    pub(crate) fn fill_in(&self, answer: &[File]) -> Result<Vec<File>, Vec<String>> {
        // A lone file may have been renamed on its way, and a `#code=` link carries no name.
        let lone = self.files.len() == 1 && answer.len() == 1;
        let same = |a: &File, b: &File| lone || a.name == b.name;
        let mut filled = Vec::new();
        let mut broken = Vec::new();
        for file in &self.files {
            let mut candidates = answer.iter().filter(|other| same(file, other));
            match (candidates.next(), candidates.next()) {
                (Some(other), None) => match self.fill_in_file(file, &other.text) {
                    Ok(text) => filled.push(File { name: file.name.clone(), text }),
                    Err(why) => broken.push(format!("{}{why}", file.name)),
                },
                (None, _) => broken.push(format!("the file {} is missing", file.name)),
                _ => broken.push(format!("there are two files named {}", file.name)),
            }
        }
        let added = answer.iter().filter(|other| !self.files.iter().any(|file| same(file, other)));
        broken.extend(added.take(5).map(|file| format!("the file {} was added", file.name)));
        if broken.is_empty() { Ok(filled) } else { Err(broken) }
    }

    /// An error continues a sentence that starts with the file's name.
    fn fill_in_file(&self, file: &File, answer: &str) -> Result<String, String> {
        if unicode_escapes(answer) > unicode_escapes(&file.text) {
            return Err(": a `\\u` escape was added. Write the character itself".into());
        }
        let (given, written) = (tokens::scan(&file.text), tokens::scan(answer));
        let regions = self.regions(file).ok_or(": the exercise is damaged")?;
        let (mut locked, mut rest) = (&given[..], &written[..]);
        let (mut text, mut copied) = (String::new(), 0);
        for (region, bytes) in regions {
            let before = &locked[..locked.partition_point(|token| token.start < bytes.start)];
            rest = skip_locked(before, rest)?;
            locked = &locked[locked.partition_point(|token| token.start < bytes.end)..];
            let (work, mut after) = rest.split_at(match region.kind {
                RegionKind::Expression => tokens::clause_end(rest),
                RegionKind::Loop => rest.iter().take_while(|token| token.is_jml()).count(),
                RegionKind::Body => tokens::closing_bracket(rest),
            });
            check(work, region)?;
            // A student may end an expression with `;`, although the locked text has one.
            let is_doubled =
                |tokens: &[Token]| matches!(tokens, [a, b, ..] if [a, b].iter().all(|t| t.is_jml() && t.text == ";"));
            while region.kind == RegionKind::Expression && is_doubled(after) && !is_doubled(locked) {
                after = &after[1..];
            }
            // Lines are kept where the student has them, so that messages point to the right ones.
            let first_line = written[..written.len() - rest.len()].last().map_or(1, |token| token.line);
            let skipped = before.last().map_or("", |token| &file.text[token.end().min(bytes.start)..bytes.start]);
            let lines = first_line + skipped.matches('\n').count() as u32..after.first().map_or(0, |token| token.line);
            let home =
                before.last().and_then(|token| token.annotation).filter(|_| region.kind == RegionKind::Expression);
            text += &file.text[copied..bytes.start];
            text += &write(work, home, lines);
            (copied, rest) = (bytes.end, after);
        }
        if let Some(extra) = skip_locked(locked, rest)?.first() {
            return Err(format!(", line {}: `{}` was added outside the editable parts", extra.line, short(extra)));
        }
        Ok(text + &file.text[copied..])
    }
}

fn unicode_escapes(text: &str) -> usize {
    let is_escape =
        |rest: &&str| rest.trim_start_matches('u').bytes().take(4).filter(u8::is_ascii_hexdigit).count() == 4;
    text.split("\\u").skip(1).filter(is_escape).count()
}

fn short(token: &Token) -> String {
    token.text.chars().take(40).collect()
}

/// Layout and plain comments may differ.
fn skip_locked<'a, 'text>(locked: &[Token], written: &'a [Token<'text>]) -> Result<&'a [Token<'text>], String> {
    for (index, wanted) in locked.iter().enumerate() {
        let Some(found) = written.get(index) else {
            return Err(format!(": a locked part is missing, from `{}` in line {}", short(wanted), wanted.line));
        };
        if (found.text, found.is_jml()) != (wanted.text, wanted.is_jml()) {
            let change = match (found.text, found.text == wanted.text) {
                ("assume", _) => "an `assume` was added".into(),
                (_, true) => format!("a locked part was changed: `{}` was moved into or out of JML", short(found)),
                (_, false) => {
                    format!("a locked part was changed: `{}` stands where `{}` was", short(found), short(wanted))
                }
            };
            return Err(format!(", line {}: {change}", found.line));
        }
    }
    Ok(&written[locked.len()..])
}

fn check(work: &[Token], region: &Region) -> Result<(), String> {
    let refuse = |token: &Token, what: &str| Err(format!(", line {}: {what} in {}", token.line, region.label));
    for (index, token) in work.iter().enumerate() {
        let literal = token.text.len() > 1 && token.text.starts_with(['"', '\'']);
        // The parser might read a stray quote, a text block or a look-alike character in a way of its own.
        let plain =
            |c: char| (c.is_ascii_graphic() && c != '"' && c != '\'') || c.is_alphanumeric() || "≤≥≠−–".contains(c);
        let next = work.get(index + 1).filter(|next| next.start == token.end()).map_or("", |next| next.text);
        // `(*` opens an informal description, in which brackets do not count.
        let is_delimiter = token.text.contains("*/") || matches!((token.text, next), ("*", "/") | ("(", "*"));
        let readable = if literal { !next.starts_with('"') } else { token.text.chars().all(plain) };
        if !readable || (token.is_jml() && is_delimiter) {
            return refuse(token, &format!("`{}` cannot stand", short(token)));
        }
        if token.is_jml() && matches!(token.text, "assume" | "assume_redundantly") {
            return refuse(token, "an `assume` was added");
        }
        // A clause needs no `;` before it after a modifier, nor after a script in braces.
        let is_free = token.text.strip_suffix("_free").is_some_and(|stem| {
            let keywords = [tokens::LOOP_CLAUSES, tokens::FRAME_CLAUSES, tokens::CONDITION_CLAUSES];
            keywords.iter().any(|list| list.contains(&stem))
        });
        if token.is_jml() && (is_free || token.text == "\\by") {
            return refuse(token, &format!("`{}` is not allowed", short(token)));
        }
    }
    if region.kind == RegionKind::Expression {
        return Ok(());
    }
    for annotations in work.split(|token| !token.is_jml()) {
        for clause in tokens::clauses(annotations) {
            let statement = ["assert", "ghost", "set", "unreachable", "nullable", "non_null"].contains(&clause[0].text);
            if !(tokens::is_loop_clause(clause) || (statement && region.kind == RegionKind::Body)) {
                return refuse(&clause[0], &format!("`{}` is not allowed", short(&clause[0])));
            }
        }
    }
    Ok(())
}

/// Writes tokens as text that starts and ends in the comment `home`, or in Java if there is none.
fn write(work: &[Token], home: Option<Annotation>, lines: std::ops::Range<u32>) -> String {
    let line_break = if home.is_some_and(|comment| comment.one_line) { "\n//@" } else { "\n" };
    let mut text = String::new();
    let (mut line, mut end, mut open) = (lines.start, None, None);
    let mut move_to = |text: &mut String, target: u32, comment: Option<Annotation>| {
        let changes = home.is_none() && comment != open;
        match open.filter(|_| changes) {
            Some(Annotation { one_line: true, .. }) => {
                text.push('\n');
                line += 1;
            }
            Some(_) => text.push_str(" @*/"),
            None => {}
        }
        text.push_str(&line_break.repeat(target.saturating_sub(line) as usize));
        line = line.max(target);
        text.push_str(match comment.filter(|_| changes) {
            Some(Annotation { one_line: true, .. }) => " //@ ",
            Some(_) => " /*@ ",
            None => " ",
        });
        open = comment;
    };
    for token in work {
        if end != Some(token.start) {
            move_to(&mut text, token.line, token.annotation);
        }
        text.push_str(token.text);
        end = Some(token.end());
    }
    move_to(&mut text, lines.end, None);
    // Within parentheses, a semicolon belongs to a quantifier or is an error. It cannot start another clause.
    let mut depth = 0;
    let bare_semicolon = work.iter().any(|token| {
        depth += token.nesting();
        depth == 0 && token.text == ";"
    });
    if home.is_some() && bare_semicolon { format!(" ({text}) ") } else { text }
}
