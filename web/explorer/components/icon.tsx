// Line icons. Most only repeat the text beside them, so screen readers skip them.

const PATHS = {
  search: "M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10ZM10.7 10.7 14 14",
  folder: "M2 4.2c0-.7.5-1.2 1.2-1.2h3l1.6 1.8h5c.7 0 1.2.5 1.2 1.2v5.8c0 .7-.5 1.2-1.2 1.2H3.2c-.7 0-1.2-.5-1.2-1.2Z",
  file: "M9 2H4.7c-.7 0-1.2.5-1.2 1.2v9.6c0 .7.5 1.2 1.2 1.2h6.6c.7 0 1.2-.5 1.2-1.2V5.5ZM9 2v3.5h3.5",
  download: "M8 2.5v8M4.8 7.5 8 10.7l3.2-3.2M3 13.5h10",
  open: "M6.5 3.5h-3v9h9v-3M9 3h4v4M13 3 7.5 8.5",
  grow: "M9.5 2.5h4v4M6.5 13.5h-4v-4M13.5 2.5 9.3 6.7M2.5 13.5l4.2-4.2",
  shrink: "M13.3 6.7h-4v-4M2.7 9.3h4v4M13.5 2.5 9.3 6.7M2.5 13.5l4.2-4.2",
  filter: "M2.5 4h11M4.5 8h7M6.5 12h3",
  close: "m4 4 8 8M12 4l-8 8",
};

export function Icon({ name, isSpoken = false }: { name: keyof typeof PATHS; isSpoken?: boolean }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" role="img" aria-label={name} aria-hidden={!isSpoken}>
      <path d={PATHS[name]} />
    </svg>
  );
}
