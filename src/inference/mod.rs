//! Untrusted search for the clauses that a proof lacks. It only proposes text: whether that proves anything is for the
//! kernel to say, on the text with the clauses in it.

mod candidates;
mod code;
mod draft;
mod filling;
mod frames;
mod gaps;
mod goals;
mod groups;
mod holes;
mod jml;
mod opening;
mod recursion;
mod runs;
mod scope;
mod search;
mod version;
mod wording;

pub use draft::{Insertion, with_insertions, without_insertions};

use crate::dialect::Dialect;
use crate::logic::Name;
use crate::program::Loader;
use crate::syntax::SourceFile;
use crate::translation::IntMode;
use draft::Draft;
use groups::Groups;
use std::rc::Rc;
use version::{Meter, Version};

/// In steps, for obligations that share their gaps.
const BUDGET: u64 = 90_000_000;

pub struct Request<'a> {
    pub dialect: Dialect,
    pub files: &'a [SourceFile],
    pub mode: IntMode,
    /// Multiplies the budget.
    pub effort: u32,
    pub subjects: &'a [Subject],
}

#[derive(PartialEq)]
pub enum Subject {
    /// An obligation or a check to get proved.
    Duty(Name),
    /// A placeholder to find a def for.
    Placeholder { class: Name, name: Name },
}

/// Says whether the kernel proves these obligations once the text has these insertions.
pub type Judge<'a> = dyn FnMut(&[Insertion], &[Name]) -> bool + 'a;

/// What was found for obligations that share their gaps.
pub struct Finding {
    /// The duties of the text as it stands that the insertions bear on, asked for or not.
    pub subjects: Vec<Name>,
    /// The same in the text with the insertions, where a check may have become an obligation.
    pub obligations: Vec<Name>,
    pub insertions: Vec<Insertion>,
    pub steps: u64,
}

struct Context<'a> {
    request: &'a Request<'a>,
    loader: Loader,
    meter: Rc<Meter>,
    /// The reading of the meter at which to give up on the present obligations.
    deadline: u64,
}

impl Context<'_> {
    fn load(&mut self, draft: &Draft) -> Option<Version> {
        Version::load(&mut self.loader, &draft.files(), self.request.mode, &self.meter)
    }
}

/// Has nothing to say of a duty that is proved as it stands, unless it mentions a placeholder without a def.
pub fn infer(request: &Request, judge: &mut Judge) -> Vec<Finding> {
    let mut context = Context { request, loader: Loader::new(request.dialect), meter: Rc::default(), deadline: 0 };
    let Some(version) = context.load(&Draft::new(request.files)) else { return Vec::new() };
    let mut groups = Groups::new(&version, request);
    let mut findings = Vec::new();
    loop {
        let start = context.meter.spent();
        let Some(group) = groups.next() else { return findings };
        context.deadline = context.meter.spent() + BUDGET * u64::from(request.effort.max(1));
        let (draft, obligations) = filling::fill(&mut context, &version, &group, judge);
        let (insertions, steps) = (draft.insertions(), context.meter.spent() - start);
        findings.push(Finding { subjects: group.duties, obligations, insertions, steps });
    }
}
