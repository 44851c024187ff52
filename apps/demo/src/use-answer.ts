import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { createEngine, type Engine } from "./engine-client.js";
import { type Kind, keyOf, type Progress, type Question, type Reply } from "./questions.js";

export const engine: Engine = createEngine(
  () => new Worker(new URL("./engine/worker.ts", import.meta.url), { type: "module" }),
);

interface Exchange<K extends Kind> {
  readonly question: Question<K>;
  readonly reply: Reply<K>;
}

export interface Answering<K extends Kind> {
  /** The latest reply with its own question, which is an earlier one while `isBusy`. */
  readonly last: Exchange<K> | null;
  readonly isBusy: boolean;
  readonly progress: Progress | null;
  readonly cancel: () => void;
  readonly retry: () => void;
}

/**
 * Follows a question as it changes. One is asked at a time, so that a dragged slider builds no queue.
 * @param work The part of the question that takes the time. While it stays, what is under way goes on.
 */
export function useAnswer<K extends Kind>(
  question: Question<K> | null,
  work: unknown = question,
): Answering<K> {
  const [last, setLast] = useState<Exchange<K> | null>(null);
  const [progress, setProgress] = useState<Progress | null>(null);
  const [turn, setTurn] = useState(0);
  const underWay = useRef<{ work: string; controller: AbortController } | null>(null);
  const key = keyOf(question);
  const isBusy = question !== null && key !== keyOf(last?.question);

  useLayoutEffect(() => {
    if (underWay.current) {
      if (!isBusy || underWay.current.work !== keyOf(work)) underWay.current.controller.abort();
      return;
    }
    if (!question || !isBusy) return;
    const controller = new AbortController();
    const { signal } = controller;
    underWay.current = { work: keyOf(work), controller };
    const onProgress = (now: Progress): void => setProgress(signal.aborted ? null : now);
    void engine.ask(question, { signal, onProgress }).then((reply) => {
      underWay.current = null;
      if (reply.status !== "cancelled" && signal.reason !== "cancelled")
        setLast({ question, reply });
      setProgress(null);
      setTurn((count) => count + 1);
    });
  }, [key, isBusy, turn]);

  useLayoutEffect(() => () => underWay.current?.controller.abort(), []);

  return {
    last,
    isBusy,
    progress,
    cancel(): void {
      underWay.current?.controller.abort("cancelled");
      if (question) setLast({ question, reply: { status: "cancelled" } });
    },
    retry: () => setLast(null),
  };
}
