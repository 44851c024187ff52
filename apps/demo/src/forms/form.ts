import type { Facts, Span } from "../questions.js";
import type { Words } from "../words.js";

/** Null is left blank, and NaN is text that is no number. */
export type Value =
  | string
  | number
  | boolean
  | null
  | readonly (number | null)[]
  | readonly string[];

export type Values = Readonly<Record<string, Value>>;

/** A name as Hayat spells it, and words for it where the name is not enough. */
export type Choice = string | readonly [name: string, label: Words];

export interface Slider {
  readonly min: number;
  readonly max: number;
  /** Without one, the scale is logarithmic. */
  readonly step?: number;
}

export type Control =
  | { readonly kind: "switch" }
  | {
      readonly kind: "choice";
      readonly choices: readonly Choice[];
      /** What is done if nothing is chosen. */
      readonly blank?: Words;
    }
  | { readonly kind: "several"; readonly choices: readonly string[]; readonly blank: Words }
  | {
      readonly kind: "number";
      readonly blank?: number | Words;
      readonly slider?: Slider;
      readonly inPerCent?: boolean;
    }
  | { readonly kind: "numbers" }
  | { readonly kind: "span"; readonly whole: Span }
  | { readonly kind: "period" };

/** One option of a job. Its control, its flag and its place in the program all follow from this. */
export interface Field {
  /** With a dot for one inside another, as in `rates.q0_5`. */
  readonly option: string;
  /** Where it is not simply the option's name. */
  readonly flag?: string;
  readonly label: Words;
  readonly hint?: Words;
  readonly control: Control;
  readonly initial?: Value;
  readonly isAdvanced?: boolean;
}

export interface Form {
  readonly title: Words;
  /** What the data lack when the job is not offered. */
  readonly needs: Words;
  /** The settings that apply to these data and to the values so far. */
  readonly fields: (facts: Facts, values: Values) => readonly (Field | false | null)[];
}
