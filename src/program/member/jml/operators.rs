//! JML's operators that bind no variable, such as `\old` and `\seq_concat`.

use super::abbreviations::is_abbreviation;
use super::is_word;
use super::moments::{BLOCK, REFINED};
use crate::dialect::Convention;
use crate::program::MapOperator;
use crate::program::findings::{Remark, Vocabulary};
use crate::program::member::context::{JumpKind, Role};
use crate::program::member::names::Meaning;
use crate::program::member::tree::*;
use crate::program::member::{Checker, Spec};

const MOST_DISTINCT: usize = 32;

/// An operator whose arguments have fixed types.
fn signature(word: &str) -> Option<(Builtin, Vec<Ty>, Ty)> {
    use crate::program::types::Ty::{Boolean, LocSet, Map, Seq};
    Some(match word {
        "nothing" | "empty" | "dl_empty" | "strictly_nothing" | "less_than_nothing" => {
            (Builtin::Nothing, vec![], LocSet)
        }
        "everything" | "all_locs" | "dl_allLocs" => (Builtin::Everything, vec![], LocSet),
        "all_fields" | "dl_allFields" => (Builtin::AllFields, vec![OBJECT], LocSet),
        "intersect" | "dl_intersect" => (Builtin::SetIntersect, vec![LocSet, LocSet], LocSet),
        "set_minus" | "dl_setMinus" => (Builtin::SetMinus, vec![LocSet, LocSet], LocSet),
        "subset" | "dl_subset" => (Builtin::Subset, vec![LocSet, LocSet], Boolean),
        "new_elems_fresh" => (Builtin::NewElementsFresh, vec![LocSet], Boolean),
        "typeof" => (Builtin::TypeOf, vec![OBJECT], Ty::Tag),
        "dl_mod" => (Builtin::Modulo, vec![BIGINT, BIGINT], BIGINT),
        "dl_div" => (Builtin::Quotient, vec![BIGINT, BIGINT], BIGINT),
        "dl_pow" => (Builtin::Power, vec![BIGINT, BIGINT], BIGINT),
        "created" => (Builtin::Created, vec![OBJECT], Boolean),
        "seq_swap" | "dl_seqSwap" => (Builtin::SeqSwap, vec![Seq, BIGINT, BIGINT], Seq),
        "seq_remove" | "dl_seqRemove" => (Builtin::SeqRemove, vec![Seq, BIGINT], Seq),
        "indexOf" | "seq_indexOf" | "dl_seqIndexOf" => (Builtin::SeqIndexOf, vec![Seq, Ty::Any], BIGINT),
        "contains" | "seq_contains" => (Builtin::SeqContains, vec![Seq, Ty::Any], Boolean),
        "dl_seqNPerm" => (Builtin::SeqIsOrder, vec![Seq], Boolean),
        "dl_seqNPermInv" => (Builtin::SeqInverse, vec![Seq], Seq),
        "seq_empty" | "dl_seqEmpty" => (Builtin::SeqOf, vec![], Seq),
        "seq_singleton" | "dl_seqSingleton" => (Builtin::SeqOf, vec![Ty::Any], Seq),
        "seq_concat" | "dl_seqConcat" => (Builtin::SeqConcat, vec![Seq, Seq], Seq),
        "seq_sub" | "dl_seqSub" => (Builtin::SeqSub, vec![Seq, BIGINT, BIGINT], Seq),
        "seq_reverse" | "dl_seqReverse" => (Builtin::SeqReverse, vec![Seq], Seq),
        "seq_length" | "dl_seqLen" => (Builtin::SeqLength, vec![Seq], BIGINT),
        "map_empty" | "dl_mapEmpty" => (Builtin::Map(MapOperator::Empty), vec![], Map),
        "in_domain" | "dl_inDomain" => (Builtin::Map(MapOperator::Has), vec![Map, Ty::Any], Boolean),
        "map_get" | "dl_mapGet" => (Builtin::Map(MapOperator::Get), vec![Map, Ty::Any], Ty::Any),
        "map_size" | "dl_mapSize" => (Builtin::Map(MapOperator::Size), vec![Map], BIGINT),
        "map_update" | "dl_mapUpdate" => (Builtin::Map(MapOperator::Update), vec![Map, Ty::Any, Ty::Any], Map),
        "map_remove" | "dl_mapRemove" => (Builtin::Map(MapOperator::Remove), vec![Map, Ty::Any], Map),
        "map_override" | "dl_mapOverride" => (Builtin::Map(MapOperator::Override), vec![Map, Map], Map),
        _ => return None,
    })
}

