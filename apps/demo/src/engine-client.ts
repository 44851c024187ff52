import type { FromWorker, Kind, Progress, Question, Reply, ToWorker } from "./questions.js";

export interface Following {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Engine {
  start(): void;
  ask<K extends Kind>(question: Question<K>, following?: Following): Promise<Reply<K>>;
}

interface Pending extends Following {
  readonly question: Question;
  readonly settle: (reply: Reply) => void;
}

/** A worker that heeds a cancellation in this time keeps the files it has read. One deep in a fit is replaced. */
const MILLISECONDS_OF_GRACE = 500;

export function createEngine(spawn: () => Worker): Engine {
  const pending = new Map<number, Pending>();
  let worker: Worker | null = null;
  let lastId = 0;

  function settle(id: number, reply: Reply): void {
    pending.get(id)?.settle(reply);
    pending.delete(id);
  }

  function stop(): void {
    worker?.terminate();
    worker = null;
  }

  function running(): Worker {
    if (worker) return worker;
    worker = spawn();
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => {
      if ("reply" in data) settle(data.id, data.reply);
      else pending.get(data.id)?.onProgress?.(data.progress);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      stop();
      for (const id of pending.keys())
        settle(id, { status: "broken", reason: event.message ?? "" });
    };
    return worker;
  }

  function send(message: ToWorker): void {
    running().postMessage(message);
  }

  function replaceWorker(): void {
    stop();
    for (const [id, { question, signal }] of pending)
      if (signal?.aborted) settle(id, { status: "cancelled" });
      else send({ id, question });
    running();
  }

  function cancel(id: number): void {
    if (!pending.has(id)) return;
    send({ id, cancel: true });
    setTimeout(() => pending.has(id) && replaceWorker(), MILLISECONDS_OF_GRACE);
  }

  return {
    start: running,
    ask: <K extends Kind>(question: Question<K>, following: Following = {}) =>
      new Promise<Reply<K>>((resolve) => {
        const id = ++lastId;
        pending.set(id, { ...following, question, settle: resolve });
        following.signal?.addEventListener("abort", () => cancel(id));
        send({ id, question });
      }),
  };
}
