/** Documents are never changed in place: an edit makes a new one that shares whatever it left alone. */
export type Immutable<Value> = Value extends Uint8Array
  ? Value
  : Value extends object
    ? { readonly [Key in keyof Value]: Immutable<Value[Key]> }
    : Value;
