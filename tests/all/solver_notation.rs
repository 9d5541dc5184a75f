//! Formulas for the solver's tests, written as S-expressions. A name's first letter gives its sort.

use lacuna::ieee::{Format, Operation};
use lacuna::logic::*;

pub const INTS: ElementKind = ElementKind::Integer { width: Range::INT, bounded: false };

fn sort_of(name: &str) -> Sort {
    match name.chars().next().unwrap() {
        'a' | 'b' | 'o' | 'p' | 'q' => Sort::Ref,
        'c' | 'd' => Sort::Bool,
        'e' => Sort::Any,
        'f' => Sort::Field,
        'h' => Sort::Heap,
        's' | 't' => Sort::Seq,
        'S' | 'T' | 'U' => Sort::LocSet,
        _ => Sort::Int,
    }
}

pub fn types(tags: &str) -> Shared<TypeSet> {
    Shared::new(TypeSet { name: tags.into(), tags: Some(tags.split('|').map(Name::from).collect()) })
}

/// `.p…` holds instances of `A`, and `.w…` holds bytes.
pub fn field(name: &str) -> Term {
    let domain = match name.chars().next() {
        Some('p') => Domain::Instance(types("A")),
        Some('w') => Domain::Range(Range::BYTE),
        _ => Domain::All,
    };
    let info = FieldInfo { class: "A".into(), name: name.into(), sort: sort_of(name), domain, is_static: false };
    Term::raw(Op::Field(Shared::new(info)), &[])
}

pub fn function(name: &str, args: &[Term]) -> Term {
    let (scope, parameters) = ("".into(), args.iter().map(Term::sort).collect());
    let (role, sort) = (Role::Constant, sort_of(name));
    Term::apply(
        &Shared::new(SymbolInfo { name: name.into(), scope, index: 0, role, sort, domain: Domain::All, parameters }),
        args,
    )
}

pub fn operator(name: &str) -> Option<Op> {
    Some(match name {
        "true" => Op::True,
        "false" => Op::False,
        "not" => Op::Not,
        "and" => Op::And,
        "or" => Op::Or,
        "=>" => Op::Implies,
        "=" => Op::Equal,
        "ite" => Op::Ite,
        "trigger" => Op::Trigger,
        "+" => Op::Add,
        "-" => Op::Subtract,
        "neg" => Op::Negate,
        "*" => Op::Multiply,
        "/" => Op::Divide,
        "%" => Op::Remainder,
        "floor" => Op::FloorDivide,
        "byte" => Op::Wrap(Range::BYTE),
        "char" => Op::Wrap(Range::CHAR),
        "int" => Op::Wrap(Range::INT),
        "long" => Op::Wrap(Range::LONG),
        "&" => Op::BitAnd,
        "<" => Op::Less,
        "<=" => Op::LessEqual,
        ">" => Op::Greater,
        ">=" => Op::GreaterEqual,
        "null" => Op::Null,
        "typeof" => Op::TypeOf,
        "length" => Op::Length { bounded: false },
        "storable" => Op::Storable,
        "at" => Op::Element(INTS),
        "ref-at" => Op::Element(ElementKind::Reference),
        "select" => Op::Select,
        "store" => Op::Store,
        "create" => Op::Create,
        "anon" => Op::Anon,
        "created" => Op::Created,
        "wf" => Op::WellFormed,
        "agree" => Op::Agree,
        "in" => Op::Member,
        "nothing" => Op::NoLocations,
        "everything" => Op::AllLocations,
        "single" => Op::Singleton,
        "fields" => Op::AllFields,
        "objects" => Op::AllObjects,
        "range" => Op::ElementRange(INTS),
        "elements" => Op::AllElements(INTS),
        "union" => Op::Union,
        "meet" => Op::Intersection,
        "without" => Op::Difference,
        "box" => Op::Box,
        "as-int" => Op::Unbox(Sort::Int),
        "as-ref" => Op::Unbox(Sort::Ref),
        "as-bool" => Op::Unbox(Sort::Bool),
        "list" => Op::SeqOf,
        "++" => Op::SeqConcat,
        "sub" => Op::SeqSub,
        "reverse" => Op::SeqReverse,
        "size" => Op::SeqLength,
        "get" => Op::SeqGet,
        "exact" => Op::Float(Format::Double, Operation::Exact),
        "f+" => Op::Float(Format::Double, Operation::Add),
        "f*" => Op::Float(Format::Double, Operation::Multiply),
        "f/" => Op::Float(Format::Double, Operation::Divide),
        _ => {
            let tag = name.strip_prefix('\'').map(|tag| Op::Tag(tag.into()));
            return tag.or(name.strip_prefix("is:").map(|tags| Op::InstanceOf(types(tags))));
        }
    })
}

