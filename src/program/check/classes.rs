//! The first passes: which classes there are, and what each extends.

use super::types::{Found, Import};
use super::*;
use crate::syntax::MAX_NESTING;
use ast::{ClassKeyword, Item};

pub struct ClassSource<'a> {
    pub id: ClassId,
    pub header: Written<'a, ast::ClassHeader>,
    /// Of a nested class, only the start.
    pub items: Vec<Written<'a, Item>>,
    /// The lambdas and classes in each member's code.
    pub hidden: Vec<(Locator<'a>, &'a [ast::HiddenClass])>,
}

/// The modifiers of a class that reach its members and nested classes.
const INHERITED_MODIFIERS: [&str; 2] = ["nullable_by_default", "spec_java_math"];

impl<'a> Checker<'a> {
    pub(super) fn declare_classes(&mut self, units: &[&'a Unit]) -> Vec<ClassSource<'a>> {
        let mut classes: Vec<ClassSource> = Vec::new();
        for (unit_index, unit) in units.iter().enumerate() {
            let (mut package, mut imports) = (Rc::<str>::from(""), Vec::new());
            let (mut open, mut outside) = (Vec::<usize>::new(), Vec::new());
            for (at, part) in unit.parts() {
                for item in &part.items {
                    let outer = open.last().map(|index| classes[*index].id);
                    let items = open.last().map_or(&mut outside, |index| &mut classes[*index].items);
                    match item {
                        Item::Package(path) if outer.is_none() => package = types::dotted(path).into(),
                        Item::Import { path, is_static, in_jml } if outer.is_none() => {
                            imports.push(Import { path, is_static: *is_static, in_jml: *in_jml })
                        }
                        Item::ClassStart(node) => {
                            let mut modifiers = Modifiers::default();
                            while let Some(&Written { at, node: Item::Modifier(modifier) }) = items.last() {
                                modifiers.extend(at, [modifier]);
                                items.pop();
                            }
                            modifiers.extend(at, &node.modifiers);
                            items.push(Written { at, node: item });
                            let header = Written { at, node };
                            let facts = ClassFacts {
                                package: package.clone(),
                                unit: unit_index,
                                outer,
                                modifiers,
                                ..ClassFacts::default()
                            };
                            let id = self.declare_class(header, facts);
                            open.push(classes.len());
                            classes.push(ClassSource { id, header, items: Vec::new(), hidden: Vec::new() });
                        }
                        Item::ClassEnd => drop(open.pop()),
                        _ => items.push(Written { at, node: item }),
                    }
                }
                if let Some(index) = open.last().filter(|_| !part.hidden.is_empty()) {
                    classes[*index].hidden.push((at, &part.hidden));
                }
            }
            self.imports.push(imports);
            self.refuse_outside_classes(&outside);
        }
        self.name_classes(&classes);
        classes.iter().for_each(|class| self.note_opaque(class));
        classes
    }

    fn refuse_outside_classes(&mut self, items: &[Written<Item>]) {
        let first = items.iter().find_map(|item| {
            let (range, what) = match item.node {
                Item::Method(method) => (method.name.range, "a method"),
                Item::Field(field) => (field.range, "a variable"),
                Item::Initializer(block) => (block.range, "a block"),
                Item::Clause(clause) => (clause.word.range, "a specification"),
                _ => return None,
            };
            Some((item.at.span(range), what))
        });
        if let Some((span, what)) = first {
            self.error(span, format!("{what} must stand inside a class"));
        }
    }

    fn declare_class(&mut self, header: Written<ast::ClassHeader>, mut facts: ClassFacts) -> ClassId {
        let (name, span) = (header.node.name.text.clone(), header.at.span(header.node.name.range));
        self.drop_commented_modifiers(&mut facts.modifiers);
        let kind = match header.node.keyword {
            ClassKeyword::Interface => ClassKind::Interface,
            ClassKeyword::Enum => ClassKind::Enum,
            _ if facts.modifiers.has("abstract") => ClassKind::Abstract,
            _ => ClassKind::Concrete,
        };
        let is_plain = header.node.keyword == ClassKeyword::Class;
        let in_interface = facts.outer.is_some_and(|outer| self.program[outer].kind == ClassKind::Interface);
        facts.access = if in_interface { Access::Public } else { facts.modifiers.access() };
        facts.is_final = facts.modifiers.has("final") || (!is_plain && kind != ClassKind::Interface);
        facts.type_parameters = header.node.type_parameters.iter().map(|name| name.text.clone()).collect();
        self.type_variables.extend(facts.type_parameters.iter().cloned());
        self.note_arithmetic_modes(&facts.modifiers);
        let id = ClassId(self.program.classes.len() as u32);
        let is_new = match facts.outer {
            Some(outer) => {
                facts.is_inner = is_plain && !facts.modifiers.has("static") && !in_interface;
                let inherited = self.facts(outer).modifiers.0.iter();
                let inherited = inherited.filter(|(modifier, _)| INHERITED_MODIFIERS.contains(&&*modifier.name.text));
                facts.modifiers.0.extend(inherited.cloned());
                self.facts_mut(outer).nested.insert(name.clone(), id).is_none()
            }
            None if span.file == FileId::LIBRARY => Rc::make_mut(&mut self.library).insert(name.clone(), id).is_none(),
            None => {
                let is_new = self.class_in_package(&facts.package, &name).is_none();
                self.top_level.entry(name.clone()).or_default().push(id);
                is_new
            }
        };
        if facts.modifiers.has("non_null_by_default") {
            facts.modifiers.0.retain(|(modifier, _)| &*modifier.name.text != "nullable_by_default");
        }
        if !is_new {
            self.error(span, format!("there is already a class named `{name}`"));
        }
        let mut seen = FxHashSet::default();
        for constant in header.node.constants.iter().filter(|constant| !seen.insert(&constant.text)) {
            self.error(
                header.at.span(constant.range),
                format!("there is already a constant named `{}`", constant.text),
            );
        }
        self.add_class(name, kind, span, facts);
        self.class_mut(id).enum_constants = header.node.constants.iter().map(|name| name.text.clone()).collect();
        if let Some(span) = self.facts(id).modifiers.find("spec_java_math") {
            self.class_mut(id).unsupported = Some(self.note_unsupported("`spec_java_math`", span));
        }
        id
    }

    /// To Java an annotation is a comment, so a Java modifier in one says nothing about a Java declaration.
    pub(super) fn drop_commented_modifiers(&mut self, modifiers: &mut Modifiers) {
        if modifiers.has("ghost") || modifiers.has("model") {
            return;
        }
        modifiers.0.retain(|(modifier, span)| match &*modifier.name.text {
            word @ ("static" | "final" | "abstract" | "native") if modifier.in_jml => {
                self.warn(*span, format!("`{word}` is ignored: it stands in JML, and this is a Java declaration"));
                false
            }
            word => !(modifier.in_jml && matches!(word, "public" | "protected" | "private")),
        });
    }

    pub(super) fn note_arithmetic_modes(&mut self, modifiers: &Modifiers) {
        for (modifier, span) in &modifiers.0 {
            let word = &modifier.name.text;
            if word.starts_with("code_") {
                self.warn(*span, format!("`{word}` is ignored: the integer mode is a setting of the whole run"));
            } else if &**word == "skipesc" {
                self.warn(*span, "`skipesc` is ignored: use `--only` to choose what is proved");
            } else if &**word == "spec_safe_math" {
                self.warn(*span, "`spec_safe_math` is ignored: arithmetic in a specification is mathematical");
            }
        }
    }

    pub(super) fn add_class(&mut self, name: Rc<str>, kind: ClassKind, span: Span, facts: ClassFacts) -> ClassId {
        self.classes.push(Rc::new(facts));
        self.program.classes.push(Rc::new(Class {
            key: name.clone(),
            name,
            kind,
            superclass: None,
            supertypes: Vec::new(),
            fields: Vec::new(),
            methods: Vec::new(),
            enum_constants: Vec::new(),
            invariants: Vec::new(),
            static_invariants: Vec::new(),
            represents: Vec::new(),
            accessible: Vec::new(),
            static_initialiser: None,
            unsupported: None,
            span,
        }));
        ClassId(self.classes.len() as u32 - 1)
    }

    /// The library's keys are fixed, so a user's class that shares a name with one of them is qualified.
    fn name_classes(&mut self, classes: &[ClassSource]) {
        let mut counts = FxHashMap::<Rc<str>, usize>::default();
        classes.iter().for_each(|class| *counts.entry(class.header.node.name.text.clone()).or_default() += 1);
        for id in classes.iter().map(|class| class.id) {
            let name = &self.program[id].name;
            let hides_library = self.library.get(name).is_some_and(|other| *other != id);
            if counts[name] > 1 || hides_library {
                let mut path: Vec<&str> = self.outwards(id).map(|class| &*self.program[class].name).collect();
                match &*self.facts(id).package {
                    "" if hides_library && path.len() == 1 => path.push("default"),
                    "" => {}
                    package => path.push(package),
                }
                path.reverse();
                self.class_mut(id).key = path.join(".").into();
            }
        }
    }

    fn note_opaque(&mut self, class: &ClassSource) {
        let mut is_static = false;
        let has_state = |item: &Written<Item>| match item.node {
            Item::Modifier(modifier) => {
                is_static |= &*modifier.name.text == "static";
                false
            }
            Item::Method(method) => {
                is_static = false;
                method.result.is_none()
            }
            Item::Field(_) | Item::Initializer(_) => !std::mem::take(&mut is_static),
            _ => false,
        };
        let what = match class.header.node.keyword {
            ClassKeyword::Record => "a record",
            ClassKeyword::Enum if class.header.node.has_rich_constants || class.items.iter().any(has_state) => {
                "an enum with fields, constructors or constants' bodies"
            }
            _ => return,
        };
        let unsupported = Some(self.note_unsupported(what, self.program[class.id].span));
        let own = self.class_mut(class.id);
        (own.kind, own.unsupported, own.enum_constants) = (ClassKind::Concrete, unsupported, Vec::new());
        let facts = self.facts_mut(class.id);
        (facts.is_opaque, facts.has_unseen_members, facts.has_unknown_names) = (true, true, true);
    }

    /// Says whether the hierarchy is sound enough to go on with.
    pub(super) fn link_classes(&mut self, classes: &[ClassSource<'a>]) -> bool {
        let Some(first) = classes.first().map(|class| class.id.0) else { return true };
        let mut is_started = vec![false; classes.len()];
        let position = |class: ClassId| (class.0 - first) as usize;
        let mut waiting: Vec<usize> = (0..classes.len()).rev().collect();
        while let Some(&index) = waiting.last() {
            let class = &classes[index];
            if !self.program[class.id].supertypes.is_empty() {
                waiting.pop();
                continue;
            }
            is_started[index] = true;
            // What a header means may depend on what other classes inherit, so those are linked first.
            self.enter(class.id, class.header.at);
            let written = class.header.node.extends.iter().chain(&class.header.node.implements);
            let mut parents: Vec<ClassId> = written
                .filter_map(|ty| match self.class_by_path(&ty.path)? {
                    Found::Class(parent) if self.program[parent].supertypes.is_empty() => Some(parent),
                    _ => None,
                })
                .collect();
            let mut asked = self.asked_too_early.take();
            asked.retain(|other| !is_started[position(*other)]);
            if !asked.is_empty() {
                parents = asked;
            }
            if let Some(parent) = parents.iter().find(|parent| is_started[position(**parent)]) {
                let Class { name, span, .. } = self.program[*parent].clone();
                self.error(span, format!("`{name}` inherits from itself"));
                return false;
            }
            waiting.extend(parents.iter().rev().map(|parent| position(*parent)));
            if parents.is_empty() {
                let direct = self.direct_supertypes(class);
                self.asked_too_early.take();
                if !self.inherit(class.id, &direct) {
                    return false;
                }
            }
        }
        true
    }

    pub(super) fn inherit(&mut self, id: ClassId, direct: &[ClassId]) -> bool {
        let mut supertypes = vec![id];
        let is_interface = |class: ClassId| self.program[class].kind == ClassKind::Interface;
        let superclass = direct.iter().copied().find(|class| !is_interface(*class)).unwrap_or(ClassId::OBJECT);
        let superclass = Some(superclass).filter(|_| id != ClassId::OBJECT && !is_interface(id));
        let parents = superclass.iter().chain(direct).flat_map(|parent| &self.program[*parent].supertypes);
        let mut seen = FxHashSet::from_iter([id]);
        supertypes.extend(parents.chain([&ClassId::OBJECT]).filter(|inherited| seen.insert(**inherited)));
        if supertypes.len() > MAX_NESTING {
            self.error(self.program[id].span, format!("this class has more than {MAX_NESTING} supertypes"));
            return false;
        }
        for &parent in direct {
            let ClassFacts { has_unseen_members, has_unknown_names, has_unseen_superclass, may_be_throwable, .. } =
                *self.facts(parent);
            let facts = self.facts_mut(id);
            facts.has_unseen_members |= has_unseen_members;
            facts.has_unknown_names |= has_unknown_names;
            facts.has_unseen_superclass |= has_unseen_superclass;
            facts.may_be_throwable |= may_be_throwable;
            facts.direct_supertypes.push(parent);
        }
        let class = self.class_mut(id);
        (class.superclass, class.supertypes) = (superclass, supertypes);
        true
    }

    fn direct_supertypes(&mut self, class: &ClassSource<'a>) -> Vec<ClassId> {
        let (id, header) = (class.id, class.header.node);
        let is_interface = header.keyword == ClassKeyword::Interface;
        let extended = header.extends.iter().map(|ty| (ty, is_interface, "extends"));
        let mut direct = Vec::new();
        for (ty, wants_interface, word) in extended.chain(header.implements.iter().map(|ty| (ty, true, "implements"))) {
            let span = self.span(ty.range);
            let parent = match self.supertype_named(ty) {
                Some(Found::Class(parent)) if !self.is_holder(parent) => parent,
                found => {
                    let known = self.name_in_jdk(ty);
                    let is_among = |names: &[&str]| wants_interface && known.is_some_and(|name| names.contains(&name));
                    self.facts_mut(id).has_unseen_interface |= wants_interface;
                    if is_among(jdk::MARKERS) {
                        continue;
                    }
                    self.facts_mut(id).has_unknown_names |= !is_among(jdk::PLAIN_INTERFACES);
                    let what = format!("the supertype `{}`", types::dotted(&ty.path));
                    let unsupported = found.map(|_| self.note_unsupported(what, span));
                    self.facts_mut(id).has_unseen_members = true;
                    if !wants_interface {
                        self.facts_mut(id).has_unseen_superclass = true;
                        self.facts_mut(id).may_be_throwable = known.is_none_or(jdk::is_throwable);
                        self.class_mut(id).unsupported = unsupported;
                    }
                    continue;
                }
            };
            let name = self.program[parent].name.clone();
            let problem = match (self.program[parent].kind == ClassKind::Interface, wants_interface) {
                _ if is_interface && word == "implements" => "an interface `extends` other interfaces".into(),
                (true, false) => format!("`{name}` is an interface, so a class `implements` it"),
                (false, true) => format!("`{name}` is a class, and only an interface can stand here"),
                (false, false) if self.facts(parent).is_final => format!("`{name}` is final and cannot be extended"),
                (false, false) if !direct.is_empty() => "a class can extend only one class".into(),
                (false, false) if header.keyword != ClassKeyword::Class => "only a class can extend a class".into(),
                _ => {
                    direct.push(parent);
                    continue;
                }
            };
            self.error(span, problem);
            self.facts_mut(id).has_unseen_members = true;
        }
        direct
    }
}
