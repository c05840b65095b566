export { fieldPlace } from "./accessor-calls.ts";
export { attributePlace, bindAttribute, emitAttribute } from "./attribute-access.ts";
export { emitAttributeDeclaration } from "./attributes.ts";
export { coercerArguments, emitMixin, emitObjectCall } from "./calls.ts";
export { emitEnum, emitSubset } from "./enums.ts";
export { emitMethodDeclaration } from "./methods.ts";
export { emitPackage } from "./packages.ts";
export { coreMethodArguments, currentClass } from "./state.ts";
