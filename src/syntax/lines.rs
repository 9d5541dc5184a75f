//! Byte offsets as lines, columns and UTF-16 offsets.

/// LF, CRLF and CR all end a line. A leading byte-order mark takes no column.
pub struct LineIndex {
    starts: Vec<u32>,
    /// For each character outside ASCII: where it ends, and by how much bytes outnumber characters and UTF-16
    /// units up to there.
    wide: Vec<(u32, u32, u32)>,
}

impl LineIndex {
    pub fn new(text: &str) -> LineIndex {
        let mut index = LineIndex { starts: vec![if text.starts_with('\u{feff}') { 3 } else { 0 }], wide: Vec::new() };
        let bytes = text.as_bytes();
        let ends = memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|at| !bytes[*at..].starts_with(b"\r\n"));
        index.starts.extend(ends.map(|at| at as u32 + 1));
        let (mut over_characters, mut over_units) = (0, 0);
        let characters = if text.is_ascii() { "" } else { text }.char_indices();
        for (offset, character) in characters.filter(|(_, character)| !character.is_ascii()) {
            over_characters += character.len_utf8() as u32 - 1;
            over_units += (character.len_utf8() - character.len_utf16()) as u32;
            index.wide.push(((offset + character.len_utf8()) as u32, over_characters, over_units));
        }
        index
    }

    fn surplus(&self, offset: u32) -> (u32, u32) {
        let count = self.wide.partition_point(|(end, ..)| *end <= offset);
        self.wide[..count].last().map_or((0, 0), |&(_, characters, units)| (characters, units))
    }

    /// Both from 1. Columns count characters.
    pub fn line_column(&self, offset: u32) -> (u32, u32) {
        let line = self.starts.partition_point(|start| *start <= offset).max(1);
        let characters = |offset: u32| offset - self.surplus(offset).0;
        (line as u32, characters(offset).saturating_sub(characters(self.starts[line - 1])) + 1)
    }

    pub fn utf16_offset(&self, offset: u32) -> u32 {
        offset - self.surplus(offset).1
    }
}

/// Of an offset in UTF-16 units. One within a character, or past the end, is taken to the boundary before it.
pub fn byte_offset(text: &str, units: u32) -> usize {
    let mut seen = 0;
    let is_past = |(_, character): &(usize, char)| {
        seen += character.len_utf16() as u32;
        seen > units
    };
    text.char_indices().find(is_past).map_or(text.len(), |(at, _)| at)
}
