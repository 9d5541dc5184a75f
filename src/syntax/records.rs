//! The members that a record implies (JLS 8.10.3), as trees.

use super::ast::*;

/// Names the class in which it stands, whose own name a type parameter or an inherited class may hide. No source can
/// write it as a type.
pub const OWN_CLASS: &str = "this";

/// Builds nodes that all stand at one place.
#[derive(Clone, Copy)]
struct At(Range);

impl At {
    /// The whole token, of which a name's range has only the first byte.
    fn of(name: &Name) -> At {
        At(Range { end: name.range.start + name.text.len() as u32 + 1, ..name.range })
    }

    fn name(self, text: &str) -> Name {
        Name { text: text.into(), range: self.0 }
    }

    fn expr(self, kind: ExprKind) -> Expr {
        Expr { kind, range: self.0 }
    }

    fn stmt(self, kind: StmtKind) -> Stmt {
        Stmt { kind, range: self.0 }
    }

    fn variable(self, name: &str) -> Expr {
        self.expr(ExprKind::Name(self.name(name)))
    }

    fn select(self, owner: Expr, name: &str) -> Expr {
        self.expr(ExprKind::Select(Box::new(owner), self.name(name)))
    }

    fn own(self, component: &Parameter) -> Expr {
        self.select(self.expr(ExprKind::This), &component.name.text)
    }

    fn call(self, receiver: Expr, name: &str, args: Vec<Expr>) -> Expr {
        let call = Call { receiver: Some(receiver), name: self.name(name), type_arguments: Vec::new(), args };
        self.expr(ExprKind::Call(Box::new(call)))
    }

    fn chain(self, first: Expr, text: &'static str, rest: impl IntoIterator<Item = Expr>) -> Expr {
        let rest: Vec<_> = rest.into_iter().map(|operand| (Operator { text, range: self.0 }, operand)).collect();
        if rest.is_empty() { first } else { self.expr(ExprKind::Binary(Box::new(first), rest)) }
    }

    fn is_null(self, value: Expr) -> Expr {
        self.chain(value, "==", [self.expr(ExprKind::Null)])
    }

    fn text(self, text: &str) -> Expr {
        self.expr(ExprKind::String(text.encode_utf16().collect()))
    }

    fn ty(self, path: &[&str]) -> TypeName {
        let path: Vec<Name> = path.iter().map(|name| self.name(name)).collect();
        TypeName { is_primitive: path.len() == 1, path, range: self.0, ..TypeName::default() }
    }

    /// To a class of `java.lang`.
    fn cast(self, class: &str, value: Expr) -> Expr {
        self.expr(ExprKind::Cast(Box::new(self.ty(&["java", "lang", class])), Box::new(value)))
    }

    fn modifier(self, word: &str) -> Modifier {
        Modifier { name: self.name(word), in_jml: matches!(word, "pure" | "helper" | "nullable") }
    }

    /// The same type, written here.
    fn moved(self, ty: &TypeName) -> TypeName {
        let argument = |argument: &TypeArgument| match argument {
            TypeArgument::Exact(own) => TypeArgument::Exact(self.moved(own)),
            TypeArgument::Extends(own) => TypeArgument::Extends(own.as_ref().map(|own| self.moved(own))),
            TypeArgument::Super(own) => TypeArgument::Super(self.moved(own)),
        };
        TypeName {
            path: ty.path.iter().map(|name| self.name(&name.text)).collect(),
            arguments: ty.arguments.iter().map(|(place, list)| (*place, list.iter().map(argument).collect())).collect(),
            modifiers: ty.modifiers.iter().map(|own| Modifier { name: self.name(&own.name.text), ..*own }).collect(),
            range: self.0,
            ..*ty
        }
    }

    fn method(self, result: Option<TypeName>, name: Name, parameters: Vec<Parameter>, body: Block) -> Item {
        let (type_parameters, throws, inner, range) = (Vec::new(), Vec::new(), Vec::new(), name.range.to(body.range));
        Item::Method(Method {
            type_parameters,
            result,
            name,
            parameters,
            throws,
            inner,
            body: Some(body),
            in_jml: false,
            range,
        })
    }

    fn block(self, stmts: impl IntoIterator<Item = StmtKind>) -> Block {
        Block { stmts: stmts.into_iter().map(|kind| self.stmt(kind)).collect(), has_assertions: false, range: self.0 }
    }

    fn member(self, modifiers: &[&str], item: Item) -> Vec<Item> {
        modifiers.iter().map(|word| Item::Modifier(self.modifier(word))).chain([item]).collect()
    }

