import { equal, match } from "node:assert/strict";
import { join } from "node:path";
import { run } from "./scratch.js";

/** Runs the installed `hayat` on its own examples: the main job, worker threads, and code loaded late. */
export async function useCommand(folder: string, examples: string): Promise<void> {
  const hayat = (command: string, example: string | null, flags = ""): Promise<string> =>
    run(
      folder,
      join(folder, "node_modules/.bin/hayat"),
      command,
      ...(example ? [join(folder, "node_modules", examples, example)] : []),
      ...flags.split(" ").filter(Boolean),
    );
  match(await hayat("example", null), /^110\+/m);
  const table = await hayat("table", "bps-indonesia-2010.csv", "--single --format csv");
  match(table, /age,n,mx,qx,ax,lx,dx,Lx,Tx,ex/);
  equal(table.trim().split("\n").length, 1 + 2 * 111);
  const [alone, inWorkers] = await Promise.all(
    [1, 2].map((threads) =>
      hayat(
        "forecast",
        "deaths-over-years.csv",
        `--horizon 3 --bootstrap 200 --format csv --threads ${threads}`,
      ),
    ),
  );
  match(alone, /mx_lower/);
  equal(inWorkers, alone);
}
