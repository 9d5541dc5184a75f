//! The built-in library. Its core, and each selection of shelves, is loaded once.

use super::loader::Passes;
use super::resolution::Declarations;
use super::shelves::Selection;
use super::{Loaded, Program};
use crate::syntax::{FileId, Span, Unit};
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::rc::Rc;

/// The classes that every program starts with.
#[derive(Default)]
pub struct Library {
    pub declarations: Rc<Declarations>,
    pub program: Program,
    source: Rc<str>,
}

thread_local! {
    static LOADED: RefCell<FxHashMap<Selection, Rc<Library>>> = RefCell::default();
}

impl Library {
    pub fn with(shelves: &Selection) -> Rc<Library> {
        LOADED.with_borrow_mut(|loaded| loaded.entry(shelves.clone()).or_insert_with(|| Rc::new(load(shelves))).clone())
    }

    pub fn text(&self, span: Span) -> Option<&str> {
        self.source.get(span.start as usize..span.end as usize)
    }
}

/// A paragraph that mentions `PRIMITIVE` stands for one copy for each primitive type.
fn source() -> String {
    let mut source = String::new();
    for paragraph in include_str!("library.java").replace('\r', "").split_inclusive("\n\n") {
        if paragraph.contains("PRIMITIVE") {
            let zeros =
                [("int", "0"), ("long", "0"), ("short", "0"), ("byte", "0"), ("char", "0"), ("boolean", "false")];
            source.extend(zeros.map(|(ty, zero)| paragraph.replace("PRIMITIVE", ty).replace("ZERO", zero)));
        } else {
            source.push_str(paragraph);
        }
    }
    source
}

fn load(shelves: &Selection) -> Library {
    let unit = Rc::new(Unit::parse(FileId::LIBRARY, &shelves.added_to(source()).into(), None));
    let mut passes = Passes::default();
    let Loaded { program, diagnostics, .. } = passes.run(&Library::default(), std::slice::from_ref(&unit));
    let place = |span: Span| &unit.source[span.start as usize..span.end as usize];
    debug_assert!(diagnostics.is_empty(), "{:?}", diagnostics.iter().map(|d| (place(d.span), d)).collect::<Vec<_>>());
    Library { declarations: passes.declarations(), program: program.unwrap_or_default(), source: unit.source.clone() }
}
