//! Concrete clauses to placeholders and defs. Each def stays where its clause was, so no text moves.

use super::text::{ClauseText, Edits, end_of, start_of};
use super::{Frames, Loops, Selection};
use crate::dialect::{Convention, Dialect};
use crate::program::{Behavior, Clause, Expr, ExprKind, LoopSpec, Method, Purity, SpecCase, Stmt, StmtKind};
use crate::syntax::Span;
use crate::syntax::ast::Keyword;
use rustc_hash::FxHashSet;

/// A kind of clause, in the order in which a case lists them.
struct Kind {
    keywords: [Keyword; 2],
    declaration: &'static str,
    letter: char,
    clauses: fn(&SpecCase) -> &[Clause],
}

const KINDS: [Kind; 3] = [
    Kind {
        keywords: [Keyword::Requires, Keyword::RequiresAbs],
        declaration: "requires_abs",
        letter: 'R',
        clauses: |case| &case.requires,
    },
    Kind {
        keywords: [Keyword::Ensures, Keyword::EnsuresAbs],
        declaration: "ensures_abs",
        letter: 'E',
        clauses: |case| &case.ensures,
    },
    Kind {
        keywords: [Keyword::Assignable, Keyword::AssignableAbs],
        declaration: "assignable_abs",
        letter: 'A',
        clauses: |case| &case.assignable,
    },
];

/// Where a placeholder is wanted.
enum Gap<'p> {
    Written(ClauseText),
    /// The case lacks the clause, whose default is this.
    Absent(&'p SpecCase, &'static str),
}

pub fn plan(selection: &Selection, frames: Frames, loops: Loops, edits: &mut Edits) {
    let program = selection.program;
    for class in selection.classes() {
        let own = program.placeholders_of(class).map(|(_, placeholder)| placeholder);
        let mut taken: FxHashSet<String> = own.map(|placeholder| placeholder.name.to_string()).collect();
        for clause in program[class].invariants.iter().filter_map(|clause| written(clause, edits)).collect::<Vec<_>>() {
            if selection.has_member(class, edits.lines(clause.whole)) {
                split(clause, "invariant_abs", &fresh("inv", true, &mut taken), edits);
            }
        }
        for method in program[class].methods.iter().filter(|id| selection.has_method(**id)).map(|id| &program[*id]) {
            // Callers of a strictly pure method would lose that it allocates nothing.
            let keeps_frames = frames == Frames::Concrete || method.purity == Purity::Strict;
            for rank in 0..if keeps_frames { 2 } else { 3 } {
                abstract_kind(method, program.dialect, rank, &mut taken, edits);
            }
            if loops == Loops::Included {
                abstract_loops(method, frames, &mut taken, edits);
            }
        }
    }
}

fn written(clause: &Clause, edits: &Edits) -> Option<ClauseText> {
    let Clause::Concrete { expr, .. } = clause else { return None };
    edits.clauses_in(expr.span).first().copied()
}

fn abstract_kind(method: &Method, dialect: Dialect, rank: usize, taken: &mut FxHashSet<String>, edits: &mut Edits) {
    // The case that a `recommends` adds has no text of its own.
    let is_added =
        |case: &SpecCase| case.behavior == Behavior::Exceptional && edits.text(case.span).starts_with("recommends");
    if method.cases.iter().any(is_added) {
        return;
    }
    let kind = &KINDS[rank];
    let is_frame = kind.letter == 'A';
    let (mut gaps, mut seen) = (Vec::new(), FxHashSet::default());
    // Nested cases share the clauses around them, so one that must stay stays for all.
    let strict = method.cases.iter().filter(|case| case.strictly_nothing).flat_map(|case| &case.assignable);
    seen.extend(strict.filter_map(|clause| written(clause, edits)).map(|clause| clause.whole));
    for case in method.cases.iter().filter(|case| case.unsupported.is_none()) {
        // What the class promises for all its methods is not this method's to rewrite.
        let is_of_class = |clause: &Clause| {
            written(clause, edits).is_some_and(|text| matches!(text.keyword, Keyword::Initially | Keyword::Constraint))
        };
        let clauses: Vec<_> = (kind.clauses)(case).iter().filter(|clause| !is_of_class(clause)).collect();
        // With a written `\everything`, no specification could call it any more.
        let stays_unsaid = is_frame && method.assigns_nothing && method.purity == Purity::Impure;
        if clauses.is_empty() && !stays_unsaid && !(kind.letter == 'E' && case.behavior == Behavior::Exceptional) {
            let is_closed = method.is_constructor && dialect.has(Convention::ConstructorFrames);
            let frame = if method.purity == Purity::Pure || is_closed { "\\nothing" } else { "\\everything" };
            gaps.push(Gap::Absent(case, if is_frame { frame } else { "true" }));
        }
        for clause in clauses.iter().filter_map(|clause| written(clause, edits)) {
            if seen.insert(clause.whole) && !would_see_later_old(method, clause.whole, edits) {
                gaps.push(Gap::Written(clause));
            }
        }
    }
    let stem = stem(method, &kind.letter.to_string());
    let is_numbered = gaps.len() > 1;
    for gap in gaps {
        let name = fresh(&stem, is_numbered, taken);
        match gap {
            Gap::Written(clause) => split(clause, kind.declaration, &name, edits),
            Gap::Absent(case, default) => add_default(case, rank, &name, default, edits),
        }
    }
}

