//! The checker: steps that it must accept, near misses that it must reject, and altered certificates.

use crate::solver::goals;
use crate::solver_generator::Generator;
use crate::solver_notation::{read, read_with, term};
use lacuna::kernel::certificate::{Axiom, Certificate, CertificateError, Clause, Literal, Step, check};
use lacuna::logic::{Binder, Domain, FieldInfo, Op, Range, Role, Shared, Sort, Symbol, Term};
use lacuna::solver::{Answer, Budget, solve};

fn raw(text: &str) -> Vec<Term> {
    read_with(text, Term::raw)
}

fn clause(text: &str) -> Clause {
    raw(text).iter().map(Literal::of).collect()
}

fn accepts(step: Step) -> bool {
    check(&[], &Certificate { steps: vec![step] }) == Err(CertificateError::NoContradiction)
}

#[test]
fn connective() {
    for (expected, text) in [
        (true, "(not (and c d)) c"),
        (true, "(and c (not d)) (not c) d"),
        (true, "(not (=> c d)) (not c) d"),
        (true, "(= c d) c d"),
        (true, "(ite c1 c d) (not c) (not d)"),
        (true, "true"),
        (false, "false"),
        (false, "(and c d) (not c)"),
        (false, "(not (or c d)) c"),
        (false, "(not (=> c d)) c (not d)"),
        (false, "(= c d) c (not d)"),
        (false, "(ite c1 c d) (not c)"),
        (false, "(ite c1 c d) c1 (not c)"),
        (false, "(all i c) (not c)"),
    ] {
        assert_eq!(
            accepts(Step::Connective { clause: clause(text), formula: clause(text).remove(0).atom }),
            expected,
            "{text}"
        );
    }
}

#[test]
fn congruence() {
    for (expected, text, congruent, distinct) in [
        (true, "(!= x y) (!= y z) (= z x)", "", ""),
        (true, "(!= x y) (= (g x) (g y))", "(g x) (g y)", ""),
        (true, "(!= x y) (d x) (not (d y))", "(d x) (d y)", ""),
        (true, "(!= x 1) (!= x 2)", "", "1 2"),
        (true, "(!= e (box x)) (!= e (box o))", "", "(box x) (box o)"),
        (true, "(!= x y) (= (sum i 0 x i) (sum i 0 y i))", "(sum i 0 x i) (sum i 0 y i)", ""),
        (false, "(!= x y) (= y z) (= z x)", "", ""),
        (false, "(= (g x) (g y))", "(g x) (g y)", ""),
        (false, "(!= x y) (= (g x) (g1 y))", "(g x) (g1 y)", ""),
        (false, "(= (+ x y) (+ x y z))", "(+ x y) (+ x y z)", ""),
        (false, "(!= (g x) (g y)) (= x y)", "x y", ""),
        (false, "(!= x 1) (!= x y)", "", "1 y"),
        (false, "(!= x 1) (!= y 2)", "", "1 2"),
        (false, "(!= (at x) (at y))", "", "(at x) (at y)"),
        (false, "(!= (box x) (box y))", "", "(box x) (box y)"),
    ] {
        let pairs = |text| raw(text).chunks(2).map(|pair| (pair[0].clone(), pair[1].clone())).collect::<Vec<_>>();
        let step =
            Step::Congruence { clause: clause(text), congruent: pairs(congruent), distinct: pairs(distinct).pop() };
        assert_eq!(accepts(step), expected, "{text}");
    }
}

#[test]
fn farkas() {
    for (expected, text, multipliers) in [
        (true, "(<= x y) (< y x)", &[1, 1][..]),
        (true, "(<= (* 2 x) 0) (>= x 1)", &[1, 1]),
        (true, "(!= (* 2 x) 1) (!= (* 2 x) 1)", &[1, -1]),
        (true, "(> (+ x (* y 2)) 0) (< x 1) (< y 0)", &[1, 1, 2]),
        (true, "(!= x y) (<= x y)", &[1, 1]),
        (false, "(!= x y) (<= x y)", &[-1, 1]),
        (false, "(= x y) (<= x y)", &[1, 1]),
        (false, "(< x y) (< y x)", &[1, 1]),
        (false, "(<= x y) (<= x y)", &[1, -1]),
        (false, "(<= (* 2 x) 1) (>= x 2)", &[1, 1]),
        (false, "(> (+ x (* y 2)) 0) (< x 1) (< y 0)", &[1, 1, 1]),
        (false, "(< (* x y) 1) (> x 0)", &[1, 1]),
        (false, "(<= x y) (< y x)", &[0, 0]),
        (false, "(<= x y) (< y x)", &[1]),
        (false, "(!= o p) (!= p o)", &[1, 1]),
    ] {
        let step = Step::Farkas {
            clause: clause(text),
            multipliers: multipliers.iter().map(|&factor| factor.into()).collect(),
        };
        assert_eq!(accepts(step), expected, "{text}");
    }
}

