/** The methods that a hyper calls on each element without descending into it. */
export const NODAL: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */
  (
    "elems end keys values kv pairs antipairs list List Array Slip Seq Set Bag Mix SetHash BagHash MixHash Hash hash flat " +
    "reverse rotate sort map grep first join sum min max minmax unique repeated squish pick roll combinations permutations " +
    "rotor batch classify categorize reduce produce push pop shift unshift append prepend splice any all one none tree invert " +
    "deepmap duckmap nodemap flatmap pairup Map Supply serial AT-POS AT-KEY EXISTS-POS EXISTS-KEY ASSIGN-POS ASSIGN-KEY DELETE-POS DELETE-KEY BIND-POS BIND-KEY"
  ).split(" "),
);
