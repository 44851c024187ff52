import { expect, it, onTestFinished, vi } from "vitest";
import { createEngine } from "../src/engine-client.js";

/** An engine whose workers answer only when the test makes them. */
function silentEngine() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const workers = [];
  const engine = createEngine(() => {
    workers.push({ postMessage: vi.fn(), terminate: vi.fn() });
    return workers.at(-1);
  });
  return { engine, workers };
}

it("replaces a worker that does not heed a cancellation, and asks the other questions again", async () => {
  const { engine, workers } = silentEngine();
  const controller = new AbortController();
  const long = engine.ask({ kind: "show" }, { signal: controller.signal });
  const other = engine.ask({ kind: "rows" });
  controller.abort();
  vi.runAllTimers();
  expect(await long).toEqual({ status: "cancelled" });
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].postMessage.mock.calls).toEqual([[{ id: 2, question: { kind: "rows" } }]]);
  workers[1].onmessage({ data: { id: 2, reply: "the rows" } });
  expect(await other).toBe("the rows");
});

it("keeps a worker that heeds it in time", () => {
  const { engine, workers } = silentEngine();
  const controller = new AbortController();
  engine.ask({ kind: "show" }, { signal: controller.signal });
  controller.abort();
  workers[0].onmessage({ data: { id: 1, reply: { status: "cancelled" } } });
  vi.runAllTimers();
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

it("reports a worker that dies, and starts another for the next question", async () => {
  const { engine, workers } = silentEngine();
  const reply = engine.ask({ kind: "show" });
  workers[0].onerror({ message: "out of memory", preventDefault() {} });
  expect(await reply).toEqual({ status: "broken", reason: "out of memory" });
  engine.ask({ kind: "show" });
  expect(workers).toHaveLength(2);
});