#[rustfmt::skip]
const SUPPORTED: &[&str] = &[
    "\\result", "\\old", "\\fresh", "\\forall", "\\exists", "\\sum", "\\product", "\\num_of", "\\nothing", "\\everything",
    "\\strictly_nothing", "\\invariant_for", "\\nonnullelements", "\\typeof", "\\count", "\\index", "\\not_modified",
    "\\singleton", "\\set_union", "\\set_minus", "\\intersect", "\\subset", "\\disjoint", "\\infinite_union", "\\empty",
    "\\java_math", "\\safe_math", "\\bigint_math",
    "\\seq_empty", "\\seq_singleton", "\\seq_concat", "\\seq_sub", "\\seq_reverse", "\\seq_def", "\\locset", "\\inv",
    "\\before", "\\reach", "\\reachLocs", "\\storeref", "\\values", "\\invariant_free_for", "\\inv_free",
];

/// Real JML, of KeY or of OpenJML, that has no meaning here. So has every `\dl_…` that is not handled.
#[rustfmt::skip]
const UNSUPPORTED: &[&str] = &[
    "elemtype", "is_initialized", "lockset", "max", "min", "duration", "space", "same", "working_space",
    "only_assigned", "only_accessed", "only_called", "only_captured", "not_assigned", "not_specified",
    "exception", "past", "backup", "permission", "key", "domain_implies_created", "seq_2_map",
    "fp_abs", "fp_normal", "fp_subnormal", "fp_positive", "fp_negative", "transient", "free",
    "distinct", "erasure", "isarray", "nowarn", "nowarn_op", "warn", "warn_op", "let", "choose",
    "choosex", "real", "map", "set", "bigint", "range", "TYPE", "typearg", "typeargs", "arraytype", "datagroup", "transactionUpdated",
];

