import { groupRole, sexOfLabel } from "../cells/words.js";
import type { Key } from "../layout/headings.js";
import type { Bucket } from "./collect.js";

/** A label as it is compared: spelling variants of one sex, or of one name, are the same group. */
export function groupIdentity(role: string, value: string): string {
  const sex = role === "sex" ? sexOfLabel(value) : null;
  return (
    sex ??
    value
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\s+/g, " ")
      .replace(/(?<=^\d{4})[.,]0$|\.$/, "")
  );
}

/** For each key, a number that stands for each bucket's value, and the count of different values. */
export interface KeyCodes {
  readonly codes: readonly number[];
  readonly count: number;
}

export function codeKeys(buckets: readonly Bucket[], keys: readonly Key[]): KeyCodes[] {
  return keys.map(({ name }, key) => {
    const role = groupRole(name);
    const [byText, byIdentity] = [new Map<string, number>(), new Map<string, number>()];
    const codes = buckets.map(({ keys: values }) => {
      const known = byText.get(values[key]);
      if (known !== undefined) return known;
      const identity = groupIdentity(role, values[key]);
      const code = byIdentity.get(identity) ?? byIdentity.size;
      byIdentity.set(identity, code);
      byText.set(values[key], code);
      return code;
    });
    return { codes, count: byIdentity.size };
  });
}

/** The buckets' places, gathered by their values in the chosen keys, in order of first appearance. */
export function gather(count: number, chosen: readonly KeyCodes[]): number[][] {
  const groups = new Map<string, number[]>();
  for (let place = 0; place < count; place++) {
    const id = chosen.map(({ codes }) => codes[place]).join();
    const group = groups.get(id);
    if (group) group.push(place);
    else groups.set(id, [place]);
  }
  return [...groups.values()];
}

/** How many rows stand at an age and measure that their group already has from another bucket. */
function clashes(buckets: readonly Bucket[], groups: readonly (readonly number[])[]): number {
  let count = 0;
  for (const group of groups.filter(({ length }) => length > 1)) {
    const ownersByMeasure = new Map<string, Map<string, number>>();
    for (const place of group) {
      const { columns, ages } = buckets[place];
      const owners = ownersByMeasure.get(columns[0].measure) ?? new Map<string, number>();
      ownersByMeasure.set(columns[0].measure, owners);
      for (const { text } of ages) {
        const owner = owners.get(text);
        if (owner === undefined) owners.set(text, place);
        else if (owner !== place) count++;
      }
    }
  }
  return count;
}

/**
 * Which keys are groups. Those that tell two rows of one age apart are, and so are those that are
 * constant within such groups. The rest vary by age: they are flags, or measures unknown to Hayat.
 */
export function chooseGroupColumns(
  buckets: readonly Bucket[],
  keys: readonly Key[],
  coded: readonly KeyCodes[],
): number[] {
  const all = keys.map((_, key) => key);
  const groupsBy = (chosen: readonly number[]): number[][] =>
    gather(
      buckets.length,
      chosen.map((key) => coded[key]),
    );
  let needed = all.filter((key) => keys[key].use === "always");
  let remaining = clashes(buckets, groupsBy(needed));
  const rank = (key: number): number =>
    coded[key].count + (keys[key].use === "needed" ? buckets.length : 0);
  for (const key of all.toSorted((a, b) => rank(a) - rank(b))) {
    if (remaining === 0 || needed.includes(key) || coded[key].count === 1) continue;
    const fewer = clashes(buckets, groupsBy([...needed, key]));
    if (fewer < remaining) [needed, remaining] = [[...needed, key], fewer];
  }
  const groups = groupsBy(needed);
  const isConstant = ({ codes }: KeyCodes): boolean =>
    groups.every((group) => group.every((place) => codes[place] === codes[group[0]]));
  return all.filter(
    (key) => needed.includes(key) || (keys[key].use !== "needed" && isConstant(coded[key])),
  );
}
