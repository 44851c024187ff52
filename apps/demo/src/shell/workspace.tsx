import type { OfferedJob } from "@hayat/workflows";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { CORRECTION_LABELS, SexChoice } from "../data/corrections-form.js";
import { DataPanel, type Mark } from "../data/data-panel.js";
import type { Chosen } from "../data/sources.js";
import { commandOf } from "../equivalents/command.js";
import { programOf } from "../equivalents/program.js";
import type { Values } from "../forms/form.js";
import { FORMS } from "../forms/index.js";
import { JobPicker, SettingsPanel } from "../forms/job-panel.js";
import {
  givenSettings,
  isUnreadable,
  type Setting,
  settingsOf,
  taskOf,
} from "../forms/settings.js";
import { type Corrections, type Input, keyOf } from "../questions.js";
import { type Pointing, PointingContext, Refusal, Remark } from "../result/messages.js";
import { ProgressBar } from "../result/progress-bar.js";
import { ResultPanel } from "../result/result-panel.js";
import { useAnswer } from "../use-answer.js";
import { useVoice } from "../words.js";

export interface Opening {
  readonly sources: readonly Chosen[];
  /** By default, the likeliest for the data. */
  readonly job?: OfferedJob;
  /** That job's settings. */
  readonly values?: Values;
}

function labelsOf(settings: readonly Setting[]): Pointing["labels"] {
  const named = settings.flatMap(({ field: { option, flag, label } }) =>
    [option.split(".").at(-1), flag].map((name) => [name ?? option, label]),
  );
  return { ...CORRECTION_LABELS, column: CORRECTION_LABELS.columns, ...Object.fromEntries(named) };
}

/** A message names a sheet as `file [sheet]`. */
function markOf(sources: readonly Chosen[], file: string | null, row: number, turn: number): Mark {
  const source =
    sources.find((one) => one.file.name === file) ??
    sources.find((one) => file?.startsWith(one.file.name)) ??
    sources[0];
  const sheet = /\[(.+)\]$/.exec(file?.slice(source.file.name.length) ?? "")?.[1] ?? null;
  return { source: source.id, sheet, row, turn };
}

function Outcome(props: {
  input: Input;
  job: OfferedJob;
  settings: readonly Setting[];
  childrenSources: readonly number[];
  isSettled: boolean;
}): JSX.Element {
  const { say, lang } = useVoice();
  const { input, job, settings, isSettled } = props;
  const unreadable = settings.find(isUnreadable)?.field;
  const given = givenSettings(settings.filter((setting) => !isUnreadable(setting)));
  const task = taskOf(input, job, given);
  const wanted =
    unreadable?.control.kind === "period"
      ? say(
          "needs two dates, the earlier first.",
          "memerlukan dua tanggal, yang lebih awal dahulu.",
        )
      : say("must be a number.", "harus berupa angka.");
  return (
    <ResultPanel
      key={job}
      task={task}
      isSettled={isSettled && !unreadable}
      command={commandOf(task, given, lang)}
      program={programOf(task, props.childrenSources, lang)}
    >
      {unreadable && <Remark severity="error" text={`“${say(...unreadable.label)}” ${wanted}`} />}
    </ResultPanel>
  );
}

export function Workspace(props: {
  opening: Opening;
  onSources: (sources: readonly Chosen[]) => void;
  onEdit: (source: Chosen) => void;
}): JSX.Element {
  const { say, lang } = useVoice();
  const { sources } = props.opening;
  const hasFiles = sources.length > 0;
  const [corrections, setCorrections] = useState<Corrections>(hasFiles ? {} : { sex: "female" });
  const [wantedJob, setJob] = useState(props.opening.job);
  const [values, setValues] = useState<Partial<Record<OfferedJob, Values>>>(
    wantedJob ? { [wantedJob]: props.opening.values } : {},
  );
  const [isReviewing, setReviewing] = useState(false);
  const [mark, setMark] = useState<Mark | null>(null);

  const input: Input = { sources: sources.map(({ id, file }) => ({ id, file })), corrections };
  const { last, isBusy, progress, cancel, retry } = useAnswer<"understand">(
    { kind: "understand", input, lang },
    input,
  );
  const understanding = last?.reply.status === "answered" ? last.reply.answer : null;
  const offers = understanding?.offers ?? [];
  const job = offers.find((offer) => offer === wantedJob) ?? offers.at(0);
  const settings =
    job && understanding ? settingsOf(FORMS[job], understanding.facts, values[job] ?? {}) : [];

  const childrenSources = understanding?.childrenSources ?? [];
  const used = input.sources.filter(({ id }) => job === "census" || !childrenSources.includes(id));

  function onRow(file: string | null, row: number): void {
    setMark(markOf(sources, file, row, (mark?.turn ?? 0) + 1));
    setReviewing(true);
  }

  // Where nothing can be done with the files, the cells are shown unasked.
  const isStuck = understanding !== null && !job;
  const problem = understanding?.problems[0]?.first.find(({ severity }) => severity === "error");
  useEffect(() => {
    if (!isStuck) return;
    setReviewing(true);
    if (problem?.row && !isReviewing) onRow(problem.file, problem.row);
  }, [isStuck]);

  return (
    <PointingContext.Provider value={{ labels: labelsOf(settings), onRow }}>
      <main class="workspace" tabIndex={-1}>
        <h1 class="unseen">{say("Data, settings and result", "Data, pengaturan, dan hasil")}</h1>
        {hasFiles && (
          <DataPanel
            {...{ sources, understanding, corrections, mark }}
            isOpen={isReviewing}
            onToggle={() => setReviewing(!isReviewing)}
            onSources={props.onSources}
            onEdit={props.onEdit}
            onCorrect={setCorrections}
          />
        )}
        {isBusy && (
          <ProgressBar label={say("Reading…", "Membaca…")} progress={progress} onCancel={cancel} />
        )}
        {last && !understanding && !isBusy && <Refusal reply={last.reply} onRetry={retry} />}
        {isStuck && !problem && (
          <Remark
            severity="note"
            text={say(
              "These columns alone allow no job. Correct a column, or add a file with what is missing.",
              "Kolom-kolom ini saja belum cukup untuk dihitung. Perbaiki kolom, atau tambahkan berkas berisi data yang kurang.",
            )}
          />
        )}
        {understanding && (job || !problem) && (
          <div class="side">
            {hasFiles && <JobPicker offers={offers} job={job} onChange={setJob} />}
            {job && (
              <SettingsPanel
                key={job}
                settings={settings}
                onChange={(option, value) =>
                  setValues((all) => ({ ...all, [job]: { ...all[job], [option]: value } }))
                }
              >
                <SexChoice {...{ understanding, corrections }} onChange={setCorrections} />
              </SettingsPanel>
            )}
          </div>
        )}
        {job && (
          <Outcome
            {...{ job, settings, childrenSources }}
            input={{ ...input, sources: used }}
            isSettled={keyOf(last?.question.input) === keyOf(input)}
          />
        )}
      </main>
    </PointingContext.Provider>
  );
}