#[test]
fn resolution() {
    let hypotheses = read("(or c d) (not c) (not d) c1");
    let start = (0..4)
        .map(Step::Hypothesis)
        .chain([Step::Connective { clause: clause("(not (or c d)) c d"), formula: term("(or c d)") }]);
    let run = |text: &str, premises: &[usize]| {
        let last = Step::Resolution { clause: clause(text), premises: premises.to_vec() };
        check(&hypotheses, &Certificate { steps: start.clone().chain([last]).collect() })
    };
    assert_eq!(run("", &[0, 1, 4, 2]), Ok(vec![0, 1, 2]));
    assert_eq!(run("d", &[0, 1, 4]), Err(CertificateError::NoContradiction));
    for (text, premises) in [
        ("", &[0, 1, 4][..]),
        ("", &[0, 4, 1, 2]),
        ("", &[5]),
        ("", &[]),
        ("(not d)", &[0, 1, 4]),
        ("", &[0, 1, 2, 4, 9]),
    ] {
        assert!(matches!(run(text, premises), Err(CertificateError::Unjustified { step: 5, .. })), "{premises:?}");
    }
    assert_eq!(check(&hypotheses, &Certificate::default()), Err(CertificateError::NoContradiction));
    assert!(!accepts(Step::Hypothesis(0)));
}

