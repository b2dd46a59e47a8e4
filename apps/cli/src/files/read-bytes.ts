import { createReadStream } from "node:fs";
import { LimitError, LIMITS } from "@leaveplan/domain";
import { readJson } from "@leaveplan/formats";

const MEGABYTE = 1024 * 1024;

/** Stops at the limit, so that neither a huge file nor an endless device is read to its end. */
export async function readBytes(
  path: string,
  mostBytes: number = LIMITS.uploadBytes,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: MEGABYTE })) {
    size += chunk.length;
    if (size > mostBytes)
      throw new LimitError([{ message: `the file is past the limit of ${mostBytes / MEGABYTE} MB` }]);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A plan is several times the size of its problem. */
export function readPlanBytes(path: string): Promise<Uint8Array> {
  return readBytes(path, LIMITS.unzippedBytes);
}

export async function readJsonFile(path: string, what: string): Promise<unknown> {
  return readJson(await readBytes(path), what);
}
