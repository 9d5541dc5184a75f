//! Parses a file part by part, reusing the parts that an edit left alone.

use super::ast::{ClassKeyword, Item, LocalClass};
use super::build::Builder;
use super::edits::common_ends;
use super::lexer::{Tokens, lex};
use super::limits::{MAX_SOURCE_BYTES, check_nesting};
use super::mistakes::Mistakes;
use super::relexing::relex;
use super::{Diagnostic, FileId, Locator, Span};
use crate::dialect::Dialect;
use pest::Parser;
use pest::iterators::Pair;
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::rc::Rc;

const ANNOTATION_END: &str = "@*/ ";

#[derive(pest_derive::Parser)]
#[grammar = "syntax/java.pest"]
#[grammar = "syntax/jml.pest"]
struct Grammar;

/// A member, an annotation up to a def, a class's header or its last brace, with the modifiers before it.
#[derive(Debug, Default)]
pub struct Part {
    pub items: Vec<Item>,
    pub local_classes: Vec<LocalClass>,
    /// In the token text.
    length: usize,
    /// It has no mistake, and would be read the same wherever it [fits](Part::fits).
    is_reusable: bool,
    starts_in_jml: bool,
    /// A def follows, in the same annotation.
    ends_in_jml: bool,
}

impl Part {
    /// `rest` starts with its text.
    fn fits(&self, rest: &str, in_jml: bool) -> bool {
        let is_before_def = || {
            let mut next = rest[self.length..].split(' ');
            let is_name = |word: &str| word.starts_with(|first: char| first.is_ascii_alphabetic());
            next.next() == Some("def") && next.next().is_some_and(is_name) && next.next() == Some("=")
        };
        self.is_reusable && self.starts_in_jml == in_jml && (!self.ends_in_jml || is_before_def())
    }

    /// A compact constructor gets its parameters from the part that starts its record.
    fn within(mut self, class: Option<&Rc<Part>>) -> Part {
        self.is_reusable &= !matches!(self.items.last(), Some(Item::CompactConstructor(..)));
        if let Some(Item::ClassStart(header)) = class.and_then(|part| part.items.last())
            && header.keyword == ClassKeyword::Record
            && let Some(Item::CompactConstructor(name, body)) =
                self.items.pop_if(|last| matches!(last, Item::CompactConstructor(..)))
        {
            self.items.push(super::records::constructor(header, name, body));
        }
        self
    }
}

/// A parsed file.
#[derive(Debug, Default)]
pub struct Unit {
    pub file: FileId,
    pub source: Rc<str>,
    pub diagnostics: Vec<Diagnostic>,
    /// Whether the parts say all that the file does, so that names and types are worth checking.
    pub is_complete: bool,
    /// It is a `.jml` file, whose classes have their code elsewhere.
    pub only_specifies: bool,
    tokens: Tokens,
    parts: Vec<(usize, Rc<Part>)>,
    /// Where each outermost class ends in the token text.
    class_ends: Vec<usize>,
}

impl Unit {
    /// In the default dialect.
    pub fn parse(file: FileId, source: &Rc<str>, earlier: Option<&Unit>) -> Unit {
        Unit::parse_in(Dialect::default(), file, source, earlier)
    }

    /// `earlier` is any other parse in this dialect, at best of the same file before an edit.
    pub fn parse_in(dialect: Dialect, file: FileId, source: &Rc<str>, earlier: Option<&Unit>) -> Unit {
        let mut unit = Unit { file, source: source.clone(), ..Unit::default() };
        if source.len() > MAX_SOURCE_BYTES {
            let message = format!("this file has {} bytes; the limit is {MAX_SOURCE_BYTES}", source.len());
            unit.diagnostics.push(Diagnostic::error(Span { file, start: 0, end: 0 }, message));
            return unit;
        }
        let relexed = earlier.and_then(|earlier| relex(file, source, &earlier.source, &earlier.tokens));
        let tokens = relexed.unwrap_or_else(|| lex(file, source, dialect));
        unit.diagnostics = tokens.diagnostics.clone();
        if !tokens.is_broken {
            let check = |range: Range<usize>| {
                check_nesting(&tokens.text[range.clone()], tokens.locator(file, range.start), source)
            };
            let edited = earlier.and_then(|earlier| earlier.edited_classes(&tokens.text));
            // Only the whole text shows which brace is the odd one.
            match edited.and_then(|range| check(range).ok()).map_or_else(|| check(0..tokens.text.len()), Ok) {
                Ok(()) => unit.read_parts(&tokens, earlier),
                Err(error) => unit.diagnostics.push(error),
            }
            unit.tokens = tokens;
        }
        unit
    }

    pub fn parts(&self) -> impl Iterator<Item = (Locator<'_>, &Part)> {
        self.parts.iter().map(|(offset, part)| (self.tokens.locator(self.file, *offset), &**part))
    }

    pub fn text(&self, span: Span) -> &str {
        &self.source[span.start as usize..span.end as usize]
    }

