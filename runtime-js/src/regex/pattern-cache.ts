import { throwError } from "../errors/throw.ts";
import type { Value } from "../values/value.ts";
import type { Subject } from "./subject.ts";

const MOST_PATTERNS = 1000;
/** A noncharacter, so that nothing in a pattern can end the regex early. */
const DELIMITER = "\ufdd0";

/** The regexes that one `<$text>` has compiled. @helper */
export class PatternCache {
  readonly adverbs: string;
  /** One that may see the variables around it is good only for the subject that it was compiled for. */
  readonly known = new Map<string, { regex: Value; only: Subject | undefined }>();

  constructor(adverbs: string) {
    this.adverbs = adverbs;
  }

  compile(source: string, subject: Subject, evaluate: (code: string) => Value): Value {
    const entry = this.known.get(source);
    if (entry !== undefined && (entry.only ?? subject) === subject) return entry.regex;
    if (source.includes(DELIMITER)) throwError("X::AdHoc", "An interpolated pattern cannot hold U+FDD0");
    // A line break ends any comment, but is a literal in Perl 5's syntax.
    const ending = this.adverbs.includes(":P5") ? "" : "\n";
    const regex = evaluate(`rx${this.adverbs} ${DELIMITER}${source}${ending}${DELIMITER}`);
    if (this.known.size >= MOST_PATTERNS) this.known.clear();
    this.known.set(source, { regex, only: /[$@&][\p{L}_*(]|\{/u.test(source) ? subject : undefined });
    return regex;
  }
}
