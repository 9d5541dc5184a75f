//! *Make abstract* and *Make concrete*.

use super::{Dialect, Error, File, Outline, outline};
use crate::program::{self, Frames, Loops, make_abstract, make_concrete, make_frames_concrete};
use crate::syntax::{FileId, Sources};
use serde::{Deserialize, Serialize};

/// How contracts and invariants are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    Concrete,
    /// Placeholders for all but `assignable`.
    PartlyAbstract,
    Abstract,
}

/// Which contracts and invariants to rewrite.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "bindings", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Scope {
    All,
    /// A `Class`, or a `Class.method`.
    Named(String),
    /// The method or the invariant at an offset, in UTF-16 units.
    At {
        file: String,
        offset: u32,
    },
}

/// Gives all the files, in their order. Comments and layout survive, and so does a placeholder that has no def.
/// Loops get no new placeholders, but [`Form::Concrete`] removes those that they have.
pub fn rewrite(files: &[File], form: Form, scope: &Scope) -> Result<Vec<File>, Error> {
    rewrite_in(Dialect::default(), files, form, scope, false)
}

/// Like [`rewrite`], for the specifications of loops too.
pub fn rewrite_with_loops(files: &[File], form: Form, scope: &Scope) -> Result<Vec<File>, Error> {
    rewrite_in(Dialect::default(), files, form, scope, true)
}

/// Either, for a program in this dialect.
pub fn rewrite_in(
    dialect: Dialect,
    files: &[File],
    form: Form,
    scope: &Scope,
    with_loops: bool,
) -> Result<Vec<File>, Error> {
    let loops = if with_loops { Loops::Included } else { Loops::Excluded };
    let before = File::sources(files);
    let scope = &locate(scope, files)?;
    let after = match form {
        Form::Concrete => make_concrete(dialect, &before, scope),
        Form::Abstract => make_abstract(dialect, &before, scope, Frames::Abstract, loops),
        // In this order the text of a method only grows before the second step, so an offset still lies in it.
        Form::PartlyAbstract => make_abstract(dialect, &before, scope, Frames::Concrete, loops)
            .and_then(|files| make_frames_concrete(dialect, &files, scope, loops)),
    };
    let after = after.map_err(|errors| {
        let diagnostics = outline::messages(&errors, &Sources::new(&before));
        match errors.first().filter(|error| error.span == Default::default()) {
            Some(placeless) => Error(placeless.message.clone()),
            None => Outline { diagnostics, ..Outline::default() }.error(),
        }
    })?;
    Ok(after.into_iter().map(|file| File { name: file.name, text: file.text.to_string() }).collect())
}

fn locate(scope: &Scope, files: &[File]) -> Result<program::Scope, Error> {
    Ok(match scope {
        Scope::All => program::Scope::All,
        Scope::Named(name) => program::Scope::Named(name.clone()),
        Scope::At { file: name, offset } => {
            let position = files.iter().position(|file| file.name == *name);
            let position = position.ok_or_else(|| Error(format!("there is no file named `{name}`")))?;
            let mut units = 0;
            let before = files[position].text.chars().take_while(|character| {
                units += character.len_utf16() as u32;
                units <= *offset
            });
            program::Scope::At(FileId(position as _), before.map(char::len_utf8).sum::<usize>() as u32)
        }
    })
}
