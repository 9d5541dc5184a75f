//! What boxes hold, and which objects a collection takes for equal: functions that do not depend on the heap, known
//! through axioms.

use super::body::Lowering;
use super::definitions::for_all;
use super::floats::format_of;
use super::{Origin, Translated, Translator, unsupported};
use crate::ieee::{Format, Operation};
use crate::logic::{Domain, Fault, Op, Range, Role, Shared, Sort, StatementKind, Symbol, SymbolInfo, Term};
use crate::program::{ClassId, Expr, IntKind, Intrinsic, MethodId, Traits, Type};
use crate::syntax::Span;
use itertools::Itertools;

/// A function behind an [`Intrinsic`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LibraryFunction {
    /// The integer in a box: 0 or 1 for a `Boolean`, and a code for a `Float` or a `Double`. For a string, its rank.
    Content,
    /// The fixed box of this class for a content.
    Boxed(ClassId),
    Key,
    /// `(sequence, key)`
    Position,
    IsPlain,
}

fn variables<const N: usize>(declared: [(&str, Sort); N]) -> ([Symbol; N], [Term; N]) {
    let symbols = declared.map(|(name, sort)| Symbol::stand_in(name, sort));
    let terms = symbols.each_ref().map(Term::variable);
    (symbols, terms)
}

/// A function of which only other functions' axioms speak.
fn unknown(name: &str, args: &[Term]) -> Term {
    let sorts = args.iter().map(Term::sort).collect();
    Term::apply(&Shared::new(SymbolInfo::function(name, "", Role::Auxiliary, sorts, Sort::Ref)), args)
}

impl Translator {
    fn library_function(&self, function: LibraryFunction, args: &[Term]) -> Term {
        let (name, sort) = match function {
            LibraryFunction::Content => ("unboxed".into(), Sort::Int),
            LibraryFunction::Boxed(class) => (format!("boxed{}", self.program[class].name), Sort::Ref),
            LibraryFunction::Key => ("keyOf".into(), Sort::Ref),
            LibraryFunction::Position => ("positionIn".into(), Sort::Int),
            LibraryFunction::IsPlain => ("hasPlainEquals".into(), Sort::Bool),
        };
        let info = SymbolInfo::function(&name, "", Role::Auxiliary, args.iter().map(Term::sort).collect(), sort);
        Term::apply(&self.defined(info, Origin::Library(function)), args)
    }

    fn content(&self, object: &Term) -> Term {
        self.library_function(LibraryFunction::Content, std::slice::from_ref(object))
    }

    fn key(&self, object: &Term) -> Term {
        self.library_function(LibraryFunction::Key, std::slice::from_ref(object))
    }

    fn position(&self, sequence: &Term, key: &Term) -> Term {
        self.library_function(LibraryFunction::Position, &[sequence.clone(), key.clone()])
    }

    /// What a box of this class may hold. `None` for any other class.
    pub(super) fn contents(&self, class: ClassId) -> Option<Domain> {
        let ty = match self.program.jdk_name(class)? {
            "Boolean" => return Some(Domain::Range(Range { bits: 1, signed: false })),
            "Byte" => Type::Integer(IntKind::Byte),
            "Short" => Type::Integer(IntKind::Short),
            "Character" => Type::Integer(IntKind::Char),
            "Integer" => Type::Integer(IntKind::Int),
            "Long" => Type::Integer(IntKind::Long),
            "Float" => Type::Float(Format::Single),
            "Double" => Type::Float(Format::Double),
            _ => return None,
        };
        Some(self.domain(&ty))
    }

    fn boxes(&self) -> Vec<ClassId> {
        self.classes().filter(|class| self.contents(*class).is_some()).collect()
    }

    /// The classes whose objects may run the program's own code for one of these methods of `Object`, and with
    /// `with_containers` also the collections and maps, which call the method on their elements.
    fn overriders(&self, names: &[&str], with_containers: bool) -> Vec<ClassId> {
        let methods =
            self.program[ClassId::OBJECT].methods.iter().filter(|id| names.contains(&&*self.program[**id].name));
        let counts = |target: MethodId, class: ClassId| {
            // An exception's `toString` calls its `getMessage`.
            let is_described = self.is_built_in(target, "Throwable", "toString") && !self.program.is_library(class);
            self.is_users(target) || is_described || (with_containers && self.program.is_container(class))
        };
        let targets = methods.flat_map(|id| self.targets(ClassId::OBJECT, *id).to_vec());
        let pairs = targets.flat_map(|(target, classes)| classes.into_iter().map(move |class| (target, class)));
        pairs.filter(|(target, class)| counts(*target, *class)).map(|(_, class)| class).unique().collect()
    }

