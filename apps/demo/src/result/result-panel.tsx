import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { FORMS } from "../forms/index.js";
import { type Figure, keyOf, type Shown, type Task } from "../questions.js";
import { useAnswer } from "../use-answer.js";
import { useVoice } from "../words.js";
import { ChartView, NoCharts, useDraw } from "./chart-view.js";
import { Equivalents, Methods } from "./details.js";
import { Downloads } from "./downloads.js";
import { GroupPicker } from "./group-picker.js";
import { Messages, Refusal } from "./messages.js";
import { ProgressBar } from "./progress-bar.js";
import { TableView, type View } from "./table-view.js";

interface Props {
  readonly task: Task;
  /** False while a setting cannot be read, or the files are being read anew. */
  readonly isSettled: boolean;
  readonly command: string;
  readonly program: string;
  readonly children: ComponentChildren;
}

/** A list of this many groups stands above the charts, in place of the headline figures. */
const MOST_GROUPS_ABOVE = 6;

function Figures({ figures }: { figures: readonly Figure[] }): JSX.Element {
  return (
    <dl class="figures">
      {figures.map(({ heading, text, interval }) => (
        <div key={heading}>
          <dt>{heading}</dt>
          <dd>
            {text}
            {interval && <small>{interval}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Rows({ table, brief }: Pick<Shown, "table" | "brief">): JSX.Element | null {
  const { say } = useVoice();
  const [isWhole, setWhole] = useState(false);
  if (!table) return null;
  return (
    <TableView title={say("Table", "Tabel")} columns={brief && !isWhole ? brief : table}>
      {brief && (
        <label class="check">
          <input type="checkbox" checked={isWhole} onChange={() => setWhole(!isWhole)} />
          {say("All rows and columns", "Semua baris dan kolom")}
        </label>
      )}
    </TableView>
  );
}

export function ResultPanel({ task, isSettled, command, program, children }: Props): JSX.Element {
  const { say, lang } = useVoice();
  const draw = useDraw();
  const [chartId, setChartId] = useState("");
  // Other data have other groups.
  const [picked, setPicked] = useState<{ input: string; group: number | null } | null>(null);
  const group = picked?.input === keyOf(task.input) ? picked.group : null;
  const pick = (next: number | null): void => setPicked({ input: keyOf(task.input), group: next });
  const { last, progress, cancel, retry, ...answering } = useAnswer<"show">(
    isSettled ? { kind: "show", task, group, lang } : null,
    task,
  );
  const isBusy = answering.isBusy || !isSettled;
  const shown = last?.reply.status === "answered" ? last.reply.answer : null;
  const chart = shown?.charts?.find(({ id }) => id === chartId) ?? shown?.charts?.[0];
  const isCurrent = isSettled && keyOf(last?.question.task) === keyOf(task);
  const memory = useRef<View | undefined>(undefined);
  const heading = useRef<HTMLHeadingElement>(null);
  function onOpen(row: number): void {
    pick(row);
    heading.current?.focus();
  }
  const groupList = shown?.summary && (
    <TableView
      title={say("Groups", "Kelompok")}
      columns={shown.summary}
      list={{ groups: shown.groups, memory, onOpen }}
    />
  );
  const isListAbove = shown !== null && shown.groups.length <= MOST_GROUPS_ABOVE;

  return (
    <section class="result" aria-labelledby="result" aria-busy={isBusy}>
      <div class="result-head">
        <h2 id="result" ref={heading} tabIndex={-1}>
          {say(...FORMS[task.job].title)}
        </h2>
        <Downloads
          task={isCurrent && shown?.groups.some(({ status }) => status !== "failed") ? task : null}
          {...{ command, chart, draw }}
        />
      </div>
      {children}
      {answering.isBusy && (
        <ProgressBar
          label={say("Computing…", "Menghitung…")}
          progress={progress}
          onCancel={cancel}
        />
      )}
      {last && !shown && !isBusy && <Refusal reply={last.reply} onRetry={retry} />}
      {shown && shown.groups.length > 1 && (
        <GroupPicker groups={shown.groups} group={group} onChange={pick} />
      )}
      {shown && (
        <div class="outcome">
          {shown.figures.length > 0 && <Figures figures={shown.figures} />}
          {isListAbove && groupList}
          <Messages messages={shown.messages} />
          {(draw === null || shown.charts === null) && <NoCharts />}
          {chart && shown.charts && draw !== null && (
            <ChartView charts={shown.charts} chart={chart} draw={draw} onChange={setChartId} />
          )}
          {!isListAbove && groupList}
          <Rows table={shown.table} brief={shown.brief} />
          <Methods notes={shown.notes} methods={shown.methods} />
          <Equivalents command={command} program={program} />
        </div>
      )}
    </section>
  );
}
