//! Terms as JML that can be read back. A term that JML cannot say at its place has no text.

use super::runs::ordering;
use super::scope::Scope;
use super::version::{Version, parts};
use crate::logic::print::Level;
use crate::logic::{Binder, Contains, Domain, ElementKind, Fold, Name, Op, Range, Role, Sort, Symbol, Term};
use crate::program::ClassId;
use crate::translation::Origin;
use itertools::Itertools;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

type Form = Option<(String, Level)>;

/// Subterms of the largest term that is written.
const LARGEST: u32 = 200;

struct Writer<'a> {
    version: &'a Version,
    scope: &'a Scope,
    /// The names of the bound variables, outermost first.
    bound: Vec<String>,
    is_in_old: bool,
}

impl Scope {
    pub fn text(&self, version: &Version, term: &Term) -> Option<String> {
        self.writer(version, term)?.at(&self.as_read_back(term), Level::Conditional)
    }

    fn writer<'a>(&'a self, version: &'a Version, term: &Term) -> Option<Writer<'a>> {
        (term.size() <= LARGEST).then(|| Writer { version, scope: self, bound: Vec::new(), is_in_old: false })
    }

    /// With names for its bound variables that hide nothing. To the solver the names matter, so a candidate is tried
    /// with those that it will be written with.
    pub fn as_read_back(&self, term: &Term) -> Term {
        if !term.contains(Contains::Binder) {
            return term.clone();
        }
        let fields = parts(term, |_| true).into_iter().filter_map(|part| match part.op() {
            Op::Field(info) => Some(info.name.clone()),
            _ => part.symbol().map(|symbol| symbol.name.clone()),
        });
        renamed(term, &mut self.variables.iter().map(|variable| variable.name.clone()).chain(fields).collect())
    }
}

fn renamed(term: &Term, taken: &mut Vec<Name>) -> Term {
    if !term.contains(Contains::Binder) {
        return term.clone();
    }
    let Some(binder) = term.op().binder(2) else {
        return Term::raw(term.op().clone(), &term.args().iter().map(|arg| renamed(arg, taken)).collect_vec());
    };
    let own = Some(&*binder.name).filter(|name| name.chars().all(char::is_alphabetic));
    let usual = own.into_iter().chain(["k", "l", "m", "p", "q", "r"]).map(Name::from);
    let mut names = usual.chain((1..).map(|number| format!("k{number}").into()));
    let binder = Binder { name: names.find(|name| !taken.contains(name)).unwrap_or_default(), sort: binder.sort };
    taken.push(binder.name.clone());
    let args = term.args().iter().map(|arg| renamed(arg, taken)).collect_vec();
    taken.pop();
    let op = match term.op() {
        Op::Forall(_) => Op::Forall(binder),
        Op::Exists(_) => Op::Exists(binder),
        Op::Fold(fold, _) => Op::Fold(*fold, binder),
        other => other.clone(),
    };
    Term::raw(op, &args)
}

fn is_char(term: &Term) -> bool {
    let domain = match (term.op(), term.args().last().map(Term::op)) {
        (Op::Select, Some(Op::Element(ElementKind::Integer { width, .. }))) => return *width == Range::CHAR,
        (Op::Select, Some(Op::Field(field))) => &field.domain,
        (Op::Variable(symbol) | Op::Apply(symbol), _) => &symbol.domain,
        _ => return false,
    };
    *domain == Domain::Range(Range::CHAR)
}

fn numeral(number: &BigInt) -> (String, Level) {
    for (class, range) in [("Integer", Range::INT), ("Long", Range::LONG)] {
        for (name, limit) in [("MIN_VALUE", range.least()), ("MAX_VALUE", range.greatest())] {
            match (number - limit).to_i8() {
                Some(0) => return (format!("{class}.{name}"), Level::Postfix),
                Some(gap @ 1..=2) => return (format!("{class}.{name} + {gap}"), Level::Sum),
                Some(gap @ -2..=-1) => return (format!("{class}.{name} - {}", -gap), Level::Sum),
                _ => {}
            }
        }
    }
    let suffix = if number.to_i32().is_some() { "" } else { "L" };
    (format!("{number}{suffix}"), if number.is_negative() { Level::Prefix } else { Level::Postfix })
}

