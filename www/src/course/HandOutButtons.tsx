import type { ComponentChildren, JSX } from "preact";
import type { Document } from "../generated/types";
import { attempt } from "../state/notices";
import { exportWorkspace, openAsNew } from "../workspaces/open";
import { share } from "../workspaces/share";

interface HandOutButtonsProps {
  what: "exercise" | "sheet";
  /** What students start from, once it is ready. */
  start: Document | undefined;
  close(): void;
  children?: ComponentChildren;
}

export function HandOutButtons({ what, start, close, children }: HandOutButtonsProps): JSX.Element {
  const using = (run: (start: Document) => unknown) => () => attempt(() => start && run(start));
  function tryOut(document: Document): void {
    close();
    openAsNew(document);
  }
  return (
    <div class="dialog-buttons hand-out">
      {children}
      <button type="button" disabled={!start} onClick={using(tryOut)}>
        Try it
      </button>
      <button type="button" disabled={!start} onClick={using((own) => share(own, `the ${what} as students start it`))}>
        Copy link
      </button>
      <button type="button" class="primary" disabled={!start} onClick={using(exportWorkspace)}>
        Download file
      </button>
    </div>
  );
}
