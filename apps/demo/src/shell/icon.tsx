import type { JSX } from "preact";

const PATHS = {
  upload: "M12 16V4M7 9l5-5 5 5M4 16v4h16v-4",
  download: "M12 4v12M7 11l5 5 5-5M4 17v3h16v-3",
  paste: "M9 3h6v4H9zM9 5H5v16h14V5h-4M9 12h6M9 16h6",
  file: "M6 3h8l4 4v14H6zM14 3v4h4",
  close: "M6 6l12 12M18 6L6 18",
  plus: "M12 5v14M5 12h14",
  edit: "M4 20l1-4L16 5l3 3L8 19zM14 7l3 3",
  lock: "M5 11h14v10H5zM8 11V7a4 4 0 018 0v4",
  moon: "M20 14A8.5 8.5 0 0110 4a8.5 8.5 0 1010 10z",
  sun: "M12 8a4 4 0 100 8 4 4 0 000-8zM12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.4 1.4M17.6 17.6L19 19M5 19l1.4-1.4M17.6 6.4L19 5",
  check: "M5 13l4 4L19 7",
  left: "M14 6l-6 6 6 6",
  right: "M10 6l6 6-6 6",
  table: "M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14",
  fit: "M4 19c7-1 12-5 16-14M6 14h.01M12 18.5h.01M13 10h.01M20 12h.01",
  curve: "M3 6c8 0 10 1 12 7s3 6 6 6",
  model: "M4 8h8M16 8h4M4 16h3M11 16h9M14 5v6M9 13v6",
  census: "M4 19h16M6 14.5h12M8 10h8M10.5 5.5h3",
  forecast: "M3 17l8-4M11 13l10-8M11 13l10 1M15 12l6-2.5",
  price: "M3 7h18v11H3zM12 10a2.5 2.5 0 100 5 2.5 2.5 0 000-5z",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton(props: {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick: () => void;
}): JSX.Element {
  const { icon, label, ...rest } = props;
  return (
    <button type="button" class="quiet square" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