    fn runs_no_code(&self, sequence: &Term, names: &[&str]) -> Term {
        // Two collections can be equal without being one object, and one that contains itself has no hash code.
        let Traits { seeks_containers, may_have_cycles, .. } = self.program.traits;
        if self.overriders(names, may_have_cycles || (names.contains(&"equals") && seeks_containers)).is_empty() {
            return Term::truth();
        }
        Term::bind(Op::Forall, "i", Sort::Int, |index| {
            let element = sequence.binary(Op::SeqGet, index).unary(Op::Unbox(Sort::Ref));
            let is_inside = index.between(&Term::integer(0), &sequence.unary(Op::SeqLength));
            is_inside.implies(&self.has_class(&element, &self.overriders(names, true)).not())
        })
    }

    /// `exprs` are the arguments whose values are `args`.
    pub(super) fn intrinsic(&self, intrinsic: Intrinsic, args: &[Term], exprs: &[Expr]) -> Term {
        let (value, ty) = (&args[0], &exprs[0].ty);
        let rounded = |operation| value.unary(Op::Float(format_of(ty).unwrap_or(Format::Double), operation));
        match intrinsic {
            Intrinsic::Specification | Intrinsic::Element | Intrinsic::Kept | Intrinsic::Sorted | Intrinsic::Typed => {
                value.clone()
            }
            Intrinsic::Plain if self.program.traits.may_pollute => value.clone(),
            Intrinsic::Plain => Term::ite(&self.library_function(LibraryFunction::IsPlain, args), value, &Term::null()),
            Intrinsic::IsFixed => {
                let Traits { keeps_fixed_lists, changes_shared_lists, .. } = self.program.traits;
                let is_fixed = |class: &ClassId| self.program.jdk_name(*class) == Some("FixedList");
                let classes = self.classes().filter(|_| keeps_fixed_lists && !changes_shared_lists).filter(is_fixed);
                self.has_class(value, &classes.collect_vec())
            }
            Intrinsic::MayShrink => Term::boolean(self.program.traits.removes_keys),
            Intrinsic::Code => value.as_code().map_or(value.clone(), Term::integer),
            Intrinsic::SquareRoot => rounded(Operation::SquareRoot),
            Intrinsic::Floor => rounded(Operation::Floor),
            Intrinsic::Unboxed => match ty {
                Type::Class(class) if self.program.jdk_name(*class) == Some("Boolean") => {
                    self.content(value).equals(&Term::integer(1))
                }
                _ => self.content(value),
            },
            Intrinsic::Boxed(class) => {
                let bit = || Term::ite(value, &Term::integer(1), &Term::integer(0));
                let content = if value.sort() == Sort::Bool { bit() } else { value.clone() };
                self.library_function(LibraryFunction::Boxed(class), &[content])
            }
            Intrinsic::Key => self.key(value),
            Intrinsic::Position => self.position(value, &self.key(&args[1])),
            Intrinsic::IsPlain => self.library_function(LibraryFunction::IsPlain, args),
            // A `toString` that is not overridden calls `hashCode`.
            Intrinsic::PrintsPlainly => self.runs_no_code(value, &["toString", "hashCode"]),
            Intrinsic::ComparesPlainly => self.runs_no_code(value, &["equals", "hashCode"]),
        }
    }

    /// The object's class on the JVM. That is unknown where a class of the library stands for several of the JDK's.
    pub(super) fn class_on_jvm(&self, object: &Term) -> Term {
        let stands_for_several = |class: &ClassId| {
            matches!(self.program.jdk_name(*class), Some("CollectionIterator" | "FixedList" | "MapEntry"))
        };
        let info = SymbolInfo::function("classInJdk", "", Role::Auxiliary, vec![Sort::Ref], Sort::Tag);
        let is_unknown = self.has_class(object, &self.classes().filter(stands_for_several).collect_vec());
        Term::ite(
            &is_unknown,
            &Term::apply(&Shared::new(info), std::slice::from_ref(object)),
            &object.unary(Op::TypeOf),
        )
    }

