//! Seeded goals over all the theories, in the notation of `solver_notation`.

pub struct Generator {
    state: u64,
    /// The theories of the goal under way.
    theories: u32,
    /// The integer variables that are bound here.
    indices: Vec<&'static str>,
}

const LINEAR: u32 = 1;
const PRODUCTS: u32 = 2;
const MACHINE: u32 = 4;
const HEAPS: u32 = 8;
const SETS: u32 = 16;
const QUANTIFIERS: u32 = 32;
const FOLDS: u32 = 64;
const SEQUENCES: u32 = 128;

const MIXES: &[(&str, u32)] = &[
    ("linear", 0),
    ("products", PRODUCTS),
    ("machine integers", MACHINE),
    ("heaps", HEAPS),
    ("location sets", HEAPS | SETS),
    ("quantifiers", HEAPS | QUANTIFIERS),
    ("folds", FOLDS),
    ("sequences", SEQUENCES),
    ("everything", 255),
];

/// A capital letter stands for a term: Bool, Int, Ref, Heap, Location set, Field, seQuence, Any, Numeral, or the
/// index of an Element. `{i` and `}` enclose the scope of an integer variable. The first group has the leaves.
type Productions = &'static [&'static [(u32, &'static str)]; 2];

const BOOLS: Productions = &[
    &[(LINEAR, "c"), (LINEAR, "(< I I)"), (LINEAR, "(= I I)"), (HEAPS, "(= R R)")],
    &[
        (LINEAR, "(< I I)"),
        (LINEAR, "(<= I I)"),
        (LINEAR, "(> I I)"),
        (LINEAR, "(>= I I)"),
        (LINEAR, "(= I I)"),
        (LINEAR, "(= I I)"),
        (LINEAR, "(!= I I)"),
        (LINEAR, "(not B)"),
        (LINEAR, "(and B B)"),
        (LINEAR, "(or B B)"),
        (LINEAR, "(=> B B)"),
        (LINEAR, "(= B B)"),
        (LINEAR, "(ite B B B)"),
        (LINEAR, "(d I B)"),
        (HEAPS, "(= R R)"),
        (HEAPS, "(!= R R)"),
        (HEAPS, "(created H R)"),
        (HEAPS, "(not (created H R))"),
        (HEAPS, "(select H R .c)"),
        (HEAPS, "(is:A R)"),
        (HEAPS, "(is:B|C R)"),
        (HEAPS, "(= (typeof R) 'B)"),
        (HEAPS, "(not (agree H H R F))"),
        (HEAPS, "(agree H H R F)"),
        (HEAPS, "(= F F)"),
        (SETS, "(in R F L)"),
        (SETS, "(not (in R F L))"),
        (SETS, "(in R F L)"),
        (SETS, "(= L L)"),
        (SETS, "(!= L L)"),
        (SETS, "(not (frame L h H))"),
        (QUANTIFIERS, "(wf h)"),
        (QUANTIFIERS, "(and (wf h) (wf h1) (not (wf H)))"),
        (QUANTIFIERS, "(all o B)"),
        (QUANTIFIERS, "(some x B)"),
        (QUANTIFIERS, "(all i {i (=> (within 0 i E) B) })"),
        (QUANTIFIERS, "(all j {j (=> (within E j E) (<= (read H R E) I)) })"),
        (QUANTIFIERS, "(some j {j (and (within E j E) B) })"),
        (SEQUENCES, "(= Q Q)"),
        (SEQUENCES, "(!= Q Q)"),
        (SEQUENCES, "(= A A)"),
        (SEQUENCES, "(!= A A)"),
        (SEQUENCES, "(as-bool A)"),
        (SEQUENCES, "(= (as-ref A) R)"),
    ],
];

const INTS: Productions = &[
    &[(LINEAR, "x"), (LINEAR, "y"), (LINEAR, "E"), (LINEAR, "N"), (HEAPS, "(select h R .x)")],
    &[
        (LINEAR, "(+ I I)"),
        (LINEAR, "(+ I N)"),
        (LINEAR, "(- I I)"),
        (LINEAR, "(neg I)"),
        (LINEAR, "(* N I)"),
        (LINEAR, "(ite B I I)"),
        (LINEAR, "(g I)"),
        (PRODUCTS, "(* I I)"),
        (PRODUCTS, "(* I I)"),
        (PRODUCTS, "(/ I I)"),
        (PRODUCTS, "(% I I)"),
        (MACHINE, "(/ I N)"),
        (MACHINE, "(% I N)"),
        (MACHINE, "(floor I 4)"),
        (MACHINE, "(byte (* 100 I))"),
        (MACHINE, "(char I)"),
        (MACHINE, "(int (+ I 2147483647))"),
        (MACHINE, "(long (- I 9223372036854775807))"),
        (MACHINE, "(& I N)"),
        (MACHINE, "(& I I)"),
        (HEAPS, "(select H R .x)"),
        (HEAPS, "(select H R .x)"),
        (HEAPS, "(select H R .w)"),
        (HEAPS, "(read H R E)"),
        (HEAPS, "(read H R E)"),
        (HEAPS, "(length R)"),
        (FOLDS, "(sum i E E {i I })"),
        (FOLDS, "(sum i 0 E (g i))"),
        (FOLDS, "(sum j E E {j (ite B 1 0) })"),
        (FOLDS, "(product i E E {i E })"),
        (FOLDS, "(max i E E {i I B })"),
        (FOLDS, "(min i 0 3 {i I true })"),
        (SEQUENCES, "(size Q)"),
        (SEQUENCES, "(size Q)"),
        (SEQUENCES, "(as-int A)"),
    ],
];

const REFS: Productions = &[
    &[(LINEAR, "o"), (LINEAR, "p"), (LINEAR, "o"), (LINEAR, "null")],
    &[
        (LINEAR, "o"),
        (LINEAR, "p"),
        (LINEAR, "(ite B R R)"),
        (HEAPS, "(select H R .p)"),
        (HEAPS, "(select H R (ref-at E))"),
    ],
];

const HEAP_TERMS: Productions = &[
    &[(LINEAR, "h"), (LINEAR, "h"), (LINEAR, "h1")],
    &[
        (LINEAR, "(store H R .x I)"),
        (LINEAR, "(store H R .w I)"),
        (LINEAR, "(store H R .p R)"),
        (LINEAR, "(store H R .c B)"),
        (LINEAR, "(store H R (at E) I)"),
        (LINEAR, "(create H R)"),
        (LINEAR, "(anon H L h1)"),
        (LINEAR, "(ite B H H)"),
        (SETS, "(store H R .S L)"),
        (SEQUENCES, "(store H R .s Q)"),
    ],
];

const LOCATION_SETS: Productions = &[
    &[(LINEAR, "S"), (LINEAR, "T"), (LINEAR, "nothing"), (LINEAR, "everything"), (LINEAR, "(single R F)")],
    &[
        (LINEAR, "(single R F)"),
        (LINEAR, "(fields R)"),
        (LINEAR, "(objects F)"),
        (LINEAR, "(range R E E)"),
        (LINEAR, "(elements R)"),
        (LINEAR, "(union L L)"),
        (SETS, "(meet L L)"),
        (SETS, "(without L L)"),
        (SETS, "(ite B L L)"),
        (SETS, "(select H R .S)"),
        (QUANTIFIERS, "(big-union i {i L })"),
    ],
];

const FIELDS: Productions = &[
    &[(LINEAR, ".x"), (LINEAR, "f"), (LINEAR, "(at E)")],
    &[(LINEAR, ".p"), (LINEAR, ".x"), (LINEAR, "f"), (LINEAR, "(at I)")],
];

const SEQUENCE_TERMS: Productions = &[
    &[(LINEAR, "s"), (LINEAR, "t"), (LINEAR, "(list)"), (LINEAR, "(list A)")],
    &[
        (LINEAR, "(list A A)"),
        (LINEAR, "(++ Q Q)"),
        (LINEAR, "(sub Q E E)"),
        (LINEAR, "(reverse Q)"),
        (LINEAR, "(ite B Q Q)"),
        (LINEAR, "(seq i E E {i A })"),
        (HEAPS, "(select H R .s)"),
    ],
];

const BOXES: Productions = &[
    &[(LINEAR, "e"), (LINEAR, "(box E)")],
    &[(LINEAR, "(box I)"), (LINEAR, "(box R)"), (LINEAR, "(box B)"), (LINEAR, "(get Q E)"), (LINEAR, "(get Q E)")],
];

impl Generator {
    pub fn new(seed: u64) -> Generator {
        Generator { state: seed, theories: 0, indices: Vec::new() }
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_add(1);
        (lacuna::logic::fingerprint(&(self.state, 1u64, 2u64)) % limit as u64) as usize
    }

    /// The name of a mix of theories, and a goal in it.
    pub fn goal(&mut self) -> (&'static str, String) {
        let (name, theories) = MIXES[self.below(MIXES.len())];
        self.theories = theories | LINEAR;
        // Narrow ranges make contradictions likely, and let recursive definitions end.
        let boxed = self.below(2) == 0 || theories & FOLDS != 0;
        let mut formulas = vec![String::from(if boxed { "(within -2 x 4) (within -1 y 3)" } else { "" })];
        for _ in 0..2 + self.below(6) {
            let depth = 1 + self.below(3);
            formulas.push(self.expand("B", depth as u32 + 1));
        }
        (name, formulas.join(" "))
    }

    /// A term of the sort that a capital letter stands for, in any theory.
    pub fn term(&mut self, letter: &str) -> String {
        self.theories = MIXES[self.below(MIXES.len())].1 | LINEAR;
        let depth = 2 + self.below(2);
        self.expand(letter, depth as u32)
    }

    fn expand(&mut self, template: &str, depth: u32) -> String {
        let spaced = template.replace(')', " )");
        let words: Vec<String> = spaced.split(' ').map(|word| self.word(word, depth.saturating_sub(1))).collect();
        words.join(" ")
    }

    fn word(&mut self, word: &str, depth: u32) -> String {
        let productions = match word {
            "B" => BOOLS,
            "I" => INTS,
            "R" => REFS,
            "H" => HEAP_TERMS,
            "L" => LOCATION_SETS,
            "F" => FIELDS,
            "Q" => SEQUENCE_TERMS,
            "A" => BOXES,
            "N" => return ["0", "1", "-1", "2", "3", "-2", "5", "6"][self.below(8)].into(),
            "E" => {
                let choices = [&["0", "1", "2", "x", "y", "(+ x 1)"][..], &self.indices.repeat(4)].concat();
                return choices[self.below(choices.len())].into();
            }
            "{i" | "{j" | "}" => {
                let variable = ["i", "j"].into_iter().find(|name| word.ends_with(name));
                if let Some(name) = variable {
                    self.indices.push(name)
                } else {
                    self.indices.truncate(self.indices.len() - 1)
                }
                return String::new();
            }
            _ => return word.into(),
        };
        let group = productions[(depth > 0 && (word == "B" || self.below(5) > 0)) as usize];
        let allowed: Vec<_> = group.iter().filter(|(theory, _)| theory & self.theories != 0).collect();
        let template = allowed[self.below(allowed.len())].1;
        self.expand(template, depth)
    }
}
