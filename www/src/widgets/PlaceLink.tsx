import type { JSX } from "preact";
import type { Place } from "../generated/types";
import { reveal } from "../state/proof";
import { files } from "../state/workspace";

interface PlaceLinkProps {
  place: Place;
  /** The revision that the place belongs to. */
  since: number;
  label?: string;
}

/** A button that leads to a place in the editor. */
export function PlaceLink({ place, since, label }: PlaceLinkProps): JSX.Element {
  const where = files.value.length > 1 ? `${place.file}:${place.line}` : `line ${place.line}`;
  return (
    <button type="button" class="link" onClick={() => reveal(place, since)}>
      {label ?? where}
    </button>
  );
}
