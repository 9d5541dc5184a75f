//! Fields, pure methods, invariants and placeholders. Those of the sequent come before the program's others.

use super::mistake::Mistake;
use super::reader::{Heaps, Read, Reader, built, converted};
use super::syntax::{Expr, Kind};
use crate::logic::{Op, Role, Sort, Symbol, Term};
use crate::program::{ClassId, FieldId, FieldKind, MethodId, Purity, Type};

/// What stands before the dot.
enum Owner {
    Object(Term),
    Class(ClassId),
}

/// The symbol on the heaps that it takes, unless they are given, and then on the arguments.
fn applied(symbol: &Symbol, args: &[Term], heaps: &Heaps, column: usize) -> Read {
    let taken = symbol.parameters.iter().take(2).take_while(|sort| **sort == Sort::Heap).count();
    let missing = if args.first().is_some_and(|first| first.sort() == Sort::Heap) { 0 } else { taken };
    let args = [&heaps[..missing], args].concat();
    if args.len() != symbol.parameters.len() {
        let wanted = symbol.parameters.len() - missing;
        return Err(Mistake::new(column, format!("`{}` takes {wanted} arguments, counting its object", symbol.name)));
    }
    let args = args.into_iter().zip(&symbol.parameters).map(|(arg, sort)| converted(arg, *sort, column));
    built(Op::Apply(symbol.clone()), &args.collect::<Result<Vec<_>, _>>()?, &symbol.name, column)
}

