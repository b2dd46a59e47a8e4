import { constants, crc32, deflateRawSync } from "node:zlib";
import { exampleProblem, LIMITS, type Problem } from "@leaveplan/domain";
import { writeProblemCsvZip, writeProblemWorkbook } from "@leaveplan/formats";
import { unzipSync, Zip, ZipDeflate, type ZipInputFile } from "fflate";

export const small = exampleProblem({ employees: 20 });

export function json(document: unknown): Uint8Array {
  return Buffer.from(JSON.stringify(document));
}

/** Pads every part that matches `part` with blank lines, until the archive unzips to more than the limit. */
function inflated(archive: Uint8Array, part: RegExp, statesTrueSize: boolean): Uint8Array {
  const padding = Buffer.alloc(1024 * 1024, "\n");
  const repeats = Math.ceil((LIMITS.unzippedBytes * 1.2) / padding.length);
  const flushed = (data: Uint8Array): Buffer => deflateRawSync(data, { finishFlush: constants.Z_FULL_FLUSH });
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_error, chunk) => chunks.push(chunk));
  for (const [filename, content] of Object.entries(unzipSync(archive))) {
    if (!part.test(filename)) {
      const plain = new ZipDeflate(filename);
      zip.add(plain);
      plain.push(content, true);
      continue;
    }
    // Inside the sheet's data if it has any, so that a reader cannot stop before the padding.
    const cut = Buffer.from(content).lastIndexOf("</sheetData>");
    const [head, tail] = cut < 0 ? [content, Buffer.from("\n")] : [content.subarray(0, cut), content.subarray(cut)];
    const pieces: Uint8Array[] = [head, ...Array(repeats).fill(padding), tail];
    const size = content.length + (statesTrueSize ? repeats * padding.length : 0);
    const file: ZipInputFile = {
      filename,
      compression: 8,
      size,
      crc: pieces.reduce((sum, piece) => crc32(piece, sum), 0),
    };
    zip.add(file);
    file.ondata?.(
      null,
      Buffer.concat([flushed(head), ...Array(repeats).fill(flushed(padding)), deflateRawSync(tail)]),
      true,
    );
  }
  zip.end();
  return Buffer.concat(chunks);
}

export interface FileCase {
  title: string;
  fileName: string;
  bytes: Uint8Array;
  /** The refusal must name the limit. */
  names: RegExp;
}

export async function filesPastLimits(): Promise<FileCase[]> {
  const [workbook, csv] = [await writeProblemWorkbook(small), await writeProblemCsvZip(small)];
  const copies = <Item>(item: Item, count: number): Item[] =>
    Array.from({ length: count }, (_, index) => ({ ...item, id: `X${index}` }));
  const crowded: Problem = { ...small, employees: copies(small.employees[0], LIMITS.employees + 1) };
  const extra = copies(small.qualifications[0], LIMITS.qualifications + 1 - small.qualifications.length);
  const varied: Problem = { ...small, qualifications: [...small.qualifications, ...extra] };
  const sheet = /worksheets\/sheet2\.xml$/;
  const cases: [string, string, Uint8Array, RegExp][] = [
    ["a file of 50 MB and a byte", "json", Buffer.alloc(LIMITS.uploadBytes + 1, " "), /50 MB/],
    ["a workbook that unzips to 600 MB", "xlsx", inflated(workbook, sheet, true), /500 MB/],
    ["the same, stating a small size", "xlsx", inflated(workbook, sheet, false), /500 MB|damaged|size/],
    ["CSV that unzips to 600 MB", "zip", inflated(csv, /employees\.csv$/i, true), /500 MB/],
    ["100,001 employees, JSON", "json", json(crowded), /100,000/],
    ["100,001 employees, workbook", "xlsx", await writeProblemWorkbook(crowded), /100,000/],
    ["100,001 employees, CSV", "zip", await writeProblemCsvZip(crowded), /100,000/],
    ["501 qualifications, JSON", "json", json(varied), /500/],
    ["501 qualifications, workbook", "xlsx", await writeProblemWorkbook(varied), /500/],
  ];
  return cases.map(([title, format, bytes, names], index) => ({ title, fileName: `${index}.${format}`, bytes, names }));
}