#[test]
fn axioms() {
    use Axiom::*;
    let sum = "(sum i 0 n (g i))";
    let table = [
        (
            Instance,
            "(all i (all o (d i o))) 1 p",
            &["(all i (d i)) o", "(all i (d i)) 1 2", "(all i (some j (d i j))) 1 2", "x"][..],
        ),
        (Skolem, "(some i (d i))", &["(d 1)", sum]),
        (Definition, "(select (create h o) p .x)", &["(select h p .x)", "(in o f S)", "(= x y)", "(agree h h1 o f)"]),
        (Substitution, "(d x) (= 1 x)", &["(d x) (= x y)", "(d x) (< x 1)", "x (= x 1)", "(d (floor x 2)) (= 2 0)"]),
        (Lift, "(<= (ite c x y) 1)", &["(<= x (ite c x y))", "(= (ite c x y) 1)"]),
        (Injective, "(at x) (at y)", &["(g x) (g y)", "(at x) (ref-at y)", "(box x) (box o)"]),
        (NullCreated, "(created h o)", &["(wf h)"]),
        (Fits, "(select h o .p)", &["o"]),
        (StaysWellFormed, "(wf (create h o))", &["(wf h)"]),
        (AgreeSymmetric, "(agree h h1 o f)", &["(in o f S)"]),
        (AgreeTransitive, "(agree h h1 o f) h2", &["(agree h h1 o f) o"]),
        (Trichotomy, "(= x y)", &["(= o p)", "(< x y)"]),
        (Length, "(size s)", &["(g s)"]),
        (Division, "(% x y)", &["(floor x 2)"]),
        (SmallQuotient, "(/ x y)", &["(* x y)"]),
        (Divisible, "(% (- x k) y)", &["(% (/ x k) y)", "(/ (+ x k) y)", "(% x y)"]),
        (Floor, "(floor x 2)", &["(/ x 2)"]),
        (Wrap, "(int x)", &["(neg x)"]),
        (BitBounds, "(& x y)", &["(+ x y)"]),
        (BitSplit, "(& x 12)", &["(* x 12)"]),
        (Expansion, "(* (+ x 1) (- x 1)) (- (* x x) 1)", &["(* (+ x 1) (- x 1)) (* x x)", "(* 2 (/ x 2)) x", "o o"]),
        (ProductSign, "(* x (- y 1)) (- (* y x) x)", &["(* x (- y 1)) (* y x)", "(+ x y) (+ x y)", "(* x y) x y"]),
        (ProductZero, "(* (- x 2) y) (- (* x y) (* 2 y))", &["(* (- x 2) y) (* x y)"]),
        (FoldEmpty, sum, &["(max i 0 n i true)", "(seq i 0 n e)"]),
        (FoldFirst, sum, &["(min i 0 n i true)"]),
        (FoldLast, sum, &["(seq i 0 n e)"]),
        (FoldSplit, "(sum i 0 n i) k", &["(sum i 0 n i) o", sum]),
        (FoldExcept, "(product i 0 n i) k", &["(product i 0 n i) c"]),
        (FoldEqual, "(sum i 0 n i) (sum i 0 m 1)", &["(sum i 0 n i) (product i 0 n i)"]),
        (SumOrder, "(sum i 0 n i) (sum i 0 m 1)", &["(product i 0 n i) (product i 0 n 1)"]),
        (SumAtLeast, "(sum i 0 n i) 0", &["(product i 0 n i) 0"]),
        (SumAtMost, "(sum i 0 n i) n", &["(product i 0 n i) n"]),
        (Extremum, "(max i 0 n i true)", &[sum]),
        (SequenceLength, "(sub s 0 n)", &["s", "(ite c s t)"]),
        (SequenceElement, "(reverse s) k", &["s k", "(reverse s) o", "x k"]),
        (SequenceEqual, "(= s t)", &["(= x y)"]),
        (Unboxing, "(box x)", &["e"]),
        (Boxed, "e", &["x"]),
        (FoldUnit, sum, &["(max i 0 n i true)", "(seq i 0 n e)"]),
        (
            FoldSequence,
            "(sum i 0 n (g (get s i))) s (++ t t1)",
            &[
                "(sum i 0 n (g i (get s i))) s (++ t t1)",
                "(sum i 0 n (g (get s (+ i 1)))) s (reverse t)",
                "(sum i 0 n (g (get s i) (get t i))) s (reverse t)",
                "(max i 0 n (g (get s i)) true) s (reverse t)",
                "(sum i 0 n (g (get s i))) s t",
                "(sum i 0 n 1) x (reverse t)",
            ],
        ),
        (
            FoldPermuted,
            "(sum i 0 n (ite (= (g i) x) 1 0)) (sum j 1 m (ite (= x (g1 j)) 1 0)) (sum i 0 n (* 2 (g i)))",
            &[
                "(sum i 0 n (ite (= (g i) x) 1 0)) (sum j 1 m (ite (= x (g1 j)) 1 0)) (sum i 0 n (* i (g i)))",
                "(sum i 0 n (ite (= (g i) x) 1 0)) (sum j 1 m (ite (= x (g1 j)) 1 0)) (sum i 0 n (g (+ i 1)))",
                "(sum i 0 n (ite (= (g i) x) 1 0)) (sum j 1 m (ite (= x (g1 j)) 1 0)) (seq i 0 n (box (g i)))",
                "(sum i 0 n (ite (= (g i) x) 1 0)) (sum j 1 m (ite (< x (g1 j)) 1 0)) (sum i 0 n (g i))",
                "(sum i 0 n (ite (= (g i) x) 1 0)) (sum j 1 m (ite (= e (get s j)) 1 0)) (sum i 0 n (g i))",
            ],
        ),
        (
            Permutation,
            "(sum i 0 n (ite (= (g i) x) 1 0)) (sum j 1 m (ite (= x (g1 j)) 1 0))",
            &[
                "(sum i 0 n (ite (= (g i) x) 1 0)) (sum i 0 n (ite (= (g1 i) y) 1 0))",
                "(sum i 0 n (ite (= (g i) x) 1 0)) (sum i 0 n (ite (= (g1 i) x) 2 0))",
                "(sum i 0 n (ite (= (g i) x) 1 0)) (sum i 0 n (ite (= (g1 i) x) 1 1))",
                "(sum i 0 n (ite (= (g i) x) 1 0)) (sum i 0 n (ite (< (g1 i) x) 1 0))",
                "(sum i 0 n (ite (= (g i) i) 1 0)) (sum i 0 n (ite (= (g1 i) i) 1 0))",
                "(sum i 0 n (ite (= (g i) x) 1 0)) (product i 0 n (ite (= (g1 i) x) 1 0))",
            ],
        ),
        (
            Bitwise,
            "(> x 0) 0 (= (& x (neg x)) 0) 0",
            &[
                "(>= x 0) 0 (= (& x (neg x)) 0) 0",
                "(> x 0) 0 (= (& x (neg y)) 0) 0",
                "(> x 0) 0 (= (int (& x (neg x))) 0) 0",
                "(> x 0) 0 (= (& x (neg x)) 0)",
                "(> x 0) 0 (= (& x (neg x)) 0) k",
                "(> x 1267650600228229401496703205376) 0",
                "(!= (floor (* 65536 x) 65537) x) 0",
                "(!= o o) 0",
            ],
        ),
        (Induction, "(all i (d i)) n", &["(some i (d i)) n", "(all o (d o)) n", "(all i (d i)) o", "(all i (d i))"]),
        (FloatDefinition, "(f+ x y)", &["(+ x y)"]),
        (
            FloatBounds,
            "(f* x y) 1 2 -9 -5",
            &["(f* x y) -1 2 5 9", "(f* x y) 1 2 5", "(f* x y) 1 n 5 9", "(f/ x y) 0 2 0 9"],
        ),
        (FloatOrder, "(f/ x y)", &["(/ x y)"]),
        (FloatMonotone, "(f+ x y) (f+ y n)", &["(f+ x y) (f* x y)", "(f+ x y)"]),
        (FloatExact, "(exact x) (exact y)", &["(exact x) y", "(exact x) (f+ x y)", "(exact x)"]),
        (FloatError, "(f/ x y)", &["(/ x y)", "(exact x)"]),
        (FloatSum, "(f+ x y)", &["(f* x y)", "(+ x y)"]),
        (FloatNearest, "(f+ x y) (exact x) 2", &["(f+ x y) (exact x) 3", "(f+ x y) (f* x y) n", "(f+ x y) x 1"]),
    ];
    assert_eq!(table.each_ref().map(|row| row.0), Axiom::ALL);
    for (axiom, good, near_misses) in table {
        assert!(accepts(Step::Axiom(axiom, raw(good))), "{axiom:?}");
        for text in near_misses.iter().chain(&[""]) {
            assert!(!accepts(Step::Axiom(axiom, raw(text))), "{axiom:?} {text}");
        }
    }
}

