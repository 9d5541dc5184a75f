//! Classes, members, types and JML clauses.

use super::types::{modifiers, parameter, type_name, type_names, type_parameters};
use super::{Builder, Node, Rule, child, children, name, range, word};
use crate::syntax::ast::*;
use crate::syntax::mistakes::other_keyword;
use std::rc::Rc;

impl Builder<'_, '_> {
    /// The items of a part, an annotation or a JML declaration.
    pub fn items(&mut self, parent: Node, in_jml: bool, items: &mut Vec<Item>) {
        let outside = std::mem::replace(&mut self.in_jml, in_jml);
        for node in parent.into_inner() {
            let path = || node.clone().into_inner().filter(|part| matches!(part.as_rule(), Rule::name | Rule::star));
            let item = match node.as_rule() {
                Rule::annotation | Rule::first_clauses | Rule::later_clauses | Rule::jml_declaration => {
                    self.items(node, true, items);
                    continue;
                }
                Rule::modifier | Rule::jml_modifier | Rule::ghost_or_model => {
                    items.extend(modifiers(&node, in_jml).into_iter().map(Item::Modifier));
                    continue;
                }
                Rule::package => Item::Package(path().map(|part| name(&part)).collect()),
                Rule::import => Item::Import {
                    path: path().map(|part| name(&part)).collect(),
                    is_static: child(&node, Rule::modifier).is_some(),
                    in_jml,
                },
                Rule::class_header => Item::ClassStart(self.class_header(node)),
                Rule::class_end => Item::ClassEnd,
                Rule::field => Item::Field(self.variables(node)),
                Rule::method => Item::Method(self.method(node)),
                Rule::initializer => match child(&node, Rule::name) {
                    Some(word) => Item::CompactConstructor(name(&word), self.block_in(&node)),
                    None => Item::Initializer(self.block_in(&node)),
                },
                Rule::model_class => {
                    let word = Name { text: "model class".into(), ..name(&node) };
                    Item::Clause(bare_clause(Keyword::OtherOfClass, word.range, word))
                }
                _ => match self.clause(node) {
                    Some(clause) => Item::Clause(clause),
                    None => continue,
                },
            };
            items.push(item);
        }
        self.in_jml = outside;
    }

    fn class_header(&mut self, node: Node) -> ClassHeader {
        let mut header = ClassHeader {
            keyword: ClassKeyword::Class,
            name: name(&node),
            modifiers: Vec::new(),
            type_parameters: Vec::new(),
            extends: Vec::new(),
            implements: Vec::new(),
            constants: Vec::new(),
            arguments: Vec::new(),
            has_constant_bodies: false,
            components: Vec::new(),
            implied: Vec::new(),
            has_assertions: false,
            range: range(&node),
        };
        let assertions = self.assertions;
        for part in node.into_inner() {
            match part.as_rule() {
                Rule::enum_keyword => header.keyword = ClassKeyword::Enum,
                Rule::class_keyword if word(&part) == "record" => header.keyword = ClassKeyword::Record,
                Rule::class_keyword if word(&part) != "class" => header.keyword = ClassKeyword::Interface,
                Rule::name => header.name = name(&part),
                Rule::modifier_annotation => header.modifiers.extend(modifiers(&part, true)),
                Rule::type_parameters => header.type_parameters = type_parameters(&part),
                Rule::extends => header.extends.extend(type_names(&part)),
                Rule::implements => header.implements.extend(type_names(&part)),
                Rule::parameters if header.keyword != ClassKeyword::Record => {
                    self.error(range(&part), "a class has no parameters; give them to its constructor")
                }
                Rule::parameters => header.components = children(&part, Rule::parameter).map(parameter).collect(),
                Rule::enum_constant => {
                    header
                        .arguments
                        .push(child(&part, Rule::arguments).map(|own| self.expressions_in(&own)).unwrap_or_default());
                    for detail in part.into_inner() {
                        match detail.as_rule() {
                            Rule::name => header.constants.push(name(&detail)),
                            Rule::class_body => {
                                header.has_constant_bodies = true;
                                let (range, methods) = (range(&detail), self.local_members(detail));
                                let own = TypeName { path: vec![header.name.clone()], ..TypeName::default() };
                                self.local_classes.push(LocalClass::anonymous(vec![own], methods, range));
                            }
                            _ => {}
                        }
                    }
                }
                _ => {}
            }
        }
        if header.keyword == ClassKeyword::Record {
            header.implied = crate::syntax::records::implied_members(&header);
        }
        header.has_assertions = self.assertions > assertions;
        header
    }

