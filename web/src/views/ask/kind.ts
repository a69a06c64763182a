// What a text looks like. This is known before it is read, and even while it has a fault.

const OF_A_RULE = /[=-]>|[⇒→⟹⟶]|\}\s*\{|^(?:\d+\W* )?(?:if|always|no object has)\s/i;
const OF_A_LIST = /[;\n]\s*\S|^#|^attributes\s*:/i;
const OPENINGS = ['if', 'always', 'no object has'];

export function kindOf(text: string): 'set' | 'rule' | 'rules' {
  const bare = text.replace(/"(?:\\.|[^"\\\n])*"/g, '""').trim();
  if (OF_A_LIST.test(bare)) return 'rules';
  return OF_A_RULE.test(bare) ? 'rule' : 'set';
}

/** A word such as "al" may yet become "Always". */
export const isSurelySet = (text: string): boolean =>
  kindOf(text) === 'set' && !OPENINGS.some((word) => word.startsWith(text.trim().toLowerCase()));

/** Of a set: `{p}` or `0.5/p`, but not "at least 1/3 p" or "km/h ≥ 40". */
export const isInNotation = (text: string): boolean =>
  /^\s*\{/.test(text) || (text.includes('/') && !/at least|\s(?:is|has)\s|[≥≤<>=]/i.test(text));
