//! What is wrong with a typed term, and where.

pub struct Mistake {
    /// From 1, in characters.
    pub column: usize,
    pub message: String,
}

impl Mistake {
    pub fn new(column: usize, message: impl Into<String>) -> Mistake {
        Mistake { column, message: message.into() }
    }
}
