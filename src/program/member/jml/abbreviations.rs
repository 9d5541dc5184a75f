//! KeY's operators that are other names for what can be said without them, such as `\dl_jdiv` and `\fp_nan`.

use crate::program::MapOperator;
use crate::program::member::Checker;
use crate::program::member::tree::*;

fn arithmetic(word: &str) -> Option<BinaryOp> {
    Some(match word {
        "dl_add" => BinaryOp::Add,
        "dl_sub" => BinaryOp::Subtract,
        "dl_mul" => BinaryOp::Multiply,
        "dl_jdiv" => BinaryOp::Divide,
        "dl_jmod" => BinaryOp::Remainder,
        _ => return None,
    })
}

pub(super) fn is_abbreviation(word: &str, arity: usize) -> bool {
    match arity {
        1 => {
            matches!(word, "is_finite" | "dl_isFinite" | "dl_inChar" | "fp_nan" | "fp_infinite" | "fp_nice" | "fp_zero")
        }
        2 => matches!(word, "string_equal" | "map_singleton" | "dl_mapSingleton") || arithmetic(word).is_some(),
        _ => word == "dl_arrayRange" && arity == 3,
    }
}

impl Checker<'_> {
    #[inline(never)]
    pub(super) fn abbreviation(&mut self, word: &str, nodes: &[ast::Expr], span: Span) -> Expr {
        let mut args: Vec<Expr> = Vec::new();
        for node in nodes {
            args.push(match word {
                "string_equal" => self.expect(node, &self.library_type("String")),
                "is_finite" | "dl_isFinite" => self.expect(node, &Ty::Map),
                "map_singleton" | "dl_mapSingleton" => self.expect(node, &Ty::Any),
                "dl_arrayRange" if args.is_empty() => self.value(node),
                _ if word.starts_with("fp_") => self.value(node),
                _ => self.expect(node, &BIGINT),
            });
        }
        if let Some(unknown) = spoiled(&args, span) {
            return unknown;
        }
        let test = |left, op, right| binary(left, op, right, Ty::Boolean, span);
        let first = args.remove(0);
        match (word, arithmetic(word)) {
            (_, Some(op)) => binary(first, op, args.remove(0), BIGINT, span),
            ("string_equal", _) => {
                let [left, right] =
                    [first, args.remove(0)].map(|own| builtin(Builtin::Chars, vec![own], Ty::Seq, span));
                test(left, BinaryOp::Equal, right)
            }
            ("is_finite" | "dl_isFinite", _) => conjunction(Vec::new(), span),
            ("map_singleton" | "dl_mapSingleton", _) => {
                let empty = builtin(Builtin::Map(MapOperator::Empty), Vec::new(), Ty::Map, span);
                builtin(Builtin::Map(MapOperator::Update), vec![empty, first, args.remove(0)], Ty::Map, span)
            }
            ("dl_inChar", _) => {
                let lower = test(integer(0, span), BinaryOp::LessEqual, self.copy(&first));
                conjunction(vec![lower, test(first, BinaryOp::LessEqual, integer(u16::MAX.into(), span))], span)
            }
            ("dl_arrayRange", _) if matches!(first.ty, Ty::Array(_)) => {
                builtin(Builtin::ElementRange, [vec![first], args].concat(), Ty::LocSet, span)
            }
            ("dl_arrayRange", _) => self.error(first.span, "`\\dl_arrayRange` takes an array"),
            _ => self.kind_of_float(word, first, span),
        }
    }

    fn kind_of_float(&mut self, word: &str, value: Expr, span: Span) -> Expr {
        let Ty::Float(format) = value.ty else {
            return self.error(value.span, format!("`\\{word}` takes a `float` or a `double`"));
        };
        let mut compared = |op, other: Option<f64>| {
            let constant =
                other.map(|other| typed(ExprKind::Float(format, format.code(other)), Ty::Float(format), span));
            binary(self.copy(&value), op, constant.unwrap_or_else(|| self.copy(&value)), Ty::Boolean, span)
        };
        let (above, below) = (Some(f64::INFINITY), Some(f64::NEG_INFINITY));
        match word {
            "fp_nan" => compared(BinaryOp::NotEqual, None),
            "fp_zero" => compared(BinaryOp::Equal, Some(0.0)),
            "fp_nice" => conjunction(vec![compared(BinaryOp::Greater, below), compared(BinaryOp::Less, above)], span),
            _ => binary(
                compared(BinaryOp::Equal, below),
                BinaryOp::Or,
                compared(BinaryOp::Equal, above),
                Ty::Boolean,
                span,
            ),
        }
    }
}