impl Writer<'_> {
    fn at(&mut self, term: &Term, least: Level) -> Option<String> {
        let (text, level) = self.form(term)?;
        Some(if level < least { format!("({text})") } else { text })
    }

    fn list(&mut self, terms: &[Term], separator: &str, least: Level) -> Option<String> {
        Some(terms.iter().map(|term| self.at(term, least)).collect::<Option<Vec<_>>>()?.join(separator))
    }

    fn infix(&mut self, args: &[Term], operator: &str, [left, whole, right]: [Level; 3]) -> Form {
        Some((format!("{} {operator} {}", self.at(&args[0], left)?, self.at(&args[1], right)?), whole))
    }

    fn form(&mut self, term: &Term) -> Form {
        use Level::*;
        let args = term.args();
        let word = |text: String| Some((text, Postfix));
        if let Some(heap) = args.first().filter(|arg| arg.sort() == Sort::Heap && *term.op() != Op::Created) {
            let is_old = *heap != Term::heap();
            if is_old && *heap != self.scope.old(&Symbol::heap()) || self.is_in_old && !is_old {
                return None;
            }
            if is_old && !self.is_in_old {
                self.is_in_old = true;
                let inner = self.at(term, Conditional);
                self.is_in_old = false;
                return word(format!("\\old({})", inner?));
            }
        }
        if matches!(term.op(), Op::Length { .. })
            && !self.is_in_old
            && args[0].args().first().is_some_and(|heap| heap.sort() == Sort::Heap && *heap != Term::heap())
        {
            return word(format!("{}.length)", self.at(&args[0], Postfix)?.strip_suffix(')')?));
        }
        match term.op() {
            Op::True => word("true".into()),
            Op::False => word("false".into()),
            Op::Null => word("null".into()),
            Op::Integer(number) => (number.0.bits() <= 64).then(|| numeral(&number.0)),
            Op::Bound(index, _) => word(self.bound.iter().rev().nth(*index as usize)?.clone()),
            Op::Variable(variable) => word(self.variable(variable)?),
            Op::Apply(symbol) => word(self.application(symbol, args)?),
            Op::Label(_) | Op::Trigger | Op::Box => self.form(&args[0]),
            Op::Not => self.negation(&args[0]),
            Op::And => self.conjunction(args),
            Op::Or => Some((self.list(args, " || ", And)?, Or)),
            Op::Implies => self.infix(args, "==>", [Or, Implication, Implication]),
            Op::Equal if args[0].sort() == Sort::Bool => self.infix(args, "<==>", [Or, Equivalence, Or]),
            Op::Equal => self.relation(args, "=="),
            Op::Less => self.relation(args, "<"),
            Op::LessEqual => self.relation(args, "<="),
            Op::Greater => self.relation(args, ">"),
            Op::GreaterEqual => self.relation(args, ">="),
            Op::Ite => {
                let (condition, then) = (self.at(&args[0], Or)?, self.at(&args[1], Or)?);
                Some((format!("{condition} ? {then} : {}", self.at(&args[2], Conditional)?), Conditional))
            }
            Op::Forall(_) | Op::Exists(_) | Op::Fold(..) => {
                let outside = self.bound.len();
                let text =
                    if let Op::Fold(fold, _) = term.op() { self.fold(*fold, term) } else { self.quantified(term) };
                self.bound.truncate(outside);
                word(text?)
            }
            Op::Add => self.sum(args),
            Op::Subtract => self.infix(args, "-", [Sum, Sum, Product]),
            Op::Negate => Some((format!("-{}", self.at(&args[0], Postfix)?), Prefix)),
            Op::Multiply => self.infix(args, "*", [Product, Product, Prefix]),
            Op::Divide => self.infix(args, "/", [Product, Product, Prefix]),
            Op::Remainder => self.infix(args, "%", [Product, Product, Prefix]),
            Op::BitAnd => word(format!("({})", self.list(args, " & ", Prefix)?)),
            Op::FloorDivide => {
                let shift = args[1].as_integer()?.to_u32().filter(|divisor| divisor.is_power_of_two())?.ilog2();
                word(format!("({} >> {shift})", self.at(&args[0], Prefix)?))
            }
            Op::Wrap(range) => self.wrapped(*range, &args[0]),
            Op::Unbox(Sort::Int) => Some((format!("(int) {}", self.at(&args[0], Postfix)?), Prefix)),
            Op::InstanceOf(types) => Some((format!("{} instanceof {}", self.at(&args[0], Sum)?, types.name), Relation)),
            Op::Length { .. } | Op::SeqLength => word(format!("{}.length", self.at(&args[0], Postfix)?)),
            Op::SeqGet => word(format!("{}[{}]", self.at(&args[0], Postfix)?, self.at(&args[1], Conditional)?)),
            Op::SeqSub => word(format!("\\seq_sub({})", self.list(args, ", ", Conditional)?)),
            Op::SeqConcat => word(format!("\\seq_concat({})", self.list(args, ", ", Conditional)?)),
            Op::SeqReverse => word(format!("\\seq_reverse({})", self.list(args, ", ", Conditional)?)),
            Op::SeqOf if args.is_empty() => word("\\seq_empty".into()),
            Op::SeqOf => word(format!("\\seq({})", self.list(args, ", ", Conditional)?)),
            Op::Select => word(self.location(&args[1], &args[2])?),
            _ => None,
        }
    }

    /// Within `\old`, a parameter has its value on entry.
    fn variable(&self, variable: &Symbol) -> Option<String> {
        if let Some((_, now)) = self.scope.olds.iter().find(|(old, _)| old == variable) {
            return Some(if self.is_in_old { now.name.to_string() } else { format!("\\old({})", now.name) });
        }
        let is_hidden = self.is_in_old && self.scope.olds.iter().any(|(_, now)| now == variable);
        let name = if &*variable.name == "\\index" { "\\count" } else { &variable.name };
        (self.scope.variables.contains(variable) && !is_hidden).then(|| name.into())
    }

    /// A member's name, with its receiver or its class where that is needed.
    fn member(&mut self, receiver: Option<&Term>, class: &str, name: &str) -> Option<String> {
        let program = self.version.definitions.program();
        let owner = match receiver {
            Some(receiver) => self.at(receiver, Level::Postfix)?,
            None => class.into(),
        };
        let is_own = |id: &ClassId| *program[*id].key == *class;
        let is_implied =
            owner == "this" || receiver.is_none() && program[self.scope.class].supertypes.iter().any(is_own);
        let is_shadowed = self.scope.variables.iter().any(|variable| *variable.name == *name);
        Some(if is_implied && !is_shadowed { name.into() } else { format!("{owner}.{name}") })
    }

    fn location(&mut self, object: &Term, field: &Term) -> Option<String> {
        match field.op() {
            Op::Field(info) => self.member(Some(object).filter(|_| !info.is_static), &info.class, &info.name),
            _ if *object.op() == Op::Null => None,
            _ => Some(format!(
                "{}[{}]",
                self.at(object, Level::Postfix)?,
                self.at(field.args().first()?, Level::Conditional)?
            )),
        }
    }

    fn application(&mut self, symbol: &Symbol, args: &[Term]) -> Option<String> {
        let definitions = &self.version.definitions;
        let program = definitions.program();
        match (definitions.origin(symbol)?, symbol.role) {
            (Origin::Query(id), _) => {
                let method = &program[id];
                let (receiver, rest) = args[1..].split_at((!method.is_static).into());
                let name = self.member(receiver.first(), &program[method.class].key, &method.name)?;
                Some(format!("{name}({})", self.list(rest, ", ", Level::Conditional)?))
            }
            (Origin::StaticInvariant(class), _) => Some(format!("\\static_invariant_for({})", program[class].key)),
            (Origin::ModelField(field, _) | Origin::AnyModelField(field), _) => {
                self.member(args.get(1), &program[program[field].class].key, &symbol.name)
            }
            (Origin::EnumConstant(class, ordinal), _) => {
                Some(format!("{}.{}", program[class].key, program[class].enum_constants[ordinal as usize]))
            }
            (Origin::Chars, _) => Some(format!("\\chars({})", self.at(&args[0], Level::Conditional)?)),
            (_, Role::Invariant) => Some(format!("\\invariant_for({})", self.at(&args[1], Level::Conditional)?)),
            _ => None,
        }
    }

    fn negation(&mut self, inner: &Term) -> Form {
        match inner.op() {
            Op::Equal if inner.arg(0).sort() != Sort::Bool => self.relation(inner.args(), "!="),
            Op::Created if *inner.arg(0) != Term::heap() && *inner.arg(0) == self.scope.old(&Symbol::heap()) => {
                Some((format!("\\fresh({})", self.at(inner.arg(1), Level::Conditional)?), Level::Postfix))
            }
            _ => Some((format!("!{}", self.at(inner, Level::Postfix)?), Level::Prefix)),
        }
    }

    fn relation(&mut self, args: &[Term], operator: &str) -> Form {
        let mut side = |own: &Term, other: &Term| {
            let letter = own.as_integer().and_then(BigInt::to_u8).map(char::from).filter(|_| is_char(other));
            match letter.filter(|letter| letter.is_ascii_alphanumeric() || " ()[]{}.,:-_+".contains(*letter)) {
                Some(letter) => Some(format!("'{letter}'")),
                None => self.at(own, Level::Sum),
            }
        };
        Some((format!("{} {operator} {}", side(&args[0], &args[1])?, side(&args[1], &args[0])?), Level::Relation))
    }

    /// `0 <= i && i < n` becomes `0 <= i < n`.
    fn conjunction(&mut self, conjuncts: &[Term]) -> Form {
        let is_said = |conjunct: &&Term| *conjunct.op() != Op::Created || *conjunct.arg(0) != Term::heap();
        let (mut texts, mut last): (Vec<(String, Level)>, Option<&Term>) = (Vec::new(), None);
        for conjunct in conjuncts.iter().filter(is_said) {
            let ascent = ordering(conjunct).filter(|_| matches!(conjunct.op(), Op::Less | Op::LessEqual));
            match (ascent, texts.last_mut()) {
                (Some((small, large, gap)), Some((text, _))) if last == Some(small) && !is_char(small) => {
                    *text += &format!(" {} {}", if gap == 1 { "<" } else { "<=" }, self.at(large, Level::Sum)?);
                }
                _ => texts.push((self.at(conjunct, Level::Relation)?, Level::Relation)),
            }
            last = ascent.map(|(_, large, _)| large).filter(|large| large.as_integer().is_none());
        }
        if texts.len() <= 1 { texts.pop() } else { Some((texts.iter().map(|(text, _)| text).join(" && "), Level::And)) }
    }

    fn sum(&mut self, args: &[Term]) -> Form {
        let mut text = self.at(&args[0], Level::Sum)?;
        for arg in &args[1..] {
            text += &match (arg.op(), arg.as_integer()) {
                (Op::Negate, _) => format!(" - {}", self.at(arg.arg(0), Level::Product)?),
                (_, Some(number)) if number.is_negative() => {
                    format!(" - {}", self.at(&Term::integer(-number), Level::Product)?)
                }
                _ => format!(" + {}", self.at(arg, Level::Product)?),
            };
        }
        Some((text, Level::Sum))
    }

    fn wrapped(&mut self, range: Range, value: &Term) -> Form {
        let value = self.at(value, Level::Postfix)?;
        let types = [
            ("byte", Range::BYTE),
            ("short", Range::SHORT),
            ("char", Range::CHAR),
            ("int", Range::INT),
            ("long", Range::LONG),
        ];
        match types.iter().find(|(_, known)| *known == range) {
            Some((name, _)) => Some((format!("({name}) {value}"), Level::Prefix)),
            None => (range.bits < 32).then(|| (format!("({value} & {})", range.greatest()), Level::Postfix)),
        }
    }

    fn bind(&mut self, term: &Term) -> Option<String> {
        let binder = term.op().binder(2).filter(|binder| binder.sort == Sort::Int)?;
        self.bound.push(binder.name.to_string());
        Some(binder.name.to_string())
    }

    fn quantified(&mut self, term: &Term) -> Option<String> {
        let is_universal = matches!(term.op(), Op::Forall(_));
        let (mut body, mut names) = (term, Vec::new());
        while std::mem::discriminant(body.op()) == std::mem::discriminant(term.op()) {
            names.push(self.bind(body)?);
            body = body.arg(0);
        }
        let (range, body) = match (body.op(), body.args()) {
            (Op::Implies, [range, body]) if is_universal => (range.clone(), body.clone()),
            (Op::And, [range @ .., body]) if !is_universal => {
                let count = range.iter().take_while(|conjunct| ordering(conjunct).is_some()).count().max(1);
                (Term::and(range[..count].to_vec()), Term::and(range[count..].iter().chain([body]).cloned()))
            }
            _ => (Term::truth(), body.clone()),
        };
        let keyword = if is_universal { "forall" } else { "exists" };
        let range = if range.is_true() { String::new() } else { self.at(&range, Level::Conditional)? + "; " };
        Some(format!("(\\{keyword} int {}; {range}{})", names.join(", "), self.at(&body, Level::Conditional)?))
    }

    fn fold(&mut self, fold: Fold, term: &Term) -> Option<String> {
        let (from, to, mut body) = (self.at(term.arg(0), Level::Sum)?, term.arg(1), term.arg(2));
        let before = to.binary(Op::Add, &Term::integer(-1));
        let (relation, to) =
            if before.size() < to.size() && fold != Fold::Sequence { ("<=", &before) } else { ("<", to) };
        let (to, name) = (self.at(to, Level::Sum)?, self.bind(term)?);
        let keyword = match (fold, body.op(), body.args()) {
            (Fold::Sequence, ..) => {
                return Some(format!("(\\seq_def int {name}; {from}; {to}; {})", self.at(body, Level::Conditional)?));
            }
            (Fold::Sum, Op::Ite, [condition, one, zero]) if *one == Term::integer(1) && *zero == Term::integer(0) => {
                body = condition;
                "num_of"
            }
            (Fold::Sum, ..) => "sum",
            (Fold::Product, ..) => "product",
            (Fold::Max, ..) => "max",
            (Fold::Min, ..) => "min",
        };
        let guard = match term.args().get(3).filter(|guard| !guard.is_true()) {
            Some(guard) => format!(" && {}", self.at(guard, Level::And)?),
            None => String::new(),
        };
        let body = self.at(body, Level::Conditional)?;
        Some(format!("(\\{keyword} int {name}; {from} <= {name} {relation} {to}{guard}; {body})"))
    }
}
