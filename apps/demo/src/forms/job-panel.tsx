import type { OfferedJob } from "@hayat/workflows";
import type { ComponentChildren, JSX } from "preact";
import { Icon } from "../shell/icon.js";
import { useVoice } from "../words.js";
import { FieldView } from "./field-view.js";
import type { Value } from "./form.js";
import { FORMS } from "./index.js";
import type { Setting } from "./settings.js";

const JOBS = Object.keys(FORMS) as OfferedJob[];

export function JobPicker(props: {
  offers: readonly OfferedJob[];
  job: OfferedJob | undefined;
  onChange: (job: OfferedJob) => void;
}): JSX.Element {
  const { say } = useVoice();
  const lacking = JOBS.filter((job) => !props.offers.includes(job));
  return (
    <div class="card jobs">
      <fieldset>
        <legend class="eyebrow">{say("These data allow", "Data ini memungkinkan")}</legend>
        {JOBS.filter((job) => props.offers.includes(job)).map((job) => (
          <label key={job}>
            <input
              type="radio"
              name="job"
              value={job}
              checked={job === props.job}
              onChange={() => props.onChange(job)}
            />
            <Icon name={job} />
            {say(...FORMS[job].title)}
          </label>
        ))}
      </fieldset>
      {lacking.length > 0 && (
        <details open={props.offers.length === 0}>
          <summary>{say("With other data", "Dengan data lain")}</summary>
          <dl>
            {lacking.map((job) => (
              <div key={job}>
                <dt>{say(...FORMS[job].title)}</dt>
                <dd>{say(...FORMS[job].needs)}</dd>
              </div>
            ))}
          </dl>
        </details>
      )}
    </div>
  );
}

export function SettingsPanel(props: {
  settings: readonly Setting[];
  children: ComponentChildren;
  onChange: (option: string, value: Value) => void;
}): JSX.Element {
  const { say } = useVoice();
  const views = (isAdvanced: boolean): JSX.Element[] =>
    props.settings
      .filter(({ field }) => Boolean(field.isAdvanced) === isAdvanced)
      .map((setting) => (
        <FieldView
          key={setting.field.option}
          {...setting}
          onChange={(value) => props.onChange(setting.field.option, value)}
        />
      ));
  return (
    <section class="card settings" aria-labelledby="settings">
      <h2 id="settings" class="eyebrow">
        {say("Settings", "Pengaturan")}
      </h2>
      {props.children}
      {views(false)}
      <details>
        <summary>{say("More settings", "Pengaturan lain")}</summary>
        <div class="stack">{views(true)}</div>
      </details>
    </section>
  );
}
