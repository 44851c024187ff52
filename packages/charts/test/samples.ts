const words = (label) => ({
  title: `Title ${label}`,
  subtitle: label,
  description: `About ${label}`,
});
const x = [0, 10, 20, 30];

/** One chart of each kind, with this text wherever a chart takes text. */
export function samples(label = "plain") {
  const axis = { label };
  const rules = [{ x: 15, name: label, dashed: true }];
  const styles = ["line", "dashed", "thin", "step", "points", "open-points", "line-points"];
  return [
    {
      kind: "series-chart",
      ...words(label),
      x: { label, names: Array.from({ length: 31 }, () => label) },
      y: { label, scale: "log" },
      series: styles.map((style, i) => ({
        name: `${label} ${i}`,
        style,
        x,
        y: [0.0004, 0.002, 0.03, 0.7].map((rate) => rate * (1 + i / 7)),
        notes: x.map(() => label),
      })),
      bands: [
        { name: label, x, lower: [0.0003, 0.001, 0.02, 0.5], upper: [0.001, 0.004, 0.05, 1] },
      ],
      rules,
    },
    {
      kind: "bar-chart",
      ...words(label),
      x: axis,
      y: { label, format: "percent" },
      from: x,
      to: x.map((start) => start + 10),
      series: [
        { name: label, y: [0.3, -0.2, null, 0.1] },
        { name: "other", y: [0.1, 0.1, -0.1, 0] },
      ],
      rules,
    },
    {
      kind: "ranking-chart",
      ...words(label),
      x: axis,
      labels: [label, "2010", "B"],
      series: [{ name: label, value: [10, 30, 20], lower: [8, 25, null], upper: [13, 31, null] }],
      rules,
    },
    {
      kind: "heat-map",
      ...words(label),
      x: axis,
      y: axis,
      xEdges: [0, 10, 30],
      yEdges: [0, 1, 5],
      values: [
        [0.001, 0.1],
        [null, 0.01],
      ],
      colour: { label, scale: "log" },
      rules,
    },
  ];
}

export const HOSTILE = `</title></text></svg><script>window.broken=1</script><img src=x onerror="window.broken=1">&amp; ]]> ' \u0000\u001b\ud800`;
