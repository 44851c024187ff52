import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { PasteDialog } from "../data/paste-dialog.js";
import { type Chosen, chosenFiles, pastedCells, withAdded } from "../data/sources.js";
import { useDropAndPaste } from "../data/use-drop-and-paste.js";
import { useVoice, VoiceContext, voiceOf } from "../words.js";
import { Header } from "./header.js";
import { useLanguage } from "./preferences.js";
import { Start } from "./start.js";
import { type Opening, Workspace } from "./workspace.js";

function Screens({ header }: { header: (onHome: () => void) => JSX.Element }): JSX.Element {
  const { say } = useVoice();
  const [opening, setOpening] = useState<(Opening & { readonly key: number }) | null>(null);
  const [pasting, setPasting] = useState<{ readonly replaces: Chosen | null } | null>(null);
  const open = (next: Opening): void => setOpening({ ...next, key: (opening?.key ?? 0) + 1 });
  const setSources = (sources: readonly Chosen[]): void =>
    setOpening(opening && sources.length > 0 ? { ...opening, sources } : null);
  const held = opening?.sources ?? [];
  const isDragging = useDropAndPaste((sources, isOnTheRight) =>
    isOnTheRight && held.length > 0 ? setSources(withAdded(held, sources)) : open({ sources }),
  );

  // A new screen starts at its top, for the eye and for the keyboard.
  useEffect(() => {
    if (document.activeElement === document.body && !opening) return;
    scrollTo(0, 0);
    document.querySelector("main")?.focus({ preventScroll: true });
  }, [opening?.key]);

  function takePasted(text: string): void {
    if (pasting?.replaces) setSources(withAdded(held, [pastedCells(text)]));
    else open({ sources: [pastedCells(text)] });
  }

  return (
    <>
      {header(() => setOpening(null))}
      {opening ? (
        <Workspace
          key={opening.key}
          opening={opening}
          onSources={setSources}
          onEdit={(source) => setPasting({ replaces: source })}
        />
      ) : (
        <Start
          onOpen={open}
          onFiles={(files) => open({ sources: chosenFiles(files) })}
          onPaste={() => setPasting({ replaces: null })}
        />
      )}
      {pasting && (
        <PasteDialog
          text={pasting.replaces?.pasted ?? ""}
          onUse={takePasted}
          onClose={() => setPasting(null)}
        />
      )}
      {isDragging && (
        <div class="drop-veil" aria-hidden="true">
          <p>{say("Drop here to open", "Letakkan di sini untuk membuka")}</p>
          {held.length > 0 && (
            <p>
              {say("Drop here to add to the open files", "Letakkan di sini untuk menambah berkas")}
            </p>
          )}
        </div>
      )}
    </>
  );
}

export function App(): JSX.Element {
  const [lang, setLang] = useLanguage();
  const voice = useMemo(() => voiceOf(lang), [lang]);
  return (
    <VoiceContext.Provider value={voice}>
      <Screens header={(onHome) => <Header onHome={onHome} onLanguage={setLang} />} />
    </VoiceContext.Provider>
  );
}
