import type { ReactNode } from 'react';

interface CheckProps {
  readonly label: string;
  readonly checked: boolean;
  readonly disabled?: boolean;
  onChange(checked: boolean): void;
}

export function Check({ label, onChange, ...state }: CheckProps): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...state} onChange={({ target }) => onChange(target.checked)} />
      <span className="clipped">{label}</span>
    </label>
  );
}
