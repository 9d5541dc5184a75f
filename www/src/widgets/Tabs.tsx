import type { ComponentChildren, JSX } from "preact";
import { roveFocus } from "./Menu";

interface TabsProps<Key> {
  label: string;
  tabs: [Key, ComponentChildren][];
  current: Key | undefined;
  choose(key: Key): void;
  /** Small and boxed, for a switch within a pane. */
  compact?: boolean;
}

export function Tabs<Key extends string>({ label, tabs, current, choose, compact }: TabsProps<Key>): JSX.Element {
  return (
    <div
      role="tablist"
      class={compact ? "switch" : "tabs"}
      aria-label={label}
      onKeyDown={(event) => roveFocus(event)?.click()}
    >
      {tabs.map(([key, title]) => (
        <button
          key={key}
          type="button"
          role="tab"
          aria-selected={key === current}
          tabIndex={key === current ? 0 : -1}
          onClick={() => choose(key)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
