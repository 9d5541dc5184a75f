//! The language service for JavaScript. It needs no `Workspace`.

use super::{Answer, from_js, to_js};
use crate::workspace::Language;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

thread_local! {
    static LANGUAGE: RefCell<Language> = RefCell::default();
}

/// The dialect in which the functions for editors read JML.
#[wasm_bindgen(js_name = setEditorDialect)]
pub fn set_editor_dialect(#[wasm_bindgen(unchecked_param_type = "Dialect")] dialect: JsValue) -> Answer<()> {
    from_js(&dialect).map(|dialect| LANGUAGE.with_borrow_mut(|language| language.set_dialect(dialect)))
}

/// A call's contract, a name's type, a placeholder's def, or what a word of JML means.
#[wasm_bindgen(unchecked_return_type = "Hover | null")]
pub fn hover(
    #[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Cursor")] cursor: JsValue,
) -> Answer {
    let (files, cursor) = (from_js::<Vec<_>>(&files)?, from_js(&cursor)?);
    to_js(&LANGUAGE.with_borrow_mut(|language| language.hover(&files, &cursor)))
}

/// Where a name is declared. A placeholder's declaration leads to its def, and the def back.
#[wasm_bindgen(unchecked_return_type = "Place | null")]
pub fn definition(
    #[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Cursor")] cursor: JsValue,
) -> Answer {
    let (files, cursor) = (from_js::<Vec<_>>(&files)?, from_js(&cursor)?);
    to_js(&LANGUAGE.with_borrow_mut(|language| language.definition(&files, &cursor)))
}

/// Every name that means what this one does, with its declaration.
#[wasm_bindgen(unchecked_return_type = "Place[]")]
pub fn references(
    #[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Cursor")] cursor: JsValue,
) -> Answer {
    let (files, cursor) = (from_js::<Vec<_>>(&files)?, from_js(&cursor)?);
    to_js(&LANGUAGE.with_borrow_mut(|language| language.references(&files, &cursor)))
}

/// The places to write `name` in, to rename a placeholder. Throws for a name that would cause an error.
#[wasm_bindgen(unchecked_return_type = "Place[]")]
pub fn rename(
    #[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Cursor")] cursor: JsValue,
    name: &str,
) -> Answer {
    let (files, cursor) = (from_js::<Vec<_>>(&files)?, from_js(&cursor)?);
    to_js(&LANGUAGE.with_borrow_mut(|language| language.rename(&files, &cursor, name))?)
}

/// The names and keywords that could stand at the cursor.
#[wasm_bindgen(unchecked_return_type = "Completions")]
pub fn complete(
    #[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Cursor")] cursor: JsValue,
) -> Answer {
    let (files, cursor) = (from_js::<Vec<_>>(&files)?, from_js(&cursor)?);
    to_js(&LANGUAGE.with_borrow_mut(|language| language.complete(&files, &cursor)))
}
