/** Reads as much C as Khronos's headers use, and lays their structs out for 64-bit systems. */

export interface Member {
  name: string;
  /** A scalar such as `u32`, `pointer`, `char`, or the name of a struct. */
  type: string;
  /** For an array. */
  count?: number;
}

export interface Layout {
  size: number;
  align: number;
  members: (Member & { offset: number })[];
}

const SCALARS: Record<string, [type: string, size: number]> = {
  char: ["char", 1],
  uint8_t: ["u8", 1],
  int32_t: ["i32", 4],
  uint32_t: ["u32", 4],
  float: ["f32", 4],
  int64_t: ["i64", 8],
  uint64_t: ["u64", 8],
  size_t: ["u64", 8],
  pointer: ["pointer", 8],
};
const SIZES = new Map(Object.values(SCALARS));

const NUMBER = String.raw`\(?(-?(?:0x[\dA-Fa-f]+|\d+))U?L*\)?`;
const CONSTANT = new RegExp(String.raw`\b((?:XR|VK)_\w+)(?: +| *= *)${NUMBER} *[,;]?$`, "gm");

export class Headers {
  readonly constants = new Map<string, number>();
  readonly #aliases = new Map<string, string>();
  readonly #structs = new Map<string, string>();
  readonly #functions = new Map<string, { result: string; parameters: string }>();

  constructor(source: string) {
    const text = source.replace(/\/\*[^]*?\*\/|\/\/.*|\bXR_MAY_ALIAS\b/g, "");
    for (const [, name, value] of text.matchAll(CONSTANT)) this.constants.set(name, Number(value));
    for (const [, type, name] of text.matchAll(/^typedef (\w+) +(\w+);/gm)) {
      this.#aliases.set(name, type);
    }
    for (const [, name] of text.matchAll(/^ *(?:XR|VK)_DEFINE_\w+\((\w+)\)/gm)) {
      this.#aliases.set(name, "uint64_t");
    }
    for (const [, name] of text.matchAll(/^typedef enum (\w+)/gm)) {
      this.#aliases.set(name, "int32_t");
    }
    for (const [, name, body] of text.matchAll(/^typedef struct +(\w+) *\{([^}]*)\}/gm)) {
      this.#structs.set(name, body);
    }
    const signature = /^typedef (\w+) \(\w+ \*PFN_(\w+)\)\(([^)]*)\)/gm;
    for (const [, result, name, parameters] of text.matchAll(signature)) {
      this.#functions.set(name, { result, parameters });
    }
  }

  layoutOf(name: string): Layout | undefined {
    const body = this.#structs.get(name);
    if (body === undefined) return undefined;
    let size = 0, align = 1;
    const members = body.split(";").slice(0, -1).map((declaration) => {
      const member = this.#member(declaration);
      const scalar = SIZES.get(member.type);
      const item = scalar ? { size: scalar, align: scalar } : this.layoutOf(member.type);
      if (!item) throw new Error(`${name}.${member.name} has the unknown type ${member.type}`);
      const offset = Math.ceil(size / item.align) * item.align;
      size = offset + item.size * (member.count ?? 1);
      align = Math.max(align, item.align);
      return { ...member, offset };
    });
    return { size: Math.ceil(size / align) * align, align, members };
  }

  signatureOf(name: string): { result: string; parameters: Member[] } | undefined {
    const found = this.#functions.get(name);
    return found && {
      result: found.result === "void" ? "void" : this.#resolve(found.result),
      parameters: found.parameters.split(",").map((declaration) => this.#member(declaration)),
    };
  }

  /** The constant that a struct's first member holds, which is named after the struct. */
  tagOf(struct: string): number | undefined {
    const prefix = struct.startsWith("Xr") ? "XRTYPE" : "VKSTRUCTURETYPE";
    const wanted = prefix + struct.slice(2).toUpperCase();
    return this.constants.entries().find(([name]) => name.replaceAll("_", "") === wanted)?.[1];
  }

  #member(declaration: string): Member {
    const [, type, name, length] = /(\w+)[\s*]+(\w+)(?:\[(\w+)\])?\s*$/.exec(declaration)!;
    const count = length ? this.constants.get(length) ?? Number(length) : undefined;
    return { name, type: declaration.includes("*") ? "pointer" : this.#resolve(type), count };
  }

  #resolve(type: string): string {
    if (type.startsWith("PFN_")) return "pointer";
    const alias = this.#aliases.get(type);
    return SCALARS[type]?.[0] ?? (alias ? this.#resolve(alias) : type);
  }
}
