//! One obligation of one file, worked on as the page does.

use lacuna::workspace::*;

pub const TANK: &str = include_str!("../fixtures/Tank.java");

pub struct Desk {
    pub workspace: Workspace,
    pub id: String,
    pub script: Vec<Action>,
    /// The node that the last command said to look at.
    pub node: u32,
}

/// On one line, with single spaces.
pub fn flat(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

pub fn rule(name: &str, target: Option<Target>, term: Option<&str>) -> Command {
    Command::Rule { rule: name.into(), target, term: term.map(Into::into) }
}

pub fn target(side: &str, index: usize, path: &[u32]) -> Option<Target> {
    serde_json::from_value(serde_json::json!({ "side": side, "index": index, "path": path })).unwrap()
}

impl Desk {
    /// At the first obligation of the method.
    pub fn new(text: &str, method: &str) -> Desk {
        let mut workspace = Workspace::new(|| 0.0);
        let reports = crate::programs::verify_in(&mut workspace, text);
        let id = reports.into_iter().find(|report| report.header.method == method).unwrap().header.id;
        Desk { workspace, id, script: Vec::new(), node: 0 }
    }

    pub fn report(&mut self) -> Report {
        self.workspace.prove(&self.id).unwrap()
    }

    pub fn tree(&mut self) -> Vec<TreeNode> {
        self.workspace.tree(&self.id).unwrap()
    }

    pub fn view(&mut self, notation: Notation) -> NodeView {
        self.workspace.node(&self.id, self.node, notation).unwrap()
    }

    /// The formulas, assumptions first, each on one line.
    pub fn formulas(&mut self, notation: Notation) -> Vec<String> {
        let SequentView { left, right, .. } = self.view(notation).sequent;
        left.iter().chain(&right).map(|formula| flat(&formula.text)).collect()
    }

    pub fn go(&mut self, is_wanted: impl Fn(&TreeNode) -> bool) -> &mut Desk {
        let tree = self.tree();
        self.node = tree.iter().position(is_wanted).unwrap_or_else(|| panic!("no such node in {tree:#?}")) as u32;
        self
    }

    pub fn go_to_rule(&mut self, rule: &str) -> &mut Desk {
        self.go(|node| node.rule.as_deref() == Some(rule))
    }

    pub fn go_to_branch(&mut self, part: &str) -> &mut Desk {
        self.go(|node| node.branch.as_ref().is_some_and(|branch| branch.contains(part)))
    }

    /// The first formula that holds this text, conclusions first.
    pub fn find(&mut self, text: &str) -> Option<Target> {
        let SequentView { left, right, .. } = self.view(Notation::Java).sequent;
        let on = |side: &str, formulas: &[FormulaView]| {
            target(side, formulas.iter().position(|formula| flat(&formula.text).contains(text))?, &[])
        };
        let found = on("right", &right).or(on("left", &left));
        assert!(found.is_some(), "no `{text}` in {:#?}", self.formulas(Notation::Java));
        found
    }

    pub fn offers(&mut self, target: Option<Target>) -> Vec<Offer> {
        self.workspace.offers(&self.id, self.node, target, Notation::Java).unwrap()
    }

    pub fn attempt(&mut self, command: Command) -> Result<(), String> {
        let acted = self.workspace.act(&self.id, self.node, command).map_err(|error| error.0)?;
        (self.script, self.node) = (acted.script, acted.node);
        Ok(())
    }

    pub fn act(&mut self, command: Command) -> &mut Desk {
        self.attempt(command).unwrap_or_else(|why| panic!("{why}: {:#?}", self.formulas(Notation::Java)));
        self
    }

    /// Takes the offer whose name starts like this, on the formula that holds `on` or with none on the whole goal.
    pub fn take(&mut self, name: &str, on: Option<&str>, typed: Option<&str>) -> &mut Desk {
        let target = on.and_then(|text| self.find(text));
        let offers = self.offers(target);
        let names: Vec<&String> = offers.iter().map(|offer| &offer.card.name).collect();
        let offer = offers.iter().find(|offer| offer.card.name.starts_with(name));
        let offer = offer.unwrap_or_else(|| panic!("`{name}` is not among {names:?}")).clone();
        assert_eq!(offer.prompt.is_some(), typed.is_some());
        let Command::Rule { rule, target, term } = offer.command else { panic!("not a rule") };
        self.act(Command::Rule { rule, target, term: typed.map(Into::into).or(term) })
    }

    pub fn set_script(&mut self, script: &[Action]) {
        self.script = script.to_vec();
        self.workspace.set_scripts([(self.id.clone(), self.script.clone())].into());
    }

    /// The rules of the steps made by hand, in the tree's order.
    pub fn manual(&mut self) -> Vec<String> {
        self.tree().into_iter().filter(|node| node.manual).filter_map(|node| node.rule).collect()
    }

    /// Loads another version. A new workspace that gets the script as JSON must come to the same.
    pub fn edit(&mut self, text: &str) -> Report {
        crate::programs::verify_in(&mut self.workspace, text);
        let report = self.report();
        let mut other = Desk::new(text, &report.header.method);
        other.set_script(&serde_json::from_str::<Vec<Action>>(&serde_json::to_string(&self.script).unwrap()).unwrap());
        let again = other.report();
        assert_eq!((again.verdict, &again.stale, other.manual()), (report.verdict, &report.stale, self.manual()));
        report
    }
}
