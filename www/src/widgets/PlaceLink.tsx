import { createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Place } from "../generated/types";
import { reveal } from "../state/proof";
import { files } from "../state/workspace";

interface PlaceLinkProps {
  place: Place;
  /** The revision that the place belongs to. */
  since: number;
  label?: string;
  onFollow?(): void;
}

/** True where the places and goals are those of another program than the one in the editor, and lead nowhere. */
export const Elsewhere = createContext(false);

/** A button that leads to a place in the editor. */
export function PlaceLink({ place, since, label, onFollow }: PlaceLinkProps): JSX.Element {
  const where = files.value.length > 1 ? `${place.file}:${place.line}` : `line ${place.line}`;
  if (useContext(Elsewhere)) return <span class="muted">{label ? "" : where}</span>;
  return (
    <button
      type="button"
      class="link"
      onClick={() => {
        onFollow?.();
        reveal(place, since);
      }}
    >
      {label ?? where}
    </button>
  );
}
