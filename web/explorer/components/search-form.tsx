// The pattern and the bounds, with each mistake explained under the field that holds it.
import type { Index } from "rscas/slim";
import { type Navigate, useDraft } from "../hooks.js";
import { briefValue, visible, wordsFor } from "../model/format.js";
import type { Field, Mistake } from "../model/search.js";
import type { View } from "../model/view.js";
import { PatternBox } from "./pattern-box.js";

interface Props {
  index: Index;
  view: View;
  navigate: Navigate;
  mistakes: Mistake[];
}

function Explanation({ mistake: { field, message, position }, text }: { mistake: Mistake; text: string }) {
  const [culprit = " ", ...after] = text.slice(position);
  return (
    <p class="mistake" id={`${field}-mistake`} role="alert">
      {position !== undefined && (
        <code>
          {visible(text.slice(0, position))}
          <mark>{visible(culprit)}</mark>
          {visible(after.join(""))}
        </code>
      )}
      {visible(message.charAt(0).toUpperCase() + message.slice(1))}
    </p>
  );
}

function BoundField({ field, index: { info }, view, navigate, mistakes }: Props & { field: "min" | "max" }) {
  const draft = useDraft(view[field], (text, edit) => navigate({ [field]: text }, edit));
  const isWrong = mistakes.some((mistake) => mistake.field === field);
  return (
    <label class="field">
      <span>{wordsFor(info)[field]}</span>
      <input
        value={draft.text}
        placeholder={briefValue(info[field] ?? 0, info).replaceAll(",", "")}
        aria-invalid={isWrong}
        aria-describedby={isWrong ? `${field}-mistake` : undefined}
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => draft.type(event.currentTarget.value)}
        onBlur={(event) => draft.finish(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && draft.finish(event.currentTarget.value)}
      />
    </label>
  );
}

export function SearchForm(props: Props) {
  const { index, view, navigate, mistakes } = props;
  const mistakeIn = (field: Field) => mistakes.find((mistake) => mistake.field === field);
  const explain = (field: Field) => {
    const mistake = mistakeIn(field);
    return mistake && <Explanation mistake={mistake} text={view[field]} />;
  };
  return (
    <search class="search-form">
      <div class="pattern">
        <PatternBox index={index} pattern={view.path} navigate={navigate} isWrong={mistakeIn("path") !== undefined} />
        {explain("path")}
      </div>
      {(["min", "max"] as const).map((field) => (
        <div key={field}>
          <BoundField field={field} {...props} />
          {explain(field)}
        </div>
      ))}
    </search>
  );
}
