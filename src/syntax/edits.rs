//! How the files of one version of a program became those of the next.

use super::{Place, SourceFile, Span};

/// For each file, the one stretch of whole lines that holds all its changes.
pub struct Edits(Vec<Option<Edit>>);

struct Edit {
    file: String,
    /// In the earlier text.
    start: u32,
    end: u32,
    /// Where it ended, in UTF-16 units.
    end_in_units: u32,
    /// By how much the text after it has moved.
    bytes: i32,
    units: i32,
    keeps_lines: bool,
}

fn is_break(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// How many bytes two texts share at their starts, or with `rchunks` at their ends.
fn shared<'t>(a: impl Iterator<Item = &'t [u8]>, b: impl Iterator<Item = &'t [u8]>) -> usize {
    a.zip(b).take_while(|(a, b)| a == b).map(|(a, _)| a.len()).sum()
}

fn units(text: &str) -> i32 {
    if text.is_ascii() { text.len() as i32 } else { text.encode_utf16().count() as i32 }
}

/// The bytes that two texts share at their starts and, beyond those, at their ends.
pub(super) fn common_ends(old: &[u8], new: &[u8]) -> (usize, usize) {
    const CHUNK: usize = 256;
    let mut start = shared(old.chunks(CHUNK), new.chunks(CHUNK));
    start += shared(old[start..].chunks(1), new[start..].chunks(1));
    let (old, new) = (&old[start..], &new[start..]);
    let end = shared(old.rchunks(CHUNK), new.rchunks(CHUNK));
    (start, end + shared(old[..old.len() - end].rchunks(1), new[..new.len() - end].rchunks(1)))
}

impl Edit {
    fn between(before: &SourceFile, now: &SourceFile) -> Option<Edit> {
        let (old, new) = (before.text.as_bytes(), now.text.as_bytes());
        let (start, tail) = Some(old).filter(|old| *old != new).map(|old| common_ends(old, new))?;
        let start = old[..start].iter().rposition(is_break).map_or(0, |position| position + 1);
        let tail = old[old.len() - tail..].iter().position(is_break).map_or(0, |position| tail - position);
        let [removed, added] = [&before.text, &now.text].map(|text| &text[start..text.len() - tail]);
        let breaks = |text: &str| text.bytes().filter(is_break).collect::<Vec<u8>>();
        Some(Edit {
            file: before.name.clone(),
            start: start as u32,
            end: (old.len() - tail) as u32,
            end_in_units: units(&before.text[..old.len() - tail]) as u32,
            bytes: added.len() as i32 - removed.len() as i32,
            units: units(added) - units(removed),
            // Text between a CR and an LF makes two lines of one.
            keeps_lines: breaks(removed) == breaks(added)
                && removed.lines().count() == added.lines().count()
                && !removed.is_empty()
                && !added.is_empty(),
        })
    }
}

impl Edits {
    /// `None` unless the files have the same names in the same order, but for some that come or go at the end.
    pub fn between(before: &[SourceFile], now: &[SourceFile]) -> Option<Edits> {
        let are_same = before.iter().zip(now).all(|(before, now)| before.name == now.name);
        are_same.then(|| Edits(before.iter().zip(now).map(|(before, now)| Edit::between(before, now)).collect()))
    }

    fn of(&self, span: Span) -> Option<&Edit> {
        self.0.get(span.file.0 as usize)?.as_ref()
    }

    /// Whether a span of the earlier text has a part on an edited line.
    pub fn touch(&self, span: Span) -> bool {
        self.of(span).is_some_and(|edit| span.start <= edit.end && edit.start < span.end)
    }

    /// Where a span that is not touched stands now.
    pub fn moved(&self, span: Span) -> Span {
        let distance = self.of(span).filter(|edit| span.start >= edit.end).map_or(0, |edit| edit.bytes);
        Span { start: span.start.wrapping_add_signed(distance), end: span.end.wrapping_add_signed(distance), ..span }
    }

    /// Whether what is not touched has the line and the column that it had.
    pub fn keep_lines(&self) -> bool {
        self.0.iter().flatten().all(|edit| edit.keeps_lines)
    }

    /// Like [`Edits::moved`], if the lines are kept.
    pub fn move_place(&self, place: &mut Place) {
        for edit in self.0.iter().flatten().filter(|edit| edit.file == place.file) {
            if place.from >= edit.end_in_units {
                (place.from, place.to) =
                    (place.from.wrapping_add_signed(edit.units), place.to.wrapping_add_signed(edit.units));
            }
        }
    }
}
