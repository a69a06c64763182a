/** The exit statuses. */
export const Status = {
  done: 0,
  /** `check` found that the rules are not a non-redundant base. */
  notABase: 1,
  badInput: 2,
  /** A limit or Ctrl-C cut the work short. */
  cutShort: 3,
  /** A fault in Gradus itself. */
  fault: 70,
} as const;
