//! KeY's `\dl_seqPerm`, written out by counting.

use crate::program::Quantifier;
use crate::program::member::Checker;
use crate::program::member::tree::*;

/// The array of integers whose elements a sequence lists, and whether it stands in `\old`.
fn integer_array(sequence: &Expr) -> Option<(&Expr, bool)> {
    match &sequence.kind {
        ExprKind::Old(inner) => integer_array(inner).map(|(array, _)| (array, true)),
        ExprKind::Builtin(Builtin::ArrayToSeq, args) => {
            matches!(&args[0].ty, Ty::Array(element) if matches!(**element, Ty::Integer(_))).then(|| (&args[0], false))
        }
        _ => None,
    }
}

impl Checker<'_> {
    /// The sequences have the same length, and each element of the first occurs as often in both.
    pub fn permutation(&mut self, args: Vec<Expr>, span: Span) -> Expr {
        let sequences: Vec<Expr> = args.into_iter().map(|arg| self.convert(arg, &Ty::Seq)).collect();
        if let [Some(first), Some(second)] = [0, 1].map(|side| integer_array(&sequences[side])) {
            return self.array_permutation([first, second], span);
        }
        let equal = |left, right| binary(left, BinaryOp::Equal, right, Ty::Boolean, span);
        let length = |this: &mut Self, of: &Expr| builtin(Builtin::SeqLength, vec![this.copy(of)], BIGINT, span);
        let element = |this: &mut Self, of: &Expr, at| {
            typed(ExprKind::Index(Box::new(this.copy(of)), Box::new(this.cx.read(at, span))), Ty::Any, span)
        };
        let over = |this: &mut Self, quantifier, of: &Expr, at, body, ty| {
            let lower = binary(integer(0, span), BinaryOp::LessEqual, this.cx.read(at, span), Ty::Boolean, span);
            let upper = binary(this.cx.read(at, span), BinaryOp::Less, length(this, of), Ty::Boolean, span);
            let range = Some(Box::new(conjunction(vec![lower, upper], span)));
            typed(ExprKind::Quantified { quantifier, variables: vec![at], range, body: Box::new(body) }, ty, span)
        };
        let (first, second, position) = (&sequences[0], &sequences[1], self.cx.new_local("i", BIGINT, span));
        let [in_first, in_second] = [first, second].map(|sequence| {
            let other = self.cx.new_local("j", BIGINT, span);
            let is_same = equal(element(self, sequence, other), element(self, first, position));
            over(self, Quantifier::NumOf, sequence, other, is_same, BIGINT)
        });
        let counts = over(self, Quantifier::Forall, first, position, equal(in_first, in_second), Ty::Boolean);
        conjunction(vec![equal(length(self, first), length(self, second)), counts], span)
    }

    /// The same for two arrays, in a form that the solver can chain: every integer occurs as often in both.
    fn array_permutation(&mut self, arrays: [(&Expr, bool); 2], span: Span) -> Expr {
        let test = |left, op, right| binary(left, op, right, Ty::Boolean, span);
        let value = self.cx.new_local("value", BIGINT, span);
        let [(first_length, first_count), (second_length, second_count)] = arrays.map(|(array, is_old)| {
            let dated = |expr: Expr| if is_old { typed(ExprKind::Old(Box::new(expr)), BIGINT, span) } else { expr };
            let length = typed(ExprKind::Length(Box::new(self.copy(array))), INT, span);
            let at = self.cx.new_local("i", BIGINT, span);
            let index = self.cx.read(at, span);
            let bounds = vec![
                test(integer(0, span), BinaryOp::LessEqual, index.clone()),
                test(index.clone(), BinaryOp::Less, length.clone()),
            ];
            let array = self.copy(array);
            let body = Box::new(test(self.element_of(array, index, span), BinaryOp::Equal, self.cx.read(value, span)));
            let range = Some(Box::new(conjunction(bounds, span)));
            let count = ExprKind::Quantified { quantifier: Quantifier::NumOf, variables: vec![at], range, body };
            (dated(length), dated(typed(count, BIGINT, span)))
        });
        let body = Box::new(test(first_count, BinaryOp::Equal, second_count));
        let counts = ExprKind::Quantified { quantifier: Quantifier::Forall, variables: vec![value], range: None, body };
        conjunction(vec![test(first_length, BinaryOp::Equal, second_length), typed(counts, Ty::Boolean, span)], span)
    }
}
