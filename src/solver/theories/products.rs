//! Products of unknowns are unknowns themselves. Where a product's value is wrong, linear lemmas cut it off.

use super::GENERATION;
use crate::kernel::certificate::{Axiom, Polynomial};
use crate::logic::{Op, Sort, Term};
use crate::solver::arithmetic::{Linear, Number, is_linear, numeral};
use crate::solver::interpretation::Interpretation;
use crate::solver::search::{Id, Kind, Search};

/// The most work for multiplying out one term. The checker allows more.
const FUEL: usize = 300;
/// Facts are multiplied only up to this generation.
const LAST_MULTIPLIED: u32 = GENERATION;

/// Factors are rewritten only in products up to this generation and size.
const LAST_REWRITTEN: u32 = 4 * GENERATION;
const MOST_FACTORS: usize = 4;

fn raw(op: Op, left: &Term, right: &Term) -> Term {
    Term::raw(op, &[left.clone(), right.clone()])
}

/// `term - offset`, or its negation, with `term` left as it is.
fn distance(term: &Term, offset: &Number, positive: bool) -> Term {
    if positive { raw(Op::Subtract, term, &numeral(offset)) } else { raw(Op::Subtract, &numeral(offset), term) }
}

impl Search {
    /// The sum of monomials that a term equals. The factors of `kept` are not multiplied out.
    fn multiplied_out(&mut self, term: &Term, kept: Option<&Term>) -> Option<Linear> {
        let opaque = kept.map_or(&[][..], Term::args);
        let mut fuel = FUEL;
        let polynomial = Polynomial::of(term, opaque, &mut fuel);
        self.work += 10 * (FUEL - fuel) as u64;
        let monomial = |factors: &[Term]| match (factors, opaque) {
            ([a, b], [c, d]) if (a, b) == (c, d) || (a, b) == (d, c) => kept.cloned(),
            _ => factors.iter().cloned().reduce(|product, factor| raw(Op::Multiply, &product, &factor)),
        };
        let mut sum = Linear { parts: Vec::new(), constant: Number::ZERO };
        for (factors, coefficient) in polynomial?.monomials() {
            match monomial(factors) {
                Some(product) => sum.parts.push((product, coefficient.into())),
                None => sum.constant = coefficient.into(),
            }
        }
        Some(sum)
    }

    pub(super) fn expand_product(&mut self, node: Id, term: &Term) {
        if let Some(sum) = self.multiplied_out(term, None) {
            self.add_lemma(Axiom::Expansion, &[term.clone(), sum.to_term()], &[node]);
        }
    }

    /// For an equation `c % d = 0`. With a numeral for `d`, linear arithmetic needs no help.
    pub(super) fn pass_divisibility(&mut self, node: Id, equation: &Term) {
        let is_remainder = |side: &&Term| *side.op() == Op::Remainder && side.arg(1).as_integer().is_none();
        if let Some(remainder) = equation.args().iter().find(is_remainder)
            && equation.args().contains(&Term::integer(0))
        {
            self.add_lemma(Axiom::Divisible, std::slice::from_ref(remainder), &[node]);
        }
    }

