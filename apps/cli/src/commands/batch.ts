import { submitAndFollow } from "../client/submission.ts";
import type { ExitCode } from "../failure.ts";
import { loadBatchSpec } from "../files/inputs.ts";
import { prepareResultFile } from "../files/output-file.ts";
import type { WaitFlags } from "../program/flags.ts";

export async function run(
  file: string,
  specFile: string,
  flags: WaitFlags & { name?: string; notBefore?: string },
): Promise<ExitCode> {
  const output = prepareResultFile(flags.out, [file, specFile]);
  const spec = await loadBatchSpec(specFile);
  const request = { ...spec, name: flags.name ?? spec.name, notBefore: flags.notBefore ?? spec.notBefore };
  return submitAndFollow(
    { file, source: specFile, output, create: (client, { id }) => client.createBatch({ ...request, datasetId: id }) },
    flags,
  );
}
