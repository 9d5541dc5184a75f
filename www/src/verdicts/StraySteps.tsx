import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { selectObligation, setScript } from "../state/proof";
import { type Stray, strays } from "../state/strays";
import { scripts } from "../state/workspace";
import { askToConfirm } from "../widgets/dialog";
import { Menu } from "../widgets/Menu";
import { counted } from "../widgets/Prose";

const shortened = (id: string): string => id.replace(/#0$/, "");

function move(from: string, to: string): void {
  batch(() => {
    setScript(to, scripts.peek()[from] ?? []);
    setScript(from, []);
    selectObligation(to);
  });
}

async function discard(id: string): Promise<void> {
  const text = `The steps made by hand for \`${shortened(id)}\` will be gone for good.`;
  if (await askToConfirm("Discard steps", text, "Discard")) setScript(id, []);
}

function StrayNote({ id, steps, vacant, successor }: Stray): JSX.Element {
  return (
    <li class="callout">
      <p>
        <code>{shortened(id)}</code> is gone, but has {counted(steps, "step")} made by hand.
      </p>
      {successor !== undefined && (
        <button type="button" class="small" onClick={() => move(id, successor)}>
          Move to {shortened(successor)}
        </button>
      )}
      {successor === undefined && vacant.length > 0 && (
        <Menu label="Move to" items={() => vacant.map((to) => ({ label: shortened(to), run: () => move(id, to) }))} />
      )}
      <button type="button" class="small" onClick={() => discard(id)}>
        Discard…
      </button>
    </li>
  );
}

export function StraySteps(): JSX.Element | null {
  if (strays.value.length === 0) return null;
  return (
    <ul class="strays" aria-label="Steps without an obligation" aria-live="polite">
      {strays.value.map((stray) => (
        <StrayNote key={stray.id} {...stray} />
      ))}
    </ul>
  );
}