/// A clause that a loop lacks gets no placeholder, since no def says "infer the frame" or "unwind the loop".
fn abstract_loops(method: &Method, frames: Frames, taken: &mut FxHashSet<String>, edits: &mut Edits) {
    let mut found: [Vec<ClauseText>; 3] = Default::default();
    let mut note = |spec: &LoopSpec| {
        let frame: &[Expr] = if frames == Frames::Concrete || spec.strictly_nothing { &[] } else { &spec.assignable };
        for (clauses, exprs) in found.iter_mut().zip([&spec.invariants, &spec.decreases, frame]) {
            let concrete = exprs.iter().filter(|expr| !matches!(expr.kind, ExprKind::Placeholder(_)));
            let written: Vec<_> = concrete.filter_map(|expr| edits.clauses_in(expr.span).first().copied()).collect();
            // A def is one measure, so a list of them stays.
            clauses.extend(written.chunk_by(|a, b| a.whole == b.whole).filter(|run| run.len() == 1).flatten());
        }
    };
    let mut visit = |statement: &Stmt| {
        // A constructor's body has the loops of the initialisers too.
        let is_own = (method.extent.start..method.extent.end).contains(&statement.span.start);
        if let (StmtKind::Loop(repeated), true) = (&statement.kind, is_own) {
            repeated.spec.iter().for_each(&mut note);
        }
    };
    method.body.iter().flatten().for_each(|statement| statement.walk(&mut visit, &mut |_| {}));
    let kinds = [("loop_invariant_abs", "I"), ("decreases_abs", "D"), ("assignable_abs", "L")];
    for (clauses, (declaration, letter)) in found.iter().zip(kinds) {
        for clause in clauses {
            split(*clause, declaration, &fresh(&stem(method, letter), clauses.len() > 1, taken), edits);
        }
    }
}

fn stem(method: &Method, letter: &str) -> String {
    let mut letters = method.name.chars();
    let first = letters.next().into_iter().flat_map(char::to_lowercase);
    first.chain(letters).chain(letter.chars()).collect()
}

/// A def sees every `old` variable of its case, and a clause only the earlier ones.
fn would_see_later_old(method: &Method, clause: Span, edits: &Edits) -> bool {
    let olds = method.cases.iter().flat_map(|case| &case.olds).map(|(local, _)| &method.locals[local.0 as usize]);
    let words = || edits.text(clause).split(|c: char| !c.is_alphanumeric() && c != '_' && c != '$');
    olds.filter(|old| old.span.start > clause.start).any(|old| words().any(|word| *word == *old.name))
}

fn fresh(stem: &str, is_numbered: bool, taken: &mut FxHashSet<String>) -> String {
    let mut number = usize::from(is_numbered);
    loop {
        let name = if number == 0 { stem.to_string() } else { format!("{stem}{number}") };
        if taken.insert(name.clone()) {
            return name;
        }
        number = (number + 1).max(2);
    }
}

fn split(clause: ClauseText, declaration: &str, name: &str, edits: &mut Edits) {
    let separator = edits.separator(clause.whole);
    edits.replace(clause.word, format!("{declaration} {name};{separator}def {name} ="));
}

/// Before the first clause of a later kind, or else at the case's end.
fn add_default(case: &SpecCase, rank: usize, name: &str, default: &str, edits: &mut Edits) {
    let clauses = edits.clauses_in(case.span);
    let is_later = |clause: &&ClauseText| KINDS[rank + 1..].iter().any(|kind| kind.keywords.contains(&clause.keyword));
    let (next, last) = (clauses.iter().find(is_later).copied(), clauses.last().copied());
    let Some(neighbour) = next.or(last).map(|clause| clause.whole) else { return };
    let separator = edits.separator(neighbour);
    let text = format!("{} {name};{separator}def {name} = {default};", KINDS[rank].declaration);
    match next {
        Some(_) => edits.replace(start_of(neighbour), text + separator),
        None => edits.replace(end_of(neighbour), format!("{separator}{text}")),
    }
}
