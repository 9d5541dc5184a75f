// The lessons. Each one's program is in www/examples/lessons/ID, and its last hint is a solution.

export interface Lesson {
  id: string;
  title: string;
  summary: string;
  text: string;
  hints: string[];
  /** Labels, as `editableParts` gives them. */
  editable: string[];
  /** The first is selected at the start. */
  goals: string[];
  /** The Suggest button is on. */
  suggestions?: boolean;
  /** What it asks to see of the proof: its steps, in place of the verdict, or its shape, under the verdict. */
  shows?: "steps" | "shape";
}

function paragraphs(...texts: string[]): string {
  return texts.join("\n\n");
}

export const LESSONS: Lesson[] = [
  {
    id: "first-contract",
    title: "A first contract",
    summary: "What a method may expect, and what it promises.",
    text: paragraphs(
      "A contract stands in a `/*@ … @*/` comment before its method. `requires` says what a caller must see to, `ensures` what holds afterwards, and `assignable` what may change. `\\old(books)` is the value on entry. Lacuna proves the contract for every input, as you type.",
      "`lend` promises never to leave fewer than zero books, and cannot keep that promise. Replace the highlighted `true` with a precondition that makes it hold. Ask for no more than you need: `lendAll` has to meet it.",
    ),
    hints: [
      "The verdict shows an input on which `lend` fails. How do `count` and `books` compare there?",
      "Write `count <= books`.",
    ],
    editable: ["the `requires` of `lend`"],
    goals: ["Shelf.lend(int)#0", "Shelf.lendAll()#0"],
  },
  {
    id: "counterexample",
    title: "Reading a counterexample",
    summary: "A refuted method comes with the input that breaks it.",
    text: paragraphs(
      "`best` should give the highest of three scores, and passes most tests that one would think of. It is refuted all the same: Lacuna found an input, ran the method on it, and saw a clause break. The verdict shows that input and the clause, and the path is marked in the code.",
      "Find out what is special about the input, and mend the body. This time the contract is right, and locked.",
    ),
    hints: ["Two of the scores are equal. Which `return` is reached then?", "Replace each `>` with `>=`."],
    editable: ["the body of `best`"],
    goals: ["Podium.best(int,int,int)#0"],
  },
  {
    id: "updates",
    title: "Symbolic execution and updates",
    summary: "How the proof runs a program on all inputs at once.",
    text: paragraphs(
      "The proof runs the program on symbols. Each step takes the first statement away and records its effect in an update such as `{sum := x + y}`, which speaks of the values on entry. When no statement is left, the update is applied to the postcondition, and plain arithmetic remains. Select the steps in the proof of `stir` one by one, and watch the sequent.",
      "`stirTwice` knows `stir` only by its contract, which says nothing yet. Read off what `stir` does to `x` and `y`, and write it as the postcondition, with `\\old`.",
    ),
    hints: [
      "After the second statement, `y` is `(x + y) - 2 * y` in terms of the old values. Put that into the third.",
      "Write `x == 2 * \\old(y) && y == \\old(x) - \\old(y)`.",
    ],
    editable: ["the `ensures` of `stir`"],
    goals: ["Pair.stir()#0", "Pair.stirTwice()#0"],
    shows: "steps",
  },
  {
    id: "loop-invariant",
    title: "A loop invariant",
    summary: "One argument for any number of rounds.",
    text: paragraphs(
      "A loop may run any number of times, so the proof cannot follow it. It shows instead that the `loop_invariant` holds at first, that a round preserves it, and that it gives what is needed when the loop ends. Find these branches in the tree. `decreases` counts down to zero, so the loop stops.",
      "After the loop, the proof knows only the invariant about whatever the loop may write. The code here is right, but the invariant says nothing of the wages. Add one that does.",
    ),
    hints: [
      "Which part of the array is finished at the start of a round? The invariant should turn into the postcondition when `i == pay.length`.",
      "Add the line `@ loop_invariant (\\forall int k; 0 <= k && k < i; pay[k] >= floor);`.",
    ],
    editable: ["the specification of the loop of `raiseTo`"],
    goals: ["Wages.raiseTo(int[],int)#0"],
  },
  {
    id: "frames",
    title: "Calls and frames",
    summary: "A caller forgets all that its callee may write.",
    text: paragraphs(
      "At a call, the proof uses the callee's contract and never looks at its body. It shows the precondition, forgets the value of every location in the `assignable` clause, and assumes the postcondition. That clause is the method's frame.",
      "`dim` does not touch `on`, but its frame allows it to, so `nightLight` cannot be proved. Give `dim` a frame that is small enough for its caller and large enough for its own body.",
    ),
    hints: [
      "A frame is a list of locations with commas between them. Which fields does `dim` write?",
      "Write `brightness, changes`.",
    ],
    editable: ["the `assignable` of `dim`"],
    goals: ["Lamp.nightLight()#0", "Lamp.dim(int)#0"],
  },
  {
    id: "changed-callee",
    title: "When a callee changes",
    summary: "A concrete contract is built into its callers' proofs.",
    text: paragraphs(
      "`fare` has gained a base charge, and its contract is out of date. `ride` is proved, but only by leaning on that false contract. Bring the postcondition of `fare` up to date, and watch the verdict of `ride` as you do.",
      "Not a letter of `ride` changes, and yet the Verdict pane says that its partial proof no longer fits. The old postcondition was copied into the sequent at the call, and stands in every step after it. So each old step is carried out and checked again, as far as it still applies. The tree marks those steps as reused, but that saves only the search for them. In a large program, one changed contract costs all its callers this work. The next lesson avoids it.",
    ),
    hints: ["The postcondition should say what the `return` statement says.", "Write `\\result == 2 * km + 4`."],
    editable: ["the `ensures` of `fare`"],
    goals: ["Taxi.ride(int,boolean,boolean)#0", "Taxi.fare(int)#0"],
    shows: "shape",
  },
  {
    id: "placeholders",
    title: "Placeholders and reuse",
    summary: "Prove around the gap, and fill it in afterwards.",
    text: paragraphs(
      "The same taxi, with an abstract contract. `ensures_abs fareE` declares a placeholder, and `def fareE` says what it stands for. The proof of `ride` runs the whole method knowing only the name. That is its partial proof. Only then does `expand_def_fareE` bring in the meaning.",
      "The tariff has changed again. Bring the def up to date, and watch `ride`: this time the Verdict pane says that its partial proof is reused as it stands. None of its steps is carried out again, and only the last steps of the proof are new. Then try a def that says less, such as a lower bound.",
    ),
    hints: [
      "A def may use `? :`, just as the body does.",
      "Write `\\result == (km > 20 ? km + 24 : 2 * km + 4)`, or just `\\result > km`.",
    ],
    editable: ["the def of `fareE`"],
    goals: ["Taxi.ride(int,boolean,boolean)#0", "Taxi.fare(int)#0"],
    shows: "shape",
  },
  {
    id: "abstract-frames",
    title: "Abstract frames and invariants",
    summary: "More gaps, and when they do not pay.",
    text: paragraphs(
      "A frame can be a placeholder too, and so can a class invariant, which the constructor establishes and each method assumes and restores. Mend both defs: `pour` writes outside its frame, and `roomAfterRain` needs to know more about a tank. Every partial proof survives your edits.",
      "This has a price. With an abstract frame, the partial proof cannot tell that any field survives a call, so more is left to redo for each def. If the frame never changes, keep it concrete. If there is one version only, or the body changes too, there is nothing to reuse. The gallery's families let you measure this.",
    ),
    hints: [
      "The verdict of `pour` names the field that its frame lacks. `\\everything` would be too much for `roomAfterRain`.",
      "How do `level` and `capacity` compare, whenever no method is running?",
      "Write `level, spilled` for `pourA`, and `level <= capacity` for `tankI`.",
    ],
    editable: ["the def of `tankI`", "the def of `pourA`"],
    goals: ["Tank.pour(int)#0", "Tank.roomAfterRain()#0", "Tank.Tank(int)#0"],
  },
  {
    id: "conditions",
    title: "What a def must be",
    summary: "Read the conditions on a gap, and try several defs at once.",
    text: paragraphs(
      "A partial proof leaves some goals open, and they are exactly what the defs must meet. They stand under each def in the Placeholders pane: what it must follow from, and what it must give. Each has a tick or a cross for the def as it is now. Read the crosses, and find defs for `drainR` and `drainE` that meet everything.",
      "You need not settle on one guess. The + beside a def adds an alternative, and every combination is verified. Give `drainR` the alternatives `charge >= 10`, `charge >= units` and `charge >= units && units > 0`, and `drainE` some of your own. Then open the combinations, see which precondition is the weakest that works, and adopt a cell.",
    ),
    hints: [
      "`drainE` must follow from what the body does. The strongest def says just that.",
      "Write `charge >= units` for `drainR`, and `charge == \\old(charge) - units` for `drainE`.",
    ],
    editable: ["the def of `drainR`", "the def of `drainE`"],
    goals: ["Camera.drain(int)#0", "Camera.shoot(boolean)#0"],
  },
  {
    id: "loop-gaps",
    title: "Gaps in a loop, and Suggest",
    summary: "Leave the invariant open, and have it found.",
    text: paragraphs(
      "A loop can have gaps too: `loop_invariant_abs` for its invariant, and `decreases_abs` for what counts down. These two have no defs yet, but the partial proof is there already, and so are the conditions. `seen` must hold at first, still hold after a round, and give the postcondition at the end.",
      "Type a def for `left` yourself. For `seen`, try your own, or press Suggest. It searches for a def, and offers one as a solution only once the kernel has proved the method with it. Nothing changes until you accept it. In an exercise the button is there only if the teacher allows it, as here.",
    ),
    hints: [
      "How many beds are still to be looked at? And what is known of those before `i`?",
      "Write `beds.length - i` for `left`, and `0 <= i && (\\forall int k; 0 <= k && k < i; beds[k] >= damp)` for `seen`.",
    ],
    editable: ["the specification of the loop of `isWatered`"],
    goals: ["Garden.isWatered(int[],int)#0"],
    suggestions: true,
  },
];
