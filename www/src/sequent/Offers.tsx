import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Offer, Target } from "../generated/types";
import { prover } from "../prover/client";
import { sentence } from "../state/notices";
import { act, canAct, notation, whileWanted } from "../state/proof";

import { Form } from "../widgets/Form";
import { roveFocus } from "../widgets/Menu";
import { Prose } from "../widgets/Prose";
import { FormulaText } from "./Formula";
import { RuleCardView } from "./RuleCardView";

function Preview({ goals }: { goals: NonNullable<Offer["preview"]> }): JSX.Element {
  return (
    <section class="preview" aria-label="Preview">
      {goals.length === 0 && <p>This closes the goal.</p>}
      {goals.map(([branch, { left, right }], at) => (
        <div key={at}>
          <h4>
            <Prose text={branch ?? "New goal"} />
          </h4>
          {left.length + right.length === 0 && <p class="muted">Nothing is added.</p>}
          {[...left, ...right].map((formula, index) => (
            <p key={index}>
              <span class="muted">{index < left.length ? "assume" : "show"}</span>
              <span class="logic">
                <FormulaText formula={formula} />
              </span>
            </p>
          ))}
        </div>
      ))}
    </section>
  );
}

interface OffersProps {
  obligation: string;
  node: number;
  target: Target | null;
  /** The node already has a step, which a rule would replace. */
  replaces: boolean;
  close(): void;
}

/** The rules that apply to a term, each with a preview before it is applied. */
export function Offers({ obligation, node, target, replaces, close }: OffersProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const [offers, setOffers] = useState<Offer[]>();
  const [chosen, setChosen] = useState(0);
  const [term, setTerm] = useState("");
  const [fault, setFault] = useState<string>();
  const style = notation.value;
  useEffect(() => whileWanted(() => prover.call("offers", obligation, node, target, style), setOffers), [style]);
  useLayoutEffect(() => {
    if (!offers) return;
    form.current?.scrollIntoView({ block: "nearest" });
    form.current?.querySelector("button")?.focus({ preventScroll: true });
  }, [offers]);

  const offer = offers?.[chosen];
  function apply(): void {
    if (!offer) return;
    const { command, prompt } = offer;
    if (prompt && !term.trim()) {
      form.current?.querySelector("input")?.focus();
      return;
    }
    act(prompt && command.do === "rule" ? { ...command, term } : command).catch((error) => setFault(sentence(error)));
  }

  return (
    <Form
      formRef={form}
      class="offers"
      aria-label="Rules that apply"
      onKeyDown={({ key }) => key === "Escape" && close()}
      submit={apply}
    >
      {!offers && <p class="muted">Looking for rules…</p>}
      {offers?.length === 0 && <p class="muted">No rule applies here. Try the whole formula.</p>}
      {offer && (
        <>
          <div role="listbox" aria-label="Rules" onKeyDown={(event) => roveFocus(event)?.click()}>
            {offers?.map(({ card }, at) => (
              <button
                key={at}
                type="button"
                role="option"
                aria-selected={at === chosen}
                tabIndex={at === chosen ? 0 : -1}
                onClick={() => {
                  setChosen(at);
                  setFault(undefined);
                }}
                onDblClick={apply}
                onKeyDown={(event) => {
                  if (event.key !== "Enter") return;
                  event.preventDefault();
                  apply();
                }}
              >
                {card.name}
              </button>
            ))}
          </div>
          {offer.prompt && (
            <label class="field">
              <span>
                <Prose text={sentence(offer.prompt).slice(0, -1)} />
              </span>
              <input
                value={term}
                spellcheck={false}
                autocapitalize="off"
                onInput={(event) => setTerm(event.currentTarget.value)}
              />
            </label>
          )}
          {fault && (
            <p class="fault" role="alert">
              <Prose text={fault} />
            </p>
          )}
        </>
      )}
      <div class="offer-buttons">
        {offer && (
          <button type="submit" class="primary" disabled={!canAct.value}>
            Apply
          </button>
        )}
        <button type="button" onClick={close}>
          Cancel
        </button>
        {offer && replaces && <span class="muted">Replaces the steps from here on.</span>}
      </div>
      {offer?.preview && <Preview goals={offer.preview} />}
      {offer && <RuleCardView card={offer.card} />}
    </Form>
  );
}
