//! The meaning of operators, quantifiers and JML's keywords.

use super::mistake::Mistake;
use super::reader::{Heaps, Read, Reader, built, converted};
use super::syntax::{Expr, Kind};
use crate::logic::print::FUNCTIONS;
use crate::logic::{Binder, Fold, Op, Range, Role, Shared, Sort, Symbol, SymbolInfo, Term};
use crate::program::Type;
use crate::translation::{fold, folds};

/// Two terms of one sort, if one can be converted to the other's.
fn alike(left: &Term, right: &Term, column: usize) -> Result<[Term; 2], Mistake> {
    let sort = if right.sort() == Sort::Any { Sort::Any } else { left.sort() };
    Ok([converted(left.clone(), sort, column)?, converted(right.clone(), sort, column)?])
}

fn infix(sign: &str, left: &Term, right: &Term, columns: [usize; 2]) -> Read {
    let (op, sort) = match sign {
        "==" | "!=" => {
            let equation = Term::new(Op::Equal, &alike(left, right, columns[1])?);
            return Ok(if sign == "==" { equation } else { equation.not() });
        }
        "<==>" => (Op::Equal, Sort::Bool),
        "==>" => (Op::Implies, Sort::Bool),
        "||" => (Op::Or, Sort::Bool),
        "&&" => (Op::And, Sort::Bool),
        "&" if left.sort() == Sort::Bool => (Op::And, Sort::Bool),
        "&" => (Op::BitAnd, Sort::Int),
        "<" => (Op::Less, Sort::Int),
        "<=" => (Op::LessEqual, Sort::Int),
        ">" => (Op::Greater, Sort::Int),
        ">=" => (Op::GreaterEqual, Sort::Int),
        "+" => (Op::Add, Sort::Int),
        "-" => (Op::Subtract, Sort::Int),
        "*" => (Op::Multiply, Sort::Int),
        "/" => (Op::Divide, Sort::Int),
        "%" => (Op::Remainder, Sort::Int),
        "∪" => (Op::Union, Sort::LocSet),
        "∩" => (Op::Intersection, Sort::LocSet),
        "∖" => (Op::Difference, Sort::LocSet),
        _ => return Err(Mistake::new(columns[0], format!("`{sign}` cannot be chained with another relation"))),
    };
    Ok(converted(left.clone(), sort, columns[0])?.binary(op, &converted(right.clone(), sort, columns[1])?))
}

