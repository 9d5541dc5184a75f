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
        let (mut over_characters, mut over_units) = (0, 0);
        for (offset, character) in text.char_indices() {
            let end = offset + character.len_utf8();
            if character == '\n' || (character == '\r' && !text[end..].starts_with('\n')) {
                index.starts.push(end as u32);
            } else if !character.is_ascii() {
                over_characters += character.len_utf8() as u32 - 1;
                over_units += (character.len_utf8() - character.len_utf16()) as u32;
                index.wide.push((end as u32, over_characters, over_units));
            }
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
