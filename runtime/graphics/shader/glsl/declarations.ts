/** Turns the declarations that LÖVR allows into those that strict Vulkan GLSL demands. */

import { isName, nesting, type Token, tokensAt } from "./tokens.ts";

/** Begins the name of each block of loose uniforms. The linker merges them all into one. */
export const LOOSE_BLOCK = "lovr_Uniforms";

/** Locations from here up only satisfy glslang. The linker matches such variables by name. */
export const FIRST_AUTOMATIC_LOCATION = 128;
const AUTOMATIC_LOCATION_STEP = 40;

const OPAQUE_TYPE = /^([iu]?(sampler|texture|image)([123]D|Cube)\w*|sampler|samplerShadow)$/;

/** A statement or a function at the top level. */
export interface Declaration {
  tokens: Token[];
  /** Set on the definition of a function. */
  defines?: string;
}

export function splitDeclarations(tokens: Token[]): Declaration[] {
  const declarations: Declaration[] = [];
  let start = 0;
  let depth = 0;
  let defines: string | undefined;
  tokens.forEach(({ text }, i) => {
    if (depth === 0 && text === "{" && tokens[i - 1]?.text === ")") {
      defines = tokens.slice(start, i).find((_, j) => tokens[start + j + 1].text === "(")?.text;
    }
    depth += nesting(text);
    if (i === tokens.length - 1 || (depth === 0 && (text === ";" || (text === "}" && defines)))) {
      declarations.push({ tokens: tokens.slice(start, i + 1), defines });
      start = i + 1;
      defines = undefined;
    }
  });
  return declarations;
}

/** Gives each resource a binding and each varying a location, and each loose uniform a block. */
export function qualify(declarations: Declaration[]): Token[] {
  let location = FIRST_AUTOMATIC_LOCATION;
  return declarations.flatMap(({ tokens, defines }, index) => {
    if (defines) return tokens;
    const outer = outermost(tokens);
    const has = (word: string): boolean => outer.some(({ text }) => text === word);
    if (has("uniform") || has("buffer")) return qualifyResource(tokens, outer, index);
    const isVarying = (has("in") || has("out")) && !/^(in|out)$/.test(outer.at(-2)?.text ?? "");
    if (!isVarying || tokens.some(({ text }) => text === "location" || text.startsWith("gl_"))) {
      return tokens;
    }
    return splitDeclarators(tokens, outer).flatMap((declarator) => {
      location += AUTOMATIC_LOCATION_STEP;
      return [...tokensAt(tokens[0], `layout ( location = ${location} )`), ...declarator];
    });
  });
}

/** The tokens outside any brackets, and the outermost opening brackets. */
function outermost(tokens: Token[]): Token[] {
  let depth = 0;
  return tokens.filter(({ text }) => {
    const outside = depth === 0;
    depth += nesting(text);
    return outside;
  });
}

function qualifyResource(tokens: Token[], outer: Token[], index: number): Token[] {
  const words = outer.map(({ text }) => text);
  const place = tokens[0];
  if (/^(uniform|buffer)$/.test(words.at(-2) ?? "")) return tokens; // Only sets default layouts.
  const blockName = { ...place, text: `${LOOSE_BLOCK}${index}` };
  const binding = tokensAt(place, "layout ( binding = 0 )");
  const isBlock = words.includes("{") && !words.includes("struct") && !words.includes("=");
  if (isBlock || words.includes("buffer") || words.some((word) => OPAQUE_TYPE.test(word))) {
    if (tokens.some(({ text }) => text === "push_constant")) {
      const body = tokens.slice(tokens.indexOf(outer[words.indexOf("{")]));
      return [...binding, ...tokensAt(place, "uniform"), blockName, ...body];
    }
    // A binding of the project's own comes later, and so wins.
    return [...binding, ...tokens.map((token) => token.text === LOOSE_BLOCK ? blockName : token)];
  }

  // As in LÖVR, a uniform starts at zero whatever its initializer says.
  let members = withoutInitializers(tokens, outer);
  members = members.slice(members.findIndex(({ text }) => text === "uniform") + 1);
  let struct: Token[] = [];
  if (members[0]?.text === "struct") {
    if (members[1]?.text === "{") members.splice(1, 0, { ...place, text: `lovr_Struct${index}` });
    const end = members.findLastIndex(({ text }) => text === "}") + 1;
    struct = [...members.slice(0, end), ...tokensAt(place, ";")];
    members = [members[1], ...members.slice(end)];
  }
  const opening = tokensAt(place, `uniform ${blockName.text} {`);
  return [...struct, ...binding, ...opening, ...members, ...tokensAt(tokens.at(-1)!, "} ;")];
}

function withoutInitializers(tokens: Token[], outer: Token[]): Token[] {
  const isOuter = new Set(outer);
  let skipping = false;
  return tokens.filter((token) => {
    if (isOuter.has(token) && /^[=,;]$/.test(token.text)) skipping = token.text === "=";
    return !skipping;
  });
}

/** Makes `in vec2 a, b;` two declarations, since each needs a location. */
function splitDeclarators(tokens: Token[], outer: Token[]): Token[][] {
  const ends = outer.filter(({ text }) => text === "," || text === ";");
  const name = outer.slice(0, outer.indexOf(ends[0])).findLast(({ text }) => isName(text));
  if (ends.length < 2 || !name) return [tokens];
  const type = tokens.slice(0, tokens.indexOf(name));
  let start = type.length;
  return ends.map((end) => {
    const declarator = tokens.slice(start, tokens.indexOf(end));
    start += declarator.length + 1;
    return [...type, ...declarator, { ...end, text: ";" }];
  });
}