    pub(super) fn trusts_bridge(&self, id: MethodId) -> bool {
        !self.is_users(id) && !self.program.traits.may_pollute
    }

    /// Whether collections can tell what equals an object of this class.
    pub(super) fn has_plain_equality(&self, class: ClassId) -> bool {
        !self.overriders(&["equals", "hashCode"], true).contains(&class)
    }

    pub(super) fn library_axiom(&self, function: LibraryFunction) -> Term {
        let (object, [o]) = variables([("o", Sort::Ref)]);
        let of_object = |pattern: Term, claim: Term| for_all(&object, &[pattern], &claim);
        let is_plain =
            || Term::or([o.is_null(), self.has_class(&o, &self.overriders(&["equals", "hashCode"], true)).not()]);
        match function {
            LibraryFunction::Content => {
                let fits = |class: ClassId| {
                    let is_valid = self.content(&o).valid(&self.contents(class).unwrap_or(Domain::All), &Term::heap());
                    self.has_class(&o, &[class]).implies(&is_valid)
                };
                of_object(self.content(&o), Term::and(self.boxes().into_iter().map(fits)))
            }
            LibraryFunction::Boxed(class) => self.boxed_axiom(class),
            LibraryFunction::Key => of_object(self.key(&o), self.key_axiom(&o)),
            LibraryFunction::Position => self.position_axiom(),
            LibraryFunction::IsPlain => {
                let stated = self.library_function(function, std::slice::from_ref(&o));
                of_object(stated.clone(), stated.equals(&is_plain()))
            }
        }
    }

    /// The fixed box has its class and its content. Like a string literal, it exists from the start.
    fn boxed_axiom(&self, class: ClassId) -> Term {
        let ([number], [n]) = variables([("n", Sort::Int)]);
        let boxed = self.library_function(LibraryFunction::Boxed(class), std::slice::from_ref(&n));
        let fits = n.valid(&self.contents(class).unwrap_or(Domain::All), &Term::heap());
        let is_box = Term::and([boxed.not_null(), self.has_class(&boxed, &[class]), self.content(&boxed).equals(&n)]);
        let well_formed = Term::heap().unary(Op::WellFormed);
        let exists = Term::and([fits.clone(), well_formed.clone()]).implies(&Term::heap().created(&boxed));
        Term::and([
            for_all(std::slice::from_ref(&number), std::slice::from_ref(&boxed), &fits.implies(&is_box)),
            for_all(&[Symbol::heap(), number], &[well_formed, boxed], &exists),
        ])
    }

    /// Boxes and strings have one key just if they have one class and one content. Any other object is its own. A
    /// lookup calls `equals` on the object sought, so that alone must be plain.
    fn key_axiom(&self, object: &Term) -> Term {
        let (key, class) = (self.key(object), object.unary(Op::TypeOf));
        let is_among = |classes: &[ClassId]| Term::and([object.not_null(), self.has_class(object, classes)]);
        let (is_box, is_string) = (is_among(&self.boxes()), is_among(&[self.program.library_class("String")]));
        let alike = |fixed: Term, same: Term| {
            Term::and([key.equals(&fixed), same, key.not_null(), key.unary(Op::TypeOf).equals(&class)])
        };
        let (content, chars) = (self.content(object), self.chars(object));
        let of_box = alike(unknown("boxFor", &[class.clone(), content.clone()]), self.content(&key).equals(&content));
        let of_string = alike(unknown("stringFor", std::slice::from_ref(&chars)), self.chars(&key).equals(&chars));
        Term::ite(&is_box, &of_box, &Term::ite(&is_string, &of_string, &key.equals(object)))
    }