impl Checker<'_> {
    #[inline(never)]
    pub fn jml_operator(&mut self, call: &ast::Call, span: Span) -> Expr {
        let (word, args) = (&call.name.text[1..], &call.args[..]);
        if self.cx.spec.is_none() {
            return self.refuse_jml_word(&call.name, span);
        }
        let is_at_end = matches!(self.cx.spec, Some(Spec::Postcondition | Spec::Signals | Spec::Constraint));
        match (word, args) {
            ("old", [arg]) if self.moment(REFINED).is_some() => self.before(arg, span),
            ("old", [arg, label]) if self.moment(REFINED).is_some() && is_word(label, "\\Old") => {
                self.before(arg, span)
            }
            ("dl_inInt", [arg]) => self.is_within(arg, i32::MAX.into(), span),
            ("dl_inLong", [arg]) => self.is_within(arg, i64::MAX, span),
            ("dl_inShort", [arg]) => self.is_within(arg, i16::MAX.into(), span),
            ("dl_inByte", [arg]) => self.is_within(arg, i8::MAX.into(), span),
            _ if is_abbreviation(word, args.len()) => self.abbreviation(word, args, span),
            ("is_initialized", [arg]) if self.cx.method.is_some() => match self.meaning(arg) {
                Meaning::Class(_) => conjunction(Vec::new(), span),
                _ => self.error(span, "`\\is_initialized` takes the name of a class"),
            },
            ("before", [arg]) => self.before(arg, span),
            ("reach" | "reachLocs" | "all_objects", _) => self.over_fields(call, span),
            ("old" | "pre", [arg]) => self.on_entry(arg, call, span),
            ("old", [arg, label]) if names_entry(label) => self.on_entry(arg, call, span),
            ("old", [arg, label]) => self.at_label(arg, label, span),
            ("java_math" | "safe_math" | "bigint_math", [arg]) => self.in_arithmetic(word, arg, span),
            ("lbl" | "lblpos" | "lblneg", [_, arg]) => self.value(arg),
            ("exception", []) if self.cx.scope.named("\\exception").next().is_some() => {
                let local = self.cx.scope.named("\\exception").map(|own| own.local).next();
                local.map_or(unknown("an error", span), |local| self.cx.read(local, span))
            }
            ("exception", []) if self.cx.spec == Some(Spec::Postcondition) => typed(ExprKind::Null, Ty::Null, span),
            ("informal", []) if self.sources.dialect.has(Convention::InformalClauses) => {
                self.findings.remark(span, Remark::Informal);
                conjunction(Vec::new(), span)
            }
            ("only_assigned" | "not_assigned", [_, ..]) if is_at_end => self.changes(call, args, span),
            ("not_modified", _) if is_at_end && args.iter().any(names_locations) => self.not_modified(call, span),
            ("key", keys @ [_, ..]) => self.has_keys(keys, span),
            ("distinct", [_, _, ..]) => self.distinct(args, span),
            ("singleton", [arg]) => self.singleton(arg),
            ("locset" | "set_union" | "storeref" | "dl_union", _) => self.location_list(args, span),
            _ => {
                let signature = signature(word).filter(|(_, formals, _)| formals.len() == args.len());
                let mut values = Vec::new();
                for arg in args.iter().take_while(|_| !is_foreign(word)) {
                    let is_set = matches!(word, "disjoint" | "dl_disjoint")
                        || signature.as_ref().is_some_and(|(_, formals, _)| formals[0] == Ty::LocSet);
                    values.push(match word {
                        "new_elems_fresh" => self.in_old(|this| this.locations(arg)),
                        _ if is_set => self.locations(arg),
                        "not_modified" => self.value_in_old(arg),
                        _ => self.value(arg),
                    });
                }
                self.operator(call, values, span)
            }
        }
    }

    #[inline(never)]
    fn operator(&mut self, call: &ast::Call, mut args: Vec<Expr>, span: Span) -> Expr {
        let word = &call.name.text[1..];
        self.uses.compares_classes |= word == "typeof";
        if let Some(unknown) = spoiled(&args, span) {
            return unknown;
        }
        if let ("typeof", [Expr { ty: ty @ (Ty::Boolean | Ty::Integer(_)), .. }]) = (word, &args[..]) {
            return typed(ExprKind::TypeLiteral(ty.clone()), Ty::Tag, span);
        }
        if let Some((operator, formals, result)) = signature(word).filter(|(_, formals, _)| formals.len() == args.len())
        {
            let args = args.into_iter().zip(&formals).map(|(arg, formal)| self.convert(arg, formal)).collect();
            return builtin(operator, args, result, span);
        }
        match (word, args.len()) {
            ("result", 0) => self.result(span),
            ("inv", 0) => {
                let this = self.this("`\\inv`", span);
                spoiled([&this], span).unwrap_or(builtin(Builtin::InvariantFor, vec![this], Ty::Boolean, span))
            }
            ("inv_free", 0) => {
                let this = self.this("`\\inv_free`", span);
                self.free_invariant_for(this, span)
            }
            ("invariant_free_for", 1) if is_reference(&args[0].ty) => self.free_invariant_for(args.remove(0), span),
            ("values", 0) => self.loop_values(span),
            ("count" | "index", 0) => self.loop_count(span),
            ("fresh" | "invariant_for" | "nonnullelements" | "not_modified", 1..) => {
                let conjuncts = args.into_iter().map(|arg| self.predicate(call, arg, span)).collect();
                conjunction(conjuncts, span)
            }
            ("disjoint" | "dl_disjoint", 2..) => builtin(Builtin::Disjoint, args, Ty::Boolean, span),
            ("seq", _) | ("string" | "array", 0) => {
                let elements = args.into_iter().map(|arg| self.convert(arg, &Ty::Any)).collect();
                builtin(Builtin::SeqOf, elements, Ty::Seq, span)
            }
            ("seq_get" | "dl_seqGet", 2) => {
                let index = self.convert(args.remove(1), &BIGINT);
                let sequence = self.convert(args.remove(0), &Ty::Seq);
                self.element_of(sequence, index, span)
            }
            ("seq_put" | "seq_upd" | "dl_seqUpd", 3) => self.replace_element(args, span),
            ("dl_seqPerm", 2) => self.permutation(args, span),
            ("chars" | "dl_strContent", 1) => {
                let string = self.convert(args.remove(0), &self.library_type("String"));
                builtin(Builtin::Chars, vec![string], Ty::Seq, span)
            }
            ("array2seq" | "dl_array2seq", 1) => match args[0].ty {
                Ty::Array(_) => builtin(Builtin::ArrayToSeq, args, Ty::Seq, span),
                _ => self.error(args[0].span, format!("`\\{word}` takes an array")),
            },
            _ => self.refuse_jml_word(&call.name, span),
        }
    }

    #[cold]
    pub fn refuse_jml_word(&mut self, name: &ast::Name, span: Span) -> Expr {
        let (text, word) = (&*name.text, &name.text[1..]);
        match word {
            _ if self.cx.spec.is_none() => {
                self.error(span, format!("`{text}` is JML, and cannot be used in Java code"))
            }
            "informal" => self.unsupported("an informal description `(* … *)`", span),
            _ if is_foreign(word) => self.unsupported(format!("JML's `{text}`"), span),
            "forall" | "exists" | "sum" | "product" | "num_of" | "infinite_union" | "seq_def" => self.error(
                span,
                format!("`{text}` is written `({text} int i; range; body)`, with a type for its variable"),
            ),
            _ if SUPPORTED.contains(&text) || signature(word).is_some() => {
                self.error(span, format!("`{text}` has the wrong number of arguments"))
            }
            _ => {
                let among = Vocabulary::Words(SUPPORTED.iter().copied().map(Into::into).collect());
                self.not_found(name, format!("JML has no `{text}`"), among)
            }
        }
    }

    /// Beside locations such as `a[*]`, any other argument still stands for its value.
    #[inline(never)]
    fn not_modified(&mut self, call: &ast::Call, span: Span) -> Expr {
        let mut conjuncts = Vec::new();
        for node in &call.args {
            let value = (!names_locations(node)).then(|| self.value_in_old(node)).filter(|own| own.ty != Ty::LocSet);
            conjuncts.push(match value {
                Some(value) => spoiled([&value], span).unwrap_or_else(|| self.predicate(call, value, span)),
                None => self.changes(call, std::slice::from_ref(node), span),
            });
        }
        spoiled(&conjuncts, span).unwrap_or_else(|| conjunction(conjuncts, span))
    }

    /// As in a frame, only the final values count.
    #[inline(never)]
    fn changes(&mut self, call: &ast::Call, nodes: &[ast::Expr], span: Span) -> Expr {
        let mut set = self.in_old(|this| this.location_list(nodes, span));
        if &*call.name.text != "\\only_assigned" && !set.ty.is_unsupported() {
            let all = builtin(Builtin::Everything, Vec::new(), Ty::LocSet, span);
            set = builtin(Builtin::SetMinus, vec![all, set], Ty::LocSet, span);
        }
        let set = self.old(set, call, span);
        spoiled([&set], span).unwrap_or(builtin(Builtin::OnlyChanged, vec![set], Ty::Boolean, span))
    }

    /// `\key(A, "B")`: all these are set.
    fn has_keys(&mut self, keys: &[ast::Expr], span: Span) -> Expr {
        let mut all = true;
        for key in keys {
            all &= match &key.kind {
                ast::ExprKind::Name(name) => self.sources.dialect.has_key(&name.text),
                ast::ExprKind::String(text) => self.sources.dialect.has_key(&String::from_utf16_lossy(text)),
                _ => return self.error(self.span(key.range), "`\\key` takes names or strings"),
            };
        }
        typed(ExprKind::Boolean(all), Ty::Boolean, span)
    }

    #[inline(never)]
    fn distinct(&mut self, nodes: &[ast::Expr], span: Span) -> Expr {
        let (values, mut pairs) = (nodes.iter().map(|node| self.value(node)).collect::<Vec<_>>(), Vec::new());
        for (position, left) in values.iter().enumerate().take_while(|_| nodes.len() <= MOST_DISTINCT) {
            for (right, node) in values.iter().zip(nodes).skip(position + 1) {
                let (left, right) = (self.copy(left), self.copy(right));
                pairs.push(self.operate(left, ast::Operator { text: "!=", range: node.range }, right, false));
            }
        }
        if pairs.is_empty() {
            return self.unsupported(format!("`\\distinct` of more than {MOST_DISTINCT} values"), span);
        }
        spoiled(&pairs, span).unwrap_or_else(|| conjunction(pairs, span))
    }

    fn result(&mut self, span: Span) -> Expr {
        match (self.cx.spec, self.cx.method.map(|method| self.declared[method].result.clone())) {
            (_, Some(Ty::Void)) => self.error(span, "`\\result` has no meaning here: this method returns no value"),
            (_, Some(ty)) if self.cx.in_returns => sealed(ExprKind::Result, ty, span),
            (Some(Spec::Postcondition), Some(ty)) => sealed(ExprKind::Result, ty, span),
            (spec, _) => {
                let place = spec.map_or("Java code", Spec::description);
                self.error(span, format!("`\\result` cannot be used in {place}, only in `ensures`"))
            }
        }
    }

    /// The kind of clause, if it sees only one state.
    fn single_state(&self) -> Option<&'static str> {
        let is_two_state = self.cx.method.is_some_and(|method| self.declared[method].is_two_state);
        let spec =
            self.cx.spec.filter(|_| !is_two_state).filter(|spec| {
                !matches!(spec, Spec::Postcondition | Spec::Signals | Spec::Constraint | Spec::Statement)
            })?;
        Some(spec.description())
    }

    fn on_entry(&mut self, node: &ast::Expr, call: &ast::Call, span: Span) -> Expr {
        let value = self.value_in_old(node);
        self.old(value, call, span)
    }

    #[inline(never)]
    fn old(&mut self, value: Expr, call: &ast::Call, span: Span) -> Expr {
        let word = self.span(call.name.range);
        match self.single_state() {
            Some(_) if self.cx.spec == Some(Spec::ModelBody) => {
                self.unsupported("`\\old` in a model method that is not `two_state`", span)
            }
            Some(place) => {
                let message =
                    format!("`{}` cannot be used in {place}, which has no earlier state to look at", call.name.text);
                let error = Diagnostic::error(word, message);
                self.report(if matches!(&*call.name.text, "\\old" | "\\pre") {
                    error.with_fix(word, "")
                } else {
                    error
                })
            }
            None if self.has_only_locals(&value) => match (value.ty.clone(), self.moment(BLOCK)) {
                (ty, Some(start)) => typed(ExprKind::Earlier(start, Box::new(value)), ty, span),
                (ty, None) => {
                    Expr { ty, ..self.unsupported("`\\old` of a local variable, which has no value on entry,", span) }
                }
            },
            None => {
                let ty = value.ty.clone();
                spoiled([&value], span).unwrap_or(typed(ExprKind::Old(Box::new(value)), ty, span))
            }
        }
    }

    /// How many of the first locals are parameters, a constructor's enclosing object included.
    pub fn arity(&self) -> usize {
        let hidden = |method| usize::from(self.declared.enclosing_parameter(method).is_some());
        self.cx.method.map_or(0, |method| hidden(method) + self.declared[method].parameters.len())
    }

    /// Whether it reads a variable of the body, and nothing that the method had on entry.
    fn has_only_locals(&self, value: &Expr) -> bool {
        let arity = self.arity();
        let (mut has_local, mut has_state) = (false, false);
        value.walk(&mut |part| match part.kind {
            ExprKind::Local(id) if (id.0 as usize) < arity => has_state = true,
            ExprKind::Local(id) => {
                let mut bindings = self.cx.scope.named(&self.cx.locals[id.0 as usize].name);
                has_local |= bindings.any(|own| own.local == id && matches!(own.role, Role::Variable | Role::Ghost));
            }
            ExprKind::Index(ref items, _) => has_state |= items.ty != Ty::Seq,
            ExprKind::Field(..) | ExprKind::Call { .. } | ExprKind::Builtin(..) | ExprKind::Quantified { .. } => {
                has_state = true
            }
            _ => {}
        });
        has_local && !has_state
    }

    fn predicate(&mut self, call: &ast::Call, arg: Expr, span: Span) -> Expr {
        let arg = if arg.ty == Ty::Any { cast(arg, OBJECT) } else { arg };
        let (operator, fits) = match &*call.name.text {
            "\\not_modified" if arg.ty == Ty::LocSet => {
                return Expr { ty: Ty::Boolean, ..self.unsupported("`\\not_modified` of a set of locations", span) };
            }
            "\\not_modified" => {
                let copy = self.copy(&arg);
                let before = match self.moment(REFINED) {
                    Some(_) => self.at_start(copy),
                    None => self.old(copy, call, span),
                };
                let before = self.convert(before, &arg.ty);
                // NaN is not `==` to itself, and `-0.0` is to `0.0`.
                let [arg, before] = [arg, before].map(|own| match own.ty {
                    Ty::Float(_) => {
                        builtin(Builtin::Intrinsic(crate::program::Intrinsic::Code), vec![own], BIGINT, span)
                    }
                    _ => own,
                });
                return binary(arg, BinaryOp::Equal, before, Ty::Boolean, span);
            }
            "\\fresh" => match self.single_state().filter(|_| self.cx.spec != Some(Spec::ModelBody)) {
                Some(place) => {
                    return self.error(
                        span,
                        format!("`\\fresh` cannot be used in {place}, which has no earlier state to look at"),
                    );
                }
                None => (Builtin::Fresh, is_reference(&arg.ty) || arg.ty == Ty::LocSet),
            },
            "\\nonnullelements" => (Builtin::NonNullElements, matches!(arg.ty, Ty::Array(_))),
            _ => (Builtin::InvariantFor, is_reference(&arg.ty)),
        };
        if !fits {
            return self.error(arg.span, format!("`{}` does not apply to {}", call.name.text, self.show(&arg.ty)));
        }
        let is_since_start = operator == Builtin::Fresh && self.moment(REFINED).is_some();
        let start = is_since_start.then(|| self.at_start(conjunction(Vec::new(), span)));
        builtin(operator, [arg].into_iter().chain(start).collect(), Ty::Boolean, span)
    }

    /// The sequence with one element replaced. It is `s[0..i] + x + s[i + 1..s.length]`, also for an `i` out of bounds.
    pub fn replace_element(&mut self, mut args: Vec<Expr>, span: Span) -> Expr {
        let element = self.convert(args.remove(2), &Ty::Any);
        let (index, sequence) = (self.convert(args.remove(1), &BIGINT), self.convert(args.remove(0), &Ty::Seq));
        let part = |operator, args| builtin(operator, args, Ty::Seq, span);
        let before = part(Builtin::SeqSub, vec![self.copy(&sequence), integer(0, span), self.copy(&index)]);
        let length = builtin(Builtin::SeqLength, vec![self.copy(&sequence)], BIGINT, span);
        let after =
            part(Builtin::SeqSub, vec![sequence, binary(index, BinaryOp::Add, integer(1, span), BIGINT, span), length]);
        part(
            Builtin::SeqConcat,
            vec![before, part(Builtin::SeqConcat, vec![part(Builtin::SeqOf, vec![element]), after])],
        )
    }

    /// The number of finished iterations of the innermost loop.
    fn loop_count(&mut self, span: Span) -> Expr {
        match self.loop_counter(span) {
            Some(counter) => self.cx.read(counter, span),
            None => self.error(span, "`\\count` and `\\index` can be used only in a loop or its specification"),
        }
    }

    /// In the range of the signed type that has this greatest value.
    fn is_within(&mut self, node: &ast::Expr, greatest: i64, span: Span) -> Expr {
        let value = self.expect(node, &BIGINT);
        let at_most = |low, high| binary(low, BinaryOp::LessEqual, high, Ty::Boolean, span);
        let lower = at_most(integer(-greatest - 1, span), self.copy(&value));
        conjunction(vec![lower, at_most(value, integer(greatest, span))], span)
    }

    /// The elements that a for-each loop has been through, as the array now has them.
    fn loop_values(&mut self, span: Span) -> Expr {
        let counters =
            self.cx.jumps.iter().rev().filter_map(|jump| if let JumpKind::Loop(own) = jump.kind { own } else { None });
        let Some(index) = counters.into_iter().find(|own| &*self.cx.locals[own.0 as usize].name == "\\index") else {
            return self.unsupported("`\\values` outside a loop over an array", span);
        };
        // The hidden array is declared just before its index.
        let all = builtin(Builtin::ArrayToSeq, vec![self.cx.read(LocalId(index.0 - 1), span)], Ty::Seq, span);
        builtin(Builtin::SeqSub, vec![all, integer(0, span), self.cx.read(index, span)], Ty::Seq, span)
    }

    pub fn free_invariant_for(&mut self, subject: Expr, span: Span) -> Expr {
        if self.cx.in_free_invariant {
            return self.unsupported("a free invariant that speaks of another", span);
        }
        spoiled([&subject], span).unwrap_or(builtin(Builtin::FreeInvariantFor, vec![subject], Ty::Boolean, span))
    }

    pub(super) fn loop_counter(&mut self, span: Span) -> Option<LocalId> {
        let position = self.cx.jumps.iter().rposition(|jump| matches!(jump.kind, JumpKind::Loop(_)))?;
        let counter = match self.cx.jumps[position].kind {
            JumpKind::Loop(Some(counter)) => counter,
            _ => self.cx.new_local("\\count", BIGINT, span),
        };
        self.cx.jumps[position].kind = JumpKind::Loop(Some(counter));
        Some(counter)
    }

    pub fn type_operator(&mut self, word: &ast::Name, ty: &ast::TypeName, span: Span) -> Expr {
        if self.cx.spec.is_none() {
            return self.refuse_jml_word(word, span);
        }
        let ty = self.value_type(ty, 0);
        match (&*word.text, self.tested_type(ty, span)) {
            (_, ty @ Ty::Opaque(_)) => unknown(ty.cause(), span),
            ("\\type", ty) if is_reference(&ty) || matches!(ty, Ty::Boolean | Ty::Integer(_)) => {
                typed(ExprKind::TypeLiteral(ty), Ty::Tag, span)
            }
            ("\\type", ty) => self.unsupported(format!("`\\type` of {}", self.show(&ty)), span),
            ("\\static_invariant_free_for", ty @ Ty::Class(..)) => {
                self.free_invariant_for(typed(ExprKind::TypeLiteral(ty), Ty::Tag, span), span)
            }
            (_, Ty::Class(class, _)) => typed(ExprKind::StaticInvariantFor(class), Ty::Boolean, span),
            _ => self.error(span, "`\\static_invariant_for` takes the name of a class"),
        }
    }
}

/// `a[*]`, `a[i..j]` or `o.*`.
fn names_locations(node: &ast::Expr) -> bool {
    super::has_wildcard(node) || matches!(&node.kind, ast::ExprKind::Select(_, name) if &*name.text == "*")
}

/// OpenJML's labels for the state on entry.
fn names_entry(label: &ast::Expr) -> bool {
    ["\\Pre", "\\Old"].iter().any(|word| is_word(label, word))
}

fn is_foreign(word: &str) -> bool {
    let is_handled = signature(word).is_some()
        || matches!(word, "dl_seqGet" | "dl_seqUpd" | "dl_seqPerm" | "dl_strContent" | "dl_array2seq" | "dl_disjoint");
    UNSUPPORTED.contains(&word) || (word.starts_with("dl_") && !is_handled)
}
