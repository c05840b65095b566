// `node --import rakujs/register app.js` lets any module import Raku.
import { register } from "node:module";

register("./hooks.js", import.meta.url);