    /// The first two say what the position is. The rest follow from them, and spare the solver the search.
    fn position_axiom(&self) -> Term {
        use Sort::{Any, Int, Ref, Seq};
        let (symbols, [s, t, k, i, j, e]) =
            variables([("s", Seq), ("t", Seq), ("k", Ref), ("i", Int), ("j", Int), ("e", Any)]);
        let over = |positions: &[usize], patterns: &[Term], claim: Term| {
            for_all(&positions.iter().map(|own| symbols[*own].clone()).collect::<Vec<_>>(), patterns, &claim)
        };
        let (zero, none, length) = (Term::integer(0), Term::integer(-1), s.unary(Op::SeqLength));
        let at_most = |a: &Term, b: &Term| a.binary(Op::LessEqual, b);
        let has_key = |element: &Term| self.key(&element.unary(Op::Unbox(Ref))).equals(&k);
        let place = |sequence: &Term| self.position(sequence, &k);
        let (p, q, item) = (place(&s), place(&t), s.binary(Op::SeqGet, &i));
        let is_found =
            Term::and([p.between(&none, &length), at_most(&zero, &p).implies(&has_key(&s.binary(Op::SeqGet, &p)))]);
        let is_first = Term::and([i.between(&zero, &length), has_key(&item)])
            .implies(&Term::and([at_most(&zero, &p), at_most(&p, &i)]));
        let [joined, single, part] = [
            s.binary(Op::SeqConcat, &t),
            Term::new(Op::SeqOf, std::slice::from_ref(&e)),
            Term::new(Op::SeqSub, &[s.clone(), i.clone(), j.clone()]),
        ]
        .map(|sequence| place(&sequence));
        let later = Term::ite(&at_most(&zero, &q), &length.binary(Op::Add, &q), &none);
        let is_part = Term::and([at_most(&zero, &i), at_most(&j, &length)]);
        let moved = p.between(&i, &j).implies(&part.equals(&p.binary(Op::Subtract, &i)));
        let missed = Term::or([p.equals(&none), at_most(&j, &p)]).implies(&part.equals(&none));
        Term::and([
            over(&[0, 2], std::slice::from_ref(&p), is_found),
            over(&[0, 2, 3], &[p.clone(), item], is_first),
            over(&[0, 1, 2], std::slice::from_ref(&joined), joined.equals(&Term::ite(&at_most(&zero, &p), &p, &later))),
            over(&[2, 5], std::slice::from_ref(&single), single.equals(&Term::ite(&has_key(&e), &zero, &none))),
            over(&[0, 2, 3, 4], std::slice::from_ref(&part), is_part.implies(&Term::and([moved, missed]))),
        ])
    }
}

impl super::Definitions {
    /// What a box of this class may hold. `None` for any other class.
    pub fn contents(&self, class: ClassId) -> Option<Domain> {
        self.translator.contents(class)
    }

    pub fn has_plain_equality(&self, class: ClassId) -> bool {
        self.translator.has_plain_equality(class)
    }
}

impl Lowering<'_> {
    /// The casts of a bridge method. Java's types see to those of `Comparable` and `Comparator`, as they do to elements.
    pub(super) fn cross_bridge(&mut self, id: MethodId, passes: Term, span: Span) {
        match self.translator.trusts_bridge(id) {
            true => self.emit(StatementKind::Typed(passes), span),
            false => self.check(passes, Fault::Cast, span),
        }
    }

    /// For those whose operand is Java code.
    pub fn intrinsic(&mut self, intrinsic: Intrinsic, operand: &Expr, whole: &Expr) -> Translated<Term> {
        let (translator, value) = (self.translator, self.value(operand)?);
        match intrinsic {
            Intrinsic::Element if translator.program.traits.may_pollute => {
                return Ok(self.cast(value, &operand.ty, &whole.ty, whole.span));
            }
            Intrinsic::Element | Intrinsic::Typed if !translator.program.traits.may_pollute => {
                let is_typed = Term::or([value.is_null(), translator.instance_of(&value, &whole.ty)]);
                self.emit(StatementKind::Typed(is_typed), whole.span);
            }
            Intrinsic::Kept if translator.program.traits.changes_shared_lists => {
                let what =
                    "keeping a list that cannot change, in a program that changes a `List` in a field or a parameter,";
                return unsupported(what, whole.span);
            }
            Intrinsic::Sorted if translator.program.traits.may_pollute => {
                return unsupported("sorting in a program with raw types or unchecked casts", whole.span);
            }
            Intrinsic::Unboxed => self.check_receiver(&value, operand, operand.span),
            _ => {}
        }
        Ok(translator.intrinsic(intrinsic, &[value], std::slice::from_ref(operand)))
    }
}
