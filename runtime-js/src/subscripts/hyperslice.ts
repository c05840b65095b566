// `%hash{**}`, which reaches through nested hashes.
import * as dot from "../generated/dot.ts";
import { valuesOf } from "../lists/elements.ts";
import { options } from "../values/capture.ts";
import { RakuMap } from "../values/hash.ts";
import { RakuList } from "../values/list.ts";
import { val } from "../values/scalar.ts";
import type { Item, Nameds, Value } from "../values/value.ts";
import { KEYS } from "./keys.ts";

export function hyperslice(target: Value, adverbs: Nameds): RakuList {
  const { $k, $kv, $tree, $deepk, $deepkv } = options(adverbs);
  const results: Item[] = [];
  const descend = (mapping: Value, path: Value[]): void => {
    for (const key of valuesOf(dot.keys(mapping))) {
      const element = KEYS.at(mapping, key);
      if (!$tree && val(element) instanceof RakuMap) {
        descend(val(element), [...path, key]);
        continue;
      }
      if ($deepk || $deepkv) results.push(new RakuList([...path, key]));
      else if ($k || $kv || $tree) results.push(key);
      if (!$k && !$deepk) results.push(element);
      if (val(element) instanceof RakuMap) descend(val(element), [...path, key]);
    }
  };
  descend(target, []);
  return new RakuList(results);
}
