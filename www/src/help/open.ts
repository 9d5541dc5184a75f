/** Opens the reference, at a section such as `language.md#loops`. It is fetched when first wanted. */
export async function openReference(section?: string): Promise<void> {
  (await import("./Reference")).showReference(section);
}
