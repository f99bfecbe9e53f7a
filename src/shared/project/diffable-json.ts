const NUMBERS_PER_LINE = 16;

const isNumber = (value: unknown): boolean => typeof value === 'number';

function lines(open: string, entries: readonly string[], close: string, indent: string): string {
  return `${open}\n${entries.map((entry) => `${indent}  ${entry}`).join(',\n')}\n${indent}${close}`;
}

/** JSON that diffs well: a line for each string and each record of numbers, and short lines of plain numbers. */
export function diffableJson(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (!Array.isArray(value)) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    const entries = fields.map(([key, field]) => `${JSON.stringify(key)}: ${diffableJson(field, inner)}`);
    return fields.every(([, field]) => isNumber(field))
      ? `{ ${entries.join(', ')} }`
      : lines('{', entries, '}', indent);
  }
  if (!value.every(isNumber)) {
    const entries = value.map((item) => diffableJson(item, inner));
    return lines('[', entries, ']', indent);
  }
  if (value.length <= NUMBERS_PER_LINE) return `[${value.join(', ')}]`;
  const chunks = Array.from({ length: Math.ceil(value.length / NUMBERS_PER_LINE) }, (_, line) =>
    value.slice(line * NUMBERS_PER_LINE, (line + 1) * NUMBERS_PER_LINE).join(', '),
  );
  return lines('[', chunks, ']', indent);
}
