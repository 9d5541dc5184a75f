//! Congruence closure that can explain itself and be undone. Only relevant nodes are attached to it.

use super::search::{FALSE, Id, Lit, TRUE};
use crate::logic::fingerprint;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::hash_map::Entry;
use std::ops::Range;

#[derive(Clone, Copy)]
struct Edge {
    to: Id,
    /// `None` for a congruence.
    reason: Option<Lit>,
    time: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Head {
    /// A hash of the operator and of the arguments that are not operands.
    Function(u64),
    Equation,
}

struct Member {
    root: Id,
    /// The members of a class form a ring.
    next: Id,
    size: u32,
    /// Of a root: a member whose operator says what the value is.
    constructor: Option<Id>,
    /// Of a root: the attached nodes that have an operand in the class.
    parents: Vec<Id>,
    edge: Option<Edge>,
    head: Head,
    operands: Range<u32>,
}

enum Undo {
    Attach(Id),
    Signature(u64),
    Merge { from: Id, to: Id, small: Id, parents: usize, constructor: Option<Id> },
}

/// What a merge brought about.
pub enum Event {
    /// A formula is equal to a truth value.
    Truth(Lit),
    /// The sides of an equation are equal.
    Sides(Id),
    Congruent(Id, Id),
    Constructors(Id, Id),
}

#[derive(Default)]
pub struct Egraph {
    members: Vec<Member>,
    operands: Vec<Id>,
    /// Entries over nodes that are no longer roots stay, since nothing asks for them until they are roots again.
    signatures: FxHashMap<u64, Id>,
    pending: Vec<(Id, Id, Option<Lit>)>,
    trail: Vec<Undo>,
    pub events: Vec<Event>,
    pub work: u64,
}

impl Egraph {
    fn at(&self, node: Id) -> &Member {
        &self.members[node as usize]
    }

    fn at_mut(&mut self, node: Id) -> &mut Member {
        &mut self.members[node as usize]
    }

    pub fn add(&mut self, is_constructor: bool) {
        let node = self.members.len() as Id;
        let (constructor, parents, head) = (is_constructor.then_some(node), Vec::new(), Head::Function(0));
        self.members.push(Member {
            root: node,
            next: node,
            size: 1,
            constructor,
            parents,
            edge: None,
            head,
            operands: 0..0,
        });
    }

    pub fn define(&mut self, node: Id, head: Head, operands: &[Id]) {
        let start = self.operands.len() as u32;
        self.operands.extend(operands);
        (self.at_mut(node).head, self.at_mut(node).operands) = (head, start..self.operands.len() as u32);
    }

    pub fn root(&self, node: Id) -> Id {
        self.at(node).root
    }

    pub fn constructor(&self, node: Id) -> Option<Id> {
        self.at(self.root(node)).constructor
    }

    pub fn operands(&self, node: Id) -> &[Id] {
        let range = &self.at(node).operands;
        &self.operands[range.start as usize..range.end as usize]
    }

    pub fn class(&self, node: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(node), move |&member| Some(self.at(member).next).filter(|&next| next != node))
    }

    pub fn height(&self) -> usize {
        self.trail.len()
    }

    /// From now on, the node follows its operands' classes.
    pub fn attach(&mut self, node: Id) {
        for position in self.at(node).operands.clone() {
            let root = self.root(self.operands[position as usize]);
            self.at_mut(root).parents.push(node);
        }
        self.trail.push(Undo::Attach(node));
        self.look_up(node);
    }

    fn look_up(&mut self, node: Id) {
        self.work += 2;
        let operands = self.operands(node);
        let Head::Function(head) = self.at(node).head else {
            if self.root(operands[0]) == self.root(operands[1]) {
                self.events.push(Event::Sides(node));
            }
            return;
        };
        let signature = operands.iter().fold(head, |hash, &operand| fingerprint(&(hash, self.root(operand) as u64)));
        match self.signatures.entry(signature) {
            Entry::Occupied(twin) => self.pending.push((node, *twin.get(), None)),
            Entry::Vacant(place) => {
                place.insert(node);
                self.trail.push(Undo::Signature(signature));
            }
        }
    }

    pub fn equate(&mut self, left: Id, right: Id, reason: Lit) {
        self.pending.push((left, right, Some(reason)));
    }

