import type { JSX } from "preact";
import type { Corrections, Understanding } from "../questions.js";
import { Messages } from "../result/messages.js";
import { save } from "../save.js";
import { Icon, IconButton } from "../shell/icon.js";
import { useVoice } from "../words.js";
import { CellsView } from "./cells-view.js";
import { CorrectionsForm } from "./corrections-form.js";
import { FileButton } from "./file-button.js";
import { type Chosen, chosenFiles, withAdded } from "./sources.js";
import { Understood } from "./understood.js";

export interface Mark {
  readonly source: number;
  readonly sheet: string | null;
  readonly row: number;
  /** Counts the clicks, so that a second one on the same row shows it again. */
  readonly turn: number;
}

interface Props {
  readonly sources: readonly Chosen[];
  readonly understanding: Understanding | null;
  readonly corrections: Corrections;
  readonly isOpen: boolean;
  readonly mark: Mark | null;
  readonly onToggle: () => void;
  readonly onSources: (sources: readonly Chosen[]) => void;
  readonly onEdit: (source: Chosen) => void;
  readonly onCorrect: (corrections: Corrections) => void;
}

function SourceChip({ source, ...props }: Props & { source: Chosen }): JSX.Element {
  const { say } = useVoice();
  const { file, origin, pasted } = source;
  return (
    <div class="source">
      <Icon name="file" />
      <span>{file.name}</span>
      {pasted !== undefined && (
        <IconButton
          icon="edit"
          label={say("Edit the cells", "Sunting sel")}
          onClick={() => props.onEdit(source)}
        />
      )}
      {(origin ?? pasted) !== undefined && (
        <IconButton
          icon="download"
          label={`${say("Save", "Simpan")} ${file.name}`}
          onClick={() => save(file, file.name)}
        />
      )}
      <IconButton
        icon="close"
        label={`${say("Remove", "Singkirkan")} ${file.name}`}
        onClick={() => props.onSources(props.sources.filter((other) => other !== source))}
      />
    </div>
  );
}

function Review(props: Props & { understanding: Understanding }): JSX.Element {
  const { sources, understanding, corrections, mark, onCorrect } = props;
  return (
    <div class="review">
      <CorrectionsForm {...{ understanding, corrections }} onChange={onCorrect} />
      {sources.map((source, index) => {
        const isMarked = mark?.source === source.id;
        const readings = understanding.readings[index] ?? [];
        const marked = isMarked && readings.find(({ sheet }) => sheet === mark.sheet);
        return (
          <CellsView
            key={`${source.id} ${isMarked && mark.turn}`}
            {...{ source, corrections }}
            reading={marked || (readings[0] ?? null)}
            sheet={(isMarked && mark.sheet) || corrections.sheet}
            roles={understanding.facts.catalogue.roles}
            marked={isMarked ? mark.row : null}
            onChange={onCorrect}
          />
        );
      })}
    </div>
  );
}

export function DataPanel(props: Props): JSX.Element {
  const { say } = useVoice();
  const { sources, understanding, isOpen } = props;
  const origin = sources.find((source) => source.origin)?.origin;
  return (
    <section class="card data" aria-label="Data">
      <div class="row">
        {sources.map((source) => (
          <SourceChip key={source.id} {...props} source={source} />
        ))}
        {origin && <small>{say(...origin)}</small>}
        <div class="row data-actions">
          <FileButton
            class="quiet"
            icon="plus"
            onFiles={(files) => props.onSources(withAdded(sources, chosenFiles(files)))}
          >
            {say("Add a file", "Tambah berkas")}
          </FileButton>
          <button type="button" aria-expanded={isOpen} onClick={props.onToggle}>
            <Icon name="table" />
            {say("Columns and filters", "Kolom dan saringan")}
          </button>
        </div>
      </div>
      {understanding && understanding.groupCount > 0 && (
        <Understood understanding={understanding} />
      )}
      {understanding && <Messages messages={understanding.problems} />}
      {understanding && isOpen && <Review {...props} understanding={understanding} />}
    </section>
  );
}
