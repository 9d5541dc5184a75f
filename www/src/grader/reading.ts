// Hands the teacher's files to the prover, which finds the exercise and the submissions in them.

import type { Document } from "../generated/types";
import type { ProverClient } from "../prover/client";
import { readWith } from "../state/verification";
import type { FoundFile } from "../widgets/transfer";
import type { Submission } from "./batch";

const MAX_FILES = 20_000;
const MAX_BYTES = 256 << 20;

/** Within a student's folder, the prover looks at no other files. */
const WANTED = /\.(json|txt|url|html|java|zip)$/i;

function checkSize(files: File[]): void {
  if (files.length > MAX_FILES) throw new Error(`these are more than the limit of ${MAX_FILES} files`);
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES) {
    throw new Error(`these files are larger than the limit of ${MAX_BYTES >> 20} MB`);
  }
}

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

export async function readExercise(file: File): Promise<Document> {
  checkSize([file]);
  return readWith("readExercise", file.name, await bytesOf(file));
}

/** As if each folder and each loose file were an argument of `lacuna grade`. */
export async function readSubmissions(client: ProverClient, own: Document, all: FoundFile[]): Promise<Submission[]> {
  const isRead = ({ path }: FoundFile): boolean => path.split("/").length <= 2 || WANTED.test(path);
  checkSize(all.filter(isRead).map(({ file }) => file));
  const folderOf = ({ path }: FoundFile): string => path.slice(0, path.indexOf("/") + 1);
  const groups = [...new Set(all.map(folderOf))].map(async (folder) => {
    const files = all.filter((file) => folderOf(file) === folder);
    const contents = await Promise.all(files.map((each) => (isRead(each) ? bytesOf(each.file) : new Uint8Array())));
    return { folder, paths: files.map(({ path }) => path.slice(folder.length)), contents };
  });
  const found = (await Promise.all(groups)).map(({ folder, paths, contents }) =>
    client.call("readSubmissions", own, paths, contents, folder || undefined),
  );
  return (await Promise.all(found)).flat();
}
