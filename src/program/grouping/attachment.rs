//! Which modifiers and clauses belong to which declaration.
//!
//! To Java, JML is a comment. So Java's modifiers wait for the next Java declaration, whatever JML stands between, and
//! a declaration in JML takes only what was written in JML.

use super::{ClassClause, Extent, FieldSource, Initialiser, Members, MethodSource, Modifiers, Written};
use crate::program::findings::{Findings, Vocabulary};
use crate::syntax::Locator;
use crate::syntax::ast::{self, Item, Keyword};
use std::rc::Rc;

/// The JML modifiers that a clause takes for itself.
const CLAUSE_MODIFIERS: [&str; 7] = ["public", "protected", "private", "static", "instance", "ghost", "model"];

/// A declaration's modifiers, and where in the file's tokens the first thing that belongs to it starts.
type Prefix<'a> = (Modifiers<'a>, Option<u32>);

struct Attachment<'a, 'f> {
    members: Members<'a>,
    of_classes: Vec<Prefix<'a>>,
    /// The names that the class's `invariant_abs` clauses declare.
    invariants: Vec<Rc<str>>,
    java_modifiers: Vec<Written<'a, ast::Modifier>>,
    jml_modifiers: Vec<Written<'a, ast::Modifier>>,
    /// Those of the next method.
    clauses: Vec<Written<'a, ast::Clause>>,
    local_cases: Vec<usize>,
    /// Where the first of them starts, with its own modifiers.
    contract_start: Option<u32>,
    /// The position of the first field of the last declaration.
    last_fields: usize,
    findings: &'f mut Findings,
}

/// The members, and the prefix of each class among the items.
pub fn attach<'a>(items: &[Written<'a, Item>], findings: &mut Findings) -> (Members<'a>, Vec<Prefix<'a>>) {
    let invariants = items.iter().filter_map(|item| match item.node {
        Item::Clause(ast::Clause { keyword: Keyword::InvariantAbs, name: Some(name), .. }) => Some(name.text.clone()),
        _ => None,
    });
    let (members, of_classes, java_modifiers, jml_modifiers, clauses, contract_start) = Default::default();
    let mut attachment = Attachment {
        members,
        of_classes,
        invariants: invariants.collect(),
        java_modifiers,
        jml_modifiers,
        clauses,
        local_cases: Vec::new(),
        contract_start,
        last_fields: 0,
        findings,
    };
    items.iter().for_each(|item| attachment.item(*item));
    attachment.refuse_clauses();
    attachment.members.idle_modifiers.append(&mut attachment.jml_modifiers);
    (attachment.members, attachment.of_classes)
}

fn start_of(modifier: &Written<ast::Modifier>) -> u32 {
    modifier.at.in_file(modifier.node.name.range).start
}

