//! OpenJML's `\seq<T>`: its methods, and the class of its elements. A `\string` and an `\array<T>` are sequences too.

use crate::program::Quantifier;
use crate::program::member::Checker;
use crate::program::member::tree::*;

impl Checker<'_> {
    /// Notes the element class of a variable that is declared as a `\seq<T>`.
    pub fn note_elements(&mut self, local: LocalId, written: &ast::TypeName) {
        if let Some(class) = self.with_types(|scope, at, _| scope.element_class(written, at)) {
            self.cx.element_classes.insert(local, class);
        }
    }

    fn element_class(&self, sequence: &Expr) -> Option<Ty> {
        match &sequence.kind {
            ExprKind::Local(local) => self.cx.element_classes.get(local).cloned(),
            ExprKind::Field(_, field) => self.declared[*field].element_class.clone(),
            ExprKind::Old(inner) => self.element_class(inner),
            ExprKind::Builtin(_, args) => {
                args.iter().filter(|arg| arg.ty == Ty::Seq).find_map(|arg| self.element_class(arg))
            }
            _ => None,
        }
    }

    /// An element of a `\seq<T>` as a `T`. Anything else stays as it is.
    pub fn as_element(&mut self, value: Expr) -> Expr {
        let mut read = &value;
        while let ExprKind::Old(inner) = &read.kind {
            read = inner;
        }
        let class = match &read.kind {
            ExprKind::Index(sequence, _) if value.ty == Ty::Any => self.element_class(sequence),
            _ => None,
        };
        match class {
            Some(class) => cast(value, class),
            None => value,
        }
    }

    /// `\seq.empty()` and `\seq.of(…)` are methods of the empty sequence.
    #[inline(never)]
    pub fn sequence_method(&mut self, sequence: Expr, call: &ast::Call, mut args: Vec<Expr>, span: Span) -> Expr {
        let (name, is_text) = (&call.name, call.receiver.as_ref().is_some_and(|own| super::is_word(own, "\\string")));
        if let Some(unknown) = spoiled(&args, span) {
            return unknown;
        }
        let of = |operator, args| builtin(operator, args, Ty::Seq, span);
        if let ("of", [only]) = (&*name.text, &args[..]) {
            match &only.ty {
                Ty::Array(_) => return of(Builtin::ArrayToSeq, args),
                ty if self.is_string(ty) && is_text => return of(Builtin::Chars, args),
                _ => {}
            }
        }
        let length = builtin(Builtin::SeqLength, vec![self.copy(&sequence)], BIGINT, span);
        let test = |left, op, right| binary(left, op, right, Ty::Boolean, span);
        let takes = match (&*name.text, args.len()) {
            ("of", count) => vec![Ty::Any; count],
            ("append" | "add" | "prepend" | "contains", _) => vec![Ty::Any],
            ("concat" | "equals" | "eq" | "ne", _) => vec![Ty::Seq],
            ("put" | "insert", _) => vec![BIGINT, Ty::Any],
            (_, count) => vec![BIGINT; count],
        };
        if takes.len() == args.len() {
            args = args
                .into_iter()
                .zip(&takes)
                .map(|(arg, ty)| if arg.ty == Ty::Seq && *ty == Ty::Any { arg } else { self.convert(arg, ty) })
                .collect();
        }
        let piece = |arg: Expr| if arg.ty == Ty::Seq { arg } else { of(Builtin::SeqOf, vec![arg]) };
        match (&*name.text, args.len()) {
            ("of", _) | ("empty", 0) if args.iter().all(|arg| arg.ty == Ty::Any) => of(Builtin::SeqOf, args),
            ("size" | "length", 0) => length,
            ("isEmpty", 0) => test(length, BinaryOp::Equal, integer(0, span)),
            ("get" | "charAt", 1) => self.element_of(sequence, args.remove(0), span),
            ("head", 0) => self.element_of(sequence, integer(0, span), span),
            ("head", 1) => of(Builtin::SeqSub, vec![sequence, integer(0, span), args.remove(0)]),
            ("tail", 0 | 1) => of(Builtin::SeqSub, vec![sequence, args.pop().unwrap_or(integer(1, span)), length]),
            ("sub" | "subseq" | "substring", 2) => of(Builtin::SeqSub, [vec![sequence], args].concat()),
            ("append" | "add" | "concat", 1) => of(Builtin::SeqConcat, vec![sequence, piece(args.remove(0))]),
            ("prepend", 1) => of(Builtin::SeqConcat, vec![piece(args.remove(0)), sequence]),
            ("equals" | "eq", 1) => test(sequence, BinaryOp::Equal, args.remove(0)),
            ("ne", 1) => test(sequence, BinaryOp::NotEqual, args.remove(0)),
            ("put", 2) => self.replace_element([vec![sequence], args].concat(), span),
            ("insert", 2) | ("remove", 1) => {
                let before = of(Builtin::SeqSub, vec![self.copy(&sequence), integer(0, span), self.copy(&args[0])]);
                let from = binary(args.remove(0), BinaryOp::Add, integer(args.is_empty().into(), span), BIGINT, span);
                let after = of(Builtin::SeqSub, vec![sequence, from, length]);
                let rest = args.into_iter().fold(after, |after, new| of(Builtin::SeqConcat, vec![piece(new), after]));
                of(Builtin::SeqConcat, vec![before, rest])
            }
            ("contains", 1) if args[0].ty == Ty::Any => {
                let variable = self.cx.new_local("i", BIGINT, span);
                let index = self.cx.read(variable, span);
                let bounds = vec![
                    test(integer(0, span), BinaryOp::LessEqual, index.clone()),
                    test(index.clone(), BinaryOp::Less, length),
                ];
                let body = Box::new(test(self.element_of(sequence, index, span), BinaryOp::Equal, args.remove(0)));
                let (variables, range) = (vec![variable], Some(Box::new(conjunction(bounds, span))));
                typed(
                    ExprKind::Quantified { quantifier: Quantifier::Exists, variables, range, body },
                    Ty::Boolean,
                    span,
                )
            }
            (name, _) => self.unsupported(format!("this use of `{name}` on a `\\seq`"), span),
        }
    }
}
