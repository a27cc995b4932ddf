// A choice between a few options, as a row of buttons.

interface Props {
  label: string;
  /** Each option's value and text. */
  options: [string, string][];
  value: string;
  choose: (value: string) => void;
}

export function Toggle({ label, options, value, choose }: Props) {
  return (
    <fieldset class="toggle" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => choose(option)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}
