import type { Reading } from "@hayat/io";
import type { JSX } from "preact";
import type { Understanding } from "../questions.js";
import { useVoice, type Voice } from "../words.js";
import { roleWords } from "./roles.js";

const MOST_COLUMNS_NAMED = 4;
const LONGEST_HEADING_NAMED = 24;

const PUBLISHERS: Readonly<Record<string, string>> = {
  hmd: "Human Mortality Database",
  wpp: "World Population Prospects",
  who: "WHO",
  eurostat: "Eurostat",
  hld: "Human Life-Table Database",
  xtbml: "XTbML",
  "soa-csv": "Society of Actuaries",
  "hayat-json": "Hayat",
};

function valueColumns(readings: readonly Reading[], voice: Voice): string {
  const used = readings
    .flatMap(({ columns }) => columns)
    .filter(({ role }) => !/^(age|n|sex|year|period|group|measure|ignore)$/.test(role));
  const names = used.map(({ heading, role, per }) => {
    const words = roleWords(role, voice);
    const unit = per > 1 ? ` per ${voice.count(per)}` : per < 1 ? ` × ${voice.count(1 / per)}` : "";
    const isPlain = heading
      .toLowerCase()
      .split(/[_ ]/)
      .every((word) => words.includes(word));
    return (
      (used.length > MOST_COLUMNS_NAMED || heading.length > LONGEST_HEADING_NAMED || isPlain
        ? words
        : `${heading} = ${words}`) + unit
    );
  });
  return [...new Set(names)].join(", ");
}

/** What was read, in one line. */
export function Understood({ understanding }: { understanding: Understanding }): JSX.Element {
  const voice = useVoice();
  const { say, count } = voice;
  const { facts, groupedBy, groupCount, isLastOpen } = understanding;
  const { ages, years, isAbridged } = facts;
  const readings = understanding.readings.flat();
  const skipped = readings.reduce((sum, { skippedCount }) => sum + skippedCount, 0);
  const widths = isAbridged ? say("in groups", "berkelompok") : say("single years", "umur tunggal");
  const by = groupedBy.join(", ");
  const items: readonly (readonly [string, string | false | null])[] = [
    ["Format", [...new Set(readings.flatMap(({ format }) => PUBLISHERS[format] ?? []))].join(", ")],
    [say("Read", "Terbaca"), valueColumns(readings, voice)],
    [say("Ages", "Umur"), ages && `${ages.join("–")}${isLastOpen ? "+" : ""}, ${widths}`],
    [say("Years", "Tahun"), years && [...new Set(years)].join("–")],
    [say("Groups", "Kelompok"), by && `${count(groupCount)} ${say("by", "menurut")} ${by}`],
    [say("Rows skipped", "Baris dilewati"), skipped > 0 && count(skipped)],
  ];
  return (
    <dl class="understood">
      {items.map(
        ([name, text]) =>
          text && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{text}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
