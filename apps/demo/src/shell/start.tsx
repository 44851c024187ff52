import type { JSX } from "preact";
import { EXAMPLES } from "../data/examples.js";
import { FileButton } from "../data/file-button.js";
import { useVoice } from "../words.js";
import { Icon } from "./icon.js";
import type { Opening } from "./workspace.js";

export function Start(props: {
  onOpen: (opening: Opening) => void;
  onFiles: (files: readonly File[]) => void;
  onPaste: () => void;
}): JSX.Element {
  const { say } = useVoice();
  return (
    <main class="start" tabIndex={-1}>
      <section class="hero">
        <div>
          <h1>
            {say(
              "From the mortality data you have to a complete life table",
              "Dari data kematian yang Anda miliki menjadi tabel hayat lengkap",
            )}
          </h1>
          <p class="lead">
            {say(
              "A census, death counts, two summary rates or a century of data: Hayat builds the table, the forecast and the price.",
              "Sensus, jumlah kematian, dua angka ringkas, atau data satu abad: Hayat menyusun tabel, proyeksi, dan harganya.",
            )}
          </p>
          <p class="promise">
            <Icon name="lock" />
            {say(
              "Everything is computed in this browser. Your data never leave your machine.",
              "Semua dihitung di peramban ini. Data Anda tidak pernah keluar dari perangkat Anda.",
            )}
          </p>
        </div>
        <div class="drop-zone">
          <Icon name="upload" />
          <h2>{say("Drop your files here", "Letakkan berkas Anda di sini")}</h2>
          <p>
            {say(
              "CSV, Excel, or a download from the UN, WHO, Eurostat, HMD or SOA",
              "CSV, Excel, atau unduhan dari PBB, WHO, Eurostat, HMD, atau SOA",
            )}
          </p>
          <div class="row">
            <FileButton class="primary" icon="file" onFiles={props.onFiles}>
              {say("Choose files", "Pilih berkas")}
            </FileButton>
            <button type="button" onClick={props.onPaste}>
              <Icon name="paste" />
              {say("Paste cells", "Tempel sel")}
            </button>
          </div>
        </div>
      </section>
      <section aria-labelledby="examples">
        <h2 id="examples">{say("Or start from an example", "Atau mulai dari contoh")}</h2>
        <ul class="examples">
          {EXAMPLES.map(({ title, about, origin, job, opening }) => (
            <li key={title[0]}>
              <button type="button" onClick={() => props.onOpen(opening())}>
                <Icon name={job} />
                <strong>{say(...title)}</strong>
                <span>{say(...about)}</span>
                <small>{say(...origin)}</small>
              </button>
            </li>
          ))}
        </ul>
      </section>
    </main>
  );
}
