// Apart from the queries, so that a subprocess can read and write stored documents without loading a database client.
import type { Transform } from "node:stream";
import { brotliCompressSync, brotliDecompressSync, constants, createBrotliDecompress } from "node:zlib";
import {
  applyChanges,
  type Change,
  type Leave,
  type Plan,
  type PlanSummary,
  type Problem,
  withPreviousStarts,
} from "@leaveplan/domain";

/** A document as compressed JSON. `Document` only records what is inside. */
export type Packed<Document> = Uint8Array<ArrayBuffer> & { readonly document?: Document };

/** The HTTP content coding of a packed document. */
export const PACKED_ENCODING = "br";

export function pack<Document>(document: Document): Packed<Document> {
  return brotliCompressSync(JSON.stringify(document), { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } });
}

export function unpack<Document>(packed: Packed<Document>): Document {
  return JSON.parse(brotliDecompressSync(packed).toString());
}

/** Turns a packed document into its JSON, off the event loop. */
export function createUnpacker(): Transform {
  return createBrotliDecompress({ chunkSize: 64 * 1024 });
}

export interface StoredPlan {
  document: Packed<Plan>;
  summary: PlanSummary;
  secondsSpent: number;
}

/** What a job's problem is made from. */
export interface ProblemSource {
  dataset: Packed<Problem>;
  changes: Change[];
  basedOnLeaves: Packed<Leave[]> | null;
}

/** Changes come first, so that staff whom they add keep their earlier starts too. */
export function assembleProblem({ dataset, changes, basedOnLeaves }: ProblemSource): Problem {
  const original = unpack(dataset);
  const changed = changes.length > 0 ? applyChanges(original, changes, ["changes"]) : original;
  return basedOnLeaves ? withPreviousStarts(changed, unpack(basedOnLeaves)) : changed;
}
