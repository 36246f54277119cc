/** The kinds of CBOR item, as the top three bits of an item's first byte give them. */
export const enum Major {
  Unsigned = 0,
  Binary = 2,
  Text = 3,
  Array = 4,
  Map = 5,
  Tag = 6,
}
