//! The hashes in anchors. They are stored in links, so the words and the arithmetic here must never change. They use
//! nothing of how terms are represented or printed. No proof rests on them.

use crate::explain::Subject;
use crate::kernel::{Branch, Rule};
use crate::logic::{Claim, Fold, Modality, Op, Role, Sequent, Sort, Statement, StatementKind, Symbol, Term};
use StatementKind as S;
use rustc_hash::FxHashMap;

/// The name of a branch on which the program just goes on. Such forks come and go with small edits.
pub const ONWARD: u32 = 0;
/// Of the statements after the active one, so many count.
const STATEMENTS_AHEAD: usize = 8;
const EXACT_BITS: u32 = 0xfff;
const DETAIL_BITS: u32 = 0xffff;

/// FNV-1a.
#[derive(Clone, Copy)]
struct Hash(u32);

impl Hash {
    fn of(word: &str) -> Hash {
        Hash(0x811c_9dc5).text(word)
    }

    fn bytes(self, bytes: impl IntoIterator<Item = u8>) -> Hash {
        Hash(bytes.into_iter().fold(self.0, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)))
    }

    fn text(self, text: &str) -> Hash {
        self.bytes(text.bytes().chain([0]))
    }

    fn and(self, other: Hash) -> Hash {
        self.bytes(other.0.to_le_bytes())
    }
}

/// Two hashes of a formula, both blind to its labels.
#[derive(Clone, Copy)]
struct Pair {
    /// Also blind to heaps, to the numbers of constants, and to all of a program but its active statement.
    outline: Hash,
    exact: Hash,
}

impl Pair {
    fn of(hash: Hash) -> Pair {
        Pair { outline: hash, exact: hash }
    }

    fn and(self, other: Pair) -> Pair {
        Pair { outline: self.outline.and(other.outline), exact: self.exact.and(other.exact) }
    }

    fn packed(self) -> u32 {
        self.outline.0 & !EXACT_BITS | self.exact.0 >> 20
    }
}

/// Whether two hashes of formulas agree in their outline.
pub fn are_alike(left: u32, right: u32) -> bool {
    left & !EXACT_BITS == right & !EXACT_BITS
}

/// Whether two hashes of branch names are of one kind: two conditions that hold, or two parts of a postcondition.
pub fn are_kin(left: u32, right: u32) -> bool {
    left & !DETAIL_BITS == right & !DETAIL_BITS
}

fn branch_name(kind: Hash, detail: Hash) -> u32 {
    (kind.0 | 1 << 31) & !DETAIL_BITS | detail.0 >> 16
}

/// Whether it is the name of a branch that shows a frame.
pub fn shows_frame(name: u32) -> bool {
    are_kin(name, branch_name(claim(&Claim::LoopFrame), Hash(0)))
}

/// Whether it is the name of a branch that shows a `non_null` local not to be null.
pub fn shows_local(name: u32) -> bool {
    are_kin(name, branch_name(claim(&Claim::NonNull("".into())), Hash(0)))
}

/// A parameter's or a field's claim stands under that of a precondition or an invariant.
pub fn is_non_null_local(formula: &Term) -> bool {
    formula.peeled().0.first().is_some_and(|label| shows_local(branch_name(claim(&label.claim), Hash(0))))
}

pub fn is_loop_frame(formula: &Term) -> bool {
    formula.peeled().0.first().is_some_and(|label| label.claim == Claim::LoopFrame)
}

/// Tells a symbol that has a definition, or one of its axioms, from the others.
pub fn definition(symbol: &Symbol, axiom: Option<&str>) -> u32 {
    Hash::of(&symbol.scope).text(&symbol.name).text(axiom.unwrap_or_default()).0
}

pub fn definitional(rule: &Rule) -> Option<u32> {
    match rule {
        Rule::Expand(symbol) => Some(definition(symbol, None)),
        Rule::UseAxiom(symbol, name) => Some(definition(symbol, Some(name))),
        _ => None,
    }
}

fn word(op: &Op) -> Hash {
    Hash::of(match op {
        Op::Variable(symbol) | Op::Apply(symbol) => &symbol.name,
        Op::Integer(numeral) => return Hash::of(&numeral.0.to_string()),
        Op::Bound(index, _) => return Hash::of("bound").and(Hash(*index)),
        Op::Field(field) => &field.name,
        Op::Tag(name) => name,
        Op::InstanceOf(types) => &types.name,
        Op::Float(format, operation) => return Hash::of(&format!("{format:?} {operation:?}")),
        Op::True => "true",
        Op::False => "false",
        Op::Null => "null",
        Op::Not => "!",
        Op::And => "&&",
        Op::Or => "||",
        Op::Implies => "==>",
        Op::Equal => "==",
        Op::Ite => "?",
        Op::Forall(_) => "forall",
        Op::Exists(_) => "exists",
        Op::Add => "+",
        Op::Subtract | Op::Negate => "-",
        Op::Multiply => "*",
        Op::Divide | Op::FloorDivide => "/",
        Op::Remainder => "%",
        Op::Less => "<",
        Op::LessEqual => "<=",
        Op::Greater => ">",
        Op::GreaterEqual => ">=",
        Op::Fold(Fold::Sum, _) => "sum",
        Op::Fold(Fold::Max, _) => "max",
        Op::Select => "select",
        Op::Created => "created",
        Op::Member => "in",
        Op::Union => "union",
        Op::Intersection => "intersection",
        Op::AllLocations => "everything",
        // The rest are told apart well enough by their arguments.
        _ => "function",
    })
}

