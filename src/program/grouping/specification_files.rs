//! A `.jml` file repeats the headers of a class and its members, with their JML. That joins the class's Java source.

use super::{ClassSource, Grouping, Import, Initialiser, Members, MethodSource, Modifiers};
use crate::program::findings::{Findings, Remark};
use crate::syntax::ast;

impl<'a> Grouping<'a> {
    /// The package, then the classes around this one, then itself.
    fn path(&self, class: &ClassSource<'a>) -> Vec<String> {
        let mut path = class
            .outer
            .map_or_else(|| vec![self.files[class.file].package.to_string()], |outer| self.path(&self[outer]));
        path.push(class.header.node.name.text.to_string());
        path
    }

    pub(super) fn add_specifications(&mut self, stated: Grouping<'a>, findings: &mut Findings) {
        let paths: Vec<Vec<String>> = stated.classes.iter().map(|class| stated.path(class)).collect();
        for (class, path) in stated.classes.into_iter().zip(paths) {
            let Some(position) = self
                .classes
                .iter()
                .position(|own| *own.header.node.name.text == *class.header.node.name.text && self.path(own) == path)
            else {
                findings.remark(class.span(), Remark::WithoutSource);
                continue;
            };
            let own = &mut self.classes[position];
            let imports =
                stated.files[class.file].imports.iter().filter(|import| !self.files[own.file].imports.contains(import));
            let imports: Vec<Import> = imports.map(|import| Import { in_jml: true, ..import.clone() }).collect();
            self.files[own.file].imports.extend(imports);
            own.modifiers.adopt(class.modifiers);
            own.members.stated.push(class.extent);
            own.members.adopt(class.members, findings);
        }
    }
}

impl<'a> Modifiers<'a> {
    /// Java's own keywords are the source's to say.
    fn adopt(&mut self, stated: Modifiers<'a>) {
        let is_keyword = |word: &str| crate::syntax::RESERVED_WORDS.contains(&word) || word == "override";
        self.all.extend(stated.all.into_iter().filter(|own| !is_keyword(&own.node.name.text)));
    }
}

/// Whether the names and the parameters' types are written alike, as far as the last `words` of each type's name go.
fn has_same_header(left: &ast::Method, right: &ast::Method, words: usize) -> bool {
    let types = |method: &ast::Method| -> Vec<_> {
        let written = |own: &ast::Parameter| {
            (own.ty.path.iter().rev().take(words).map(|name| name.text.clone()).collect::<Vec<_>>(), own.ty.dimensions)
        };
        method.parameters.iter().map(written).collect()
    };
    left.name.text == right.name.text && left.result.is_some() == right.result.is_some() && types(left) == types(right)
}

impl<'a> Members<'a> {
    fn adopt(&mut self, stated: Members<'a>, findings: &mut Findings) {
        let mut positions = Vec::new();
        for field in stated.fields {
            let name = &field.declarator.name;
            let known =
                self.fields.iter().position(|own| own.declarator.name.text == name.text && !own.modifiers.in_jml);
            positions.push(known.or(field.modifiers.in_jml.then_some(self.fields.len())));
            match known {
                Some(position) if !field.modifiers.in_jml => {
                    self.stated.push(field.extent);
                    self.fields[position].modifiers.adopt(field.modifiers);
                }
                _ if field.modifiers.in_jml => {
                    self.initialisers
                        .extend(field.declarator.init.as_ref().map(|_| Initialiser::Field(self.fields.len())));
                    self.fields.push(field);
                }
                _ => findings.error(
                    field.variables.at.span(name.range),
                    format!("the Java source has no field `{}`", name.text),
                ),
            }
        }
        for (fields, clause) in stated.data_groups {
            self.data_groups
                .extend(positions[fields].iter().flatten().map(|position| (*position..position + 1, clause)));
        }
        self.clauses.extend(stated.clauses);
        self.idle_modifiers.extend(stated.idle_modifiers);
        stated.methods.into_iter().for_each(|method| self.adopt_method(method, findings));
    }

    fn adopt_method(&mut self, stated: MethodSource<'a>, findings: &mut Findings) {
        let (at, node) = (stated.declaration.at, stated.declaration.node);
        if node.in_jml {
            return self.methods.push(stated);
        }
        let (name, span) = (&node.name.text, at.span(node.name.range));
        let alike = |words: usize| -> Vec<usize> {
            (0..self.methods.len())
                .filter(|own| has_same_header(self.methods[*own].declaration.node, node, words))
                .collect()
        };
        let own = match (&alike(1)[..], &alike(usize::MAX)[..]) {
            ([only], _) | (_, [only]) => &mut self.methods[*only],
            ([], _) => return findings.error(span, format!("the Java source has no `{name}` with these parameters")),
            _ => {
                return findings
                    .error(span, format!("the Java source has several `{name}` whose parameters are written so"));
            }
        };
        let mut pairs = own.declaration.node.parameters.iter().zip(&node.parameters);
        if let Some((java, jml)) = pairs.find(|(java, jml)| java.name.text != jml.name.text) {
            return findings.error(
                at.span(jml.name.range),
                format!("this parameter is named `{}` in the Java source", java.name.text),
            );
        } else if own.stated.is_some() {
            return findings.error(span, format!("`{name}` is specified twice"));
        } else if node.body.is_some() {
            return findings.error(span, "a method in a `.jml` file has a `;` in place of its body");
        }
        if !stated.clauses.is_empty() {
            let replaced = std::mem::replace(&mut own.clauses, stated.clauses);
            replaced
                .iter()
                .take(1)
                .for_each(|first| findings.remark(first.at.span(first.node.word.range), Remark::Replaced));
            own.local_cases = stated.local_cases;
        }
        own.modifiers.adopt(stated.modifiers);
        own.stated = Some((stated.declaration, stated.extent));
    }
}
