//! Aligned columns.

use super::terminal::{Terminal, Tone};

pub struct Table {
    /// The first is the heading.
    rows: Vec<Vec<String>>,
    /// The columns from here on are aligned to the right.
    first_number: usize,
}

impl Table {
    pub fn new(heading: &[&str]) -> Table {
        Table { rows: vec![heading.iter().map(|cell| cell.to_string()).collect()], first_number: usize::MAX }
    }

    pub fn with_numbers_from(self, first_number: usize) -> Table {
        Table { first_number, ..self }
    }

    pub fn row(&mut self, cells: Vec<String>) {
        self.rows.push(cells.iter().map(|cell| cell.replace(['\n', '\t'], " ")).collect());
    }

    /// Prints nothing if there is only the heading.
    pub fn print(&self, indent: &str, terminal: &mut Terminal) {
        if self.rows.len() == 1 {
            return;
        }
        let width =
            |column| self.rows.iter().filter_map(|row| row.get(column)).map(|cell: &String| cell.chars().count()).max();
        let widths: Vec<usize> = (0..).map_while(width).collect();
        for (index, row) in self.rows.iter().enumerate() {
            let pad = |(column, cell): (usize, &String)| {
                let gap = " ".repeat(widths[column] - cell.chars().count());
                if column < self.first_number { format!("{cell}{gap}") } else { format!("{gap}{cell}") }
            };
            let line = row.iter().enumerate().map(pad).collect::<Vec<_>>().join("  ");
            let tone = if index == 0 { Tone::Quiet } else { Tone::Plain };
            terminal.styled(tone, &format!("{indent}{}\n", line.trim_end()));
        }
        terminal.line("");
    }
}