    pub(super) fn refine_products(&mut self, values: &mut Interpretation, known: usize) {
        let nonlinear = |term: &Term, _| matches!(term.op(), Op::Multiply | Op::BitAnd) && !is_linear(term);
        let all = self.relevant_where(known, nonlinear);
        let is_wrong = |&node: &Id| values.recomputed(self.term(node)) != Some(self.datum(node));
        let (mut wrong, bitwise): (Vec<Id>, Vec<Id>) =
            all.iter().copied().filter(is_wrong).partition(|&node| *self.term(node).op() == Op::Multiply);
        bitwise.into_iter().for_each(|node| self.refine_bits(node));
        let before = self.relevant.len();
        if self.theories.enumerates {
            let bounded = self.bounded_unknowns();
            for &product in &wrong {
                let side = (0..2).find(|&side| bounded.covers(self.term(product).arg(side)));
                side.into_iter().for_each(|side| self.fix_factor(product, side));
            }
            if self.relevant.len() > before {
                return;
            }
        }
        wrong.iter().for_each(|&product| self.refine_sign(product));
        if self.relevant.len() > before {
            return;
        }
        for &product in &wrong {
            if self.exhausted() {
                return;
            }
            all.iter().for_each(|&other| self.compare_products(product, other, values));
            self.multiply_facts(product, values, known);
        }
        if !wrong.is_empty() {
            all.iter().for_each(|&product| self.rewrite_factors(product));
        }
        // Tangents alone can go on for ever, so they take turns with the rest.
        if self.relevant.len() == before || self.theories.rounds.is_multiple_of(3) {
            wrong.sort_by_key(|&product| (self.at(product).generation, self.term(product).depth()));
            wrong.iter().take(8).for_each(|&product| self.refine_value(product));
        }
        self.theories.curtailed |= !wrong.is_empty();
    }

    /// Gives a bitwise conjunction its value at the present arguments, and splits off a bit if that was not enough.
    fn refine_bits(&mut self, node: Id) {
        if std::mem::replace(&mut self.at_mut(node).completed, true) {
            self.add_own(Axiom::BitSplit, node);
        }
        let (term, [a, b]) = (self.term(node).clone(), self.factor_values(node).map(|value| numeral(&value)));
        let wrong = term.equals(&a.binary(Op::BitAnd, &b)).not();
        self.generation = self.at(node).generation;
        // A mask of no bits or of all, such as a sign that was shifted down, settles it whatever the other argument.
        for (mask, value) in term.args().iter().zip([&a, &b]) {
            if *mask.op() == Op::FloorDivide && [0, -1].map(Term::integer).contains(value) {
                let fixed = term.rewrite(|part, _| (part == mask).then(|| value.clone()));
                self.try_values(node, &[term.equals(&fixed).not(), mask.equals(value)]);
            }
        }
        self.try_values(node, &[wrong, term.arg(0).equals(&a), term.arg(1).equals(&b)]);
    }

    /// Adds [`Axiom::Substitution`] for a formula and equations with numerals, and tries to keep the equations true.
    pub(super) fn try_values(&mut self, node: Id, terms: &[Term]) {
        if self.add_lemma(Axiom::Substitution, terms, &[node]) {
            for equation in &terms[1..] {
                let stays = self.literal(equation);
                self.split(stays);
            }
        }
    }

    fn factor_values(&self, product: Id) -> [Number; 2] {
        [0, 1].map(|side| self.integer_value(self.egraph.operands(product)[side]))
    }

    /// Adds the plane that touches `a·b` at this point, if it cuts the present values off.
    fn add_tangent(&mut self, product: Id, [p, q]: [&Number; 2]) -> bool {
        let [a, b] = self.factor_values(product);
        let claimed = &(&self.integer_value(product) + &(p * q)) - &(&(p * &b) + &(q * &a));
        let term = self.term(product).clone();
        let mut added = false;
        for (left, right) in [(true, true), (true, false), (false, true), (false, false)] {
            let lies = |value: &Number, point: &Number, above: bool| value == point || (value > point) == above;
            if lies(&a, p, left) && lies(&b, q, right) && !lies(&claimed, &Number::ZERO, left == right) {
                let factors = [distance(term.arg(0), p, left), distance(term.arg(1), q, right)];
                added |= self.add_product_lemma(Axiom::ProductSign, factors, product);
            }
        }
        added
    }

