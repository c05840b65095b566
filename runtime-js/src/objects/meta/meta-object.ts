import { Obj, type Type } from "../../values/object.ts";

/** A HOW. It keeps no state of its own: its methods take the type as their first argument. */
export abstract class MetaObject extends Obj {
  /** The type that it was made for. */
  subject: Type | undefined = undefined;
}
