//! Unicode escapes, which Java replaces before it looks for tokens or comments.

use std::borrow::Cow;

pub struct Unescaped<'a> {
    pub text: Cow<'a, str>,
    /// After each replaced escape: the offset in `text`, and the one in the source.
    anchors: Vec<(u32, u32)>,
}

impl<'a> Unescaped<'a> {
    /// An escape of a surrogate is left for the literal that holds it, and a malformed one for whoever meets it.
    pub fn new(source: &'a str) -> Self {
        let (mut text, mut anchors, mut copied) = (String::new(), Vec::new(), 0);
        for start in memchr::memmem::find_iter(source.as_bytes(), b"\\u") {
            let is_escaped = source[..start].bytes().rev().take_while(|byte| *byte == b'\\').count() % 2 == 1;
            let digits = source[start + 1..].trim_start_matches('u');
            if let Some(character) = code_unit(digits).and_then(|unit| char::from_u32(unit.into()))
                && !is_escaped
            {
                text.push_str(&source[copied..start]);
                text.push(character);
                copied = source.len() - digits.len() + 4;
                anchors.push((text.len() as u32, copied as u32));
            }
        }
        let text = if anchors.is_empty() { Cow::Borrowed(source) } else { Cow::Owned(text + &source[copied..]) };
        Unescaped { text, anchors }
    }

    /// For a source that is known to have no escapes.
    pub fn verbatim(source: &'a str) -> Self {
        Unescaped { text: Cow::Borrowed(source), anchors: Vec::new() }
    }

    pub fn source_offset(&self, offset: usize) -> u32 {
        let offset = offset as u32;
        let count = self.anchors.partition_point(|(own, _)| *own <= offset);
        self.anchors[..count].last().map_or(offset, |(own, source)| offset - own + source)
    }
}

/// The value of the four hexadecimal digits that start `text`.
pub fn code_unit(text: &str) -> Option<u16> {
    let digits = text.get(..4).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    u16::from_str_radix(digits, 16).ok()
}
