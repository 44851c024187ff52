import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Shown } from "../questions.js";
import { useVoice } from "../words.js";

export function Methods({ notes, methods }: Pick<Shown, "notes" | "methods">): JSX.Element | null {
  const { say } = useVoice();
  if (notes.length + methods.length === 0) return null;
  return (
    <section class="card methods">
      <h3>{say("How it was made", "Cara pembuatannya")}</h3>
      {notes.length > 0 && (
        <ul>
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {methods.map(({ name, description, citation }) => (
        <details key={name}>
          <summary>{name}</summary>
          <p>{description}</p>
          <cite>{citation}</cite>
        </details>
      ))}
    </section>
  );
}

export function Equivalents(props: { command: string; program: string }): JSX.Element {
  const { say } = useVoice();
  const [kind, setKind] = useState<"command" | "program">("command");
  const [copied, setCopied] = useState("");
  const code = props[kind];
  const tabs = [
    ["command", say("Command", "Perintah")],
    ["program", "TypeScript"],
  ] as const;
  async function copy(): Promise<void> {
    // Without HTTPS there is no clipboard, and the code is selected for the user to copy.
    getSelection()?.selectAllChildren(document.querySelector(".equivalents code") as Element);
    await navigator.clipboard?.writeText(code).then(
      () => setCopied(code),
      () => undefined,
    );
  }
  return (
    <section class="card equivalents">
      <div class="card-head">
        <h3>{say("The same outside the browser", "Hal yang sama di luar peramban")}</h3>
        <div class="segments">
          {tabs.map(([name, label]) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === kind}
              onClick={() => setKind(name)}
            >
              {label}
            </button>
          ))}
        </div>
        <button type="button" aria-live="polite" onClick={copy}>
          {copied === code ? say("Copied", "Tersalin") : say("Copy", "Salin")}
        </button>
      </div>
      <pre>
        <code translate={false}>{code}</code>
      </pre>
    </section>
  );
}