    /// A lemma about a product of the factors of `product`, each moved by a constant.
    fn add_product_lemma(&mut self, axiom: Axiom, factors: [Term; 2], product: Id) -> bool {
        let (kept, moved) = (self.term(product).clone(), Term::raw(Op::Multiply, &factors));
        let Some(sum) = self.multiplied_out(&moved, Some(&kept)) else { return false };
        self.generation = self.at(product).generation + 2 * GENERATION;
        self.add_lemma(axiom, &[&[moved, sum.to_term()], kept.args()].concat(), &[product])
    }

    fn refine_sign(&mut self, product: Id) {
        let [a, b] = self.factor_values(product).map(|value| value.signum());
        let zero = &Number::ZERO;
        let _ =
            [[zero, zero], [&a, zero], [zero, &b], [&a, &b]].into_iter().any(|point| self.add_tangent(product, point));
    }

    /// Cuts off the present values, and tries to keep the smaller factor as it is, which makes the product linear.
    fn refine_value(&mut self, product: Id) {
        let [a, b] = self.factor_values(product).map(|value| value.floor());
        let _ = self.add_tangent(product, [&a, &Number::ZERO]) | self.add_tangent(product, [&Number::ZERO, &b]);
        self.add_tangent(product, [&a, &b]);
        self.fix_factor(product, usize::from(a.abs() > b.abs()));
    }

    fn fix_factor(&mut self, product: Id, side: usize) {
        let term = self.term(product).clone();
        let (fixed, value, other) = (term.arg(side), self.factor_values(product)[side].floor(), term.arg(1 - side));
        if self.add_product_lemma(Axiom::ProductZero, [distance(fixed, &value, true), other.clone()], product) {
            let stays = self.literal(&fixed.equals(&numeral(&value)));
            self.split(stays);
        }
    }

    /// Multiplies `fact = 0` or `fact ≥ 0` by a factor, if the values break the result. At most `novelty` monomials
    /// may be new.
    fn multiply(
        &mut self,
        axiom: Axiom,
        [fact, factor]: [&Term; 2],
        novelty: usize,
        anchors: &[Id],
        values: &mut Interpretation,
    ) {
        let negative =
            axiom == Axiom::ProductSign && values.integer_of(factor).is_some_and(|value| value.is_negative());
        let product = raw(Op::Multiply, fact, &if negative { factor.unary(Op::Negate) } else { factor.clone() });
        let Some(sum) = self.multiplied_out(&product, None).filter(|_| !self.exhausted()) else { return };
        let is_new = |part: &&(Term, Number)| self.find(&part.0).is_none_or(|node| !self.at(node).relevant);
        let terms = [product, sum.to_term()];
        let broken = |value: Number| if axiom == Axiom::ProductSign { value.is_negative() } else { !value.is_zero() };
        if sum.parts.iter().filter(is_new).count() <= novelty && values.integer_of(&terms[1]).is_some_and(broken) {
            self.generation = anchors.iter().map(|&anchor| self.at(anchor).generation).max().unwrap_or(0) + GENERATION;
            self.add_lemma(axiom, &terms, anchors);
        }
    }

