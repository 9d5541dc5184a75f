//! Operations on `float` and `double`. In a sequent they are functions, since `<` and `+` there are those of integers.

use super::{Level, Printer};
use crate::ieee::{Format, Operation};
use crate::logic::Term;

/// As a function, without its format.
fn function_name(operation: Operation) -> &'static str {
    match operation {
        Operation::Literal(_) => "literal",
        Operation::Less => "less",
        Operation::LessEqual => "atMost",
        Operation::Equal => "equal",
        Operation::Negate => "negate",
        Operation::Add => "add",
        Operation::Subtract => "subtract",
        Operation::Multiply => "multiply",
        Operation::Divide => "divide",
        Operation::Remainder => "remainder",
        Operation::SquareRoot => "sqrt",
        Operation::Floor => "floor",
        Operation::FromInteger => "intTo",
        Operation::Convert => "convertTo",
        Operation::Truncate(64) => "longOf",
        Operation::Truncate(_) => "intOf",
        Operation::Exact => "exact",
    }
}

fn operator(operation: Operation) -> Option<(&'static str, [Level; 3])> {
    use Level::*;
    Some(match operation {
        Operation::Less => ("<", [Relation, Sum, Sum]),
        Operation::LessEqual => ("<=", [Relation, Sum, Sum]),
        Operation::Equal => ("==", [Relation, Sum, Sum]),
        Operation::Add => ("+", [Sum, Sum, Product]),
        Operation::Subtract => ("-", [Sum, Sum, Product]),
        Operation::Multiply => ("*", [Product, Product, Prefix]),
        Operation::Divide => ("/", [Product, Product, Prefix]),
        Operation::Remainder => ("%", [Product, Product, Prefix]),
        _ => return None,
    })
}

impl Printer<'_> {
    pub(super) fn float(&mut self, format: Format, operation: Operation, term: &Term, least: Level) {
        match (operation, operator(operation)) {
            (Operation::Literal(code), _) => self.text(format.show(code)),
            (_, Some((spelling, levels))) if self.context.is_code => self.operands(term, spelling, levels, least),
            (Operation::FromInteger | Operation::Convert, _) if self.context.is_code => {
                self.prefixed(format!("({}) ", format.name()), term, least)
            }
            _ => {
                let suffix = if format == Format::Single { "Float" } else { "Double" };
                self.text(format!("{}{suffix}", function_name(operation)));
                self.arguments(term, 0);
            }
        }
    }
}
