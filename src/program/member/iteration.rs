//! For-each loops over an `Iterable`. One over a collection of the library counts its way through the collection's
//! sequence, so that `\count` means what it does for an array. Any other makes the calls that `javac` would.

use super::Checker;
use super::boxing::intrinsic;
use super::names::Meaning;
use super::tree::*;
use crate::program::Intrinsic;

/// The parts of such a loop.
pub struct Traversal {
    pub guard: Expr,
    pub element: Expr,
    pub update: Option<Expr>,
    pub counter: Option<LocalId>,
    /// What the user cannot write, since it is about hidden variables.
    pub invariant: Option<Expr>,
    pub variant: Option<Expr>,
}

impl Checker<'_> {
    /// The library's class of this name, if the value is one.
    pub fn shelved_supertype(&self, value: &Expr, name: &str) -> Option<ClassId> {
        let class = self.declared.shelved(name).filter(|_| is_reference(&value.ty))?;
        self.site_of(&self.declared.sites(&value.ty), class).map(|_| class)
    }

    fn call_of(&mut self, object: &Expr, (class, name): (ClassId, &str), args: Vec<Expr>) -> Expr {
        let (declared, span) = (self.declared, object.span);
        let site = self.site_of(&declared.sites(&object.ty), class).cloned().unwrap_or(Ty::class(class));
        let method = declared.declared_methods(class, name)[0];
        let result = declared.widened(declared.view(&site, class).apply(&declared[method].result));
        self.invoke(method, Some(self.at_least(object.clone(), &site)), args, Dispatch::Virtual, result, span)
    }

    /// For a loop over `map.keySet()`, `map.values()` or `map.entrySet()`.
    pub fn map_traversal(&mut self, node: &ast::Expr, before: &mut Vec<Stmt>) -> Option<Traversal> {
        let ast::ExprKind::Call(call) = &node.kind else { return None };
        let visit = match &*call.name.text {
            "keySet" => "visitKey",
            "values" => "visitValue",
            "entrySet" => "visitEntry",
            _ => return None,
        };
        let receiver =
            call.receiver.as_ref().filter(|_| call.args.is_empty() && self.declared.shelved("Map").is_some());
        let Meaning::Value(map) = self.meaning(receiver?) else { return None };
        let class = self.shelved_supertype(&map, "Map")?;
        Some(self.counted(map, (class, visit), before))
    }

    pub fn traversal(&mut self, source: &Expr, before: &mut Vec<Stmt>) -> Option<Traversal> {
        if let Some(class) = self.shelved_supertype(source, "Collection") {
            let is_ordered = ["List", "Deque"].iter().any(|name| self.shelved_supertype(source, name).is_some());
            return Some(self.counted(source.clone(), (class, if is_ordered { "at" } else { "visit" }), before));
        }
        let (iterable, class) = (self.shelved_supertype(source, "Iterable")?, self.declared.shelved("Iterator")?);
        let made = self.call_of(source, (iterable, "iterator"), Vec::new());
        let held = self.cx.hold("\\iterator", made, before);
        let iterator = self.cx.read(held, source.span);
        let [guard, element] = ["hasNext", "next"].map(|name| self.call_of(&iterator, (class, name), Vec::new()));
        Some(Traversal { guard, element, update: None, counter: None, invariant: None, variant: None })
    }

    fn counted(&mut self, source: Expr, (class, visit): (ClassId, &str), before: &mut Vec<Stmt>) -> Traversal {
        let span = source.span;
        let mut hold = |this: &mut Self, name: &str, value: Expr| {
            let local = this.cx.hold(name, value, before);
            this.cx.read(local, span)
        };
        let source = hold(self, "\\collection", source);
        let present_size = self.call_of(&source, (class, "size"), Vec::new());
        let field = ExprKind::Field(Some(Box::new(source.clone())), self.declared.of(class).fields_by_name["version"]);
        let present_version = typed(field, BIGINT, span);
        let size = hold(self, "\\size", present_size.clone());
        let version =
            hold(self, "\\version", intrinsic(Intrinsic::Specification, vec![present_version.clone()], BIGINT, span));
        let counter = self.cx.new_local("\\count", BIGINT, span);
        let count = self.cx.read(counter, span);
        let compare = |left: &Expr, op, right: &Expr| binary(left.clone(), op, right.clone(), Ty::Boolean, span);
        let invariants = vec![
            compare(&count, BinaryOp::LessEqual, &size),
            compare(&present_size, BinaryOp::Equal, &size),
            compare(&present_version, BinaryOp::Equal, &version),
        ];
        let mut element = self.call_of(&source, (class, visit), vec![count.clone()]);
        if matches!(visit, "visitValue" | "visitEntry") {
            // What a specification says of all keys of some type must reach this one.
            let key = self.call_of(&source, (class, "visitKey"), vec![count.clone()]);
            let (ty, place) = (key.ty.clone(), count.clone());
            let is_typed = effect(intrinsic(Intrinsic::Typed, vec![self.uncast(key)], ty, span));
            if let ExprKind::Call { args, .. } = &mut element.kind {
                args[0] = typed(ExprKind::After(vec![is_typed], Box::new(place)), BIGINT, span);
            }
        }
        Traversal {
            guard: compare(&count, BinaryOp::Less, &size),
            element,
            update: Some(self.call_of(&source, (class, "goOn"), vec![version, size.clone()])),
            counter: Some(counter),
            invariant: Some(conjunction(invariants, span)),
            variant: Some(binary(size, BinaryOp::Subtract, count, BIGINT, span)),
        }
    }
}
