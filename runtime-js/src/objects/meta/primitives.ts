import { callable } from "../../dispatch/arguments.ts";
import * as dot from "../../generated/dot.ts";
import { valuesOf } from "../../lists/elements.ts";
import { str, truthy } from "../../protocols/coerce.ts";
import { coreClass } from "../../values/core-class.ts";
import { Mu } from "../../values/core-types.ts";
import type { RakuMap } from "../../values/hash.ts";
import { methodsOf, type Obj, Type } from "../../values/object.ts";
import { val } from "../../values/scalar.ts";
import { typeOf } from "../../values/type-of.ts";
import type { Value } from "../../values/value.ts";
import { addMethod, refresh } from "../declare.ts";
import { membersOf } from "../members.ts";
import { adopt } from "../representation.ts";
import { flag } from "./introspection.ts";

/** @type Metamodel::Primitives */
export const Primitives = /* @__PURE__ */ coreClass("Metamodel::Primitives", undefined, {
  typeMethods: {
    create_type(_self, how: Value, repr: Value = "P6opaque") {
      const type = new Type("<anon>").inherit([Mu], []);
      type.how = how as Obj;
      membersOf(type).repr = str(repr);
      return type;
    },
    configure_type_checking(_self, subject: Value, cache: Value) {
      const type = typeOf(subject);
      for (const each of valuesOf(cache)) type.ancestors.add(typeOf(each));
      if (flag(this, "call_accepts")) {
        type.accepts = (value) => typeOf(value) === type || truthy(dot.accepts__type(type.how!, type, value));
      }
      return type;
    },
    install_method_cache(_self, subject: Value, cache: Value) {
      const type = typeOf(subject);
      for (const name of type.methods.keys()) methodsOf(type)[`$${name}`] = undefined;
      type.methods.clear();
      for (const [name, method] of (dot.hash(cache) as RakuMap).entries)
        addMethod(type, name, callable(val(method)));
      refresh(type);
      return type;
    },
    compose_type: (_self, subject: Value) => subject,
    rebless: (_self, object: Value, type: Value) => adopt(object as Obj, typeOf(type)),
    is_type: (_self, value: Value, type: Value) => typeOf(type).accepts(value),
  },
});
