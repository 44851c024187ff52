import type { ResultChart } from "@hayat/workflows/report";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useVoice } from "../words.js";
import { type Draw, loadCharts } from "./draw.js";

const NARROWEST = 280;

/** Undefined until the code has come, and null if it did not. */
export function useDraw(): Draw | null | undefined {
  const [draw, setDraw] = useState<Draw | null>();
  useEffect(() => void loadCharts().then((loaded) => setDraw(() => loaded)), []);
  return draw;
}

function Drawing({ chart, draw }: { chart: ResultChart; draw: Draw | undefined }): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = place.current as HTMLDivElement;
    const measure = (): void => setWidth(Math.max(NARROWEST, element.clientWidth));
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const svg = useMemo(
    () => (draw && width > 0 ? draw(chart, { width, theme: "page" }) : ""),
    [chart, draw, width],
  );
  // Safe as markup: `chartSvg` escapes every label.
  return <div ref={place} class="drawing" dangerouslySetInnerHTML={{ __html: svg }} />;
}

export function ChartView(props: {
  charts: readonly ResultChart[];
  chart: ResultChart;
  draw: Draw | undefined;
  onChange: (id: string) => void;
}): JSX.Element {
  const { say } = useVoice();
  const { charts, chart } = props;
  return (
    <section class="card charts" aria-label={say("Charts", "Grafik")}>
      {charts.length > 1 && (
        <div class="tabs">
          {charts.map(({ id, title }) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === chart.id}
              onClick={() => props.onChange(id)}
            >
              {title}
            </button>
          ))}
        </div>
      )}
      <figure>
        <Drawing chart={chart} draw={props.draw} />
        <figcaption>{chart.caption}</figcaption>
      </figure>
    </section>
  );
}