    /// Makes one of the pending merges, if there is any.
    pub fn step(&mut self) -> bool {
        let Some((mut from, mut to, reason)) = self.pending.pop() else { return false };
        if self.at(self.root(from)).size > self.at(self.root(to)).size {
            (from, to) = (to, from);
        }
        let (small, large) = (self.root(from), self.root(to));
        if small == large {
            return true;
        }
        if reason.is_none() {
            self.events.push(Event::Congruent(from, to));
        }
        let constructor = self.at(large).constructor;
        match (self.at(small).constructor.map(|own| (own, large)), constructor.map(|own| (own, small))) {
            (Some((left, _)), Some((right, _))) => self.events.push(Event::Constructors(left, right)),
            (Some((truth @ (TRUE | FALSE), others)), None) | (None, Some((truth @ (TRUE | FALSE), others))) => {
                let decided: Vec<_> = self.class(others).map(|node| Lit::new(node, truth == TRUE)).collect();
                self.events.extend(decided.into_iter().map(Event::Truth));
            }
            _ => {}
        }
        self.make_top(from);
        self.at_mut(from).edge = Some(Edge { to, reason, time: self.trail.len() as u32 });
        let parents = self.at(large).parents.len();
        self.trail.push(Undo::Merge { from, to, small, parents, constructor });
        self.set_root(small, large);
        self.swap_rings(small, large);
        self.at_mut(large).size += self.at(small).size;
        self.at_mut(large).constructor = constructor.or(self.at(small).constructor);
        for position in 0..self.at(small).parents.len() {
            let parent = self.at(small).parents[position];
            self.at_mut(large).parents.push(parent);
            self.look_up(parent);
        }
        true
    }

    fn set_root(&mut self, ring: Id, root: Id) {
        self.work += 2 + self.at(ring).size as u64;
        let mut member = ring;
        for _ in 0..self.at(ring).size {
            self.at_mut(member).root = root;
            member = self.at(member).next;
        }
    }

    fn swap_rings(&mut self, left: Id, right: Id) {
        (self.at_mut(left).next, self.at_mut(right).next) = (self.at(right).next, self.at(left).next);
    }

    /// Reverses the edges above a node.
    fn make_top(&mut self, mut node: Id) {
        let mut back = None;
        while let Some(edge) = std::mem::replace(&mut self.at_mut(node).edge, back) {
            (back, node) = (Some(Edge { to: node, ..edge }), edge.to);
        }
    }

    pub fn backtrack(&mut self, height: usize) {
        self.pending.clear();
        self.events.clear();
        while self.trail.len() > height {
            match self.trail.pop() {
                Some(Undo::Attach(node)) => {
                    for position in self.at(node).operands.clone() {
                        let root = self.root(self.operands[position as usize]);
                        self.at_mut(root).parents.pop();
                    }
                }
                Some(Undo::Signature(signature)) => drop(self.signatures.remove(&signature)),
                Some(Undo::Merge { from, to, small, parents, constructor }) => {
                    let large = self.root(small);
                    self.at_mut(large).parents.truncate(parents);
                    self.at_mut(large).constructor = constructor;
                    self.at_mut(large).size -= self.at(small).size;
                    self.swap_rings(small, large);
                    self.set_root(small, small);
                    let forwards = self.at(from).edge.is_some_and(|edge| edge.to == to);
                    self.at_mut(if forwards { from } else { to }).edge = None;
                }
                None => {}
            }
        }
    }

    /// The literals that make two nodes equal, and the congruences on the way, each after those that it needs.
    pub fn explain(&mut self, left: Id, right: Id) -> (Vec<Lit>, Vec<(Id, Id)>) {
        let (mut lits, mut congruences) = (Vec::new(), Vec::new());
        let mut explained = FxHashSet::default();
        let mut pending = vec![(left, right)];
        let mut paths = [Vec::new(), Vec::new()];
        while let Some((left, right)) = pending.pop() {
            for (path, start) in paths.iter_mut().zip([left, right]) {
                path.clear();
                path.extend(std::iter::successors(Some(start), |&node| Some(self.at(node).edge?.to)));
                self.work += 2 + path.len() as u64 / 2;
            }
            let shared = paths[0].iter().rev().zip(paths[1].iter().rev()).take_while(|(a, b)| a == b).count();
            for &node in paths.iter().flat_map(|path| &path[..path.len() - shared]) {
                match self.at(node).edge.filter(|_| explained.insert(node)) {
                    Some(Edge { reason: Some(lit), .. }) => lits.push(lit),
                    Some(Edge { to, time, .. }) => {
                        congruences.push((time, node, to));
                        let operands = self.operands(node).iter().copied().zip(self.operands(to).iter().copied());
                        pending.extend(operands.filter(|(left, right)| left != right));
                    }
                    None => {}
                }
            }
        }
        congruences.sort();
        (lits, congruences.into_iter().map(|(_, left, right)| (left, right)).collect())
    }
}
