import type { JSX } from "preact";
import type { Document, IntMode } from "../generated/types";
import { newDocument } from "../state/workspace";
import { showDialog } from "../widgets/dialog";
import { counted, Prose } from "../widgets/Prose";
import { openAsNew } from "../workspaces/open";
import { exampleFiles } from "./examples";

interface Example {
  /** In www/examples/gallery. */
  folder: string;
  title: string;
  summary: string;
  /** Folders within it. The files beside them belong to every variant. */
  variants?: string[];
  /** The obligation to look at. */
  obligation: string;
  ints?: IntMode;
}

const FAMILIES: Example[] = [
  {
    folder: "turnstile",
    title: "A callee whose contract changes",
    summary: "Four tariffs for a travel card. The turnstile's partial proof serves them all.",
    variants: ["1-on-account", "2-prepaid", "3-capped", "4-loyalty"],
    obligation: "Turnstile.enter(Card,int,boolean,boolean)#0",
  },
  {
    folder: "greenhouse",
    title: "A loop after a call",
    summary: "A crop names its heat limit, and a loop searches the beds. The class invariant varies too.",
    variants: ["1-fixed", "2-by-climate", "3-by-age"],
    obligation: "Greenhouse.firstHot(int[],Crop)#0",
  },
  {
    folder: "printer",
    title: "Frames that differ",
    summary: "Each printer writes other fields. Only an abstract `assignable` lets the office keep its proof.",
    variants: ["1-paper", "2-toner", "3-rollers"],
    obligation: "Office.mail(Printer,boolean)#0",
  },
];

const PROGRAMS: Example[] = [
  {
    folder: "timetable",
    title: "Binary search",
    summary: "The next train in a sorted timetable, with quantified loop invariants.",
    obligation: "Timetable.nextTrain(int[],int)#0",
  },
  {
    folder: "aliasing",
    title: "Aliasing",
    summary: "Pouring one jug into another goes wrong in one case. The counterexample draws it.",
    obligation: "Jug.decant(Jug,Jug)#0",
  },
  {
    folder: "overflow",
    title: "Overflow",
    summary: "Two ways to find a midpoint, with checked integers.",
    obligation: "Midpoint.bySum(int,int)#0",
    ints: "checked",
  },
  {
    folder: "exceptions",
    title: "Exceptions",
    summary: "A lift that refuses too much weight: two cases of one contract, and a caller that catches.",
    obligation: "Lift.tryToBoard(int)#0",
  },
  {
    folder: "generics",
    title: "Generics",
    summary: "A stack of any type, proved once. Its contracts show that the caller's hidden cast cannot fail.",
    obligation: "Tray.topOf(String,String)#0",
  },
];

function documentOf({ folder, title, variants, obligation, ints = "math" }: Example): Document {
  const shared = exampleFiles(`gallery/${folder}`);
  const single = newDocument(title, shared);
  const family = variants?.map((name) => ({
    name: name.replace(/^\d+-/, "").replaceAll("-", " "),
    files: [...exampleFiles(`gallery/${folder}/${name}`), ...shared],
    scripts: {},
  }));
  return {
    ...single,
    variants: family ?? single.variants,
    settings: { ints, effort: 1 },
    selected: { obligation, node: 0 },
  };
}

function Cards({ examples, close }: { examples: Example[]; close(): void }): JSX.Element {
  function open(example: Example): void {
    close();
    openAsNew(documentOf(example));
  }
  return (
    <ul class="cards">
      {examples.map((example) => (
        <li key={example.folder}>
          <button type="button" class="card" onClick={() => open(example)}>
            <strong>{example.title}</strong>
            {example.variants && <span class="tag">{counted(example.variants.length, "variant")}</span>}
            <span class="muted card-text">
              <Prose text={example.summary} />
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function showGallery(): void {
  showDialog("Gallery", (close) => (
    <div class="form">
      <h3>Families of versions</h3>
      <Cards examples={FAMILIES} close={close} />
      <p class="muted">
        Open one, then choose Compare. Abstract contracts, and this way of measuring them, come from Maria Pelevina's
        bachelor's thesis on the KeY prover (TU Darmstadt, 2014). The programs are our own.
      </p>
      <h3>Single programs</h3>
      <Cards examples={PROGRAMS} close={close} />
    </div>
  ));
}