impl Reader<'_> {
    /// The sequent's function of this spelling. Of several, the one that it applies to the object.
    fn spelt(&self, name: &str, object: Option<&Term>) -> Option<Symbol> {
        let uses = self.names.terms().filter(|term| object.is_none() || term.args().get(1) == object);
        uses.filter_map(Term::symbol).find(|symbol| symbol.is_defined() && self.names.symbol(symbol) == name).cloned()
    }

    /// The classes in which a member of the owner is looked for, best first.
    fn classes(&self, owner: &Owner, qualifier: Option<&str>) -> Vec<ClassId> {
        let program = self.subject.definitions.program();
        let (own, others) = match (qualifier, owner) {
            (Some(class), _) => (self.class_named(class), 0),
            (_, Owner::Class(class)) => (Some(*class), 0),
            (_, Owner::Object(object)) => match self.type_of(object) {
                Some(Type::Class(class)) => (Some(class), program.class_ids().count()),
                Some(_) => (None, 0),
                None => (None, program.class_ids().count()),
            },
        };
        // Terms have no casts, so the members of subclasses are in reach too.
        let below = (0..others as u32)
            .rev()
            .map(ClassId)
            .filter(|it| own.is_none_or(|own| program[*it].supertypes.contains(&own)));
        own.iter().flat_map(|class| program[*class].supertypes.iter().copied()).chain(below).collect()
    }

    fn field(&self, owner: &Owner, name: &str) -> Option<FieldId> {
        let program = self.subject.definitions.program();
        let (qualifier, name) = name.split_once("::").map_or((None, name), |(class, name)| (Some(class), name));
        let fields = self.classes(owner, qualifier).into_iter().flat_map(|class| program[class].fields.iter().copied());
        let fits =
            |id: &FieldId| *program[*id].name == *name && (program[*id].is_static || matches!(owner, Owner::Object(_)));
        let fields: Vec<FieldId> = fields.filter(fits).collect();
        let is_read = |id: &&FieldId| match owner {
            Owner::Object(object) if program[**id].kind != FieldKind::Model => {
                let location = [object.clone(), self.subject.definitions.field(**id)];
                self.names.terms().any(|term| term.args().windows(2).any(|pair| pair == location))
            }
            _ => false,
        };
        fields.iter().find(is_read).or(fields.first()).copied()
    }

    fn owner(&mut self, expr: &Expr, heap: &Term) -> Result<Owner, Mistake> {
        match (self.term(expr, heap), &expr.kind) {
            (Err(mistake), Kind::Name(name)) => self.class_named(name).map(Owner::Class).ok_or(mistake),
            (object, _) => object.map(Owner::Object),
        }
    }

    fn this(&self, heap: &Term) -> Option<Owner> {
        let class = || self.class_named(&self.subject.duty.class).map(Owner::Class);
        self.value("this", heap).filter(|this| this.sort() == Sort::Ref).map(Owner::Object).or_else(class)
    }

    /// The object that a field or a method belongs to, unless it is static.
    fn receiver(owner: &Owner, is_static: bool) -> Option<Term> {
        if let (Owner::Object(object), false) = (owner, is_static) { Some(object.clone()) } else { None }
    }

    fn read_field(&self, owner: &Owner, name: &str, heaps: &Heaps, column: usize) -> Option<Read> {
        let (definitions, id) = (self.subject.definitions, self.field(owner, name)?);
        let field = &definitions.program()[id];
        let object = Self::receiver(owner, field.is_static);
        Some(match field.constant.as_ref().and_then(|constant| definitions.literal(constant)) {
            Some(constant) => Ok(constant),
            None if field.kind == FieldKind::Model => {
                applied(&definitions.model_field(id), object.as_slice(), heaps, column)
            }
            None => Ok(heaps[0].select(&object.unwrap_or_else(Term::null), &definitions.field(id))),
        })
    }

    fn query(&self, owner: &Owner, name: &str, args: &[Term], heaps: &Heaps, column: usize) -> Option<Read> {
        let program = self.subject.definitions.program();
        let methods = self.classes(owner, None).into_iter().flat_map(|class| program[class].methods.iter().copied());
        let is_query = |id: &MethodId| {
            let method = &program[*id];
            let has_value = method.purity != Purity::Impure && !method.is_constructor && method.result != Type::Void;
            has_value && *method.name == *name && method.arity == args.len()
        };
        let calls = methods.filter(is_query).filter_map(|id| {
            let inputs = [Self::receiver(owner, program[id].is_static).as_slice(), args].concat();
            Some(applied(&self.subject.definitions.query(id)?, &inputs, heaps, column))
        });
        calls.min_by_key(Result::is_err)
    }

    /// `owner.name`, or with `args` a call.
    pub(super) fn member(
        &mut self,
        owner: &Expr,
        name: &str,
        args: Option<&[Expr]>,
        heaps: &Heaps,
        column: usize,
    ) -> Read {
        let definitions = self.subject.definitions;
        let owner = match self.owner(owner, &heaps[0])? {
            Owner::Object(value) if name == "length" && value.sort() == Sort::Seq => {
                return Ok(value.unary(Op::SeqLength));
            }
            Owner::Object(value) => Owner::Object(converted(value, Sort::Ref, owner.column)?),
            class => class,
        };
        let values = self.terms(args.unwrap_or_default(), &heaps[0])?;
        let (symbol, inputs) = match &owner {
            Owner::Object(object) => {
                // Only the printer spells a name with a class or a prime, and then it is one function's alone.
                let unique = || self.spelt(name, None).filter(|_| name.contains([':', '\'']));
                (self.spelt(name, Some(object)).or_else(unique), [std::slice::from_ref(object), &values].concat())
            }
            Owner::Class(class) => {
                (self.spelt(&format!("{}.{name}", definitions.program()[*class].key), None), values.clone())
            }
        };
        let known = symbol.filter(|symbol| (symbol.role == Role::Query) == args.is_some());
        let known = known.and_then(|symbol| applied(&symbol, &inputs, heaps, column).ok());
        let found = known.map(Ok).or_else(|| match (&owner, args) {
            (_, Some(_)) => self.query(&owner, name, &values, heaps, column),
            (Owner::Object(array), _) if name == "length" && !matches!(self.type_of(array), Some(Type::Class(_))) => {
                Some(Ok(definitions.length(array)))
            }
            (Owner::Class(class), _) if definitions.enum_constant(*class, name).is_some() => {
                definitions.enum_constant(*class, name).map(Ok)
            }
            _ => self.read_field(&owner, name, heaps, column),
        });
        let what = if args.is_some() { "pure method" } else { "field" };
        found.unwrap_or_else(|| Err(Mistake::new(column, format!("there is no {what} `{name}` here"))))
    }

    /// A field of `this`, a static invariant, or in raw notation a field itself.
    pub(super) fn own_member(&self, name: &str, heaps: &Heaps, column: usize) -> Option<Read> {
        let definitions = self.subject.definitions;
        if let Some(class) = name.strip_prefix("\\static_invariant_for(") {
            return Some(Ok(definitions.static_invariant(self.class_named(class.trim_end_matches(')'))?, &heaps[0])));
        }
        if name.contains("::") {
            let id = self.field(&Owner::Object(Term::null()), name)?;
            return (definitions.program()[id].kind != FieldKind::Model).then(|| Ok(definitions.field(id)));
        }
        self.read_field(&self.this(&heaps[0])?, name, heaps, column)
    }

    /// `name(args)`, if that is an invariant, a placeholder or a pure method.
    pub(super) fn function(&self, name: &str, args: &[Term], heaps: &Heaps, column: usize) -> Option<Read> {
        let (definitions, program) = (self.subject.definitions, self.subject.definitions.program());
        let is_raw = args.first().is_some_and(|first| first.sort() == Sort::Heap);
        if let ("\\invariant_for", Some(object)) = (name, args.last().filter(|object| object.sort() == Sort::Ref)) {
            let declared = || match self.type_of(object)? {
                Type::Class(class) => definitions.invariant(class),
                _ => None,
            };
            return Some(match self.spelt(name, Some(object)).or_else(declared).or_else(|| self.spelt(name, None)) {
                Some(symbol) => applied(&symbol, args, heaps, column),
                None => Err(Mistake::new(column, "it is not known what class this object has")),
            });
        }
        let own = self.spelt(name, args.get(1).filter(|_| is_raw)).or_else(|| self.spelt(name, None));
        let placeholder = || {
            let ids = program.placeholders().filter(|(_, own)| *own.name == *name).map(|(id, _)| id);
            definitions.placeholder(ids.min_by_key(|id| program[program[*id].class].name != self.subject.duty.class)?)
        };
        match own.filter(|symbol| is_raw || symbol.role != Role::Query).or_else(placeholder) {
            Some(symbol) => Some(applied(&symbol, args, heaps, column)),
            None => self.query(&self.this(&heaps[0])?, name, args, heaps, column),
        }
    }

    /// `o.f`, `f` or `a[i]`, as the set of that one location.
    pub(super) fn location(&mut self, expr: &Expr, heap: &Term) -> Read {
        let (owner, name) = match (&expr.kind, &expr.parts[..]) {
            (Kind::Index, [array, index]) => {
                let (array, index) = (self.sorted(array, heap, Sort::Ref)?, self.sorted(index, heap, Sort::Int)?);
                let field = index.unary(Op::Element(self.element_kind(&array, expr.column)?));
                return Ok(array.binary(Op::Singleton, &field));
            }
            (Kind::Member(name), [owner]) => (Some(self.owner(owner, heap)?), name.as_str()),
            (Kind::Name(name), _) => (self.this(heap), name.as_str()),
            _ => (None, ""),
        };
        let definitions = self.subject.definitions;
        let field = owner.as_ref().and_then(|owner| Some((owner, self.field(owner, name)?)));
        let Some((owner, id)) = field.filter(|(_, id)| definitions.program()[*id].kind != FieldKind::Model) else {
            return Err(Mistake::new(expr.column, "expected a location, such as `o.f`, `a[i]` or `a[*]`"));
        };
        let object = Self::receiver(owner, definitions.program()[id].is_static).unwrap_or_else(Term::null);
        built(Op::Singleton, &[object, definitions.field(id)], name, expr.column)
    }
}