    /// Notes a class inside code, and returns its name.
    #[inline(never)]
    pub(super) fn local_class(&mut self, node: Node) -> Name {
        let Some(header) = child(&node, Rule::class_header) else { return name(&node) };
        let ClassHeader { keyword, name, extends: mut supertypes, mut implements, .. } = self.class_header(header);
        supertypes.append(&mut implements);
        let mut methods = self.local_members(node);
        if keyword == ClassKeyword::Record {
            methods.extend(["equals", "hashCode", "toString"].map(Rc::from));
        }
        let is_plain = matches!(keyword, ClassKeyword::Class | ClassKeyword::Interface);
        let kind = LocalKind::Class { name: Some(name.text.clone()), is_plain, supertypes, methods };
        self.local_classes.push(LocalClass { kind, range: name.range });
        name
    }

    /// The members are built only to find the classes and lambdas inside them. Returns the methods' names.
    #[inline(never)]
    pub(super) fn local_members(&mut self, body: Node) -> Vec<Rc<str>> {
        let depth = self.depth;
        let methods = children(&body, Rule::method).filter_map(|method| child(&method, Rule::name));
        let methods = methods.map(|own| word(&own).into()).collect();
        if self.descend(8, range(&body)) {
            for member in body.into_inner() {
                match member.as_rule() {
                    Rule::local_class => drop(self.local_class(member)),
                    Rule::field => drop(self.variables(member)),
                    Rule::method | Rule::initializer => drop(self.block_in(&member)),
                    Rule::annotation => self.assertions += children(&member, Rule::clause).count(),
                    _ => {}
                }
            }
        }
        self.depth = depth;
        methods
    }

    fn method(&mut self, node: Node) -> Method {
        let mut method = Method {
            type_parameters: Vec::new(),
            result: None,
            name: name(&node),
            parameters: Vec::new(),
            throws: Vec::new(),
            inner: Vec::new(),
            body: None,
            in_jml: self.in_jml,
            range: range(&node),
        };
        for part in node.into_inner() {
            match part.as_rule() {
                Rule::type_parameters => method.type_parameters = type_parameters(&part),
                Rule::type_name => method.result = Some(type_name(part)),
                Rule::annotation => self.items(part, true, &mut method.inner),
                Rule::name => method.name = name(&part),
                Rule::parameters => method.parameters = children(&part, Rule::parameter).map(parameter).collect(),
                Rule::dimension => method.result.iter_mut().for_each(|result| result.dimensions += 1),
                Rule::throws => method.throws = type_names(&part).collect(),
                Rule::block => method.body = Some(self.block(part)),
                _ => {}
            }
        }
        method
    }

    /// A field, a local or a quantifier's binder.
    #[inline(never)]
    pub(super) fn variables(&mut self, node: Node) -> Variables {
        let (mut written, mut ty, mut declarators) = (Vec::new(), TypeName::default(), Vec::new());
        let (whole, assertions, in_jml) = (range(&node), self.assertions, self.in_jml);
        for part in node.into_inner() {
            match part.as_rule() {
                Rule::type_name => ty = type_name(part),
                Rule::declarator => declarators.push(self.declarator(&part)),
                _ => written.extend(modifiers(&part, in_jml)),
            }
        }
        written.append(&mut ty.modifiers);
        let has_assertions = self.assertions > assertions;
        Variables { modifiers: written, ty, declarators, in_jml, has_assertions, range: whole }
    }

    pub(super) fn declarator(&mut self, node: &Node) -> Declarator {
        let init = child(node, Rule::expression).map(|init| self.expression(init));
        Declarator { name: name(node), dimensions: children(node, Rule::dimension).count(), init }
    }

