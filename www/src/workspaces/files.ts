// Files that the user opens, drops, adds, renames or deletes.

import type { File as Source } from "../generated/types";
import { inform, sentence } from "../state/notices";
import { readWith } from "../state/verification";
import { files, newDocument, showFile, updateVariant, withLineFeeds } from "../state/workspace";
import { isBackup } from "../storage/backup";
import { askForText, askToConfirm } from "../widgets/dialog";
import { type FoundFile, pickFiles } from "../widgets/transfer";
import { importBackup } from "./Backup";
import { openAsNew, openReceived } from "./open";
import { reuseProof } from "./proofs";

/** As for a whole workspace, in the prover. */
const MAX_BYTES = 8 << 20;

export async function textOf(file: File): Promise<string> {
  if (file.size > MAX_BYTES) throw new Error(`\`${file.name}\` is larger than the limit of ${MAX_BYTES >> 20} MB`);
  return readWith("decode", new Uint8Array(await file.arrayBuffer()));
}

/** A file is known by its bare name, unless another has the same. */
async function sourcesOf(found: FoundFile[]): Promise<Source[]> {
  const sources = new Map<string, Source>();
  for (const { path, file } of found.toSorted((a, b) => a.path.localeCompare(b.path))) {
    const name = found.some((other) => other.file !== file && other.file.name === file.name) ? path : file.name;
    sources.set(name, withLineFeeds({ name, text: await textOf(file) }));
  }
  return [...sources.values()];
}

async function addSources(sources: Source[]): Promise<void> {
  const clashes = sources.filter((added) =>
    files.peek().some((old) => old.name === added.name && old.text !== added.text),
  );
  const names = clashes.map(({ name }) => `\`${name}\``).join(", ");
  if (names && !(await askToConfirm("Replace files", `This workspace already has ${names}.`, "Replace"))) return;
  updateVariant({ files: [...new Map([...files.peek(), ...sources].map((file) => [file.name, file])).values()] });
  showFile(sources[0]?.name ?? "");
}

/** Java files join the open workspace, a folder or an exported workspace opens as a new one, and proofs are reused. */
export async function openFiles(found: FoundFile[]): Promise<void> {
  if (found.length === 0) return;
  const java = found.filter(({ path }) => /\.(java|jml)$/i.test(path));
  const folder = found.find(({ path }) => path.includes("/"))?.path.split("/")[0];
  if (folder !== undefined) {
    if (java.length === 0) throw new Error(`\`${folder}\` holds no .java files`);
    openAsNew(newDocument(folder, await sourcesOf(java)));
    return;
  }
  if (java.length > 0) await addSources(await sourcesOf(java));
  for (const { file } of found.filter((each) => !java.includes(each))) {
    try {
      if (/\.proof$/i.test(file.name)) await reuseProof(await textOf(file));
      else if (isBackup(await file.slice(0, 100).text())) await importBackup(file);
      else if (/\.json$/i.test(file.name)) await openReceived(await readWith("readDocument", await textOf(file)));
      else inform(`\`${file.name}\` was left out: Lacuna opens .java, .proof and .lacuna.json files.`);
    } catch (error) {
      throw new Error(`\`${file.name}\` was not opened. ${sentence(error)}`);
    }
  }
}

export async function pickAndOpen(accept: Parameters<typeof pickFiles>[0]): Promise<void> {
  const picked = await pickFiles(accept);
  await openFiles(picked.map((file) => ({ path: file.webkitRelativePath || file.name, file })));
}

async function askForFileName(title: string, old = ""): Promise<string | undefined> {
  const complete = (name: string): string => (/\.(java|jml)$/i.test(name) ? name : `${name}.java`);
  const taken = (name: string): boolean => name !== old && files.peek().some((file) => file.name === name);
  const check = (name: string): string | undefined => (taken(complete(name)) ? "A file has this name." : undefined);
  const name = await askForText(title, "File name", old, check);
  return name && complete(name);
}

export function emptyClass(name: string): Source {
  const identifier = name.replace(/^.*\/|\.(java|jml)$/gi, "").replace(/^(?=\d|$)|[^\p{L}\d_]/gu, "_");
  return { name, text: `class ${identifier} {\n}\n` };
}

export async function newFile(): Promise<void> {
  const name = await askForFileName("New file");
  if (name) await addSources([emptyClass(name)]);
}

export async function renameFile(old: string): Promise<void> {
  const name = await askForFileName("Rename file", old);
  if (!name) return;
  updateVariant({ files: files.peek().map((file) => (file.name === old ? { ...file, name } : file)) });
  showFile(name);
}

export async function deleteFile(name: string): Promise<void> {
  if (await askToConfirm("Delete file", `\`${name}\` will be gone from this workspace for good.`, "Delete")) {
    updateVariant({ files: files.peek().filter((file) => file.name !== name) });
  }
}
