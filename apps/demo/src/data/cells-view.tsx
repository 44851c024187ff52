import type { Reading } from "@hayat/io";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Select } from "../forms/inputs.js";
import type { Corrections, Source } from "../questions.js";
import { IconButton } from "../shell/icon.js";
import { useAnswer } from "../use-answer.js";
import { useVoice } from "../words.js";
import { chosenRole, roleLabel, withRole } from "./roles.js";

interface Props {
  readonly source: Source;
  readonly reading: Reading | null;
  readonly sheet: string | undefined;
  readonly roles: readonly string[];
  readonly corrections: Corrections;
  /** The row that a message is about. */
  readonly marked: number | null;
  readonly onChange: (corrections: Corrections) => void;
}

/** Their columns cannot be chosen. */
const FIXED_FORMATS = ["soa-csv"];
const ROWS_SHOWN = 8;
const ROWS_BEFORE_THE_MARKED = 3;

function RoleChoice(props: Props & { number: number; header: readonly string[] }): JSX.Element {
  const voice = useVoice();
  const { reading, corrections, number, header } = props;
  const read = reading?.columns.find((column) => column.number === number);
  const written = header[number - 1] ?? "";
  const heading = read?.heading || written;
  // A heading that is repeated, merged from several rows or itself a number cannot name its column.
  const isTelling =
    heading === written &&
    !/^#?\d{0,3}$/.test(heading) &&
    header.indexOf(heading) === header.lastIndexOf(heading);
  const column = isTelling ? heading : String(number);
  const chosen = chosenRole(corrections.columns, column);
  const blank = chosen
    ? voice.say("(automatic)", "(otomatis)")
    : read
      ? roleLabel(read.role, voice)
      : voice.say("Choose…", "Pilih…");
  const roles = props.roles.filter((role) => chosen || role !== read?.role);
  return (
    <th scope="col">
      <div>{heading || `${voice.say("Column", "Kolom")} ${number}`}</div>
      <Select
        aria-label={`${voice.say("Column", "Kolom")} ${heading || number}`}
        value={chosen ?? ""}
        choices={[["", blank], ...roles.map((role) => [role, roleLabel(role, voice)] as const)]}
        onChange={(role) =>
          props.onChange({ ...corrections, columns: withRole(corrections.columns, column, role) })
        }
      />
    </th>
  );
}

/** Some rows of a file, under what each column is taken to hold. */
export function CellsView(props: Props): JSX.Element | null {
  const { say } = useVoice();
  const { source, reading, marked } = props;
  const [from, setFrom] = useState(Math.max(1, (marked ?? 1) - ROWS_BEFORE_THE_MARKED));
  const place = useRef<HTMLElement>(null);
  const sheet = reading?.sheet ?? props.sheet;
  const options = { sheet, delimiter: reading?.delimiter ?? undefined, from, count: ROWS_SHOWN };
  const { last } = useAnswer<"rows">({ kind: "rows", source, options });
  const excerpt = last?.reply.status === "answered" ? last.reply.answer : null;
  useEffect(() => {
    if (marked !== null) place.current?.focus();
  }, [excerpt === null]);
  if (!excerpt) return null;

  const { rows, header, hasMore } = excerpt;
  const width = Math.max(header.length, ...rows.map(({ cells }) => cells.length));
  const numbers = Array.from({ length: width }, (_, i) => i + 1);
  const name = [source.file.name, sheet].filter(Boolean).join(", ");
  return (
    <div class="excerpt">
      <div class="card-head">
        <h3>{name}</h3>
        <IconButton
          icon="left"
          label={say("Previous rows", "Baris sebelumnya")}
          disabled={from === 1}
          onClick={() => setFrom(Math.max(1, from - ROWS_SHOWN))}
        />
        <IconButton
          icon="right"
          label={say("Next rows", "Baris berikutnya")}
          disabled={!hasMore}
          onClick={() => setFrom(from + ROWS_SHOWN)}
        />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <section ref={place} class="scroller" tabIndex={0} aria-label={name}>
        <table class="cells">
          <thead>
            <tr>
              <th scope="col">{say("Row", "Baris")}</th>
              {header.length > 0 &&
                !FIXED_FORMATS.includes(reading?.format ?? "") &&
                numbers.map((number) => (
                  <RoleChoice key={number} {...props} number={number} header={header} />
                ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ row, cells }) => (
              <tr key={row} aria-current={row === marked || undefined}>
                <th scope="row">{row}</th>
                {cells.slice(1).some(Boolean) ? (
                  numbers.map((number) => <td key={number}>{cells[number - 1]}</td>)
                ) : (
                  <td colSpan={width}>{cells[0]}</td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </div>
  );
}