    fn clause(&mut self, node: Node) -> Option<Clause> {
        let (whole, word) = (range(&node), name(&node));
        match node.as_rule() {
            Rule::other_clause => {
                let is_bare = node.as_str().split(' ').skip(1).all(|token| matches!(token, "" | "(" | ")" | ";"));
                let keyword = other_keyword(&word.text)?;
                let has_condition = keyword == Keyword::Reachable && !is_bare;
                return Some(bare_clause(if has_condition { Keyword::Other } else { keyword }, whole, word));
            }
            Rule::clause => {}
            rule => return Some(bare_clause(keyword(rule)?, whole, word)),
        }
        let mut parts = node.into_inner();
        let mut clause = bare_clause(keyword(parts.next()?.as_rule())?, whole, word);
        let mut is_measure = false;
        for part in parts {
            match part.as_rule() {
                // The rest is a script for another prover.
                _ if clause.keyword == Keyword::Assert && clause.name.is_some() => {}
                Rule::expression if is_measure => clause.measured_by.push(self.expression(part)),
                Rule::expression | Rule::statement_expression => clause.exprs.push(self.expression(part)),
                Rule::backslash_word if &*name(&part).text == "\\by" && clause.keyword != Keyword::Assert => {
                    self.error(range(&part), "only an `assert` can have a `\\by`")
                }
                Rule::name | Rule::backslash_word => clause.name = Some(name(&part)),
                Rule::type_name => clause.exception = Some(type_name(part)),
                Rule::local => clause.variables = Some(self.variables(part)),
                Rule::callee => {
                    let own = name(&children(&part, Rule::name).last().unwrap_or_else(|| part.clone()));
                    clause.callees.push((own, child(&part, Rule::signature).map(|list| type_names(&list).collect())));
                }
                Rule::such_that => clause.such_that = true,
                Rule::measure => is_measure = true,
                _ => {}
            }
        }
        Some(clause)
    }
}

fn bare_clause(keyword: Keyword, range: Range, word: Name) -> Clause {
    let (exprs, measured_by) = (Vec::new(), Vec::new());
    Clause {
        keyword,
        word,
        name: None,
        exception: None,
        exprs,
        measured_by,
        such_that: false,
        callees: Vec::new(),
        variables: None,
        range,
    }
}

fn keyword(rule: Rule) -> Option<Keyword> {
    Some(match rule {
        Rule::normal_behavior => Keyword::NormalBehavior,
        Rule::exceptional_behavior => Keyword::ExceptionalBehavior,
        Rule::behavior => Keyword::Behavior,
        Rule::also => Keyword::Also,
        Rule::open_cases => Keyword::OpenCases,
        Rule::close_cases => Keyword::CloseCases,
        Rule::requires | Rule::recommends => Keyword::Requires,
        Rule::ensures => Keyword::Ensures,
        Rule::assignable => Keyword::Assignable,
        Rule::invariant => Keyword::Invariant,
        Rule::initially => Keyword::Initially,
        Rule::constraint => Keyword::Constraint,
        Rule::requires_abs => Keyword::RequiresAbs,
        Rule::ensures_abs => Keyword::EnsuresAbs,
        Rule::assignable_abs => Keyword::AssignableAbs,
        Rule::invariant_abs => Keyword::InvariantAbs,
        Rule::loop_invariant_abs => Keyword::LoopInvariantAbs,
        Rule::decreases_abs => Keyword::DecreasesAbs,
        Rule::requires_free => Keyword::RequiresFree,
        Rule::ensures_free => Keyword::EnsuresFree,
        Rule::assignable_free => Keyword::AssignableFree,
        Rule::invariant_free => Keyword::InvariantFree,
        Rule::loop_invariant_free => Keyword::LoopInvariantFree,
        Rule::axiom => Keyword::Axiom,
        Rule::jump_behavior => Keyword::JumpBehavior,
        Rule::loop_contract => Keyword::LoopContract,
        Rule::refining => Keyword::Refining,
        Rule::jumps => Keyword::Jumps,
        Rule::returns => Keyword::Returns,
        Rule::state_label => Keyword::StateLabel,
        Rule::def => Keyword::Def,
        Rule::signals => Keyword::Signals,
        Rule::signals_only => Keyword::SignalsOnly,
        Rule::diverges => Keyword::Diverges,
        Rule::measured_by => Keyword::MeasuredBy,
        Rule::accessible => Keyword::Accessible,
        Rule::represents => Keyword::Represents,
        Rule::old => Keyword::Old,
        Rule::maps => Keyword::Maps,
        Rule::readable => Keyword::Readable,
        Rule::writable => Keyword::Writable,
        Rule::callable => Keyword::Callable,
        Rule::data_group => Keyword::DataGroup,
        Rule::loop_invariant => Keyword::LoopInvariant,
        Rule::decreases => Keyword::Decreases,
        Rule::assertion => Keyword::Assert,
        Rule::assume => Keyword::Assume,
        Rule::set | Rule::implied_set => Keyword::Set,
        Rule::unreachable => Keyword::Unreachable,
        Rule::behaviors => Keyword::Behaviors,
        _ => return None,
    })
}
