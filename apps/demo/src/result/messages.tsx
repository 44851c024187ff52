import { severityIn } from "@hayat/workflows/language";
import { createContext, type JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Alike, Message, Reply } from "../questions.js";
import { useVoice, type Words } from "../words.js";

export interface Pointing {
  /** The label of the control that sets each option. */
  readonly labels: Readonly<Record<string, Words>>;
  readonly onRow: (file: string | null, row: number) => void;
}

/** How a message points at the rest of the page. */
export const PointingContext = createContext<Pointing>({ labels: {}, onRow: () => undefined });

function Sentence({ message }: { message: Message }): JSX.Element {
  const { say } = useVoice();
  const { labels, onRow } = useContext(PointingContext);
  const { text, group, file, row } = message;
  const parts = text.split(/`(\w+)`/).map((part, i) => {
    if (i % 2 === 0) return part;
    return Object.hasOwn(labels, part) ? (
      <q key={part}>{say(...labels[part])}</q>
    ) : (
      <code key={part}>{part}</code>
    );
  });
  return (
    <>
      {group && <b>{group}: </b>}
      {parts}{" "}
      {row !== null && (
        <button type="button" class="link" onClick={() => onRow(file, row)}>
          {[file, `${say("row", "baris")} ${row}`].filter(Boolean).join(", ")}
        </button>
      )}
    </>
  );
}

function Notice({ first: [message, ...others], count }: Alike): JSX.Element {
  const voice = useVoice();
  const { say, lang } = voice;
  const [more, unlisted] = [count - 1, count - 1 - others.length].map(voice.count);
  return (
    <li class={`notice ${message.severity}`}>
      <span class="badge">{severityIn(lang, message.severity)}</span>
      <div>
        <Sentence message={message} />
        {count > 1 && (
          <details>
            <summary>{say(`${more} more like this`, `${more} lagi yang serupa`)}</summary>
            <ul>
              {others.map((other, i) => (
                <li key={i}>
                  <Sentence message={other} />
                </li>
              ))}
              {unlisted !== "0" && <li>{say(`And ${unlisted} more.`, `Dan ${unlisted} lagi.`)}</li>}
            </ul>
          </details>
        )}
      </div>
    </li>
  );
}

export function Messages({ messages }: { messages: readonly Alike[] }): JSX.Element | null {
  if (messages.length === 0) return null;
  const hasError = messages.some(({ first }) => first[0].severity === "error");
  return (
    <div role={hasError ? "alert" : undefined}>
      <ul class="notices">
        {messages.map((alike, i) => (
          <Notice key={i} {...alike} />
        ))}
      </ul>
    </div>
  );
}

export function Remark(props: { severity: Message["severity"]; text: string }): JSX.Element {
  const message = { ...props, group: null, file: null, row: null };
  return <Messages messages={[{ first: [message], count: 1 }]} />;
}

/** Why a question got no answer. */
export function Refusal({ reply, onRetry }: { reply: Reply; onRetry: () => void }): JSX.Element {
  const { say } = useVoice();
  if (reply.status === "refused")
    return <Messages messages={[{ first: [reply.message], count: 1 }]} />;
  return (
    <div class="card stopped" role="alert">
      <p>
        {reply.status === "broken"
          ? `${say(
              "This could not be finished. If the connection was lost, reconnect and reload the page; if a file has changed, choose it again.",
              "Ini tidak dapat diselesaikan. Jika sambungan terputus, sambungkan lagi dan muat ulang halaman; jika berkas berubah, pilih lagi berkas itu.",
            )} ${reply.reason}`
          : say("Cancelled.", "Dibatalkan.")}
      </p>
      <button type="button" onClick={onRetry}>
        {say("Run again", "Jalankan lagi")}
      </button>
    </div>
  );
}