#[test]
fn malformed_terms_are_refused() {
    let loose = |sort| Term::raw(Op::Bound(0, sort), &[]);
    let ill_sorted = Term::raw(Op::Forall(Binder { name: "i".into(), sort: Sort::Int }), &[loose(Sort::Ref).is_null()]);
    for step in [
        Step::Axiom(Axiom::Instance, vec![term("(all i (some j (!= i j)))"), loose(Sort::Int)]),
        Step::Axiom(Axiom::Instance, vec![ill_sorted.clone(), term("1")]),
        Step::Axiom(Axiom::Skolem, vec![ill_sorted]),
        Step::Resolution { clause: vec![Literal::of(&loose(Sort::Bool))], premises: vec![] },
        Step::Resolution { clause: vec![Literal::of(&term("x"))], premises: vec![] },
    ] {
        assert_eq!(check(&[], &Certificate { steps: vec![step] }), Err(CertificateError::Malformed { step: 0 }));
    }
}

#[test]
fn an_axiom_captures_no_variable_of_its_terms() {
    let (heap, field) = (term("h"), term(".S"));
    // The set in one object's field holds only objects that exist. `owner` gives that object from the bound one.
    let claim = |owner: &dyn Fn(&Term) -> Term| {
        let exist =
            Term::for_all_locations(|o, f| heap.select(&owner(o), &field).has_location(o, f).implies(&heap.created(o)));
        heap.unary(Op::WellFormed).implies(&exist)
    };
    let follows = |object: &Term, claim: Term| {
        let steps = vec![
            Step::Hypothesis(0),
            Step::Axiom(Axiom::Fits, vec![heap.select(object, &field)]),
            Step::Resolution { clause: vec![], premises: vec![0, 1] },
        ];
        check(&[Term::raw(Op::Not, &[claim])], &Certificate { steps }).is_ok()
    };
    let mut namesakes = vec![Term::variable(&Symbol::simple("o", Role::Temporary, Sort::Ref))];
    Term::for_all_locations(|earlier, _| {
        namesakes.push(earlier.clone());
        Term::truth()
    });
    for object in &namesakes {
        assert!(follows(object, claim(&|_| object.clone())));
        assert!(!follows(object, claim(&Term::clone)), "{object:?} was captured");
    }
}

