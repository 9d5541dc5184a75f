//! The word that was likely meant in place of one that means nothing.

use crate::program::ClassId;
use crate::program::findings::Vocabulary;
use crate::program::resolution::Declarations;
use crate::syntax::{RESERVED_WORDS, nearest};

pub fn meant(word: &str, among: &Vocabulary, declarations: &Declarations) -> Option<String> {
    let classes = || declarations.classes.iter().map(|class| &*class.name);
    let owners = |class: ClassId| declarations[class].supertypes.iter().map(|owner| declarations.of(*owner));
    let fields = |class: ClassId| {
        let fields = owners(class).flat_map(|owner| owner.fields_by_name.keys());
        fields.chain(&declarations[class].enum_constants).map(|name| &**name)
    };
    let meant = match among {
        Vocabulary::Types => match word {
            "bool" => Some("boolean"),
            "bigint" | "seq" | "locset" => return Some(format!("\\{word}")),
            _ => nearest(word, classes().chain(RESERVED_WORDS)),
        },
        Vocabulary::Variables { class, locals, in_jml } => {
            let words = ["true", "false", "null", "this"].into_iter().chain(in_jml.then_some("\\result"));
            let variables = locals.iter().map(|name| &**name).chain(declarations.outwards(*class).flat_map(fields));
            nearest(word, variables.chain(words).chain(classes()))
        }
        Vocabulary::Fields(class) if !declarations.declared_methods(*class, word).is_empty() => {
            return Some(format!("{word}()"));
        }
        Vocabulary::Fields(class) => nearest(word, fields(*class)),
        Vocabulary::Methods(class) => {
            nearest(word, owners(*class).flat_map(|owner| owner.methods_by_name.keys()).map(|name| &**name))
        }
        Vocabulary::Words(words) => nearest(word, words.iter().map(|name| &**name)),
    };
    meant.map(String::from)
}
