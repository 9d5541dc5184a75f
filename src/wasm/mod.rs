//! The JavaScript API: [`crate::workspace`] with plain objects for its values, and `Error`s for its refusals.

mod course;
mod language;

use crate::workspace::{self, Dialect, Exercise, Options, Project};
use itertools::Itertools;
use js_sys::{JSON, Reflect};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::Performance;

type Answer<T = JsValue> = Result<T, JsError>;

#[cfg(feature = "allocator")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

thread_local! {
    /// Pages, Workers and Node all have it, each on another kind of global object.
    static PERFORMANCE: Performance = Reflect::get(&js_sys::global(), &"performance".into()).unwrap_throw().unchecked_into();
}

fn now() -> f64 {
    PERFORMANCE.with(Performance::now)
}

/// In the shapes of JSON: a map is an object, and `None` is `null`.
fn to_js(value: &impl Serialize) -> Answer {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// For the stored formats, which are JSON text.
fn parsed(json: &str) -> Answer {
    JSON::parse(json).map_err(|_| JsError::new("the answer is too large"))
}

fn json(value: &JsValue) -> Answer<String> {
    let text = JSON::stringify(value).map_err(|_| JsError::new("an argument is not plain data"))?;
    Ok(text.as_string().unwrap_or_else(|| "null".into()))
}

/// A value may also be given as anything that `JSON.stringify` turns into it, such as with `undefined` properties.
fn from_js<T: DeserializeOwned>(value: &JsValue) -> Answer<T> {
    let read = serde_wasm_bindgen::from_value::<T>;
    read(value.clone()).or_else(|_| {
        let refusal = |error: serde_wasm_bindgen::Error| JsError::new(error.to_string().trim_start_matches("Error: "));
        read(parsed(&json(value)?)?).map_err(refusal)
    })
}

/// The `jml` among some settings.
fn dialect(settings: &JsValue) -> Answer<Dialect> {
    #[derive(serde::Deserialize)]
    struct Extras {
        jml: Option<Dialect>,
    }
    Ok(from_js::<Option<Extras>>(settings)?.and_then(|extras| extras.jml).unwrap_or_default())
}

#[wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
}

/// One program with its proofs. Partial proofs outlive `load`.
#[wasm_bindgen]
pub struct Workspace(workspace::Workspace);

#[wasm_bindgen]
impl Workspace {
    #[wasm_bindgen(constructor)]
    #[expect(clippy::new_without_default)]
    pub fn new() -> Workspace {
        Workspace(workspace::Workspace::new(now))
    }

    /// Replaces the program, unless the new one has an error.
    #[wasm_bindgen(unchecked_return_type = "Outline")]
    pub fn load(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Partial<Settings> & { jml?: Dialect }")] settings: JsValue,
    ) -> Answer {
        self.0.set_dialect(dialect(&settings)?);
        let settings = from_js::<Option<_>>(&settings)?.unwrap_or_default();
        to_js(&self.0.load(&from_js::<Vec<_>>(&files)?, settings))
    }

    /// Like `load`, but an error within a member only leaves open what depends on it. Says which verdicts are out of date.
    #[wasm_bindgen(unchecked_return_type = "Revision")]
    pub fn revise(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Partial<Settings> & { jml?: Dialect }")] settings: JsValue,
    ) -> Answer {
        self.0.set_dialect(dialect(&settings)?);
        let settings = from_js::<Option<_>>(&settings)?.unwrap_or_default();
        to_js(&self.0.revise(&from_js::<Vec<_>>(&files)?, settings))
    }

    /// That of the program in the workspace.
    #[wasm_bindgen(unchecked_return_type = "Outline")]
    pub fn outline(&self) -> Answer {
        to_js(&self.0.outline())
    }

    /// Proves an obligation or a check, or repeats what is known.
    #[wasm_bindgen(unchecked_return_type = "Report")]
    pub fn prove(&mut self, id: &str) -> Answer {
        to_js(&self.0.prove(id)?)
    }

