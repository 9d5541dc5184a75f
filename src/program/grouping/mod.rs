//! The first pass: from each file's flat list of items to classes and their members. No name is resolved yet.

mod attachment;
mod enums;
mod modifiers;
mod records;
mod shape;
mod specification_files;

pub use modifiers::{Access, Modifiers, has_keyword, has_modifier, is_nullable};

use super::ClassId;
use super::findings::Findings;
use crate::dialect::Dialect;
use crate::syntax::ast::{self, Item};
use crate::syntax::{Locator, Span, Unit};
use std::ops::{Index, Range};
use std::rc::Rc;

/// A node of the syntax tree, with the means to locate it.
pub struct Written<'a, T> {
    pub at: Locator<'a>,
    pub node: &'a T,
}

impl<T> Clone for Written<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Written<'_, T> {}

/// A stretch of a file's tokens.
#[derive(Clone, Copy)]
pub struct Extent<'a> {
    /// Of the whole file.
    pub at: Locator<'a>,
    pub range: ast::Range,
}

impl<'a> Extent<'a> {
    pub fn new(at: Locator<'a>, range: ast::Range) -> Self {
        Extent { at: at.of_file(), range: at.in_file(range) }
    }

    fn starting_at(self, start: Option<u32>) -> Self {
        let start = start.map_or(self.range.start, |start| start.min(self.range.start));
        Extent { range: ast::Range { start, ..self.range }, ..self }
    }

    pub fn span(&self) -> Span {
        self.at.span(self.range)
    }
}

pub struct Grouping<'a> {
    pub dialect: Dialect,
    pub files: Vec<FileScope>,
    /// Each before the classes inside it.
    pub classes: Vec<ClassSource<'a>>,
}

/// What a file says before its classes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FileScope {
    pub package: Rc<str>,
    pub imports: Vec<Import>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// The last name may be `*`.
    pub path: Vec<Rc<str>>,
    pub is_static: bool,
    pub in_jml: bool,
}

pub struct ClassSource<'a> {
    pub id: ClassId,
    /// A position in [`Grouping::files`].
    pub file: usize,
    pub outer: Option<ClassId>,
    pub header: Written<'a, ast::ClassHeader>,
    pub modifiers: Modifiers<'a>,
    /// The header with its modifiers.
    pub extent: Extent<'a>,
    pub members: Members<'a>,
    /// The lambdas and classes in each member's code.
    pub local_classes: Vec<(Locator<'a>, &'a [ast::LocalClass])>,
}

/// Each list is in source order.
#[derive(Default)]
pub struct Members<'a> {
    pub fields: Vec<FieldSource<'a>>,
    pub methods: Vec<MethodSource<'a>>,
    pub initialisers: Vec<Initialiser<'a>>,
    /// Invariants and the like.
    pub clauses: Vec<ClassClause<'a>>,
    /// `in` clauses, each with the positions of the fields that are declared directly before it.
    pub data_groups: Vec<(Range<usize>, Written<'a, ast::Clause>)>,
    /// JML modifiers that no declaration takes.
    pub idle_modifiers: Vec<Written<'a, ast::Modifier>>,
    /// Where a `.jml` file repeats the class's header and its fields.
    pub stated: Vec<Extent<'a>>,
}

pub struct FieldSource<'a> {
    pub variables: Written<'a, ast::Variables>,
    pub declarator: &'a ast::Declarator,
    pub modifiers: Modifiers<'a>,
    /// The whole declaration, which may be of several fields.
    pub extent: Extent<'a>,
}

pub struct MethodSource<'a> {
    pub declaration: Written<'a, ast::Method>,
    pub clauses: Vec<Written<'a, ast::Clause>>,
    /// The positions of the clauses that follow `private` or `code`.
    pub local_cases: Vec<usize>,
    /// Where a `.jml` file repeats its header, and that with its contract.
    pub stated: Option<(Written<'a, ast::Method>, Extent<'a>)>,
    pub modifiers: Modifiers<'a>,
    /// From its first clause or modifier to its last brace.
    pub extent: Extent<'a>,
}

pub enum Initialiser<'a> {
    /// The position of a field that is declared with a value.
    Field(usize),
    Block {
        modifiers: Modifiers<'a>,
        block: Written<'a, ast::Block>,
        extent: Extent<'a>,
    },
}

#[derive(Clone, Copy)]
pub struct ClassClause<'a> {
    pub clause: Written<'a, ast::Clause>,
    pub is_static: bool,
    pub extent: Extent<'a>,
}

impl ClassSource<'_> {
    /// The class's name in its header.
    pub fn span(&self) -> Span {
        self.header.at.span(self.header.node.name.range)
    }
}

impl<'a> Index<ClassId> for Grouping<'a> {
    type Output = ClassSource<'a>;
    fn index(&self, id: ClassId) -> &ClassSource<'a> {
        &self.classes[(id.0 - self.classes[0].id.0) as usize]
    }
}