    /// Without components of these types it compares as `==` or `equals` does.
    fn agree(self, component: &Parameter, theirs: impl Fn() -> Expr) -> Expr {
        let ty = &component.ty;
        let word = Some(&*ty.path[0].text).filter(|_| ty.is_primitive && ty.dimensions == 0);
        let class = match word {
            Some("double") => "Double",
            Some("float") => "Float",
            Some(_) => return self.chain(self.own(component), "==", [theirs()]),
            None => {
                // As `Objects.equals`, which knows no overload, and does not ask an object whether it equals itself.
                let equals = self.call(self.own(component), "equals", vec![self.cast("Object", theirs())]);
                let own = self.cast("Object", self.own(component));
                let is_same = self.chain(own, "==", [theirs()]);
                let is_there = self.expr(ExprKind::Unary('!', Box::new(self.is_null(self.own(component)))));
                let parts = [is_same, self.expr(ExprKind::Boolean(true)), self.chain(is_there, "&&", [equals])];
                return self.expr(ExprKind::Conditional(Box::new(parts)));
            }
        };
        // A variable named `java` would obscure the package anywhere but in a type.
        let class = self.cast(class, self.expr(ExprKind::Null));
        let zero = IntegerLiteral { value: 0.into(), is_long: false, is_decimal: true };
        let order = self.call(class, "compare", vec![self.own(component), theirs()]);
        self.chain(order, "==", [self.expr(ExprKind::Integer(Box::new(zero)))])
    }
}

/// The canonical constructor: the body, then an assignment to each field.
pub fn constructor(header: &ClassHeader, name: Name, mut body: Block) -> Item {
    let at = At::of(&name);
    let parameter = |own: &Parameter| Parameter { ty: at.moved(&own.ty), name: at.name(&own.name.text), ..*own };
    let assignment = |own: &Parameter| {
        let parts = (at.own(own), Operator { text: "=", range: at.0 }, at.variable(&own.name.text));
        at.stmt(StmtKind::Expr(at.expr(ExprKind::Assign(Box::new(parts)))))
    };
    body.stmts.extend(header.components.iter().map(assignment));
    at.method(None, name, header.components.iter().map(parameter).collect(), body)
}

pub fn implied_members(header: &ClassHeader) -> Vec<Vec<Item>> {
    let (at, components) = (At::of(&header.name), &header.components);
    let mut members = vec![at.member(&["public", "pure"], constructor(header, header.name.clone(), at.block([])))];
    for component in components {
        let at = At::of(&component.name);
        let declarators = vec![Declarator { name: component.name.clone(), dimensions: 0, init: None }];
        let (ty, range) = (at.moved(&component.ty), at.0);
        let field =
            Variables { modifiers: ty.modifiers.clone(), ty, declarators, in_jml: false, has_assertions: false, range };
        members.push(at.member(&["private", "final"], Item::Field(field)));
    }
    let mut add = |modifiers: &[&str], result, name: &str, parameters, stmts: Vec<StmtKind>| {
        members.push(at.member(modifiers, at.method(Some(result), at.name(name), parameters, at.block(stmts))));
    };
    let returns = |value: Expr| vec![StmtKind::Return(Some(value))];
    for own in components {
        add(&["public", "pure", "helper"], at.moved(&own.ty), &own.name.text, Vec::new(), returns(at.own(own)));
    }

    let unknown = header.type_parameters.iter().map(|_| TypeArgument::Extends(None)).collect::<Vec<_>>();
    let arguments = Vec::from_iter((!unknown.is_empty()).then_some((0, unknown)));
    let record = TypeName { is_primitive: false, arguments, ..at.ty(&[OWN_CLASS]) };
    let object = || at.ty(&["java", "lang", "Object"]);
    let other = Parameter {
        ty: TypeName { modifiers: vec![at.modifier("nullable")], ..object() },
        name: at.name("other"),
        is_varargs: false,
    };
    let is_record = at.expr(ExprKind::InstanceOf(Box::new((at.variable("other"), record.clone(), None))));
    let as_record = || at.expr(ExprKind::Cast(Box::new(record.clone()), Box::new(at.variable("other"))));
    // The JDK starts with the last component.
    let agreements = components.iter().rev().map(|own| at.agree(own, || at.select(as_record(), &own.name.text)));
    let is_equal = at.chain(is_record, "&&", agreements);
    add(&["public", "helper"], at.ty(&["boolean"]), "equals", vec![other], returns(is_equal));

    // Of the hash code it is only said that the components are asked for theirs.
    let hash = |value: Expr| at.call(value, "hashCode", Vec::new());
    let asked = components.iter().filter(|own| !own.ty.is_primitive).map(|own| {
        let is_there = at.expr(ExprKind::Unary('!', Box::new(at.is_null(at.own(own)))));
        StmtKind::If(vec![(at.0, is_there, at.stmt(StmtKind::Expr(hash(at.own(own)))))], None)
    });
    let some_number = hash(at.expr(ExprKind::New(Box::new(object()), Vec::new())));
    add(&["public", "helper"], at.ty(&["int"]), "hashCode", Vec::new(), asked.chain(returns(some_number)).collect());

    let labelled = components.iter().enumerate().flat_map(|(position, own)| {
        [at.text(&format!("{}{}=", if position == 0 { "" } else { ", " }, own.name.text)), at.own(own)]
    });
    let start = at.text(&format!("{}[", header.name.text));
    let text = match components.is_empty() {
        // With `+` it would be a constant, and so the object of a literal.
        true => at.call(start, "concat", vec![at.text("]")]),
        false => at.chain(start, "+", labelled.chain([at.text("]")])),
    };
    add(&["public", "helper"], at.ty(&["java", "lang", "String"]), "toString", Vec::new(), returns(text));
    members
}
