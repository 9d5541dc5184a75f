//! The formulas that are looked for. In a goal each is a symbol without a definition, applied to all that it may name.

use super::draft::{Anchor, Draft};
use super::gaps::{self, Gap, undefined};
use super::scope::Scope;
use super::version::{Version, parts};
use crate::logic::{Name, Role, Shared, Sort, Statement, StatementKind, Symbol, SymbolInfo, Term};
use crate::program::{PlaceholderKind, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Loop,
    Requires,
    Ensures,
    Invariant,
}

/// Where what is found gets written.
#[derive(Clone)]
pub enum Target {
    /// With the clause's keyword.
    Clause(Anchor, &'static str),
    Def(Anchor, Name),
}

impl Target {
    /// The def of a placeholder that has none. If only the draft has the placeholder, a clause in its place.
    pub fn def(version: &Version, draft: &Draft, symbol: &Symbol) -> Option<Target> {
        let placeholder = undefined(version, symbol)?;
        let clause = draft.original(placeholder.clause);
        Some(match placeholder.kind {
            _ if clause.start < clause.end => Target::Def(Draft::at_end_of(clause), symbol.name.clone()),
            PlaceholderKind::Requires => Target::Clause(Draft::at_start_of(clause), "requires"),
            _ => Target::Clause(Draft::at_start_of(clause), "ensures"),
        })
    }

    pub fn is_def(&self) -> bool {
        matches!(self, Target::Def(..))
    }

    pub fn write(&self, draft: &mut Draft, text: &str) {
        match self {
            Target::Clause(anchor, keyword) => draft.add(*anchor, format!("{keyword} {text}")),
            Target::Def(anchor, name) => draft.add(*anchor, format!("def {name} = {text}")),
        }
    }
}

pub struct Hole {
    pub symbol: Symbol,
    pub parameters: Vec<Symbol>,
    pub kind: Kind,
    /// Empty for a class's invariant.
    pub method: Name,
    pub scope: Scope,
    pub repeated: Option<Shared<Statement>>,
    /// Nothing need show it where the runs start, so it can be made as strong as the proofs need.
    pub is_assumed: bool,
    /// The first gets what is found. A loop may have further placeholders that lack a def.
    pub targets: Vec<Target>,
    /// For a loop that has none: what stands for its measure, and where the parts go.
    pub measure: Option<(Symbol, Vec<Target>)>,
}

/// The placeholders without a def in these terms.
pub fn undefined_in<'a>(version: &Version, terms: impl IntoIterator<Item = &'a Term>) -> Vec<Term> {
    let is_undefined = |part: &Term| part.symbol().is_some_and(|symbol| undefined(version, symbol).is_some());
    terms.into_iter().flat_map(|term| parts(term, is_undefined)).collect()
}

impl Hole {
    /// `version` is that of `draft`.
    pub fn of(version: &Version, draft: &Draft, gap: &Gap) -> Option<Hole> {
        match gap {
            Gap::Loop(method, statement) => Hole::of_loop(version, draft, method, statement),
            Gap::Def(symbol) => Hole::of_placeholder(version, draft, symbol),
            _ => None,
        }
    }

    fn of_loop(version: &Version, draft: &Draft, method: &Name, statement: &Shared<Statement>) -> Option<Hole> {
        let (StatementKind::Loop(repeated), span) = (&statement.kind, gaps::span(version, statement)?) else {
            return None;
        };
        let scope = Scope::at_loop(version, method, span)?;
        let parameters = scope.parameters();
        let function = |name: &str, sort: Sort| {
            let (name, sorts) =
                (format!("{name} {}", statement.site.index), parameters.iter().map(|p| p.sort).collect());
            Shared::new(SymbolInfo::function(&name, method, Role::Placeholder, sorts, sort))
        };
        let targets = |open: Vec<Term>, keyword: &'static str| {
            let defs = open.iter().filter_map(|placeholder| Target::def(version, draft, placeholder.symbol()?));
            defs.chain([Target::Clause(Draft::at_start_of(draft.original(span)), keyword)]).collect::<Vec<_>>()
        };
        let open_measures = undefined_in(version, &repeated.variant);
        let is_unmeasured = repeated.variant.is_empty() || !open_measures.is_empty();
        Some(Hole {
            symbol: function("invariant", Sort::Bool),
            measure: is_unmeasured.then(|| (function("measure", Sort::Int), targets(open_measures, "decreases"))),
            targets: targets(undefined_in(version, [repeated.invariant.as_ref()?]), "loop_invariant"),
            kind: Kind::Loop,
            method: method.clone(),
            repeated: Some(statement.clone()),
            is_assumed: false,
            parameters,
            scope,
        })
    }

    fn of_placeholder(version: &Version, draft: &Draft, symbol: &Symbol) -> Option<Hole> {
        let placeholder = undefined(version, symbol)?;
        let method = placeholder.method.map(|id| &version.definitions.program()[id]);
        let key = method.map_or("".into(), |method| method.key.clone());
        let kind = [
            (PlaceholderKind::Requires, Kind::Requires),
            (PlaceholderKind::Ensures, Kind::Ensures),
            (PlaceholderKind::Invariant, Kind::Invariant),
        ]
        .into_iter()
        .find(|(declared, _)| *declared == placeholder.kind)?
        .1;
        let mut scope = if kind == Kind::Invariant {
            let domain = version.definitions.domain(&Type::Class(placeholder.class));
            let this = SymbolInfo { domain, ..SymbolInfo::function("this", "", Role::Local, Vec::new(), Sort::Ref) };
            Scope { class: placeholder.class, variables: vec![Shared::new(this)], olds: Vec::new() }
        } else {
            Scope::on_entry(version, &key)?
        };
        let mut parameters = scope.parameters();
        if kind == Kind::Ensures {
            let result = version.environment.contract(&key)?.ok()?.signature.result.clone();
            let position = 1 + usize::from(method.is_some_and(|method| !method.is_static && !method.is_constructor));
            parameters.splice(position..position, result.clone());
            parameters.insert(1, Symbol::old_heap());
            scope.variables.extend(result);
            scope.olds.push((Symbol::old_heap(), Symbol::heap()));
        }
        let is_assumed = kind != Kind::Ensures || version.code(&key).is_none();
        let (targets, symbol) = (vec![Target::def(version, draft, symbol)?], symbol.clone());
        let fits = parameters.iter().map(|parameter| parameter.sort).eq(symbol.parameters.iter().copied());
        fits.then_some(Hole {
            symbol,
            parameters,
            kind,
            method: key,
            scope,
            repeated: None,
            is_assumed,
            targets,
            measure: None,
        })
    }

    /// A term in the hole's parameters, with these arguments for them.
    pub fn instance(&self, term: &Term, arguments: &[Term]) -> Term {
        term.with_variables(|variable| Some(arguments[self.parameters.iter().position(|own| own == variable)?].clone()))
    }
}