    /// Its tokens. A reserved word starts with `#`.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.tokens.text.split(' ')
    }

    pub fn locator(&self) -> Locator<'_> {
        self.tokens.locator(self.file, 0)
    }

    fn read_parts(&mut self, tokens: &Tokens, earlier: Option<&Unit>) {
        let mut mistakes = Mistakes::new(&tokens.text, tokens.locator(self.file, 0), &self.source);
        // Annotations such as `public /*@ pure @*/` repeat, above all in the built-in library.
        let mut annotations = FxHashMap::<&str, Rc<Part>>::default();
        // The parts that start the classes around this place.
        let (mut offset, mut open) = (0, Vec::<Rc<Part>>::new());
        while offset < tokens.text.len() && !mistakes.is_full() {
            let rest = &tokens.text[offset..];
            let in_jml = self.parts.last().is_some_and(|(_, last)| last.ends_in_jml);
            let reused = earlier.and_then(|earlier| earlier.part_starting(rest, offset, in_jml));
            let reused = reused.or_else(|| annotations.get(through_annotation(rest).filter(|_| !in_jml)?).cloned());
            let part =
                reused.unwrap_or_else(|| Rc::new(read_part(rest, offset, in_jml, &mut mistakes).within(open.last())));
            match part.items.last() {
                Some(Item::ClassStart(_)) => open.push(part.clone()),
                Some(Item::ClassEnd) => {
                    open.pop();
                    self.class_ends.extend(open.is_empty().then_some(offset + part.length));
                }
                _ => {}
            }
            let length = part.length;
            if part.is_reusable && !in_jml && rest[..length].ends_with(ANNOTATION_END) {
                annotations.insert(&rest[..length], part.clone());
            }
            self.parts.push((offset, part));
            offset += length;
        }
        self.is_complete = !mistakes.is_fatal && offset == tokens.text.len();
        self.diagnostics.append(&mut mistakes.diagnostics);
    }

    /// The stretch of another token text that has all its differences. Before and after it stand whole classes of this one.
    fn edited_classes(&self, text: &str) -> Option<Range<usize>> {
        let own = Some(&self.tokens.text).filter(|_| self.is_complete)?;
        let (start, tail) = common_ends(own.as_bytes(), text.as_bytes());
        let before = self.class_ends.iter().rfind(|end| **end <= start).map_or(0, |end| *end);
        let after = self.class_ends.iter().find(|end| **end > own.len() - tail + 1).map_or(0, |end| own.len() - end);
        Some(before..text.len() - after)
    }

    /// An edit moves no part relative to both ends of the file, so there are two places to look.
    fn part_starting(&self, rest: &str, offset: usize, in_jml: bool) -> Option<Rc<Part>> {
        [Some(offset), self.tokens.text.len().checked_sub(rest.len())].into_iter().flatten().find_map(|own| {
            let (_, part) = &self.parts[self.parts.binary_search_by_key(&own, |(start, _)| *start).ok()?];
            (rest.starts_with(&self.tokens.text[own..own + part.length]) && part.fits(rest, in_jml))
                .then(|| part.clone())
        })
    }
}

/// The text up to the end of the next annotation, if that is near.
fn through_annotation(rest: &str) -> Option<&str> {
    let near = rest.get(..rest.len().min(512))?;
    near.find(ANNOTATION_END).map(|at| &rest[..at + ANNOTATION_END.len()])
}

fn read_part(rest: &str, offset: usize, starts_in_jml: bool, mistakes: &mut Mistakes) -> Part {
    let rule = if starts_in_jml { Rule::later_part } else { Rule::part };
    let tree = Grammar::parse(rule, rest).ok().and_then(|mut pairs| pairs.next());
    let Some(tree) = tree.filter(|tree| !tree.as_str().is_empty()) else {
        mistakes.unreadable(offset);
        return Part { length: rest.len(), ..Part::default() };
    };
    let length = tree.as_str().len();
    let is_jml = |last: Pair<Rule>| matches!(last.as_rule(), Rule::first_clauses | Rule::later_clauses);
    let ends_in_jml =
        tree.clone().into_inner().next_back().is_some_and(is_jml) && !tree.as_str().ends_with(ANNOTATION_END);
    let before = mistakes.count;
    if !mistakes.report(tree.clone(), offset) {
        return Part { length, starts_in_jml, ends_in_jml, ..Part::default() };
    }
    let mut builder = Builder::new(mistakes, offset);
    let mut items = Vec::new();
    if tree.as_str().contains('@') {
        builder.check_inner_modifiers(&tree);
    }
    builder.items(tree, false, &mut items);
    let local_classes = builder.local_classes;
    let is_enum = matches!(items.last(), Some(Item::ClassStart(header)) if header.keyword == ClassKeyword::Enum);
    let is_reusable = mistakes.count == before && !is_enum && (!ends_in_jml || rest[..length].ends_with("; "));
    Part { items, local_classes, length, is_reusable, starts_in_jml, ends_in_jml }
}
