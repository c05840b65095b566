/** Offsets into the unit's source text, in UTF-16 units. `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
}
