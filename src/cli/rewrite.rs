//! `lacuna abstract` and `lacuna concrete`.

use super::arguments::Rewrite;
use super::{Failure, Status, Terminal, sources};
use lacuna::workspace::{Form, Scope, Settings, rewrite_in};

pub fn run(arguments: &Rewrite, form: Form, with_loops: bool, terminal: &mut Terminal) -> Result<Status, Failure> {
    let before = sources::read_program(&arguments.paths)?;
    sources::check(&before, arguments.jml.into(), Settings::default(), terminal)?;
    let mut scopes: Vec<Scope> = arguments.only.iter().cloned().map(Scope::Named).collect();
    if scopes.is_empty() {
        scopes.push(Scope::All);
    }
    let after = scopes
        .iter()
        .try_fold(before.clone(), |files, scope| rewrite_in(arguments.jml.into(), &files, form, scope, with_loops))?;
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
