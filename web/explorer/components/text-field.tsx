// A labelled field whose text is part of the view, and is searched for as it is typed.
import { useDraft } from "../hooks.js";
import type { Mistake } from "../model/search.js";
import type { View } from "../model/view.js";
import { usePage } from "./page.js";

/** The id of the explanation of a field's mistake. */
export const mistakeId = (field: string): string => `${field.replace(/\s/g, "_")}-mistake`;

interface Props {
  /** The link's parameter. */
  field: string;
  label: string;
  /** For screen readers, where the label leans on a heading. */
  fullLabel?: string;
  value: string;
  placeholder: string;
  change: (text: string) => Partial<View>;
  mistakes: Mistake[];
}

export function TextField({ field, label, fullLabel, value, placeholder, change, mistakes }: Props) {
  const { navigate } = usePage();
  const draft = useDraft(value, (text, edit) => navigate(change(text), edit));
  const isWrong = mistakes.some((mistake) => mistake.field === field);
  return (
    <label class="field">
      <span>{label}</span>
      <input
        value={draft.text}
        placeholder={placeholder}
        aria-label={fullLabel}
        aria-invalid={isWrong}
        aria-describedby={isWrong ? mistakeId(field) : undefined}
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => draft.type(event.currentTarget.value)}
        onBlur={(event) => draft.finish(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && draft.finish(event.currentTarget.value)}
      />
    </label>
  );
}
