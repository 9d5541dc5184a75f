import type { JSX } from "preact";

/** Strokes on a 16 by 16 grid. */
export const ICONS = {
  proved: "M3 8.5l3.3 3.3L13 4.5",
  refuted: "M4 4l8 8M12 4l-8 8",
  open: "M8 3a5 5 0 100 10A5 5 0 008 3z",
  pending: "M3.5 8h.01M8 8h.01M12.5 8h.01",
  warning: "M8 2.5l6 11H2zM8 6.8v3M8 11.7v.01",
  error: "M8 2a6 6 0 100 12A6 6 0 008 2zM8 5v3.5M8 11v.01",
  close: "M4.5 4.5l7 7M11.5 4.5l-7 7",
  down: "M4.5 6.5L8 10l3.5-3.5",
  right: "M6.5 4.5L10 8l-3.5 3.5",
  plus: "M8 3.5v9M3.5 8h9",
  minus: "M3.5 8h9",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  undo: "M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 010 7H6",
  redo: "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h4",
  swap: "M5 13V3M2.5 5.5L5 3l2.5 2.5M11 3v10M8.5 10.5L11 13l2.5-2.5",
  gap: "M6 2.5H2.5v11H6M10 2.5h3.5v11H10",
} as const;

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, disabled, onClick }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class="quiet square" aria-label={label} title={label} disabled={disabled} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