impl Reader<'_> {
    pub(super) fn term(&mut self, expr: &Expr, heap: &Term) -> Read {
        let entry = self.names.entry_heap().clone();
        self.form(expr, &[heap.clone(), entry.clone(), entry])
    }

    pub(super) fn sorted(&mut self, expr: &Expr, heap: &Term, sort: Sort) -> Read {
        converted(self.term(expr, heap)?, sort, expr.column)
    }

    pub(super) fn terms(&mut self, exprs: &[Expr], heap: &Term) -> Result<Vec<Term>, Mistake> {
        let mut terms: Vec<Term> = Vec::new();
        for expr in exprs {
            // In raw notation, the array before `arr(i)` tells the kind of element.
            terms.push(match (&expr.kind, &expr.parts[..], terms.last()) {
                (Kind::Call(name), [index], Some(array)) if name == "arr" => {
                    self.sorted(index, heap, Sort::Int)?.unary(Op::Element(self.element_kind(array, expr.column)?))
                }
                _ => self.term(expr, heap)?,
            });
        }
        Ok(terms)
    }

    fn form(&mut self, expr: &Expr, heaps: &Heaps) -> Read {
        let (heap, parts, column) = (&heaps[0], &expr.parts[..], expr.column);
        match &expr.kind {
            Kind::Number(number) => Ok(Term::integer(number.clone())),
            Kind::Name(name) => self.named(name, heaps, column),
            Kind::Call(name) => self.call(name, parts, heaps, column),
            Kind::Member(name) => self.member(&parts[0], name, None, heaps, column),
            Kind::MemberCall(name) => self.member(&parts[0], name, Some(&parts[1..]), heaps, column),
            Kind::Index => match (self.term(&parts[0], heap)?, self.sorted(&parts[1], heap, Sort::Int)?) {
                (sequence, index) if sequence.sort() == Sort::Seq => Ok(sequence.binary(Op::SeqGet, &index)),
                (array, index) => {
                    let array = converted(array, Sort::Ref, column)?;
                    Ok(heap.select(&array, &index.unary(Op::Element(self.element_kind(&array, column)?))))
                }
            },
            Kind::Range | Kind::AllElements | Kind::AllFields => self.locations(expr, heap),
            Kind::Set => {
                Ok(Term::union(parts.iter().map(|part| self.locations(part, heap)).collect::<Result<Vec<_>, _>>()?))
            }
            Kind::Pair => Err(Mistake::new(column, "a pair of an object and a field may only stand before `∈`")),
            Kind::Prefix("!") => Ok(self.sorted(&parts[0], heap, Sort::Bool)?.not()),
            Kind::Prefix(_) => Ok(self.sorted(&parts[0], heap, Sort::Int)?.unary(Op::Negate)),
            Kind::Cast(name) => self.cast(name, &parts[0], heap, column),
            Kind::InstanceOf(names) => {
                let (object, first) = (self.sorted(&parts[0], heap, Sort::Ref)?, self.tests.len());
                for name in names {
                    let ty = self.type_named(name).filter(|ty| matches!(ty, Type::Class(_) | Type::Array(_)));
                    let ty = ty.ok_or_else(|| Mistake::new(column, format!("there is no class `{name}`")))?;
                    self.tests.push(self.subject.definitions.instance_of(&object, &ty));
                }
                Ok(Term::or(self.tests[first..].iter().cloned()))
            }
            Kind::Chain(signs) => self.chain(signs, parts, heap),
            Kind::Conditional => {
                let condition = self.sorted(&parts[0], heap, Sort::Bool)?;
                let [then, otherwise] =
                    alike(&self.term(&parts[1], heap)?, &self.term(&parts[2], heap)?, parts[2].column)?;
                Ok(Term::ite(&condition, &then, &otherwise))
            }
            Kind::Here => Ok(heap.clone()),
            Kind::InHeaps => {
                let mut inner = heaps.clone();
                for (position, part) in parts[1..].iter().enumerate() {
                    let given = self.sorted(part, heap, Sort::Heap)?;
                    inner[position..if position == 1 { 3 } else { position + 1 }].fill(given);
                }
                self.form(&parts[0], &inner)
            }
            Kind::Binding(keyword, variables) => {
                let outer = self.bound.len();
                let bound = self.binding(keyword, variables, parts, heap, column);
                self.bound.truncate(outer);
                bound
            }
        }
    }

    fn cast(&mut self, name: &str, operand: &Expr, heap: &Term, column: usize) -> Read {
        let (sort, _) = self.declared(name, column)?;
        let value = self.term(operand, heap)?;
        let ranges = [
            ("byte", Range::BYTE),
            ("short", Range::SHORT),
            ("char", Range::CHAR),
            ("int", Range::INT),
            ("long", Range::LONG),
        ];
        match ranges.into_iter().find(|(own, _)| *own == name) {
            Some((_, range)) if value.sort() == Sort::Int => Ok(value.unary(Op::Wrap(range))),
            _ => converted(value, sort, operand.column),
        }
    }

    fn chain(&mut self, signs: &[&'static str], parts: &[Expr], heap: &Term) -> Read {
        if let (["∈"], [location, set]) = (signs, parts) {
            let single = self.locations(location, heap)?;
            let (Op::Singleton, [object, field]) = (single.op(), single.args()) else {
                return Err(Mistake::new(location.column, "only a single location may stand before `∈`"));
            };
            return Ok(self.sorted(set, heap, Sort::LocSet)?.has_location(object, field));
        }
        let terms = self.terms(parts, heap)?;
        let join = |at: usize, left: &Term, right: &Term| {
            infix(signs[at], left, right, [parts[at].column, parts[at + 1].column])
        };
        let mut links = 0..signs.len();
        let value = match signs[0] {
            "==>" => links.try_rfold(terms[signs.len()].clone(), |right, at| join(at, &terms[at], &right))?,
            "==" | "!=" | "<" | "<=" | ">" | ">=" | "∈" => {
                Term::and(links.map(|at| join(at, &terms[at], &terms[at + 1])).collect::<Result<Vec<_>, _>>()?)
            }
            _ => links.try_fold(terms[0].clone(), |left, at| join(at, &left, &terms[at + 1]))?,
        };
        // A sum is printed the same however it is nested, so take the sequent's own if it has one.
        let is_sum =
            signs.iter().all(|sign| matches!(*sign, "+" | "-")) && terms.iter().all(|term| term.sort() == Sort::Int);
        if is_sum && !self.names.has(&value) {
            let signed =
                |(sign, term): (&&str, &Term)| if *sign == "-" { term.unary(Op::Negate) } else { term.clone() };
            let flat = Term::new(Op::Add, &["+"].iter().chain(signs).zip(&terms).map(signed).collect::<Vec<_>>());
            return Ok(if self.names.has(&flat) { flat } else { value });
        }
        Ok(value)
    }

    /// A store-ref, as the set of its locations.
    fn locations(&mut self, expr: &Expr, heap: &Term) -> Read {
        let (parts, column) = (&expr.parts[..], expr.column);
        let op = match &expr.kind {
            Kind::Pair => Op::Singleton,
            Kind::AllFields => Op::AllFields,
            Kind::AllElements | Kind::Range => {
                let array = self.sorted(&parts[0], heap, Sort::Ref)?;
                let kind = self.element_kind(&array, column)?;
                let op = if parts.len() == 1 { Op::AllElements(kind) } else { Op::ElementRange(kind) };
                return built(op, &[vec![array], self.terms(&parts[1..], heap)?].concat(), "[..]", column);
            }
            _ => return self.location(expr, heap),
        };
        built(op, &self.terms(parts, heap)?, "a location", column)
    }

    fn call(&mut self, name: &str, parts: &[Expr], heaps: &Heaps, column: usize) -> Read {
        let [heap, old, existing] = heaps;
        let mut set = |position: usize| self.sorted(&parts[position], heap, Sort::LocSet);
        match (name, parts) {
            ("\\only_changed", [_]) => return Ok(Term::frame(&set(0)?, existing, old, heap)),
            ("\\subset" | "\\disjoint", [_, _]) => {
                let (left, right) = (set(0)?, set(1)?);
                return Ok(Term::for_all_locations(|o, f| match (left.has_location(o, f), right.has_location(o, f)) {
                    (left, right) if name == "\\subset" => left.implies(&right),
                    (left, right) => Term::and([left, right]).not(),
                }));
            }
            ("\\old", [inner]) => return self.term(inner, &self.names.entry_heap().clone()),
            ("\\created", [object]) => return Ok(heap.created(&self.sorted(object, heap, Sort::Ref)?)),
            ("\\fresh", [object]) => {
                let object = self.sorted(object, heap, Sort::Ref)?;
                return Ok(Term::and([old.created(&object).not(), heap.created(&object)]));
            }
            ("\\locset", _) => {
                return parts.iter().try_fold(Term::no_locations(), |all, part| {
                    Ok(all.binary(Op::Union, &self.locations(part, heap)?))
                });
            }
            _ => {}
        }
        let mut args = self.terms(parts, heap)?;
        if let Some(applied) = self.function(name, &args, heaps, column) {
            return applied;
        }
        let op = match (name, args.first()) {
            ("\\set_union", _) => Op::Union,
            ("\\intersect", _) => Op::Intersection,
            ("\\set_minus", _) => Op::Difference,
            ("arr", _) => Op::Element(self.element_kind(&Term::null(), column)?),
            ("allElements", Some(array)) => Op::AllElements(self.element_kind(array, column)?),
            ("arrayRange", Some(array)) => Op::ElementRange(self.element_kind(array, column)?),
            _ => {
                let known = FUNCTIONS.into_iter().find(|(own, _)| *own == name);
                known
                    .ok_or_else(|| Mistake::new(column, format!("there is no function `{name}` with these arguments")))?
                    .1
            }
        };
        if op == Op::SeqOf {
            args = args.into_iter().map(|arg| converted(arg, Sort::Any, column)).collect::<Result<_, _>>()?;
        }
        built(op, &args, name, column)
    }

    fn binding(
        &mut self,
        keyword: &str,
        variables: &[(String, String)],
        parts: &[Expr],
        heap: &Term,
        column: usize,
    ) -> Read {
        let is_sequence = keyword == "\\seq_def";
        let (body, before) = (&parts[parts.len() - 1], &parts[..parts.len() - 1]);
        let ends = before.iter().filter(|_| is_sequence).map(|end| self.sorted(end, heap, Sort::Int));
        let ends = ends.collect::<Result<Vec<_>, _>>()?;
        let (outer, mut guards) = (self.bound.len(), Vec::new());
        for (type_name, name) in variables {
            let (sort, ty) = self.declared(type_name, column)?;
            let mut info = SymbolInfo::function(name, "typed", Role::Temporary, Vec::new(), sort);
            info.index = self.bound.len() as u32;
            // As in JML, a variable of a class ranges over its objects that exist. `Object` is the logic's own sort.
            let class = ty.filter(|_| sort == Sort::Ref && type_name != "Object");
            info.domain = class.as_ref().map_or(info.domain, |ty| self.subject.definitions.domain(ty));
            let variable: Symbol = Shared::new(info);
            let value = Term::variable(&variable);
            guards.extend(
                class.iter().flat_map(|ty| [self.subject.definitions.instance_of(&value, ty), heap.created(&value)]),
            );
            self.bound.push(variable);
        }
        for range in before.iter().filter(|_| !is_sequence) {
            guards.push(self.sorted(range, heap, Sort::Bool)?);
        }
        let sort = match keyword {
            "\\forall" | "\\exists" | "\\num_of" => Sort::Bool,
            "\\infinite_union" => Sort::LocSet,
            "\\seq_def" => Sort::Any,
            _ => Sort::Int,
        };
        let (guard, body) = (Term::and(guards), self.sorted(body, heap, sort)?);
        let variables: Vec<&Symbol> = self.bound[outer..].iter().collect();
        let bind =
            |op: fn(Binder) -> Op, body: Term| Some(variables.iter().rfold(body, |body, it| body.quantified(op, it)));
        let bounded = |kind: Fold, body: Term| folds(kind, &variables, guard.conjuncts(), body);
        let bound = match (keyword, &variables[..], &ends[..]) {
            ("\\forall", ..) => bind(Op::Forall, guard.implies(&body)),
            ("\\exists", ..) => bind(Op::Exists, Term::and([guard.clone(), body])),
            ("\\infinite_union", ..) => bind(Op::BigUnion, Term::ite(&guard, &body, &Term::no_locations())),
            ("\\sum", ..) => bounded(Fold::Sum, body),
            ("\\product", ..) => bounded(Fold::Product, body),
            ("\\num_of", ..) => bounded(Fold::Sum, Term::ite(&body, &Term::integer(1), &Term::integer(0))),
            ("\\max", [_], _) => bounded(Fold::Max, body),
            ("\\min", [_], _) => bounded(Fold::Min, body),
            (_, [index], [from, to]) if index.sort == Sort::Int => {
                Some(fold(Fold::Sequence, index, from.clone(), to.clone(), &[body]))
            }
            _ => None,
        };
        bound.ok_or_else(|| {
            Mistake::new(column, format!("`{keyword}` needs an integer variable with a lower and an upper bound"))
        })
    }
}