impl<'a> Attachment<'a, '_> {
    fn item(&mut self, Written { at, node }: Written<'a, Item>) {
        match node {
            Item::Modifier(node) => self.modifier(Written { at, node }),
            Item::Clause(node) if matches!(node.keyword, Keyword::DataGroup | Keyword::Maps) => {
                self.members.data_groups.push((self.last_fields..self.members.fields.len(), Written { at, node }))
            }
            Item::Clause(node) if self.is_of_class(node) => self.class_clause(Written { at, node }),
            Item::Clause(node) => self.method_clause(Written { at, node }),
            Item::Method(node) => self.method(Written { at, node }),
            Item::Field(node) => self.fields(Written { at, node }),
            Item::Initializer(node) => {
                self.refuse_clauses();
                let (modifiers, start) = self.take_prefix(false);
                let extent = Extent::new(at, node.range).starting_at(start);
                self.members.initialisers.push(Initialiser::Block { modifiers, block: Written { at, node }, extent });
            }
            Item::ClassStart(header) => {
                self.refuse_clauses();
                let mut prefix = self.take_prefix(false);
                prefix.0.extend(at, &header.modifiers);
                self.of_classes.push(prefix);
            }
            Item::Package(path) | Item::Import { path, .. } => {
                let span = at.span(path.first().map(|name| name.range).unwrap_or_default());
                self.findings.error(span, "`package` and `import` must stand at the top of the file");
            }
            Item::CompactConstructor(name, _) => {
                self.findings.error(at.span(name.range), "only a record's constructor can do without `(…)`");
            }
            Item::ClassEnd => {}
        }
    }

    fn modifier(&mut self, modifier: Written<'a, ast::Modifier>) {
        if modifier.node.in_jml { &mut self.jml_modifiers } else { &mut self.java_modifiers }.push(modifier);
    }

    /// Whether the clause belongs to the class, and not to the next method.
    fn is_of_class(&self, clause: &ast::Clause) -> bool {
        match clause.keyword {
            Keyword::Invariant | Keyword::InvariantAbs | Keyword::Represents | Keyword::OtherOfClass => true,
            Keyword::Initially | Keyword::Constraint | Keyword::InvariantFree | Keyword::Axiom => true,
            Keyword::Readable | Keyword::Writable => true,
            Keyword::Accessible => clause.name.is_some(),
            Keyword::Def => clause.name.as_ref().is_some_and(|name| self.invariants.contains(&name.text)),
            _ => false,
        }
    }

    fn take_jml_modifiers(&mut self, words: &[&str]) -> Vec<Written<'a, ast::Modifier>> {
        self.jml_modifiers.extract_if(.., |modifier| words.contains(&&*modifier.node.name.text)).collect()
    }

    fn class_clause(&mut self, clause: Written<'a, ast::Clause>) {
        // The contract before it is that of the initialisers.
        if clause.node.word.text.ends_with("initializer") {
            (self.clauses, self.local_cases, self.contract_start) = Default::default();
        }
        let own = self.take_jml_modifiers(&CLAUSE_MODIFIERS);
        let is_static = own.iter().any(|modifier| &*modifier.node.name.text == "static");
        let extent = Extent::new(clause.at, clause.node.range).starting_at(own.first().map(start_of));
        self.members.clauses.push(ClassClause { clause, is_static, extent });
        if self.clauses.is_empty() {
            let mut idle = self.take_jml_modifiers(&ast::METHOD_MODIFIERS);
            self.members.idle_modifiers.append(&mut idle);
        }
    }

    fn method_clause(&mut self, clause: Written<'a, ast::Clause>) {
        let own = self.take_jml_modifiers(&[&CLAUSE_MODIFIERS[..], &["code"]].concat());
        if own.iter().any(|modifier| matches!(&*modifier.node.name.text, "private" | "code")) {
            self.local_cases.push(self.clauses.len());
        }
        let start = own.first().map(start_of);
        self.contract_start.get_or_insert(start.unwrap_or(clause.at.in_file(clause.node.range).start));
        self.clauses.push(clause);
    }

    fn take_prefix(&mut self, in_jml: bool) -> Prefix<'a> {
        let mut all = std::mem::take(&mut self.jml_modifiers);
        if !in_jml {
            all.append(&mut self.java_modifiers);
        }
        let start = all.iter().map(start_of).chain(self.contract_start.take()).min();
        (Modifiers { all, in_jml }, start)
    }

    fn method(&mut self, declaration: Written<'a, ast::Method>) {
        let Written { at, node } = declaration;
        node.inner.iter().for_each(|item| self.header_item(at, item, node));
        let (mut modifiers, start) = self.take_prefix(node.in_jml);
        modifiers.extend(at, node.result.iter().flat_map(|result| &result.modifiers));
        let (clauses, extent) = (std::mem::take(&mut self.clauses), Extent::new(at, node.range).starting_at(start));
        self.members.methods.push(MethodSource {
            declaration,
            clauses,
            local_cases: std::mem::take(&mut self.local_cases),
            stated: None,
            modifiers,
            extent,
        });
    }

    fn header_item(&mut self, at: Locator<'a>, item: &'a Item, method: &ast::Method) {
        match item {
            Item::Modifier(node) => self.modifier(Written { at, node }),
            Item::Clause(node) => self.method_clause(Written { at, node }),
            _ => self.findings.error(at.span(method.name.range), "a declaration cannot stand in a method's header"),
        }
    }

    fn fields(&mut self, variables: Written<'a, ast::Variables>) {
        let Written { at, node } = variables;
        self.refuse_clauses();
        let (mut modifiers, start) = self.take_prefix(node.in_jml);
        modifiers.extend(at, &node.modifiers);
        let extent = Extent::new(at, node.range).starting_at(start);
        self.last_fields = self.members.fields.len();
        for declarator in &node.declarators {
            if declarator.init.is_some() {
                self.members.initialisers.push(Initialiser::Field(self.members.fields.len()));
            }
            self.members.fields.push(FieldSource { variables, declarator, modifiers: modifiers.clone(), extent });
        }
    }

    /// Before something that is not a method.
    fn refuse_clauses(&mut self) {
        self.contract_start = None;
        self.local_cases.clear();
        let Some(&Written { at, node }) = std::mem::take(&mut self.clauses).first() else { return };
        match (node.keyword, &node.name) {
            (Keyword::Def, Some(name)) => {
                let message = format!("no placeholder named `{}` is declared for this def", name.text);
                let among = Vocabulary::Words(self.invariants.clone());
                self.findings.not_found(at.span(name.range), message, &name.text, among);
            }
            _ => self.findings.error(
                at.span(node.word.range),
                format!("this `{}` belongs to no method: a contract stands directly before one", node.word.text),
            ),
        }
    }
}
