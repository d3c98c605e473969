/** Branches and loops that the GPU takes. */

import { check } from "../../common/error.ts";
import { copy } from "./constructors.ts";
import { _not, any, greater, less } from "./intrinsics.ts";
import type { LanguageModule as Language } from "./module.ts";
import { an, ANY, bare, cast, commonType, expect, refuse, typeOf, valueOf } from "./operands.ts";
import { add, write } from "./operators.ts";
import { Block, type Tracer } from "./trace.ts";
import { vector } from "./types.ts";
import type { Operand, ShaderValue } from "./value.ts";

function asCondition(tracer: Tracer, operand: Operand): ShaderValue {
  const type = typeOf(operand), hint = type.base === "bool" ? "; use any() or all()" : "";
  check(type === vector("bool"), `the condition must be a bool, got ${an(type)}${hint}`);
  return valueOf(tracer, operand);
}

export function _if(
  { tracer }: Language,
  test: Operand,
  whenTrue: () => void,
  whenFalse?: () => void,
): void {
  const condition = asCondition(tracer, test), { block } = tracer;
  tracer.use(condition);
  const arm = (outcome: boolean, body?: () => void): Block => {
    const inner = new Block(block, { condition, outcome });
    if (body) tracer.within(inner, body);
    return inner;
  };
  tracer.add({ is: "if", condition, arms: [arm(true, whenTrue), arm(false, whenFalse)] });
}

/** A value that a branch has left may be chosen by the condition that led into it. */
export function _select({ tracer }: Language, test: Operand, a: Operand, b: Operand): ShaderValue {
  const condition = valueOf(tracer, test), choices = [a, b];
  const { form, base, size } = condition.of;
  if (form !== "vector" || base !== "bool") refuse("a bool to choose by", [test]);
  const isMatrix = typeOf(a).form === "matrix" && typeOf(a) === typeOf(b) && size === 1;
  const common = isMatrix ? typeOf(a) : commonType(choices, ANY);
  if (size > 1 && common.size > 1 && common.size !== size) {
    refuse("vectors of one size", [test, ...choices]);
  }
  const type = size > 1 ? vector(common.base!, size) : common, admitted: ShaderValue[] = [];
  const sides = choices.map((choice, i) => {
    const value = valueOf(tracer, choice, type.base), { guard, parent } = value.block ?? {};
    const isLeft = typeof guard === "object" && guard.condition === condition &&
      guard.outcome === (i === 0) && parent === tracer.block;
    if (!isLeft) return cast(tracer, value, type);
    const converted = tracer.within(value.block!, () => cast(tracer, value, type));
    converted.outlivesBlock = true;
    admitted.push(converted);
    return converted;
  });
  return tracer.compute(
    type,
    [condition, ...sides],
    (backend, [by, yes, no]) =>
      backend === "glsl" && size > 1
        ? `mix(${bare(no)}, ${bare(yes)}, ${bare(by)})`
        : `(${by} ? ${yes} : ${no})`,
    admitted,
  );
}

export function assign(_: Language, target: ShaderValue, value: Operand): void {
  write(target, "", value);
}

export function _while(language: Language, test: () => Operand, body: () => void): void {
  const { tracer } = language, inner = new Block(tracer.block, "loop");
  tracer.within(inner, () => {
    _if(language, _not(language, asCondition(tracer, test())), () => _break(language));
    body();
  });
  tracer.add({ is: "loop", body: inner });
}

export function _for(
  language: Language,
  first: Operand,
  last: Operand,
  body: (index: ShaderValue) => void,
): void {
  const { tracer } = language;
  const [index, limit] = [first, last].map((end) =>
    tracer.trace && copy(expect(tracer, end, vector("int"), "each end of the range"))
  );
  _while(language, () => _not(language, greater(language, index, limit)), () => {
    body(index);
    write(index, "", add(index, 1));
  });
}

export function _break({ tracer }: Language): void {
  check(
    tracer.block.chain.some(({ guard }) => guard === "loop"),
    "there is no _for or _while to leave",
  );
  tracer.add({ is: "break" });
}

export function discard({ tracer }: Language): void {
  tracer.needStage("pixel");
  tracer.add({ is: "discard" });
}

export function clip(language: Language, value: Operand): void {
  _if(language, any(language, less(language, value, 0)), () => discard(language));
}
