//! The uses of collections that the library's model does not cover, as far as types and places tell.

use super::Checker;
use super::boxing::intrinsic;
use super::names::Meaning;
use super::tree::*;
use crate::program::types::Nominal;
use crate::program::{Intrinsic, Purity};

/// The methods that only read their receiver, and keep no hold of it.
const READERS: [&str; 6] = ["size", "isEmpty", "contains", "get", "indexOf", "toString"];
/// The library's methods that do so with their only argument.
const CONSUMERS: [&str; 8] = ["addAll", "containsAll", "removeAll", "retainAll", "max", "min", "print", "println"];

/// Whether evaluating it surely changes nothing.
fn is_inert(node: &ast::Expr) -> bool {
    use ast::ExprKind::*;
    match &node.kind {
        Integer(_) | Float(..) | Character(_) | Boolean(_) | Null | String(_) | Name(_) | This => true,
        Select(inner, _) | Unary(_, inner) => is_inert(inner),
        Index(array, index) => is_inert(array) && is_inert(index),
        Binary(first, rest) => {
            // A string that is joined to an object calls its `toString`.
            let mut operands = std::iter::once(&**first).chain(rest.iter().map(|(_, operand)| operand));
            let others =
                operands.clone().filter(|operand| !matches!(operand.kind, Integer(_) | Float(..) | Character(_)));
            (others.count() <= 1 || rest.iter().all(|(operator, _)| operator.text != "+")) && operands.all(is_inert)
        }
        _ => false,
    }
}

