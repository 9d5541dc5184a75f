//! A proof as the page shows it: the tree, a node's sequent, the rules on offer, and LaTeX.

mod data;
mod latex;
mod offers;
mod sequent;
mod tree;

pub use data::{FormulaView, NodeView, Notation, Offer, Part, PartKind, SequentView, TreeNode};
pub use latex::latex;
pub use offers::offers;
pub use sequent::node;
pub use tree::tree;