impl<'a> Grouping<'a> {
    /// Classes are numbered from `first`.
    pub fn of(units: &[&'a Unit], first: ClassId, findings: &mut Findings) -> Grouping<'a> {
        let [mut grouping, stated] = [false, true].map(|only_specifies| {
            let mut own = Grouping { dialect: Dialect::default(), files: Vec::new(), classes: Vec::new() };
            for unit in units {
                match unit.only_specifies == only_specifies {
                    true => own.add_file(unit, first, findings),
                    false => own.files.push(FileScope::default()),
                }
            }
            own
        });
        grouping.add_specifications(stated, findings);
        grouping
    }

    /// `None` for a class of the built-in library, or a stand-in.
    pub fn source(&self, id: ClassId) -> Option<&ClassSource<'a>> {
        self.classes.get(id.0.checked_sub(self.classes.first()?.id.0)? as usize)
    }

    fn add_file(&mut self, unit: &'a Unit, first: ClassId, findings: &mut Findings) {
        let (mut file, mut outside) = (FileScope::default(), Vec::new());
        // Each open class with its items, among which a nested class is only its start.
        let mut open: Vec<(usize, Vec<Written<'a, Item>>)> = Vec::new();
        let first_own = self.classes.len();
        for (at, part) in unit.parts() {
            for node in &part.items {
                let names = |path: &[ast::Name]| path.iter().map(|name| name.text.clone()).collect::<Vec<_>>();
                match node {
                    Item::Package(path) if open.is_empty() => file.package = names(path).join(".").into(),
                    Item::Import { path, is_static, in_jml } if open.is_empty() => {
                        file.imports.push(Import { path: names(path), is_static: *is_static, in_jml: *in_jml })
                    }
                    Item::ClassEnd => {
                        if let Some((position, mut items)) = open.pop() {
                            items.splice(0..0, records::implied_items(self.classes[position].header, &items));
                            let id = self.classes[position].id;
                            self.classes[position].members = self.attach(&items, Some(id), position, findings);
                        }
                    }
                    _ => open.last_mut().map_or(&mut outside, |(_, items)| items).push(Written { at, node }),
                }
                if let Item::ClassStart(header) = node {
                    self.classes.push(ClassSource {
                        id: ClassId(first.0 + self.classes.len() as u32),
                        file: self.files.len(),
                        outer: open.last().map(|(position, _)| self.classes[*position].id),
                        header: Written { at, node: header },
                        modifiers: Modifiers::default(),
                        extent: Extent::new(at, header.range),
                        members: Members::default(),
                        local_classes: Vec::new(),
                    });
                    open.push((self.classes.len() - 1, Vec::new()));
                }
            }
            if let Some((position, _)) = open.last().filter(|_| !part.local_classes.is_empty()) {
                self.classes[*position].local_classes.push((at, &part.local_classes));
            }
        }
        refuse_outside_classes(&outside, findings);
        let idle = self.attach(&outside, None, first_own, &mut Findings::default()).idle_modifiers;
        if let Some(class) = self.classes.get_mut(first_own) {
            class.members.idle_modifiers.extend(idle);
        }
        self.files.push(file);
    }

    /// The members among a class's items. The classes among them, which stand at `from` or later, get their modifiers.
    fn attach(
        &mut self,
        items: &[Written<'a, Item>],
        outer: Option<ClassId>,
        from: usize,
        findings: &mut Findings,
    ) -> Members<'a> {
        let (members, of_classes) = attachment::attach(items, findings);
        let inner = self.classes[from..].iter_mut().filter(|class| class.outer == outer);
        for ((modifiers, start), class) in of_classes.into_iter().zip(inner) {
            (class.modifiers, class.extent) = (modifiers, class.extent.starting_at(start));
        }
        members
    }
}

fn refuse_outside_classes(items: &[Written<Item>], findings: &mut Findings) {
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
        findings.error(span, format!("{what} must stand inside a class"));
    }
}

impl MethodSource<'_> {
    /// Whether it has a result and frames, and each of those is written as empty, be it in a def.
    pub fn assigns_nothing(&self) -> bool {
        let clauses = || self.clauses.iter().map(|clause| clause.node);
        let is_empty = |frame: &ast::Clause| {
            matches!(&frame.exprs[..], [ast::Expr { kind: ast::ExprKind::Backslash(call), .. }]
                if matches!(&*call.name.text, "\\nothing" | "\\strictly_nothing" | "\\less_than_nothing" | "\\empty"))
        };
        let name = |clause: &ast::Clause| clause.name.as_ref().map(|name| name.text.clone());
        let mut frames = clauses()
            .filter_map(|clause| match clause.keyword {
                ast::Keyword::Assignable => Some(is_empty(clause)),
                ast::Keyword::AssignableAbs => Some(
                    clauses().any(|def| def.keyword == ast::Keyword::Def && name(def) == name(clause) && is_empty(def)),
                ),
                _ => None,
            })
            .peekable();
        let has_result = self
            .declaration
            .node
            .result
            .as_ref()
            .is_some_and(|ty| ty.path.first().is_some_and(|name| &*name.text != "void"));
        has_result && frames.peek().is_some() && frames.all(|is_empty| is_empty)
    }
}
