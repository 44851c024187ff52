import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { spelledNumber } from "../numbers.js";
import { useVoice, type Words } from "../words.js";
import type { Control, Value } from "./form.js";
import { NumberInput, NumbersInput, Select, SliderInput } from "./inputs.js";
import type { Setting } from "./settings.js";

interface Props extends Setting {
  readonly onChange: (value: Value) => void;
}

type PropsOf<Kind extends Control["kind"]> = Props & {
  readonly control: Extract<Control, { kind: Kind }>;
};

const ENDS: readonly Words[] = [
  ["from", "dari"],
  ["to", "sampai"],
];

function Several({ field, control, value, onChange }: PropsOf<"several">): JSX.Element {
  const { say } = useVoice();
  const chosen = (value ?? []) as readonly string[];
  const toggled = (name: string): string[] =>
    control.choices.filter((other) => chosen.includes(other) !== (other === name));
  return (
    <details class="several">
      <summary>
        {say(...field.label)}
        <span>{chosen.length > 0 ? chosen.join(", ") : say(...control.blank)}</span>
      </summary>
      <div>
        {control.choices.map((name) => (
          <label key={name} class="check">
            <input
              type="checkbox"
              checked={chosen.includes(name)}
              onChange={() => onChange(toggled(name))}
            />
            {name}
          </label>
        ))}
      </div>
    </details>
  );
}

function Pair({ field, control, value, onChange }: PropsOf<"span" | "period">): JSX.Element {
  const { say } = useVoice();
  const label = say(...field.label);
  const span = (value ?? [null, null]) as readonly (number | null)[];
  const dates = (value ?? ["", ""]) as readonly string[];
  return (
    <fieldset class="field">
      <legend>{label}</legend>
      <div class={`pair ${control.kind}`}>
        {ENDS.map((end, i) =>
          control.kind === "span" ? (
            <NumberInput
              key={end[0]}
              aria-label={`${label}: ${say(...end)}`}
              placeholder={String(control.whole[i])}
              value={span[i]}
              onChange={(number) => onChange(span.with(i, number))}
            />
          ) : (
            <input
              key={end[0]}
              type="date"
              aria-label={`${label}: ${say(...end)}`}
              value={dates[i]}
              onInput={({ currentTarget }) => onChange(dates.with(i, currentTarget.value))}
            />
          ),
        )}
      </div>
      {field.hint && <small>{say(...field.hint)}</small>}
    </fieldset>
  );
}

function Single(props: PropsOf<"choice" | "number" | "numbers">): JSX.Element {
  const { field, control, value, onChange } = props;
  const { say, lang } = useVoice();
  const id = useId();
  const shared = { id, "aria-describedby": field.hint && `${id}-hint`, onChange };
  const slider = control.kind === "number" && control.slider;
  return (
    <div class={slider ? "field sliding" : "field"}>
      <label for={id}>{say(...field.label)}</label>
      {control.kind === "choice" && (
        <Select
          {...shared}
          value={String(value ?? "")}
          choices={[
            ...(control.blank ? [["", control.blank] as const] : []),
            ...control.choices,
          ].map((choice) =>
            typeof choice === "string" ? [choice, choice] : [choice[0], say(...choice[1])],
          )}
        />
      )}
      {control.kind === "numbers" && <NumbersInput {...shared} value={(value ?? []) as number[]} />}
      {control.kind === "number" && (
        <NumberInput
          {...shared}
          value={value as number | null}
          inPerCent={control.inPerCent}
          placeholder={
            typeof control.blank === "object"
              ? say(...control.blank)
              : spelledNumber(control.blank ?? null, lang)
          }
        />
      )}
      {slider && (
        <SliderInput
          label={`${say(...field.label)} (${say("slider", "penggeser")})`}
          slider={slider}
          value={value as number | null}
          text={spelledNumber(Number(value ?? Number.NaN) * (control.inPerCent ? 100 : 1), lang)}
          onChange={onChange}
        />
      )}
      {field.hint && <small id={`${id}-hint`}>{say(...field.hint)}</small>}
    </div>
  );
}

export function FieldView(props: Props): JSX.Element {
  const { say } = useVoice();
  const { control, label } = props.field;
  if (control.kind === "several") return <Several {...props} control={control} />;
  if (control.kind === "span" || control.kind === "period")
    return <Pair {...props} control={control} />;
  if (control.kind !== "switch") return <Single {...props} control={control} />;
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.value === true}
        onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
      />
      {say(...label)}
    </label>
  );
}
