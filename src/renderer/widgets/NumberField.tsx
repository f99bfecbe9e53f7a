import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';

interface NumberFieldProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;

  readonly fractions?: boolean;
  readonly disabled?: boolean;
  /** Called at each keystroke that leaves an allowed number. One visit to the field has one `gesture`. */
  onChange(value: number, gesture: symbol): void;
}

/** A number to type. While what is typed is not allowed, it says what is, and the value stays as it was. */
export function NumberField({ label, value, min, max, fractions, disabled, onChange }: NumberFieldProps): ReactNode {
  const [typing, setTyping] = useState<{ readonly text: string; readonly gesture: symbol } | null>(null);
  const faultId = useId();
  const isAllowed = (text: string): boolean =>
    text !== '' && Number(text) >= min && Number(text) <= max && (fractions || Number.isInteger(Number(text)));
  const isWrong = typing !== null && !isAllowed(typing.text);
  const type = (text: string): void => {
    const gesture = typing?.gesture ?? Symbol();
    setTyping({ text, gesture });
    if (isAllowed(text)) onChange(Number(text), gesture);
  };
  // Leaving the field gives the keys back to the commands, undo among them.
  const leaveOnKey = ({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void => {
    if (key === 'Enter' || key === 'Escape') currentTarget.blur();
  };
  return (
    <div className="number-field">
      <label>
        <span className="muted">{label}</span>
        <input
          type="number"
          value={typing?.text ?? value}
          {...{ min, max, disabled }}
          step={fractions ? 'any' : 1}
          aria-invalid={isWrong}
          aria-describedby={isWrong ? faultId : undefined}
          onChange={({ target }) => type(target.value)}
          onKeyDown={leaveOnKey}
          onBlur={() => setTyping(null)}
        />
      </label>
      {isWrong && (
        <p id={faultId} className="danger" role="alert">
          {fractions ? 'A number' : 'A whole number'} from {min} to {max}
        </p>
      )}
    </div>
  );
}