fn claim(claim: &Claim) -> Hash {
    match claim {
        Claim::Precondition(method) => Hash::of("precondition").text(method),
        Claim::NonNull(name) if &**name != "\\result" => Hash::of("local"),
        Claim::Invariant(_) => Hash::of("invariant"),
        Claim::Postcondition | Claim::Signals => Hash::of("postcondition"),
        Claim::Frame | Claim::Purity | Claim::LoopFrame => Hash::of("frame"),
        Claim::LoopInitially => Hash::of("initially"),
        Claim::LoopPreserved => Hash::of("preserved"),
        Claim::Variant | Claim::Measure(_) => Hash::of("decreases"),
        Claim::Block(_) => Hash::of("block"),
        Claim::LoopStep => Hash::of("loop step"),
        Claim::Assertion => Hash::of("assertion"),
        Claim::Fault(fault) => Hash::of(fault.exception()),
        _ => Hash::of("claim"),
    }
}

#[derive(Default)]
pub struct Digests(FxHashMap<Term, Pair>);

impl Digests {
    /// How many subterms have been hashed.
    pub fn work(&self) -> usize {
        self.0.len()
    }

    fn term(&mut self, term: &Term) -> Pair {
        if let Some(known) = self.0.get(term) {
            return *known;
        }
        let mut pair = match term.op() {
            Op::Label(_) | Op::Trigger => self.term(term.arg(0)),
            Op::Modality(modality) => self.modality(modality, term.args()),
            op => term.args().iter().fold(Pair::of(word(op)), |pair, arg| pair.and(self.term(arg))),
        };
        if let Some(constant) = term.symbol().filter(|symbol| symbol.role == Role::Constant) {
            pair.exact = pair.exact.and(Hash(constant.index));
        }
        if term.sort() == Sort::Heap {
            pair.outline = Hash::of("heap");
        }
        self.0.insert(term.clone(), pair);
        pair
    }

    fn modality(&mut self, modality: &Modality, args: &[Term]) -> Pair {
        let mut statements = modality.code.iter();
        let active = statements.next().map_or(Hash::of("end"), |active| self.statement(active));
        let ahead = statements.take(STATEMENTS_AHEAD).fold(active, |hash, later| hash.and(self.statement(later)));
        Pair { outline: active, exact: args.iter().fold(ahead, |hash, arg| hash.and(self.term(arg).exact)) }
    }

    /// Of its head alone, so that an edit inside an `if` or a loop leaves it the same.
    fn statement(&mut self, statement: &Statement) -> Hash {
        let head = match &statement.kind {
            S::Guarded(_, inner) => return self.statement(inner),
            S::Loop(repeated) => match repeated.body.first().filter(|guard| matches!(guard.kind, S::If(..))) {
                Some(guard) => Hash::of("while").and(self.statement(guard)),
                None => Hash::of("while"),
            },
            S::Assign(variable, _) | S::Declare(variable) => Hash::of("=").text(&variable.name),
            S::Call(call) => Hash::of(&call.method),
            S::Allocate { tag, .. } => Hash::of("new").text(tag),
            S::Store { .. } => Hash::of("store"),
            S::Check(..) => Hash::of("check"),
            S::Assert(_) => return Hash::of("assert"),
            S::If(..) => Hash::of("if"),
            S::Return(_) => Hash::of("return"),
            S::Throw(_) => Hash::of("throw"),
            S::Break(_) => Hash::of("break"),
            S::EndMethod { method, .. } => Hash::of("end").text(method),
            _ => Hash::of("statement"),
        };
        statement.terms().into_iter().fold(head, |hash, term| hash.and(self.term(term).outline))
    }

    fn all(&mut self, formulas: &[Term]) -> Pair {
        formulas.iter().fold(Pair::of(Hash::of("formulas")), |pair, formula| pair.and(self.term(formula)))
    }

    pub fn formula(&mut self, formula: &Term) -> u32 {
        self.term(formula).packed()
    }

    pub fn conclusions(&mut self, sequent: &Sequent) -> u32 {
        self.all(&sequent.right).packed()
    }

    pub fn sequent(&mut self, sequent: &Sequent) -> u32 {
        self.all(&sequent.left).and(self.all(&sequent.right)).exact.0
    }

    pub fn branch(&mut self, subject: Subject, branch: Option<&Branch>) -> u32 {
        let plain = |word: &str, name: &str| (Hash::of(word).text(name), Hash(0));
        let (kind, detail) = match branch {
            None | Some(Branch::Onward | Branch::Returned(_)) => return ONWARD,
            Some(Branch::Condition(site, value)) => {
                let text = subject.proof.environment().span(site).and_then(|span| subject.sources.quote(span));
                (Hash::of(if *value { "then" } else { "else" }), Hash::of(&text.unwrap_or_default().replace(' ', "")))
            }
            // The cut of `exit_frames` stands where the program went on.
            Some(Branch::Assuming(formula)) if is_loop_frame(formula) => return ONWARD,
            Some(Branch::Assuming(formula)) => (Hash::of("assume"), self.term(formula).outline),
            Some(Branch::Showing(formula)) => return self.showing(formula),
            Some(Branch::Raises(fault)) => plain("raises", fault.exception()),
            Some(Branch::Threw(method)) => plain("threw", method),
            Some(Branch::Caught(class, is_caught)) => plain(if *is_caught { "caught" } else { "passed" }, class),
            Some(Branch::Iteration | Branch::InvariantPreserved) => plain("iteration", ""),
            Some(Branch::BaseCase) => plain("base case", ""),
            Some(Branch::InductionStep) => plain("induction step", ""),
            Some(Branch::AfterLoop) => plain("after the loop", ""),
        };
        branch_name(kind, detail)
    }

    /// The name of a branch that shows the formula.
    pub fn showing(&mut self, formula: &Term) -> u32 {
        let purpose = formula.peeled().0.first().map_or(Hash::of("show"), |label| claim(&label.claim));
        branch_name(purpose, self.term(formula).outline)
    }
}