impl Checker<'_> {
    /// Runs `check` on code in which the collection that `node` gives is only read, and then dropped. With `is_at_once`,
    /// no other code runs meanwhile.
    pub fn reading_once<T>(
        &mut self,
        node: Option<&ast::Expr>,
        is_at_once: bool,
        check: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let read = node.map(|node| (self.span(node.range), is_at_once));
        let outer = std::mem::replace(&mut self.read_once, read);
        let result = check(self);
        self.read_once = outer;
        result
    }

    pub fn receiver_meaning(&mut self, call: &ast::Call) -> Option<Meaning> {
        let is_read = READERS.contains(&&*call.name.text) && call.args.iter().all(is_inert);
        let receiver = call.receiver.as_ref()?;
        Some(self.reading_once(is_read.then_some(receiver), true, |this| this.owner(receiver)))
    }

    /// The argument of a call, if the library only reads it.
    pub fn consumed<'c>(&self, call: &'c ast::Call, owner: Option<&Meaning>) -> Option<&'c ast::Expr> {
        let class = match owner? {
            Meaning::Class(class) | Meaning::Value(Expr { ty: Ty::Class(class, _), .. }) => *class,
            _ => return None,
        };
        let is_read = self.declared.is_library(class) && CONSUMERS.contains(&&*call.name.text) && call.args.len() == 1;
        call.args.first().filter(|_| is_read)
    }

    /// The name of a method of the library that the program calls.
    fn library_name(&self, method: MethodId) -> Option<&str> {
        let is_outside = self.declared.is_library(method.class) && !self.declared.is_library(self.cx.class);
        is_outside.then_some(&*self.declared[method].name)
    }

    /// The library has copies in place of views, so a view must be read before its array or map can change.
    pub fn keeps_view(&mut self, method: MethodId, is_gathered: bool, call: Span) -> bool {
        // A generic call is finished later, once its target is known.
        if self.library_name(method).is_some() && self.read_once.is_some_and(|(read, _)| read == call) {
            self.listed_for_reading.push(call);
        }
        let is_view = match self.library_name(method) {
            Some("asList") => !is_gathered,
            name => matches!(name, Some("keySet" | "values")),
        };
        is_view && self.read_once != Some((call, true))
    }

    /// The first type argument that a value has for this class of the library.
    fn element_type(&self, value: &Expr, class: &str) -> Option<Ty> {
        let class = self.shelved_supertype(value, class)?;
        let site = self.site_of(&self.declared.sites(&value.ty), class)?.clone();
        let Ok(Ty::Class(_, arguments)) = self.declared.supertype_as(&site, &Nominal::Loaded(class)) else {
            return None;
        };
        arguments.first().cloned()
    }

    fn is_box_or_string(&self, ty: &Ty) -> bool {
        self.content_of(ty).is_some() || self.is_string(&ty.erasure())
    }

    /// Whether it is `list.get(…)` for a list of boxes or strings.
    fn is_plain_element(&self, value: &Expr) -> bool {
        let ExprKind::Call { method, receiver: Some(list), .. } = &value.kind else { return false };
        self.library_name(*method) == Some("get")
            && self.element_type(list, "List").is_some_and(|own| self.is_box_or_string(&own))
    }

    /// A collection that is or gets sorted, if its elements are boxes or strings of one class.
    fn sorted(&mut self, value: Expr) -> Expr {
        let element = self.element_type(&value, "Collection").or_else(|| self.element_type(&value, "Map"));
        let (ty, span) = (value.ty.clone(), value.span);
        match element.is_some_and(|own| self.is_box_or_string(&own)) {
            true if self.cx.spec.is_some() => value,
            true => intrinsic(Intrinsic::Sorted, vec![value], ty, span),
            false => Expr { ty, ..self.unsupported("ordering anything but boxes or strings", span) },
        }
    }

    /// A sorted collection throws if it is asked for an object of another class.
    fn may_be_foreign(&self, receiver: &Expr, sought: &Expr) -> bool {
        let may_be_sorted = |name: &&str| {
            let sorted = self.declared.shelved(name);
            sorted.is_some_and(
                |own| matches!(receiver.ty.erasure(), Ty::Class(class, _) if self.declared.extends(own, class)),
            )
        };
        let element = || self.element_type(receiver, "Collection").or_else(|| self.element_type(receiver, "Map"));
        ["TreeSet", "TreeMap"].iter().any(may_be_sorted)
            && element().is_none_or(|element| self.declared.is_subtype(&sought.ty, &element).is_err())
    }

    /// Whether a collection's elements, or a map's keys, may be collections themselves.
    fn may_hold_containers(&self, value: &Expr) -> bool {
        let is_container = ["Collection", "Map"].iter().any(|class| self.shelved_supertype(value, class).is_some());
        let element = self.element_type(value, "Collection").or_else(|| self.element_type(value, "Map"));
        let is_other = |ty: Ty| match ty.erasure() {
            Ty::Class(class, _) => !self.declared.is_library(class) || self.is_box_or_string(&ty),
            erasure => matches!(erasure, Ty::Array(_)),
        };
        is_container && !element.is_some_and(is_other)
    }

    /// Whether a list that a local does not hold may be a fixed one.
    fn may_share_fixed_list(&self, list: &Expr) -> bool {
        let is_wide = |class| matches!(self.declared.jdk_name(class), None | Some("List" | "Collection"));
        let is_in_local = matches!(list.kind, ExprKind::Local(local) if local.0 as usize >= self.arity());
        !is_in_local && matches!(list.ty.erasure(), Ty::Class(class, _) if is_wide(class))
    }

    /// A call or a creation, within the limits of the library's collections.
    #[inline(never)]
    pub fn within_limits(&mut self, mut expr: Expr) -> Expr {
        let (declared, ty, span) = (self.declared, expr.ty.clone(), expr.span);
        let (method, receiver, args) = match &mut expr.kind {
            ExprKind::Call { method, receiver, args, .. } => (*method, receiver.as_deref(), args),
            ExprKind::New { constructor, args } => (*constructor, None, args),
            _ => return expr,
        };
        let Some(name) = self.library_name(method).map(|_| &*declared[method].name) else { return expr };
        let (class, signature) = (declared.jdk_name(method.class).unwrap_or_default(), &declared[method]);
        self.findings.traits.changes_shared_lists |= match class {
            "Iterator" => name == "remove",
            "Collection" | "List" | "Collections" if signature.purity == Purity::Impure && name != "iterator" => {
                receiver.or(args.first()).is_some_and(|list| self.may_share_fixed_list(list))
            }
            _ => false,
        };
        self.findings.traits.removes_keys |= (class, name) == ("Map", "remove");
        let is_sequence = |class: &str| receiver.is_some_and(|own| self.shelved_supertype(own, class).is_some());
        let looks_up_each = match name {
            "addAll" => !is_sequence("List") && !is_sequence("Queue"),
            "containsAll" | "removeAll" | "retainAll" | "putAll" => true,
            _ => signature.is_constructor && (class.ends_with("Set") || class.ends_with("Map")),
        };
        self.findings.traits.seeks_containers |= looks_up_each && args.iter().any(|arg| self.may_hold_containers(arg));
        match (class, name) {
            ("TreeSet" | "TreeMap" | "PriorityQueue", _) if signature.is_constructor => return self.sorted(expr),
            ("Collections", "sort" | "max" | "min") => {
                let sorted = self.sorted(args.remove(0));
                args.push(sorted);
            }
            ("List", "of") | ("Arrays", "asList") if !self.listed_for_reading.contains(&span) => {
                self.findings.traits.keeps_fixed_lists = true;
                return intrinsic(Intrinsic::Kept, vec![expr], ty, span);
            }
            ("Collection" | "Map", "contains" | "containsKey" | "get" | "getOrDefault" | "remove")
                if receiver.is_some_and(|receiver| self.may_be_foreign(receiver, &args[0])) =>
            {
                return Expr { ty, ..self.unsupported("looking for another type in what may be sorted", span) };
            }
            ("Collection" | "List" | "Map", "contains" | "indexOf" | "containsKey" | "get" | "getOrDefault")
                if self.cx.spec.is_some()
                    && signature.parameters[0].ty == OBJECT
                    && self.is_plain_element(&args[0]) =>
            {
                let element = args.remove(0);
                args.insert(0, intrinsic(Intrinsic::Plain, vec![element], OBJECT, span));
            }
            ("Collection", "contains" | "size" | "isEmpty") if self.cx.spec.is_some() => {
                return self.asked_of_map(expr);
            }
            _ => {}
        }
        expr
    }

    /// A specification cannot make the copy that stands for `map.keySet()` or `map.values()`, so it asks the map.
    fn asked_of_map(&self, mut call: Expr) -> Expr {
        let ExprKind::Call { method, receiver, .. } = &mut call.kind else { return call };
        let Some(Expr { kind: ExprKind::Call { method: view, receiver: map, .. }, .. }) = receiver.as_deref_mut()
        else {
            return call;
        };
        let name = match (self.library_name(*view), &*self.declared[*method].name) {
            (Some("keySet"), "contains") => "containsKey",
            (Some("values"), "contains") => "containsValue",
            (Some("keySet" | "values"), name) => name,
            _ => return call,
        };
        if let Some(class) = self.declared.shelved("Map") {
            (*method, *receiver) = (self.declared.declared_methods(class, name)[0], map.take());
        }
        call
    }
}
