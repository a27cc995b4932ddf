/** The pattern that matches just this path. A missing leading `/` is added. */
declare function escapePath(path: string): string;
export { escapePath as escape };