fn binding_operator(name: &str) -> Option<fn(Binder) -> Op> {
    Some(match name {
        "all" => Op::Forall,
        "some" => Op::Exists,
        "big-union" => Op::BigUnion,
        "sum" => |binder| Op::Fold(Fold::Sum, binder),
        "product" => |binder| Op::Fold(Fold::Product, binder),
        "max" => |binder| Op::Fold(Fold::Max, binder),
        "min" => |binder| Op::Fold(Fold::Min, binder),
        "seq" => |binder| Op::Fold(Fold::Sequence, binder),
        _ => return None,
    })
}

struct Reader<'a> {
    tokens: std::iter::Peekable<std::str::SplitWhitespace<'a>>,
    bound: Vec<&'a str>,
    defined: Vec<(&'a str, Term)>,
    build: fn(Op, &[Term]) -> Term,
}

impl Reader<'_> {
    fn term(&mut self) -> Term {
        let token = self.tokens.next().unwrap();
        if token != "(" {
            return self.atom(token);
        }
        let head = self.tokens.next().unwrap();
        let variable = binding_operator(head).map(|_| self.tokens.next().unwrap());
        let binder =
            variable.map(|name| binding_operator(head).unwrap()(Binder { name: name.into(), sort: sort_of(name) }));
        let mut args = Vec::new();
        while self.tokens.next_if_eq(&")").is_none() {
            let depth = self.bound.len();
            self.bound.extend(variable.filter(|_| binder.as_ref().unwrap().binder(args.len()).is_some()));
            args.push(self.term());
            self.bound.truncate(depth);
        }
        let build = self.build;
        match (head, binder.or(operator(head))) {
            (_, Some(op)) => build(op, &args),
            ("!=", _) => build(Op::Not, &[build(Op::Equal, &args)]),
            // `from <= i < to`
            ("within", _) => build(Op::And, &[build(Op::LessEqual, &args[..2]), build(Op::Less, &args[1..])]),
            ("read", _) => build(Op::Select, &[args[0].clone(), args[1].clone(), build(Op::Element(INTS), &args[2..])]),
            ("frame", _) => Term::frame(&args[0], &args[1], &args[1], &args[2]),
            _ => function(head, &args),
        }
    }

    fn atom(&self, token: &str) -> Term {
        if let Some(index) = self.bound.iter().rev().position(|name| *name == token) {
            Term::raw(Op::Bound(index as u32, sort_of(token)), &[])
        } else if let Some((_, term)) = self.defined.iter().rfind(|(name, _)| *name == token) {
            term.clone()
        } else if let Ok(value) = token.parse::<num_bigint::BigInt>() {
            Term::integer(value)
        } else if let Some(name) = token.strip_prefix('.') {
            field(name)
        } else {
            operator(token).map_or_else(|| function(token, &[]), |op| Term::raw(op, &[]))
        }
    }
}

/// `let NAME TERM` names a term, and `|- FORMULA` stands for the formula's negation.
pub fn read_with(text: &str, build: fn(Op, &[Term]) -> Term) -> Vec<Term> {
    let text = text.replace('(', " ( ").replace(')', " ) ");
    let mut reader =
        Reader { tokens: text.split_whitespace().peekable(), bound: Vec::new(), defined: Vec::new(), build };
    let mut terms = Vec::new();
    while reader.tokens.peek().is_some() {
        if reader.tokens.next_if_eq(&"let").is_some() {
            let definition = (reader.tokens.next().unwrap(), reader.term());
            reader.defined.push(definition);
        } else if reader.tokens.next_if_eq(&"|-").is_some() {
            terms.push(build(Op::Not, &[reader.term()]));
        } else {
            terms.push(reader.term());
        }
    }
    terms
}

pub fn read(text: &str) -> Vec<Term> {
    read_with(text, Term::new)
}

pub fn term(text: &str) -> Term {
    read(text).remove(0)
}
