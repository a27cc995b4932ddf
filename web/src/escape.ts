import { ensure } from "./question.js";

/** The pattern that matches just this path. A missing leading `/` is added. */
function escapePath(path: string): string {
  ensure(typeof path === "string", "the path", "a string");
  // A bare slash at the end would stand for a whole folder.
  return path.replace(/^\/?/, "/").replace(/[*?{},\\]|\/$/g, "\\$&");
}

export { escapePath as escape };
