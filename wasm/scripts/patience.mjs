/**
 * Seconds after which a test of any kind counts as hung. No test measures speed, so this leaves the
 * slowest one room on a busy machine.
 */
export const HUNG_AFTER = 90;
