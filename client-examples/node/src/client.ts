// Lists the objectives, solves with progress and a deadline, verifies, and handles an error.

import { readFile } from "node:fs/promises";
import { create } from "@bufbuild/protobuf";
import { type Client, Code, ConnectError, createClient } from "@connectrpc/connect";
import { createGrpcTransport } from "@connectrpc/connect-node";
import { ErrorInfoSchema } from "./gen/google/rpc/error_info_pb.js";
import {
  type Instance,
  InstanceSchema,
  Metric,
  type Problem,
  ProblemSchema,
} from "./gen/roundcut/v1/problem_pb.js";
import type { Result } from "./gen/roundcut/v1/result_pb.js";
import { RoundcutService } from "./gen/roundcut/v1/service_pb.js";

/** A reply with a certificate soon passes the 4 MiB that many gRPC libraries allow by default. */
const MAX_REPLY_BYTES = 256 << 20;

/** Reads a file with the columns name, lat, lon and population, and no quoted cells. */
async function readTowns(path: string): Promise<Instance> {
  const lines = (await readFile(path, "utf8")).trim().split("\n").slice(1);
  const rows = lines.map((line) => line.split(",").slice(1).map(Number.parseFloat));
  const coordinates = rows.flatMap((row) => row.slice(0, 2));
  return create(InstanceSchema, {
    space: { case: "points", value: { dimension: 2, coordinates, metric: Metric.GREAT_CIRCLE } },
    weights: rows.map((row) => row[2]),
  });
}

/** Solves with progress. The server sends its best answer just before the deadline. */
async function solve(client: Client<typeof RoundcutService>, problem: Problem): Promise<Result> {
  const request = { problem, options: { includeCertificate: true } };
  let result: Result | undefined;
  for await (const { event } of client.solveWithProgress(request, { timeoutMs: 60_000 })) {
    if (event.case === "progress") {
      console.error(`gap ${(100 * event.value.gap).toFixed(2)}%`);
    } else if (event.case === "result") {
      result = event.value;
    }
  }
  if (!result) {
    throw new Error("the stream ended without a result");
  }
  return result;
}

/** Gives an error's stable reason and the field at fault, or else its message. */
function describe(error: ConnectError): string {
  const [info] = error.findDetails(ErrorInfoSchema);
  return info ? `${info.reason} at ${info.metadata.field}` : error.rawMessage;
}

/** Places four depots among the towns. */
async function main(address: string, path: string): Promise<void> {
  const problem = create(ProblemSchema, {
    objective: "k-median",
    parameters: { k: "4" },
    instance: await readTowns(path),
  });
  const transport = createGrpcTransport({
    baseUrl: `http://${address}`,
    defaultTimeoutMs: 60_000,
    readMaxBytes: MAX_REPLY_BYTES,
  });
  const client = createClient(RoundcutService, transport);

  const { objectives } = await client.listObjectives({});
  console.log("objectives:", ...objectives.map((objective) => objective.name));

  const result = await solve(client, problem);
  for (const { coordinates } of result.centers) {
    console.log("centre:", ...coordinates.map((degrees) => degrees.toFixed(4)));
  }
  console.log("cost:", result.cost.toFixed(2));
  console.log("lower bound:", result.lowerBound.toFixed(2));

  const verdict = await client.verify({ proof: { problem, result } });
  console.log("proof:", verdict.valid ? "valid" : verdict.reason);

  problem.parameters.k = "0";
  try {
    await solve(client, problem);
  } catch (error) {
    if (!(error instanceof ConnectError) || error.code !== Code.InvalidArgument) {
      throw error;
    }
    console.log("k = 0:", describe(error));
  }
}

if (process.argv.length !== 4) {
  console.error("usage: client.js HOST:PORT TOWNS.csv");
  process.exit(1);
}
await main(process.argv[2], process.argv[3]);