    /// `a·b` and `a·c` are ordered as `b` and `c` are.
    fn compare_products(&mut self, product: Id, other: Id, values: &mut Interpretation) {
        let (this, that) = (self.term(product).clone(), self.term(other).clone());
        self.work += 2;
        for (own, its) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            if product == other || *that.op() != Op::Multiply || this.arg(own) != that.arg(its) {
                continue;
            }
            let gap = &self.factor_values(product)[1 - own] - &self.factor_values(other)[1 - its];
            let (difference, above) = (raw(Op::Subtract, this.arg(1 - own), that.arg(1 - its)), !gap.is_negative());
            let facts = [
                (Axiom::ProductSign, distance(&difference, &Number::ZERO, above)),
                (Axiom::ProductSign, distance(&difference, &gap.signum(), above)),
                (Axiom::ProductZero, distance(&difference, &gap, true)),
            ];
            for (axiom, fact) in &facts[..if gap.is_zero() || gap.is_unit() { 3 } else { 2 }] {
                self.multiply(*axiom, [fact, this.arg(own)], 0, &[product, other], values);
            }
        }
    }

    /// Puts in for a factor what it equals: a product, or else the oldest term that is not a conditional. Products
    /// that are equal by the laws of multiplication thus come to be one term.
    fn rewrite_factors(&mut self, product: Id) {
        let (mut factors, mut pending) = (Vec::new(), vec![product]);
        while let Some(node) = pending.pop() {
            if *self.term(node).op() == Op::Multiply {
                pending.extend(self.egraph.operands(node))
            } else {
                factors.push(node)
            }
        }
        if factors.len() > MOST_FACTORS || self.at(product).generation > LAST_REWRITTEN {
            return;
        }
        for (position, &factor) in factors.iter().enumerate() {
            let root = self.egraph.root(factor);
            self.work += self.egraph.class(factor).count() as u64;
            let rank = |member: Id| match self.term(member).op() {
                Op::Multiply if self.egraph.operands(member).iter().any(|inner| self.egraph.root(*inner) == root) => 3,
                Op::Multiply => 0,
                Op::Ite => 2,
                _ => 1,
            };
            let members = self.egraph.class(factor).filter(|member| self.at(*member).relevant);
            let Some(best) = members.min_by_key(|member| (rank(*member), *member)).filter(|best| *best != factor)
            else {
                continue;
            };
            let others = factors
                .iter()
                .enumerate()
                .filter(|(other, _)| *other != position)
                .map(|(_, other)| self.term(*other).clone());
            let Some(rest) = others.reduce(|rest, other| raw(Op::Multiply, &rest, &other)) else { continue };
            let fact = raw(Op::Subtract, self.term(factor), self.term(best));
            let zero = raw(Op::Multiply, &fact, &rest);
            if let Some(sum) = self.multiplied_out(&zero, None).filter(|_| !self.exhausted()) {
                self.generation = self.at(product).generation.max(self.at(best).generation) + GENERATION;
                self.add_lemma(Axiom::ProductZero, &[zero, sum.to_term()], &[product, best]);
            }
        }
    }

    /// Multiplies what is known of one factor by the other.
    fn multiply_facts(&mut self, product: Id, values: &mut Interpretation, known: usize) {
        let &[left, right] = self.egraph.operands(product) else { return };
        let is_fact =
            |term: &Term, kind| matches!(kind, Kind::Comparison | Kind::Equation) && term.arg(0).sort() == Sort::Int;
        for fact in self.relevant_where(known, is_fact) {
            let generation = self.at(fact).generation.max(self.at(product).generation);
            self.work += 3;
            for (own, other) in [(left, right), (right, left)] {
                if generation > LAST_MULTIPLIED || !self.summands(fact).any(|summand| summand == own) {
                    continue;
                }
                let (term, holds) = (self.term(fact).clone(), self.truth(fact) == Some(true));
                let difference = raw(Op::Subtract, term.arg(0), term.arg(1));
                let (axiom, offset, above) = match (term.op(), holds) {
                    (Op::Equal, true) => (Axiom::ProductZero, 0, true),
                    (Op::GreaterEqual, true) | (Op::Less, false) => (Axiom::ProductSign, 0, true),
                    (Op::Greater, true) | (Op::LessEqual, false) => (Axiom::ProductSign, 1, true),
                    (Op::LessEqual, true) | (Op::Greater, false) => (Axiom::ProductSign, 0, false),
                    (Op::Less, true) | (Op::GreaterEqual, false) => (Axiom::ProductSign, -1, false),
                    _ => continue,
                };
                let novelty = if generation > 0 { 0 } else { 1 + 2 * (axiom == Axiom::ProductZero) as usize };
                let factors = [&distance(&difference, &Number::Whole(offset), above), &self.term(other).clone()];
                self.multiply(axiom, factors, novelty, &[product, fact], values);
            }
        }
    }
}
