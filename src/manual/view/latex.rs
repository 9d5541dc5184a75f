//! A proof as a LaTeX document. It is cut into numbered parts, each of which fits on a page.

use super::data::TreeNode;
use super::tree::Narrator;
use crate::explain::Subject;
use crate::kernel::NodeId;
use crate::logic::fingerprint;
use crate::logic::print::{Printed, Printer, RegionKind, Style};
use crate::manual::state::names;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;

/// A page, in characters and lines of the type that sequents are set in.
const PAGE_WIDTH: usize = 205;
const PAGE_HEIGHT: usize = 64;
const LONGEST_LINE: usize = 76;
const REFERENCE_WIDTH: usize = 32;
const REFERENCE_HEIGHT: usize = 4;
/// Lines of assumptions, of conclusions and of the legend in one sequent. The first sequent gets twice as many.
const MOST_LINES: [usize; 3] = [12, 14, 5];
/// Once the sequents so far have had this many subterms, further ones are given by their number alone.
const MOST_SUBTERMS: usize = 20_000_000;
/// bussproofs has a command for each number of premises up to five.
const INFERENCES: [&str; 5] = ["Unary", "Binary", "Trinary", "Quaternary", "Quinary"];

const PREAMBLE: &str = r"\documentclass{article}
\usepackage[a4paper,landscape,margin=12mm]{geometry}
\usepackage{graphicx}
\usepackage{bussproofs}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\newsavebox{\proofbox}
\newcommand{\sequent}[1]{\ttfamily\begin{tabular}[b]{@{}l@{}}#1\end{tabular}}
\newcommand{\branch}[1]{\textrm{\itshape #1}}
\newcommand{\rulename}[1]{\RightLabel{\textsf{#1}}}
\newenvironment{proofpart}[1]
  {\par\begin{minipage}{\linewidth}\textbf{#1}\par\medskip\centering\begin{lrbox}{\proofbox}\scriptsize}
  {\DisplayProof\end{lrbox}%
   \ifdim\wd\proofbox>\linewidth\resizebox{\linewidth}{!}{\usebox{\proofbox}}\else\usebox{\proofbox}\fi
   \end{minipage}\par\bigskip}
\begin{document}
";

fn symbol(character: char) -> Option<&'static str> {
    Some(match character {
        '∀' => r"\forall",
        '∃' => r"\exists",
        '∧' => r"\wedge",
        '∨' => r"\vee",
        '¬' => r"\neg",
        '→' => r"\rightarrow",
        '↔' => r"\leftrightarrow",
        '⟹' => r"\Longrightarrow",
        '≠' => r"\neq",
        '≤' => r"\leq",
        '≥' => r"\geq",
        '∈' => r"\in",
        '∪' => r"\cup",
        '∩' => r"\cap",
        '∖' => r"\setminus",
        '⟨' => r"\langle",
        '⟩' => r"\rangle",
        '‖' => r"\|",
        '…' => r"\ldots",
        'Γ' => r"\Gamma",
        'φ' => r"\varphi",
        _ => return None,
    })
}

/// ASCII that sets the text, whatever is in it.
fn escaped(text: &str) -> String {
    let mut tex = String::new();
    for character in text.chars() {
        match (character, symbol(character)) {
            (_, Some(symbol)) => tex += &format!("${symbol}$"),
            ('`', _) => {}
            (' ', _) => tex.push('~'),
            ('₀'..='₉', _) => tex += &format!("$_{}$", character as u32 - '₀' as u32),
            ('\\' | '{' | '}' | '$' | '&' | '#' | '^' | '_' | '%' | '~' | '<' | '>' | '|' | '"', _) => {
                tex += &format!("\\texttt{{\\symbol{{{}}}}}", character as u32);
            }
            ('!'..='~', _) => tex.push(character),
            _ => tex += &format!("\\texttt{{\\symbol{{92}}u{:04x}}}", character as u32),
        }
    }
    tex
}

/// Lines of text, to be set as one block.
#[derive(Default)]
struct Block {
    lines: Vec<String>,
    width: usize,
}

impl Block {
    fn caption(&mut self, text: &str, width: usize) {
        let shown: String = text.chars().take(width).chain(text.chars().nth(width).map(|_| '…')).collect();
        self.width = self.width.max(shown.chars().count());
        self.lines.push(format!("\\branch{{{}}}", escaped(&shown)));
    }

    fn add(&mut self, text: &str, most: usize) {
        let characters: Vec<Vec<char>> = text.lines().map(|line| line.chars().collect()).collect();
        for (number, line) in characters.iter().flat_map(|line| line.chunks(LONGEST_LINE)).enumerate().take(most + 1) {
            self.width = self.width.max(line.len());
            self.lines
                .push(format!("{{{}}}", escaped(&if number == most { "…".into() } else { String::from_iter(line) })));
        }
    }

    fn tex(&self) -> String {
        format!("{{\\sequent{{%\n  {}}}}}\n", self.lines.join("\\\\\n  "))
    }
}

/// With `φ` for what follows a program, which is the same in step after step.
fn without_postcondition(Printed { text, regions }: Printed) -> String {
    let program = regions.iter().find(|region| region.kind == RegionKind::Program && region.path.is_empty());
    let Some(program) = program else { return text };
    String::from_utf16_lossy(&text.encode_utf16().take(program.to as usize).collect::<Vec<_>>()) + " φ"
}

struct Writer<'a> {
    subject: Subject<'a>,
    top: NodeId,
    rows: Vec<TreeNode>,
    blocks: FxHashMap<NodeId, Block>,
    /// Hashes of the entries in each node's legend.
    legends: FxHashMap<NodeId, Vec<u64>>,
    /// The parts that have a number and are not written yet: a node, and how many of its premises are done.
    waiting: VecDeque<(NodeId, usize)>,
    parts: usize,
    subterms: usize,
    tex: String,
}

impl Writer<'_> {
    fn sequent(&mut self, id: NodeId) -> Block {
        let (proof, mut block) = (self.subject.proof, Block::default());
        let row = &self.rows[id - self.top];
        row.branch.iter().for_each(|branch| block.caption(branch, LONGEST_LINE));
        if self.subterms > MOST_SUBTERMS {
            block.caption(&format!("node {id}"), LONGEST_LINE);
            return block;
        }
        let names = names(self.subject, id);
        self.subterms += names.terms().len();
        let (mut printer, sequent) = (Printer::new(&names, Style::Java), &proof[id].sequent);
        let before = proof[id].parent.filter(|_| id != self.top).map(|parent| &proof[parent].sequent);
        let [assumed, shown, named] = MOST_LINES.map(|most| if before.is_some() { most } else { 2 * most });
        let old: FxHashSet<_> = before.iter().flat_map(|before| before.left.iter()).collect();
        let new = sequent.left.iter().filter(|formula| !old.contains(formula)).take(assumed + 1);
        let new: Vec<String> = new.map(|formula| printer.formula(formula).text).collect();
        let context = if before.is_some() { "Γ" } else { "" };
        let lines = [context].into_iter().chain(new.iter().map(String::as_str)).filter(|text| !text.is_empty());
        let assumptions = lines.collect::<Vec<_>>().join(",\n").replacen("Γ,\n", "Γ, ", 1);
        let conclusions = sequent.right.iter().take(shown + 1).map(|formula| match printer.formula(formula) {
            printed if before.is_some() => without_postcondition(printed),
            printed => printed.text,
        });
        let conclusions = conclusions.collect::<Vec<_>>().join(",\n").replace('\n', "\n    ");
        if assumptions == "Γ" {
            block.add(&format!("Γ ⟹ {conclusions}"), shown);
        } else {
            block.add(&assumptions, assumed);
            block.add(&format!("  ⟹ {conclusions}"), shown);
        }
        // A short name is explained unless it means the same in the sequent below.
        let explain =
            |(name, meaning): (String, String)| format!("{name}: {}", meaning.trim_start_matches("the current heap: "));
        let legend: Vec<String> = printer.legend(|_| None).into_iter().map(explain).collect();
        let known = proof[id].parent.and_then(|parent| self.legends.get(&parent));
        let is_new =
            |entry: &&str| known.is_none_or(|known| !entry.starts_with("h₀") && !known.contains(&fingerprint(*entry)));
        block.add(&legend.iter().map(String::as_str).filter(is_new).collect::<Vec<_>>().join("\n"), named);
        self.legends.insert(id, legend.iter().map(|entry| fingerprint(entry.as_str())).collect());
        block
    }

    /// The width and the height of a node's sequent.
    fn size(&mut self, id: NodeId) -> (usize, usize) {
        if !self.blocks.contains_key(&id) {
            let block = self.sequent(id);
            self.blocks.insert(id, block);
        }
        let name = self.rows[id - self.top].rule.as_ref().map_or(0, |rule| rule.len().min(LONGEST_LINE));
        (self.blocks[&id].width + name + 4, self.blocks[&id].lines.len() + 2)
    }

    fn reference(&mut self, id: NodeId, done: usize) {
        self.waiting.push_back((id, done));
        self.parts += 1;
        let mut block = Block::default();
        match &self.rows[id - self.top].branch {
            _ if done > 0 => block.caption("further premises", REFERENCE_WIDTH),
            branch => branch.iter().for_each(|branch| block.caption(branch, REFERENCE_WIDTH - 4)),
        }
        block.lines.push(format!("\\textrm{{Part~{}}}", self.parts));
        self.tex += &format!("\\AxiomC{}", block.tex());
    }

    /// Writes as much of the tree as has room, without the first `done` premises, and gives its width.
    fn tree(&mut self, id: NodeId, done: usize, room: (usize, usize)) -> usize {
        let (width, height) = self.size(id);
        let mut block = self.blocks.remove(&id).unwrap_or_default();
        let Some(rule) = self.rows[id - self.top].rule.clone() else {
            block.lines.insert(0, "\\textrm{\\bfseries open goal}".into());
            self.tex += &format!("\\AxiomC{}", block.tex());
            return width;
        };
        let premises = &self.subject.proof[id].children[done..];
        let (count, mut used) = (premises.len().min(INFERENCES.len()), 0);
        for (position, premise) in premises.iter().copied().enumerate().take(count) {
            let is_rest = position + 1 == count && premises.len() > count;
            let reserved = used + (count - position - 1) * REFERENCE_WIDTH + if count > 1 { rule.len() } else { 0 };
            let left = (room.0.saturating_sub(reserved), room.1.saturating_sub(height));
            let needed = self.size(premise);
            // A small leaf is no higher than a reference to it would be. Above anything else, one must still fit.
            let is_small_leaf = self.subject.proof[premise].children.is_empty() && needed.1 <= REFERENCE_HEIGHT;
            if !is_rest && needed.0 <= left.0 && (is_small_leaf || needed.1 + REFERENCE_HEIGHT <= left.1) {
                used += self.tree(premise, 0, left);
                continue;
            }
            if is_rest {
                self.reference(id, done + position)
            } else {
                self.reference(premise, 0)
            }
            used += REFERENCE_WIDTH;
        }
        if count == 0 {
            self.tex += "\\AxiomC{}\n";
        }
        let name = escaped(&rule.chars().take(LONGEST_LINE).collect::<String>());
        let (more, inference) = (if done > 0 { " (continued)" } else { "" }, INFERENCES[count.max(1) - 1]);
        self.tex += &format!("\\rulename{{{name}{more}}}\n\\{inference}InfC{}", block.tex());
        width.max(used + rule.len())
    }
}

pub fn latex(subject: Subject, top: NodeId) -> String {
    let (rows, waiting, (blocks, legends)) = (Narrator::new(subject).rows(top), [(top, 0)].into(), Default::default());
    let mut writer =
        Writer { subject, top, rows, blocks, legends, waiting, parts: 1, subterms: 0, tex: PREAMBLE.into() };
    let title = escaped(&subject.duty.id.chars().take(LONGEST_LINE).collect::<String>());
    writer.tex += &format!(
        "{{\\large\\texttt{{{title}}}}}{}\\par\\smallskip\n",
        if top > 0 { format!(", from node {top}") } else { String::new() }
    );
    writer.tex += "$\\Gamma$ stands for the assumptions that carry over from the sequent below, and $\\varphi$ for the postcondition.\\par\\bigskip\n";
    let mut number = 0;
    while let Some((id, done)) = writer.waiting.pop_front() {
        number += 1;
        writer.tex += &format!("\n\\begin{{proofpart}}{{Part {number} (node {id})}}\n");
        writer.tree(id, done, (PAGE_WIDTH, PAGE_HEIGHT));
        writer.tex += "\\end{proofpart}\n";
    }
    writer.tex + "\n\\end{document}\n"
}
