import type { JSX } from "preact";
import { AUTOMATIC, choice, NONE } from "../forms/common.js";
import { FieldView } from "../forms/field-view.js";
import type { Field, Value } from "../forms/form.js";
import type { Corrections, GroupColumn, Understanding } from "../questions.js";
import { SEX_WORDS, useVoice, type Words } from "../words.js";

interface Props {
  readonly understanding: Understanding;
  readonly corrections: Corrections;
  readonly onChange: (corrections: Corrections) => void;
}

/** The words for the options of reading, which messages name too. */
export const CORRECTION_LABELS = {
  columns: ["Columns", "Kolom"],
  sheet: ["Sheet", "Lembar"],
  measure: ["The values are", "Nilainya adalah"],
  per: ["Rates are per", "Angka dinyatakan per"],
  decimal: ["Decimal mark", "Tanda desimal"],
  sex: ["Sex", "Jenis kelamin"],
  pool: ["Sum the counts over", "Jumlahkan menurut"],
  where: ["Keep only", "Pilih hanya"],
} as const satisfies Readonly<Record<string, Words>>;

const SEXES = Object.entries(SEX_WORDS);
const MOST_VALUES_LISTED = 2000;

function Correction(
  props: Props & {
    option: Exclude<keyof Corrections, "columns" | "where">;
    control: Field["control"];
  },
): JSX.Element {
  const { option, control, corrections } = props;
  const read = (value: Value): unknown => (option === "per" ? Number(value) : value) || undefined;
  return (
    <FieldView
      field={{ option, control, label: CORRECTION_LABELS[option] }}
      value={corrections[option] ?? null}
      onChange={(value) => props.onChange({ ...corrections, [option]: read(value) })}
    />
  );
}

/** Among the job's settings, for data that name no sex. */
export function SexChoice(props: Props): JSX.Element | null {
  const { hasSex, hasFiles } = props.understanding.facts;
  if (hasSex && !props.corrections.sex) return null;
  const blank: Words | undefined = hasFiles ? ["Not stated", "Tidak disebutkan"] : undefined;
  return <Correction {...props} option="sex" control={{ kind: "choice", choices: SEXES, blank }} />;
}

function Filter(props: Props & { column: GroupColumn }): JSX.Element {
  const { corrections, column } = props;
  const { name, values, years } = column;
  const others = corrections.where?.filter((condition) => condition.column !== name) ?? [];
  const kept = corrections.where?.find((condition) => condition.column === name)?.value;
  function keep(value: Value): void {
    const where = value ? [...others, { column: name, value: String(value) }] : others;
    props.onChange({ ...corrections, where: where.length > 0 ? where : undefined });
  }
  const pick = (
    label: Words,
    blank: Words,
    value: string | undefined,
    onChange: typeof keep,
  ): JSX.Element => (
    <FieldView
      field={{
        option: name,
        label,
        control: { kind: "choice", choices: values.slice(0, MOST_VALUES_LISTED), blank },
      }}
      value={value ?? null}
      onChange={onChange}
    />
  );
  if (!years) return pick([name, name], ["All", "Semua"], kept, keep);
  const span = kept?.split("-") ?? [];
  const keepEnd = (end: number) => (value: Value) => {
    const [from, to] = years.map((year, i) => Number((i === end ? value : span[i]) || year));
    // The end that was just chosen wins.
    const next = from <= to ? [from, to] : [value, value];
    keep(next.join() === years.join() ? null : next.join("-"));
  };
  return (
    <>
      {pick([`${name}, from`, `${name}, dari`], ["The first", "Pertama"], span[0], keepEnd(0))}
      {pick([`${name}, to`, `${name}, sampai`], ["The last", "Terakhir"], span[1], keepEnd(1))}
    </>
  );
}

export function CorrectionsForm(props: Props): JSX.Element {
  const { say, count } = useVoice();
  const { groupColumns, sheets, facts } = props.understanding;
  const filters = groupColumns.filter(({ values }) => values.length > 1);
  const units = [1, 100, 1000, 10_000, 100_000].map(
    (per) => [String(per), [count(per), count(per)]] as const,
  );
  return (
    <>
      <div class="corrections">
        {sheets.length > 1 && (
          <Correction {...props} option="sheet" control={choice(sheets, AUTOMATIC)} />
        )}
        <Correction
          {...props}
          option="measure"
          control={choice([
            ...["mx", "qx", "lx", "dx"],
            ["deaths", ["Deaths", "Kematian"]],
            ["exposure", ["Exposure", "Eksposur"]],
            ["population", ["Population", "Penduduk"]],
          ])}
        />
        <Correction {...props} option="per" control={choice(units)} />
        <Correction
          {...props}
          option="decimal"
          control={choice([
            [".", ["Point: 0.5", "Titik: 0.5"]],
            [",", ["Comma: 0,5", "Koma: 0,5"]],
          ])}
        />
        {((facts.hasCounts && filters.length > 0) || props.corrections.pool) && (
          <Correction
            {...props}
            option="pool"
            control={choice(
              groupColumns.map(({ name }) => name),
              NONE,
            )}
          />
        )}
      </div>
      {Object.values(props.corrections).some(Boolean) && (
        <button type="button" class="link undo" onClick={() => props.onChange({})}>
          {say("Undo all corrections", "Batalkan semua perbaikan")}
        </button>
      )}
      {filters.length > 0 && (
        <fieldset>
          <legend class="eyebrow">{say(...CORRECTION_LABELS.where)}</legend>
          <div class="corrections">
            {filters.map((column) => (
              <Filter key={column.name} {...props} column={column} />
            ))}
          </div>
        </fieldset>
      )}
    </>
  );
}
