// What stands in for content that is loading, empty or broken. Each says what to do next.
import type { ComponentChildren } from "preact";
import { type ErrorCode, RscasError } from "rscas/slim";
import { formatBytes, visible } from "../model/format.js";

export function Notice({ title, children }: { title: string; children?: ComponentChildren }) {
  return (
    <div class="notice">
      <p class="notice-title">{title}</p>
      {children}
    </div>
  );
}

interface PriceProps {
  action: string;
  bytes: number;
  buy: () => void;
  isPrimary?: boolean;
}

/** Starts a download, which is held to the figure that it shows. */
export function PriceButton({ action, bytes, buy, isPrimary }: PriceProps) {
  const price = formatBytes(bytes);
  return (
    <button type="button" class={isPrimary ? "primary" : "link"} title={`Downloads ${price} at most`} onClick={buy}>
      {action} ({price})
    </button>
  );
}

const ADVICE: Partial<Record<ErrorCode, string>> = {
  not_found: "Check the address. It should be that of a folder that holds index.rscas and all its parts.",
  not_an_index: "Check the address. It should be that of a folder written by rscas build or rscas site.",
  corrupt: "Upload the index again, or check it with rscas verify.",
  newer_format: "Write this page again with a newer rscas site.",
  index_changed: "The index was just published anew. Try again.",
  range_unsupported: "The host sends whole files where parts of them are asked for. rscas check-host says more.",
  network: "Check your connection. An index on another site must also allow CORS.",
  wasm: "The host must serve rscas.wasm.gz, and its content security policy must allow 'wasm-unsafe-eval'.",
};

interface FailureProps {
  title: string;
  error: Error;
  retry: () => void;
  children?: ComponentChildren;
}

export function Failure({ title, error, retry, children }: FailureProps) {
  const advice = error instanceof RscasError && ADVICE[error.code];
  return (
    <div class="notice failure" role="alert">
      <p class="notice-title">{title}</p>
      <p class="cause">{visible(error.message)}</p>
      {advice && <p>{advice}</p>}
      <p class="actions">
        <button type="button" onClick={retry}>
          Try again
        </button>
        {children}
      </p>
    </div>
  );
}
