//! Placeholders and their defs to concrete clauses.

use super::Selection;
use super::text::{Edits, is_margin};
use crate::program::{Def, ExprKind, Method, Placeholder, PlaceholderKind};
use crate::syntax::Span;

pub fn plan(selection: &Selection, is_wanted: impl Fn(PlaceholderKind) -> bool, edits: &mut Edits) {
    for (_, placeholder) in selection.program.placeholders().filter(|(_, placeholder)| is_wanted(placeholder.kind)) {
        let Some(def) = &placeholder.def else { continue };
        let is_selected = match placeholder.method {
            Some(id) if placeholder.kind.is_of_loop() => selection.has_method(id),
            Some(id) => selection.has_method(id) && !uses_later_old(&selection.program[id], placeholder, def),
            // It may be a static one, whose def was not read as static.
            None if selection.program[placeholder.class].unsupported.is_some() => false,
            None => [placeholder.clause, def.clause]
                .iter()
                .any(|own| selection.has_member(placeholder.class, edits.lines(*own))),
        };
        if is_selected {
            inline(placeholder, def, edits);
        }
    }
}

/// Such a variable is not in scope where the placeholder stands.
fn uses_later_old(method: &Method, placeholder: &Placeholder, def: &Def) -> bool {
    let olds = || method.cases.iter().flat_map(|case| &case.olds).map(|(local, _)| *local);
    let mut found = false;
    def.expr.walk(&mut |part| {
        found |= matches!(part.kind, ExprKind::Local(local)
            if olds().any(|old| old == local) && method.locals[local.0 as usize].span.start > placeholder.clause.start);
    });
    found
}

fn inline(placeholder: &Placeholder, def: &Def, edits: &mut Edits) {
    let keyword = placeholder.kind.keyword();
    let (declaration, whole) = (placeholder.clause, def.clause);
    let Some(equals) = edits.text(whole).find('=') else { return };
    // From after the `=` to after the `;`.
    let value = Span { start: whole.start + equals as u32 + 1, ..whole };
    let gap =
        if edits.text(value).starts_with(|c: char| c.is_alphanumeric() || c == '_' || c == '$') { " " } else { "" };
    let between = Span { start: declaration.end.min(whole.end), end: declaration.start.max(whole.start), ..whole };
    if declaration.start < whole.start && is_margin(edits.text(between)) {
        return edits.replace(Span { end: value.start, ..declaration }, format!("{keyword}{gap}"));
    }
    let Some(text) = movable(edits.text(value), edits.text(between), edits.text(edits.lead_in(whole))) else { return };
    edits.replace(declaration, format!("{keyword}{gap}{text}"));
    remove(whole, edits);
}

/// The text in a form that may stand in the declaration's comment, unless that would cost a comment inside it.
fn movable(text: &str, between: &str, lead_in: &str) -> Option<String> {
    let is_same_block = !["/*", "*/", "//@"].iter().any(|mark| between.contains(mark)) && !lead_in.contains("//");
    if is_same_block && !text.contains("*/") {
        return Some(text.to_string());
    }
    let mut lines = text.split(['\n', '\r']);
    let mut joined = lines.next()?.trim_end().to_string();
    for line in lines.map(str::trim).map(|line| line.strip_prefix("//@").unwrap_or(line).trim_start_matches('@').trim())
    {
        if !line.is_empty() {
            joined = joined + " " + line;
        }
    }
    (!["//", "/*", "*/"].iter().any(|mark| joined.contains(mark))).then_some(joined)
}

/// With its line if nothing else is on it, and otherwise with the spaces before it.
fn remove(clause: Span, edits: &mut Edits) {
    let (lead_in, line_end) = (edits.lead_in(clause), edits.lines(clause).end);
    let after = edits.text(Span { start: clause.end, end: line_end, ..clause });
    let before = edits.text(lead_in);
    let span = if before.starts_with(['\n', '\r']) && is_margin(before) && after.trim().is_empty() {
        Span { end: line_end, ..lead_in }
    } else {
        Span { start: clause.start - (before.len() - before.trim_end_matches([' ', '\t']).len()) as u32, ..clause }
    };
    edits.replace(span, String::new());
}
