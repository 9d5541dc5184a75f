//! `+` on strings, formatted output and standard input, as calls into the library.

use super::Checker;
use super::tree::*;
use super::{constants, floats};
use crate::program::resolution::Constant;
use std::rc::Rc;

impl Checker<'_> {
    /// Calls the static library method whose first parameter has this type.
    pub fn library_call(&mut self, (class, name): (&str, &str), first: &Ty, args: Vec<Expr>, span: Span) -> Expr {
        let declared = self.declared;
        let mut overloads = declared.declared_methods(declared.library[class], name).iter().copied();
        match overloads.find(|method| declared[*method].parameters[0].ty.erasure() == *first) {
            Some(method) => self.invoke(method, None, args, Dispatch::Direct, declared[method].result.erasure(), span),
            None => self.unsupported(format!("this use of {}", self.show(first)), span),
        }
    }

    /// `System.in`
    pub fn standard_input(&mut self, system: ClassId, span: Span) -> Expr {
        match self.declared.declared_methods(system, "input").first() {
            Some(&method) => {
                self.invoke(method, None, Vec::new(), Dispatch::Direct, self.declared[method].result.clone(), span)
            }
            None => self.unsupported("the field `System.in`", span),
        }
    }

    /// Null stays null, which the library reads as "null".
    fn text_of(&mut self, piece: Expr) -> Expr {
        let parameter = match &piece.ty {
            Ty::Null | Ty::Opaque(_) => return piece,
            ty if self.is_string(ty) => return piece,
            Ty::Boolean | Ty::Integer(IntKind::Char) | Ty::Float(_) => piece.ty.clone(),
            Ty::Integer(_) => Ty::Integer(IntKind::Long),
            ty if ty.is_object() => OBJECT,
            ty => return self.error(piece.span, format!("{} cannot be joined to a string", self.show(ty))),
        };
        let span = piece.span;
        self.library_call(("String", "valueOf"), &parameter, vec![self.uncast(piece)], span)
    }

    /// Two or more pieces. Only a constant expression gives a literal: any other gives a new object.
    pub fn concatenation(&mut self, pieces: Vec<Expr>) -> Expr {
        let string = self.library_type("String");
        let span = pieces[0].span.to(pieces[pieces.len() - 1].span);
        if let Some(constants) = pieces.iter().map(|piece| self.constant(piece)).collect::<Option<Vec<_>>>() {
            if constants
                .iter()
                .any(|own| matches!(own, Constant::Float(format, code) if floats::text(*format, *code).is_none()))
            {
                return Expr { ty: string, ..self.unsupported(constants::OPAQUE, span) };
            }
            let mut text = Vec::new();
            return match constants.iter().zip(&pieces).all(|(value, piece)| value.append_to(&piece.ty, &mut text)) {
                true => Constant::Text(text.into()).literal(string, span),
                false => self.error(span, "this constant string is longer than Java allows"),
            };
        }
        if spoiled(&pieces, span).is_none() && self.may_be_opaque_constant(&pieces) {
            return Expr { ty: string, ..self.unsupported(constants::OPAQUE, span) };
        }
        let mut texts: Vec<Expr> = pieces.into_iter().map(|piece| self.text_of(piece)).collect();
        if let Some(unknown) = spoiled(&texts, span) {
            return Expr { ty: string, ..unknown };
        }
        // Joining neighbours keeps the order of evaluation, and keeps the tree shallow.
        while texts.len() > 1 {
            let mut rest = std::mem::take(&mut texts).into_iter();
            while let Some(left) = rest.next() {
                texts.push(match rest.next() {
                    Some(right) => {
                        let span = left.span.to(right.span);
                        self.library_call(("String", "concatenate"), &string, vec![left, right], span)
                    }
                    None => left,
                });
            }
        }
        texts.swap_remove(0)
    }

    /// Statements that evaluate a target's object and index, after which the target may be mentioned twice.
    pub fn hold_parts(&mut self, target: &mut Expr) -> Vec<Stmt> {
        let mut stmts = Vec::new();
        let parts = match &mut target.kind {
            ExprKind::Field(Some(object), _) => vec![object],
            ExprKind::Index(array, index) => vec![array, index],
            _ => Vec::new(),
        };
        for part in parts.into_iter().filter(|part| !matches!(part.kind, ExprKind::This)) {
            let span = part.span;
            let held = self.cx.hold("target", std::mem::replace(&mut **part, integer(0, span)), &mut stmts);
            **part = self.cx.read(held, span);
        }
        stmts
    }

    /// `target += value`
    pub fn append(&mut self, mut target: Expr, value: Expr, span: Span) -> Expr {
        let stmts = self.hold_parts(&mut target);
        let joined = self.concatenation(vec![self.uncast(target.clone()), value]);
        let (ty, assigned) = (target.ty.clone(), assignment(target, joined, span));
        if stmts.is_empty() { assigned } else { typed(ExprKind::After(stmts, Box::new(assigned)), ty, span) }
    }

    /// `String.format(…)`, if the pattern is a constant that is sure to fit arguments without a `toString` of their own.
    pub fn formatted(&mut self, args: Vec<Expr>, span: Span) -> Expr {
        if let Some(unknown) = spoiled(&args, span) {
            return unknown;
        }
        let fits = |(conversion, arg): (char, &Expr)| match (
            conversion,
            &self.content_of(&arg.ty).unwrap_or(arg.ty.clone()),
        ) {
            ('f' | 'e' | 'g', Ty::Float(_)) => true,
            ('d' | 'x', Ty::Integer(kind)) => *kind != IntKind::Char,
            ('c', ty) => *ty == Ty::Integer(IntKind::Char),
            ('s' | 'b', ty) => self.may_be_constant(ty),
            _ => false,
        };
        let wanted = match args.first().and_then(|pattern| self.constant(pattern)) {
            Some(Constant::Text(pattern)) => conversions(&String::from_utf16_lossy(&pattern)),
            _ => None,
        };
        if !wanted.is_some_and(|wanted| wanted.len() + 1 == args.len() && wanted.into_iter().zip(&args[1..]).all(fits))
        {
            return self.unsupported("this format", span);
        }
        let args: Vec<Expr> =
            args.into_iter().map(|arg| if matches!(arg.ty, Ty::Float(_)) { self.text_of(arg) } else { arg }).collect();
        let empty = Constant::Text(Rc::new([])).literal(self.library_type("String"), span);
        let uncast = |(index, arg)| if index > 0 && self.is_generic_read(&arg) { self.uncast(arg) } else { arg };
        let pieces = std::iter::once(empty).chain(args.into_iter().enumerate().map(uncast)).collect();
        let arguments = self.concatenation(pieces);
        self.library_call(("String", "formatted"), &self.library_type("String"), vec![arguments], span)
    }
}

/// The letters of a pattern's conversions that take an argument, if none has more than a `-`, a width and a precision.
fn conversions(pattern: &str) -> Option<Vec<char>> {
    let (mut letters, mut rest) = (Vec::new(), pattern);
    while let Some((_, after)) = rest.split_once('%') {
        let (width, tail) = after.split_at(after.find(|c: char| !c.is_ascii_digit() && c != '-')?);
        let digits = width.strip_prefix('-').unwrap_or(width);
        let tail = match tail.as_bytes() {
            [b'.', b'0'..=b'9', b'f' | b'e', ..] => &tail[2..],
            _ => tail,
        };
        let letter = tail.chars().next()?;
        match letter {
            'n' | '%' if width.is_empty() => {}
            _ if width.is_empty() || (digits.parse::<u8>().is_ok() && !digits.starts_with('0')) => letters.push(letter),
            _ => return None,
        }
        rest = &tail[letter.len_utf8()..];
    }
    Some(letters)
}
