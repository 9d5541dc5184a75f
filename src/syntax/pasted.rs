//! Characters that come with text copied from a PDF or from slides.

/// What such a character stands for.
pub fn plain(character: char) -> Option<&'static str> {
    Some(match character {
        '−' | '–' | '—' | '‐' | '‑' | '‒' => "-",
        '≤' | '⩽' | '≦' => "<=",
        '≥' | '⩾' | '≧' => ">=",
        '≠' => "!=",
        '⇒' | '⟹' | '→' | '⟶' => "==>",
        '⇐' | '⟸' => "<==",
        '⇔' | '⟺' | '↔' | '≡' => "<==>",
        '∧' => "&&",
        '∨' => "||",
        '¬' => "!",
        '×' | '∗' | '·' | '⋅' => "*",
        '÷' | '∕' | '⁄' => "/",
        '∣' => "|",
        '∼' | '˜' => "~",
        '…' => "..",
        '\u{37e}' | '；' => ";",
        '，' => ",",
        '（' => "(",
        '）' => ")",
        '∀' => "\\forall",
        '∃' => "\\exists",
        '∑' => "\\sum",
        '∏' => "\\product",
        _ => return None,
    })
}

/// Long arrows, which TeX sets as two characters.
pub const ARROWS: [(&str, &str); 3] = [("=⇒", "==>"), ("⇐⇒", "<==>"), ("⇐=", "<==")];

pub fn ligature(character: char) -> Option<&'static str> {
    ["ff", "fi", "fl", "ffi", "ffl"].get((character as usize).checked_sub('ﬀ' as usize)?).copied()
}

/// The straight quote for a curly one.
pub fn quote(character: char) -> Option<char> {
    match character {
        '“' | '”' | '„' | '″' => Some('"'),
        '‘' | '’' | '‚' | '′' => Some('\''),
        _ => None,
    }
}

/// Java ignores these inside a name.
pub fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}
