// Keys of the entries in a chain of captures that are not captures. The compiler reads them too.

export const FROM_MARK = -1;
export const TO_MARK = -2;
export const MADE_MARK = -3;
/** The key of a Match that rules are called on, and that is never put in a chain. */
export const CURSOR = -4;
/** The same for a grammar with attributes, where each rule has a cursor of its own that becomes its Match. */
export const OWN_CURSOR = -5;
