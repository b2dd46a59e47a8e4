// Apart from the queries, so that a subprocess can read and write stored documents without loading a database client.
import type { Transform } from "node:stream";
import { brotliCompressSync, brotliDecompressSync, constants, createBrotliDecompress } from "node:zlib";
import {
  type AnyChange,
  type AnyLeave,
  type AnyPlan,
  type AnyPlanSummary,
  type AnyProblem,
  modelOf,
} from "@leaveplan/domain";

import type { HeadCounts, Member } from "@leaveplan/domain/leave-year";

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
  document: Packed<AnyPlan>;
  summary: AnyPlanSummary;
  secondsSpent: number;
}

/** What a job's problem is made from. */
export interface ProblemSource {
  dataset: Packed<AnyProblem>;
  /** Or their JSON. */
  changes: AnyChange[] | string;
  basedOnLeaves: Packed<AnyLeave[]> | null;
}

/** Changes come first, so that staff whom they add keep their earlier leave too. */
export function assembleProblem({ dataset, changes, basedOnLeaves }: ProblemSource): AnyProblem {
  const original = unpack(dataset);
  const model = modelOf(original);
  const list: AnyChange[] = typeof changes === "string" ? JSON.parse(changes) : changes;
  const changed = list.length > 0 ? model.applyChanges(original, list) : original;
  return basedOnLeaves ? model.baseOn(changed, unpack(basedOnLeaves)) : changed;
}

/** A leave year's workplace and members as JSON, which the API passes on without parsing it. */
export interface RosterText {
  workplace: string;
  members: string;
}

/** A member to store. `manages` and `language` stay as they are unless they are given. */
export interface MemberRow {
  member: Member;
  mailbox: string | null;
  manages?: string[];
  language?: string | null;
  /** Their leave is newly published, or has moved. */
  told?: boolean;
}

/** What changes in a leave year, as JSON: the members that differ, and all the head counts. */
export interface RosterChange {
  period: { start: string; end: string };
  workplace: string;
  rows: string;
  counts: string;
}

export function encodeCounts(counts: HeadCounts): string {
  const encoded = [...counts].map(([key, row]) => [
    key,
    Buffer.from(row.buffer, row.byteOffset, row.byteLength).toString("base64"),
  ]);
  return JSON.stringify(Object.fromEntries(encoded));
}

export function decodeCounts(encoded: Record<string, string>): HeadCounts {
  // A copy, since a buffer from Node's pool may start at an odd byte.
  const decoded = (text: string): Int16Array => new Int16Array(new Uint8Array(Buffer.from(text, "base64")).buffer);
  return new Map(Object.entries(encoded).map(([key, text]) => [key, decoded(text)]));
}