    /// Like `prove`, but a proof that runs out of budget gets its second try only in a later call of that.
    #[wasm_bindgen(js_name = proveBriefly, unchecked_return_type = "Report")]
    pub fn prove_briefly(&mut self, id: &str) -> Answer {
        to_js(&self.0.prove_briefly(id)?)
    }

    /// Whether the member that has this obligation or check is verified in the other dialect, with these integers.
    #[wasm_bindgen(js_name = holdsInOtherDialect)]
    pub fn holds_in_other_dialect(
        &mut self,
        id: &str,
        #[wasm_bindgen(unchecked_param_type = "IntMode")] ints: JsValue,
    ) -> Answer<bool> {
        Ok(self.0.holds_in_other_dialect(id, from_js(&ints)?)?)
    }

    /// Looks for the clauses that some obligations, checks or placeholders (`Class.name`) lack. With none, for those
    /// that all the obligations lack.
    #[wasm_bindgen(unchecked_return_type = "Suggestion[]")]
    pub fn suggest(&self, #[wasm_bindgen(unchecked_param_type = "string[]")] subjects: JsValue) -> Answer {
        to_js(&self.0.suggest(&from_js::<Option<Vec<_>>>(&subjects)?.unwrap_or_default())?)
    }

    /// What the def of a `Class.placeholder` must follow from, and what it must give.
    #[wasm_bindgen(unchecked_return_type = "Condition[]")]
    pub fn conditions(&mut self, placeholder: &str) -> Answer {
        to_js(&self.0.conditions(placeholder)?)
    }

    /// Begins to verify the loaded program under every combination of some alternatives for its defs.
    pub fn sweep(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Partial<SweepRequest>")] request: JsValue,
    ) -> Answer<Sweep> {
        Ok(Sweep(self.0.sweep(&from_js(&request)?)?))
    }

    /// The methods that have a body and a contract, each with the ids of its obligations.
    #[wasm_bindgen(unchecked_return_type = "[string, string[]][]")]
    pub fn contracts(&self) -> Answer {
        to_js(&self.0.contracts())
    }

    /// Small faults to put into the body of such a method.
    #[wasm_bindgen(unchecked_return_type = "Fault[]")]
    pub fn faults(&self, method: &str) -> Answer {
        to_js(&self.0.faults(method)?)
    }

    /// Whether the method's contract catches the fault. That says something only if the contract is proved.
    #[wasm_bindgen(js_name = tryFault, unchecked_return_type = "Trial")]
    pub fn try_fault(&self, #[wasm_bindgen(unchecked_param_type = "Fault")] fault: JsValue) -> Answer {
        to_js(&self.0.try_fault(&from_js(&fault)?)?)
    }

    /// Runs the method of an obligation or a check on an input, or with `null` on that of its counterexample.
    #[wasm_bindgen(unchecked_return_type = "Execution")]
    pub fn run(
        &mut self,
        id: &str,
        #[wasm_bindgen(unchecked_param_type = "Binding[] | null")] input: JsValue,
    ) -> Answer {
        to_js(&self.0.run(id, from_js::<Option<Vec<_>>>(&input)?.as_deref())?)
    }

