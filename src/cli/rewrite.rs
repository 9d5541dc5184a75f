//! `lacuna abstract` and `lacuna concrete`.

use super::arguments::Rewrite;
use super::{Failure, Status, Terminal, sources};
use lacuna::workspace::{Form, Scope, Settings, rewrite, rewrite_with_loops};

pub fn run(arguments: &Rewrite, form: Form, with_loops: bool, terminal: &mut Terminal) -> Result<Status, Failure> {
    let before = sources::read_program(&arguments.paths)?;
    sources::check(&before, Settings::default(), terminal)?;
    let mut scopes: Vec<Scope> = arguments.only.iter().cloned().map(Scope::Named).collect();
    if scopes.is_empty() {
        scopes.push(Scope::All);
    }
    let rewrite = if with_loops { rewrite_with_loops } else { rewrite };
    let after = scopes.iter().try_fold(before.clone(), |files, scope| rewrite(&files, form, scope))?;
    if after == before {
        terminal.warning(&Failure::new("there was nothing to rewrite"));
    }
    for (file, old) in after.iter().zip(&before) {
        if !arguments.write {
            let heading = if after.len() > 1 { format!("// {}\n", file.name) } else { String::new() };
            let ending = if after.len() > 1 && !file.text.ends_with('\n') { "\n" } else { "" };
            terminal.verbatim(&format!("{heading}{}{ending}", file.text));
        } else if file != old {
            sources::write(file.name.as_ref(), &file.text)?;
            terminal.line(&file.name);
        }
    }
    Ok(Status::Success)
}