#[test]
fn nested_binders_of_one_name_stay_apart() {
    let below = |x: &Term| Term::bind(Op::Exists, "x", Sort::Int, |y| x.binary(Op::Less, y));
    let formula = Term::bind(Op::Forall, "x", Sort::Int, below);
    let [outer, inner] = [1, 0].map(|index| Term::raw(Op::Bound(index, Sort::Int), &[]));
    assert_eq!(*formula.arg(0).arg(0), outer.binary(Op::Less, &inner));
}

#[test]
fn a_field_with_a_domain_of_another_sort_has_no_axiom() {
    let (class, name, domain) = ("A".into(), "x".into(), Domain::Range(Range::INT));
    let info = FieldInfo { class, name, sort: Sort::Ref, domain, is_static: false };
    let field = Term::raw(Op::Field(Shared::new(info)), &[]);
    assert!(!accepts(Step::Axiom(Axiom::Fits, vec![term("h").select(&term("o"), &field)])));
}

fn mutate(steps: &mut Vec<Step>, terms: &[Term], random: &mut Generator) {
    let (at, other, choice) = (random.below(steps.len()), random.below(steps.len()), random.below(6));
    let (term, position) = (terms[random.below(terms.len())].clone(), random.below(1000));
    match (&mut steps[at], choice) {
        (_, 0) => steps.swap(at, other),
        (_, 1) if at > 0 => drop(steps.remove(at)),
        (Step::Hypothesis(index), _) => *index = other % 8,
        (Step::Axiom(axiom, _), 2) => *axiom = Axiom::ALL[position % Axiom::ALL.len()],
        (Step::Axiom(_, terms), _) => {
            let position = position % terms.len();
            terms[position] = term;
        }
        (Step::Farkas { multipliers, .. }, 2) => multipliers.iter_mut().for_each(|factor| *factor = -&*factor),
        (Step::Resolution { premises, .. }, 2) => premises.insert(position % (premises.len() + 1), other),
        (Step::Congruence { congruent, .. }, 2) => congruent.push((term, terms[position % terms.len()].clone())),
        (
            Step::Connective { clause, .. }
            | Step::Congruence { clause, .. }
            | Step::Farkas { clause, .. }
            | Step::Resolution { clause, .. },
            _,
        ) => {
            let Some(position) = position.checked_rem(clause.len()) else { return };
            match choice {
                3 => clause[position].holds ^= true,
                4 => clause[position].atom = term,
                _ => drop(clause.remove(position)),
            }
        }
    }
}

/// A certificate is checked against its goal with one hypothesis taken away, where that leaves a model. The step
/// that gave the hypothesis is replaced by a rule that claims it outright, and other steps are altered at random.
#[test]
fn altered_certificates_refute_no_satisfiable_set() {
    let mut random = Generator::new(7);
    let mut attempts = 0;
    for (_, name, hypotheses) in goals().into_iter().filter(|goal| goal.0 == "valid") {
        let Answer::Unsat(certificate) = solve(&hypotheses, Budget::QUICK).answer else { continue };
        let core = check(&hypotheses, &certificate).unwrap();
        let dropped = core[random.below(core.len())];
        let mut weakened = hypotheses.clone();
        weakened[dropped] = Term::truth();
        if !matches!(solve(&weakened, Budget::QUICK).answer, Answer::Sat(_)) {
            continue;
        }
        let mut terms = Vec::new();
        Term::raw(Op::And, &[&hypotheses[..], &weakened].concat()).walk(&mut |term| {
            terms.push(term.clone());
            true
        });
        let Literal { atom, holds } = Literal::of(&hypotheses[dropped]);
        let clause = || vec![Literal { atom: atom.clone(), holds }];
        for round in 0..60 {
            let forged = match round % 5 {
                0 => Step::Hypothesis(dropped),
                1 => Step::Connective { clause: clause(), formula: atom.clone() },
                2 => Step::Congruence {
                    clause: clause(),
                    congruent: vec![(atom.clone(), Term::boolean(holds))],
                    distinct: None,
                },
                3 => Step::Farkas { clause: clause(), multipliers: vec![1.into()] },
                _ => Step::Resolution { clause: clause(), premises: vec![0] },
            };
            let replace = |step: &Step| {
                if matches!(step, Step::Hypothesis(index) if *index == dropped) { forged.clone() } else { step.clone() }
            };
            let mut steps = certificate.steps.iter().map(replace).collect();
            (0..round / 15).for_each(|_| mutate(&mut steps, &terms, &mut random));
            assert!(check(&weakened, &Certificate { steps }).is_err(), "{name}");
            attempts += 1;
        }
    }
    assert!(attempts > 3000, "{attempts}");
}
