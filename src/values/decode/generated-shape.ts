import { createBuilder } from "../../engine/codegen/builder";
import { isHot } from "../../engine/run";
import { isString } from "../../is";
import { hasEntries, isForm, objectOf } from "./entries";
import type { Decoder } from "./run";

type Convert = Decoder["convert"];

export interface FieldDecoder {
  key: string | symbol;
  decoder: Decoder;
}

/** The same as `general` for a plain object or a query. All else it leaves to that. */
function generate(fields: FieldDecoder[], general: Convert): Convert | undefined {
  const { bind, field, ifPolluted, build } = createBuilder();
  const reads = fields.map(({ key }, at) => `p${at}=${field("source", key)}`);
  const calls = fields.map(({ decoder }, at) => `d${at}=${bind(decoder.convert)}(p${at},run)`);
  const isSame = (at: number): string => `Object.is(d${at},p${at})`;
  const writes = fields.map(({ key }, at) => {
    const place = field("copy", key);
    return `if(!${isSame(at)})d${at}===void 0?delete ${place}:${place}=d${at};`;
  });
  const handOver = `return ${bind(general)}(value,run)`;
  return build(`(value,run)=>{
    if(typeof value!=="object"||value===null)return value;
    ${ifPolluted(handOver)}
    if(run.forms)${handOver};
    let source=value;
    if(Object.getPrototypeOf(value)!==(value.constructor===Object?Object.prototype:null)){
      if(!${bind(hasEntries)}(value)||${bind(isForm)}(value))${handOver};
      source=${bind(objectOf)}(value)
    }
    const ${reads.join()},${calls.join()};
    if(${fields.map((_, at) => isSame(at)).join("&&")})return source;
    const copy=source===value?{...value}:source;
    ${writes.join("")}
    return copy
  }`);
}

/** `general`, the decoder of a shape that has only `fields`, with generated code in its place once it has proved hot. */
export function warmingUp(fields: FieldDecoder[], general: Decoder): Decoder {
  if (general.isDeep || !fields.every(({ key }) => isString(key) && !(key in Object.prototype)))
    return general;
  const counter = { uses: 0 };
  let hot: Convert | undefined;
  return {
    convert(value, run) {
      if (!hot && isHot(counter, run.limits)) hot = generate(fields, general.convert);
      return (hot ?? general.convert)(value, run);
    },
    isDeep: false,
  };
}
