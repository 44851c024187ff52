import { afterAll, expect, it, vi } from "vitest";

/** Answers two tasks with their names, the later one first. */
class BackwardWorker {
  tasks = [];
  postMessage(message) {
    if (this.tasks.unshift(message) < 2) return;
    for (const [id, { work }] of this.tasks) this.onmessage({ data: [id, work] });
  }
  terminate() {}
}

afterAll(() => vi.unstubAllGlobals());

it("gives each task its own answer, in whatever order a helper answers", async () => {
  vi.stubGlobal("self", { name: "" });
  vi.stubGlobal("location", { href: "" });
  vi.stubGlobal("navigator", { hardwareConcurrency: 2 });
  vi.stubGlobal("Worker", BackwardWorker);
  const { withHelpers } = await import("../src/engine/helpers.js");
  const answers = await withHelpers(({ run }) =>
    Promise.all([run({ work: "first" }), run({ work: "second" })]),
  );
  expect(answers).toEqual(["first", "second"]);
});