    /// Replaces the steps made by hand, for all obligations.
    #[wasm_bindgen(js_name = setScripts)]
    pub fn set_scripts(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Variant[\"scripts\"]")] scripts: JsValue,
    ) -> Answer<()> {
        self.0.set_scripts(from_js(&scripts)?);
        Ok(())
    }

    /// The proof's nodes in pre-order. A node's number is its position here.
    #[wasm_bindgen(unchecked_return_type = "TreeNode[]")]
    pub fn tree(&mut self, id: &str) -> Answer {
        to_js(&self.0.tree(id)?)
    }

    /// A node's sequent and rule.
    #[wasm_bindgen(unchecked_return_type = "NodeView")]
    pub fn node(
        &mut self,
        id: &str,
        node: u32,
        #[wasm_bindgen(unchecked_param_type = "Notation")] notation: JsValue,
    ) -> Answer {
        to_js(&self.0.node(id, node, from_js(&notation)?)?)
    }

    /// The rules that apply to a subterm, or with no target to the whole sequent.
    #[wasm_bindgen(unchecked_return_type = "Offer[]")]
    pub fn offers(
        &mut self,
        id: &str,
        node: u32,
        #[wasm_bindgen(unchecked_param_type = "Target | null")] target: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Notation")] notation: JsValue,
    ) -> Answer {
        to_js(&self.0.offers(id, node, from_js(&target)?, from_js(&notation)?)?)
    }

    /// Carries out a command, and adds it to the obligation's script.
    #[wasm_bindgen(unchecked_return_type = "Acted")]
    pub fn act(
        &mut self,
        id: &str,
        node: u32,
        #[wasm_bindgen(unchecked_param_type = "Command")] command: JsValue,
    ) -> Answer {
        to_js(&self.0.act(id, node, from_js(&command)?)?)
    }

    /// The obligation's partial proof, as versioned text.
    #[wasm_bindgen(js_name = saveProof)]
    pub fn save_proof(&mut self, id: &str, with_script: bool) -> Answer<String> {
        Ok(self.0.save_proof(id, with_script)?)
    }

    /// Offers a saved proof for reuse. Gives its obligation's id, and its script for `setScripts`.
    #[wasm_bindgen(js_name = reuseProof, unchecked_return_type = "[string, Action[]]")]
    pub fn reuse_proof(&mut self, text: &str) -> Answer {
        to_js(&self.0.reuse_proof(text)?)
    }

    /// A goal as SMT-LIB.
    pub fn smtlib(&mut self, id: &str, node: u32) -> Answer<String> {
        Ok(self.0.smtlib(id, node)?)
    }

    /// The subtree at a node as a LaTeX document.
    pub fn latex(&mut self, id: &str, node: u32) -> Answer<String> {
        Ok(self.0.latex(id, node)?)
    }

    /// Checks an answer to an exercise. The program and the scripts are replaced by the answer's.
    #[wasm_bindgen(unchecked_return_type = "Grade")]
    pub fn grade(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Exercise")] exercise: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Document")] answer: JsValue,
    ) -> Answer {
        #[derive(serde::Deserialize)]
        struct Extras {
            options: Option<Options>,
        }
        // Only a reader of JSON sees, and refuses, an option that it does not know.
        let options = serde_json::from_str::<Extras>(&json(&exercise)?)?.options.unwrap_or_default();
        to_js(&from_js::<Exercise>(&exercise)?.grade_with(&options, &from_js(&answer)?, &mut self.0))
    }
}

/// A sweep under way. To cancel it, `free` it.
#[wasm_bindgen]
pub struct Sweep(workspace::Sweep);

#[wasm_bindgen]
impl Sweep {
    /// What the `verdicts` of a combination are of.
    #[wasm_bindgen(unchecked_return_type = "ObligationHeader[]")]
    pub fn obligations(&self) -> Answer {
        to_js(&self.0.obligations())
    }

    /// What the `choices` of a combination are among.
    #[wasm_bindgen(unchecked_return_type = "SweptPlaceholder[]")]
    pub fn placeholders(&self) -> Answer {
        to_js(&self.0.placeholders())
    }

    /// The combinations that are still to come.
    pub fn left(&self) -> usize {
        self.0.len()
    }

    /// The next combinations: at least one if any is left, and then more until `ms` have passed.
    #[wasm_bindgen(unchecked_return_type = "Combination[]")]
    pub fn advance(&mut self, ms: f64) -> Answer {
        let end = now() + ms;
        to_js(&self.0.by_ref().take_while_inclusive(|_| now() < end).collect_vec())
    }

