import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useVoice } from "../words.js";

export function PasteDialog(props: {
  text: string;
  onUse: (text: string) => void;
  onClose: () => void;
}): JSX.Element {
  const { say } = useVoice();
  const dialog = useRef<HTMLDialogElement>(null);
  const [text, setText] = useState(props.text);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  function accept(): void {
    dialog.current?.close();
    props.onUse(text);
  }
  return (
    <dialog ref={dialog} aria-labelledby="paste-title" onClose={props.onClose}>
      <h2 id="paste-title">{say("Paste cells", "Tempel sel")}</h2>
      <label for="pasted">
        {say(
          "Copy the table from your spreadsheet, with its headings, and paste it here.",
          "Salin tabel dari lembar kerja Anda, beserta judul kolomnya, lalu tempel di sini.",
        )}
      </label>
      <textarea
        id="pasted"
        rows={12}
        wrap="off"
        spellcheck={false}
        placeholder={say(
          "age\tdeaths\tpopulation\n0\t230\t9800\n1-4\t45\t38500\n5-9\t19\t47200",
          "umur\tkematian\tpenduduk\n0\t230\t9800\n1-4\t45\t38500\n5-9\t19\t47200",
        )}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <div class="row end">
        <button type="button" onClick={() => dialog.current?.close()}>
          {say("Cancel", "Batal")}
        </button>
        <button type="button" class="primary" disabled={text.trim() === ""} onClick={accept}>
          {say("Use these cells", "Gunakan sel ini")}
        </button>
      </div>
    </dialog>
  );
}
