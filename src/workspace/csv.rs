//! CSV that a spreadsheet opens without running or reinterpreting its text.

#[derive(Default)]
pub struct Csv {
    lines: String,
    row: Vec<String>,
}

impl Csv {
    /// Text that would be read as a formula, a number or a date gets a leading apostrophe.
    pub fn text(&mut self, text: &str) -> &mut Csv {
        let text = text.replace(char::is_control, " ");
        let is_formula = |text: &str| {
            let start = text.trim_start_matches(|c: char| c.is_whitespace() || "\"\u{feff}\u{200b}".contains(c));
            start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        };
        // Where the list separator is `;`, a spreadsheet starts a new cell after each one, quoted or not.
        let guard = |piece: &str| if is_formula(piece) { format!("'{piece}") } else { piece.into() };
        let mut cell = text.split(';').map(guard).collect::<Vec<String>>().join(";");
        let is_number = cell.contains(|c: char| c.is_ascii_digit())
            && !cell.contains(|c: char| c.is_alphabetic() && !c.eq_ignore_ascii_case(&'e'));
        if is_number && !cell.starts_with('\'') {
            cell.insert(0, '\'');
        }
        self.row.push(if cell.contains([',', ';', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell });
        self
    }

    /// To three decimal places at most.
    pub fn number(&mut self, number: impl Into<f64>) -> &mut Csv {
        self.row.push(((number.into() * 1000.0).round() / 1000.0).to_string());
        self
    }

    pub fn end_row(&mut self) {
        self.lines += &std::mem::take(&mut self.row).join(",");
        self.lines += "\r\n";
    }

    pub fn finish(self) -> String {
        self.lines
    }
}
