//! `lacuna infer`.

use super::arguments::Infer;
use super::terminal::{Tone, counted};
use super::{Failure, Status, Terminal, sources};
use lacuna::syntax::decode;
use lacuna::workspace::{File, Replacement, Suggestion};
use serde_json::json;
use std::path::Path;

pub fn run(arguments: &Infer, terminal: &mut Terminal) -> Result<Status, Failure> {
    let before = sources::read_program(&arguments.paths)?;
    let (workspace, outline) =
        sources::check(&before, arguments.prover.dialect(), arguments.prover.settings(), terminal)?;
    let outline = outline.narrowed(&arguments.prover.only)?;
    let checks = outline.checks.iter().filter(|_| arguments.strict);
    let subjects: Vec<String> = outline.obligations.iter().chain(checks).map(|header| header.id.clone()).collect();
    let suggestions = if subjects.is_empty() { Vec::new() } else { workspace.suggest(&subjects)? };
    let (solutions, parts): (Vec<Suggestion>, Vec<Suggestion>) =
        suggestions.iter().cloned().partition(|one| one.proved);
    let written = if arguments.write { write(&before, &solutions)? } else { Vec::new() };
    if arguments.json {
        let diagnostics = &outline.diagnostics;
        terminal
            .json(&json!({ "format": 1, "suggestions": suggestions, "written": written, "diagnostics": diagnostics }));
        return Ok(Status::of(parts.is_empty()));
    }
    terminal.messages(&outline.diagnostics);
    suggestions.iter().for_each(|suggestion| print(suggestion, terminal));
    if suggestions.is_empty() {
        terminal.line("Nothing is missing.");
    } else {
        terminal.line(&format!("{} found, {} not", counted(solutions.len(), "solution"), parts.len()));
    }
    written.iter().for_each(|name| terminal.line(&format!("wrote {name}")));
    if !arguments.write && !solutions.is_empty() {
        terminal.styled(Tone::Quiet, "No file was changed: --write adds the solutions.\n");
    }
    if !arguments.strict && !outline.checks.is_empty() && suggestions.is_empty() {
        terminal.styled(Tone::Quiet, "The checks were not looked at: --strict finds preconditions for them.\n");
    }
    Ok(Status::of(parts.is_empty()))
}

fn print(suggestion: &Suggestion, terminal: &mut Terminal) {
    let (tone, word) = match (suggestion.proved, suggestion.edits.is_empty()) {
        (true, _) => (Tone::Good, "found"),
        (false, false) => (Tone::Doubtful, "in part"),
        (false, true) => (Tone::Bad, "nothing"),
    };
    terminal.styled(tone, &format!("{word:<8}"));
    terminal.line(&suggestion.obligations.join(", "));
    for (edit, clauses) in suggestion.edits.iter().zip(&suggestion.clauses) {
        let place = format!("  {}:{}  {}\n", edit.place.file, edit.place.line, terminal.source_line(&edit.place));
        terminal.styled(Tone::Quiet, &place);
        clauses.iter().for_each(|clause| terminal.line(&format!("    {clause};")));
    }
    suggestion.missing.iter().for_each(|problem| terminal.unshown(problem));
    terminal.line("");
}

/// Gives the names of the files that changed. None is written unless all can be encoded.
fn write(before: &[File], solutions: &[Suggestion]) -> Result<Vec<String>, Failure> {
    let mut changed = Vec::new();
    for (old, new) in before.iter().zip(Suggestion::apply(solutions, before)).filter(|(old, new)| *old != new) {
        let path = Path::new(&old.name);
        let edits = solutions.iter().flat_map(|solution| &solution.edits).filter(|edit| edit.place.file == old.name);
        let bytes = inserted(&sources::read_bytes(path)?, &old.text, edits.collect(), &new.text);
        let cause = "it has changed meanwhile, or its encoding cannot hold the new text";
        changed.push((new.name, bytes.ok_or_else(|| Failure::io("write", path, cause))?));
    }
    changed.into_iter().map(|(name, bytes)| sources::write(name.as_ref(), bytes).map(|()| name)).collect()
}

/// Where an offset in UTF-16 units lies among the bytes, and the bytes for some text.
type Encoding<'a> = (&'a dyn Fn(usize) -> Option<usize>, fn(&str) -> Vec<u8>);

/// The file's own bytes with the edits among them, in whichever encoding reads back as `wanted`.
fn inserted(bytes: &[u8], text: &str, mut edits: Vec<&Replacement>, wanted: &str) -> Option<Vec<u8>> {
    edits.sort_by_key(|edit| std::cmp::Reverse(edit.place.from));
    let units: Vec<u16> = text.encode_utf16().collect();
    // In a narrow encoding the ASCII bytes are the ASCII characters, and an edit is next to one.
    let narrow = |from: usize| {
        let count = units[..from].iter().filter(|unit| **unit < 128).count();
        let mut ascii = (0..bytes.len()).filter(|position| bytes[*position].is_ascii());
        let is_before_ascii = units.get(from).is_some_and(|unit| *unit < 128);
        if is_before_ascii { ascii.nth(count) } else { Some(ascii.nth(count.checked_sub(1)?)? + 1) }
    };
    let wide = |from: usize| bytes.len().checked_sub(2 * (units.len() - from));
    let encodings: [Encoding; 4] = [
        (&narrow, |text| text.into()),
        (&narrow, |text| text.chars().map(|character| character as u8).collect()),
        (&wide, |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        (&wide, |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
    ];
    let is_legacy = str::from_utf8(bytes).is_err();
    let attempts = encodings.iter().skip(is_legacy.into()).chain(&encodings[..1]).filter_map(|(position, encode)| {
        edits.iter().try_fold(bytes.to_vec(), |mut bytes, edit| {
            let at = position(edit.place.from as usize)?;
            bytes.splice(at..at, encode(&edit.text));
            Some(bytes)
        })
    });
    attempts.into_iter().find(|bytes| decode(bytes) == wanted)
}