    /// The program with the defs of a combination.
    #[wasm_bindgen(unchecked_return_type = "File[]")]
    pub fn files(&self, #[wasm_bindgen(unchecked_param_type = "number[]")] choices: JsValue) -> Answer {
        to_js(&self.0.files(&from_js::<Vec<_>>(&choices)?)?)
    }

    /// The placeholders, with the implications between their alternatives and the best that have worked so far.
    #[wasm_bindgen(unchecked_return_type = "SweptPlaceholder[]")]
    pub fn ranked(&mut self) -> Answer {
        to_js(&self.0.ranked())
    }
}

/// The text of a file in UTF-8, UTF-16 or Windows-1252.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> String {
    crate::syntax::decode(bytes)
}

/// Checks the text of a stored or exported workspace.
#[wasm_bindgen(js_name = readDocument, unchecked_return_type = "Document")]
pub fn read_document(text: &str) -> Answer {
    parsed(&Project::from_json(text)?.to_json())
}

/// The workspace in a link, or `null` if the link holds none.
#[wasm_bindgen(js_name = readLink, unchecked_return_type = "Document | null")]
pub fn read_link(link: &str) -> Answer {
    Project::from_link(link)?.map_or(Ok(JsValue::NULL), |project| parsed(&project.to_json()))
}

/// The part of a share link after its `#`.
#[wasm_bindgen(js_name = writeLink)]
pub fn write_link(#[wasm_bindgen(unchecked_param_type = "Document")] document: JsValue) -> Answer<String> {
    Ok(Project::from_json(&json(&document)?)?.to_fragment()?)
}

/// The parts of a program that an exercise can make editable.
#[wasm_bindgen(js_name = editableParts, unchecked_return_type = "Region[]")]
pub fn editable_parts(#[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue) -> Answer {
    to_js(&Exercise::parts(&from_js::<Vec<_>>(&files)?))
}

/// Proves a family of versions with each form of contract. Gives the measurements, and the same as CSV.
#[wasm_bindgen(unchecked_return_type = "[Comparison, string]")]
pub fn compare(#[wasm_bindgen(unchecked_param_type = "Experiment & { jml?: Dialect }")] experiment: JsValue) -> Answer {
    let comparison = workspace::compare_in(dialect(&experiment)?, &from_js(&experiment)?, now)?;
    to_js(&(&comparison, comparison.to_csv()))
}

/// Rewrites contracts and invariants into placeholders and defs, or back. Gives all the files.
#[wasm_bindgen(unchecked_return_type = "File[]")]
pub fn rewrite(
    #[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Form")] form: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Scope")] scope: JsValue,
) -> Answer {
    to_js(&workspace::rewrite(&from_js::<Vec<_>>(&files)?, from_js(&form)?, &from_js(&scope)?)?)
}

/// Like `rewrite`, for the specifications of loops too.
#[wasm_bindgen(js_name = rewriteWithLoops, unchecked_return_type = "File[]")]
pub fn rewrite_with_loops(
    #[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Form")] form: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Scope")] scope: JsValue,
) -> Answer {
    to_js(&workspace::rewrite_with_loops(&from_js::<Vec<_>>(&files)?, from_js(&form)?, &from_js(&scope)?)?)
}

/// Like `rewrite` or `rewriteWithLoops`, for a program in this dialect.
#[wasm_bindgen(js_name = rewriteIn, unchecked_return_type = "File[]")]
pub fn rewrite_in(
    #[wasm_bindgen(unchecked_param_type = "Dialect")] jml: JsValue,
    #[wasm_bindgen(unchecked_param_type = "File[]")] files: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Form")] form: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Scope")] scope: JsValue,
    with_loops: bool,
) -> Answer {
    to_js(&workspace::rewrite_in(
        from_js(&jml)?,
        &from_js::<Vec<_>>(&files)?,
        from_js(&form)?,
        &from_js(&scope)?,
        with_loops,
    )?)
}
