//! `lacuna export`.

use super::arguments::Export;
use super::{Failure, Status, Terminal, sources};
use lacuna::workspace::TreeNode;
use std::collections::HashSet;

/// The rule that closes a goal with a certificate.
const SOLVER_RULE: &str = "solver";

pub fn run(arguments: &Export, terminal: &mut Terminal) -> Result<Status, Failure> {
    let (mut workspace, outline) = sources::load(&arguments.paths, &arguments.prover, terminal)?;
    terminal.messages(&outline.diagnostics);
    let ids: Vec<&str> = outline.obligations.iter().map(|obligation| obligation.id.as_str()).collect();
    if ids.is_empty() {
        return Err(Failure::new("there is nothing to export: the program has no obligation"));
    }
    if ids.len() > 1 && (arguments.node.is_some() || (arguments.latex && arguments.out.is_none())) {
        let other_way = if arguments.node.is_some() { "" } else { ", or name a folder with `--out`" };
        return Err(Failure::new(format!("choose one obligation with `--only`{other_way}: {}", ids.join(", "))));
    }

    let root = arguments.node.unwrap_or(0);
    let mut pieces = Vec::new();
    let mut status = Status::Success;
    for id in ids {
        workspace.prove(id)?;
        let stem = sources::file_stem(id);
        let mut skip = |what: &str, error| {
            terminal.warning(&Failure::new(format!("{what} is left out: {error}")));
            status = Status::NotProved;
        };
        let tree = match workspace.tree(id) {
            Ok(tree) => tree,
            Err(error) => {
                skip(id, error);
                continue;
            }
        };
        if root as usize >= tree.len() {
            return Err(Failure::new(format!("{id} has no node {root}: its proof has {} nodes", tree.len())));
        }
        if arguments.latex {
            pieces.push((stem, workspace.latex(id, root)?));
            continue;
        }
        for node in first_order_goals(&tree, root) {
            let state = if tree[node as usize].closed { "closed" } else { "open" };
            match workspace.smtlib(id, node) {
                Ok(goal) => {
                    pieces.push((format!("{stem}-node-{node}"), format!("; {id}, node {node}, {state}\n{goal}")))
                }
                Err(error) => skip(&format!("node {node} of {id}"), error),
            }
        }
    }

    let Some(folder) = &arguments.out else {
        if pieces.is_empty() {
            terminal.warning(&Failure::new("no goal was left for the solver"));
        }
        let texts: Vec<String> = pieces.iter().map(|(_, text)| format!("{}\n", text.trim_end())).collect();
        terminal.verbatim(&texts.join("(reset)\n"));
        return Ok(status);
    };
    // Ids may differ only in what a file name cannot hold, or in case.
    let mut taken = HashSet::new();
    for (mut stem, text) in pieces {
        while !taken.insert(stem.to_lowercase()) {
            stem.push('_');
        }
        let path = folder.join(stem + if arguments.latex { ".tex" } else { ".smt2" });
        sources::write(&path, &text)?;
        terminal.line(&path.display().to_string());
    }
    Ok(status)
}

/// In pre-order a subtree is a run of nodes, which ends at the first whose parent comes before its root.
fn first_order_goals(tree: &[TreeNode], root: u32) -> impl Iterator<Item = u32> {
    (root..tree.len() as u32)
        .take_while(move |&node| node == root || tree[node as usize].parent >= Some(root))
        .filter(|&node| tree[node as usize].rule.as_deref().is_none_or(|rule| rule == SOLVER_RULE))
}
