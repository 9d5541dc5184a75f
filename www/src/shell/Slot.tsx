import type { ComponentType, JSX } from "preact";

export function Slot({ views }: { views: ComponentType[] }): JSX.Element {
  return (
    <>
      {views.map((View, at) => (
        <View key={at} />
      ))}
    </>
  );
}
