import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { spelledNumber, typedNumber } from "../numbers.js";
import { useVoice } from "../words.js";
import type { Slider } from "./form.js";

interface Labelled {
  readonly id?: string;
  readonly "aria-label"?: string;
  readonly "aria-describedby"?: string;
  readonly placeholder?: string;
}

/** Keeps the text as it is typed, and spells it anew on leaving, which shows how it was read. */
function TypedInput<T>(
  props: Labelled & {
    value: T;
    read: (text: string) => T;
    spell: (value: T) => string;
    inputMode?: "decimal";
    onChange: (value: T) => void;
  },
): JSX.Element {
  const { value, read, spell, onChange, ...rest } = props;
  const [typed, setTyped] = useState<string | null>(null);
  const isInvalid = [value].flat().some(Number.isNaN);
  const isCurrent = typed !== null && String(read(typed)) === String(value);
  return (
    <input
      {...rest}
      type="text"
      autocomplete="off"
      aria-invalid={isInvalid}
      value={isCurrent ? typed : spell(value)}
      onInput={({ currentTarget }) => {
        setTyped(currentTarget.value);
        onChange(read(currentTarget.value));
      }}
      onBlur={() => isInvalid || setTyped(null)}
    />
  );
}

export function NumberInput(
  props: Labelled & {
    value: number | null;
    inPerCent?: boolean;
    onChange: (value: number | null) => void;
  },
): JSX.Element {
  const { lang } = useVoice();
  const { inPerCent, ...rest } = props;
  // Moving the decimal point leaves no binary dust, as dividing 4.1 by 100 would.
  const shifted = (value: number | null, places: number): number | null =>
    value && inPerCent ? Number((value * 10 ** places).toPrecision(14)) : value;
  return (
    <TypedInput
      {...rest}
      inputMode="decimal"
      read={(text) => shifted(typedNumber(text, lang), -2)}
      spell={(value) => spelledNumber(shifted(value, 2), lang)}
    />
  );
}

export function NumbersInput(
  props: Labelled & {
    value: readonly (number | null)[];
    onChange: (value: readonly (number | null)[]) => void;
  },
): JSX.Element {
  const { lang } = useVoice();
  return (
    <TypedInput
      {...props}
      read={(text) => text.split(/,?\s+|;/).flatMap((item) => typedNumber(item, lang) ?? [])}
      spell={(values) => values.map((value) => spelledNumber(value, lang)).join(" ")}
    />
  );
}

const LOGARITHMIC_STEPS = 200;

export function SliderInput(props: {
  label: string;
  slider: Slider;
  value: number | null;
  text: string;
  onChange: (value: number) => void;
}): JSX.Element {
  const { min, max, step } = props.slider;
  const value = props.value || min;
  const scale = step
    ? { min, max, step, value }
    : {
        min: 0,
        max: LOGARITHMIC_STEPS,
        value: Math.round((LOGARITHMIC_STEPS * Math.log(value / min)) / Math.log(max / min)) || 0,
      };
  const valueAt = (place: number): number =>
    step ? place : Number((min * (max / min) ** (place / LOGARITHMIC_STEPS)).toPrecision(3));
  return (
    <input
      {...scale}
      type="range"
      aria-label={props.label}
      aria-valuetext={props.text}
      onInput={({ currentTarget }) => props.onChange(valueAt(currentTarget.valueAsNumber))}
    />
  );
}

export function Select(
  props: Omit<Labelled, "placeholder"> & {
    value: string;
    choices: readonly (readonly [value: string, label: string])[];
    onChange: (value: string) => void;
  },
): JSX.Element {
  const { choices, onChange, ...rest } = props;
  return (
    <select {...rest} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
      {choices.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}
